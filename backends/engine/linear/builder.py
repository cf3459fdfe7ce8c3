"""A model under construction: integer rows over refs, with nodes encoded by polarity.

A node in a row stands for an auxiliary column y, which other rows must tie to the node's true value
f(x). Where a lower y would help the row or the cost, y is bounded *from below*: y >= f(x). Where a
higher y would help, y is bounded *from above*: y <= f(x). Only the directions in use get rows, as
in half-reification.

Invariant: y = f(x) satisfies every row, and no other y makes a roster cheaper or legal. So any row
that is valid for the true values may be added as it is.
"""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from shiftspec.compiler.arrays import (
    Bools,
    Floats,
    Growing,
    Ints,
    full,
    offsets,
    reduce_by,
    unique,
)
from shiftspec.compiler.ir.graph import NODE, Op, payload, tag

from ..presolve.sums import flatten
from .bounds import NodeBounds, scaled_bounds

COLUMN = 3  # the tag that the IR leaves free: a ref to an auxiliary column
COLUMN_FIELDS = ("low", "high", "unit", "integer")  # an integer column takes whole units
FROM_BELOW, FROM_ABOVE = 1, -1
Part = tuple[Any, Any, Any]  # (row, ref, coefficient): arrays of one length, or scalars


@dataclass(frozen=True, eq=False)
class Sides:
    """The bounds of some rows, as in `LinearModel`."""

    lower: Floats
    upper: Floats
    under: Floats
    over: Floats
    lower_term: Ints
    upper_term: Ints

    def __getitem__(self, chosen: Bools) -> "Sides":
        return Sides(*(getattr(self, side.name)[chosen] for side in fields(self)))


class ModelBuilder:
    """Adding a row or a cost queues its nodes; `encodings.nodes` empties the queue."""

    def __init__(self, bounds: NodeBounds) -> None:
        self.bounds, self.graph, self.cells = bounds, bounds.graph, bounds.cells
        self.columns = Growing(len(COLUMN_FIELDS))
        self.sides: list[Sides] = []
        self.entries: list[tuple[Ints, Ints, Ints]] = []  # row, cell or column ref, coefficient
        self.costs: list[tuple[Ints, Floats]] = []  # cell or column ref, cost
        self.offset = 0.0
        self.infeasible = False
        self.rows = 0
        self._column = full(len(self.graph.op), -1)
        self._requested_by = {
            side: full(len(self.graph.op), -1) for side in (FROM_BELOW, FROM_ABOVE)
        }
        self._waiting: deque[tuple[int, Ints]] = deque()

    def new_columns(self, low: Ints, high: Any, unit: Any = 1, integer: bool = True) -> Ints:
        """Add auxiliary columns with these ranges, and return their refs."""
        first = self.columns.extend(np.column_stack(np.broadcast_arrays(low, high, unit, integer)))
        return (np.arange(first, self.columns.size) << 2) | COLUMN

    def new_binaries(self, count: int) -> Ints:
        return self.new_columns(full(count, 0), 1)

    def column_of(self, nodes: Ints) -> Ints:
        """The ref of each node's column, which is made on first use."""
        new, bounds = unique(nodes[self._column[nodes] < 0]), self.bounds
        self._column[new] = self.new_columns(bounds.low[new], bounds.high[new], bounds.unit[new])
        return self._column[nodes]

    def at_most(self, term: Ints, upper: Any, *parts: Part) -> None:
        """Add one hard row for each of `term`: the sum of its parts is at most `upper`."""
        infinite = np.full(len(term), np.inf)
        zero = np.zeros(len(term))
        self.add(Sides(-infinite, zero + upper, zero, infinite, full(len(term), -1), term), *parts)

    def equal(self, term: Ints, value: Any, *parts: Part) -> None:
        """Add one hard row for each of `term`: the sum of its parts equals `value`."""
        infinite, value = np.full(len(term), np.inf), np.zeros(len(term)) + value
        self.add(Sides(value, value, infinite, infinite, term, term), *parts)

    def add(self, sides: Sides, *parts: Part) -> None:
        """Add rows, and queue their nodes in the directions that matter.

        A row that no roster can break is dropped, and a constant soft row goes into the offset.
        A hard row that no roster can keep sets `infeasible`.
        """
        constant, row, leaf, factor, low, high = self._simplify(len(sides.lower), parts)
        lower, upper = sides.lower - constant, sides.upper - constant
        starts = offsets(row, len(constant))
        least, most = (reduce_by(np.add, x, starts, 0) for x in scaled_bounds(low, high, factor))
        impossible = (most < lower) & np.isinf(sides.under) | (least > upper) & np.isinf(sides.over)
        self.infeasible |= bool(impossible.any())
        settled = (least == most) & ~impossible
        for miss, cost in ((lower, sides.under), (-upper, sides.over)):
            self.offset += float(miss[settled & (miss > 0)] @ cost[settled & (miss > 0)])
        kept = ((least < lower) | (most > upper)) & ~settled
        if not kept.all():
            row, leaf, factor = (column[kept[row]] for column in (row, leaf, factor))
        nodes = np.flatnonzero(tag(leaf) == NODE)
        node, node_row, sign = payload(leaf[nodes]), row[nodes], np.sign(factor[nodes])
        self._request(node, sign * (most > upper)[node_row], sides.upper_term[node_row])
        self._request(node, -sign * (least < lower)[node_row], sides.lower_term[node_row])
        leaf[nodes] = self.column_of(node)
        shifted = Sides(lower, upper, sides.under, sides.over, sides.lower_term, sides.upper_term)
        self.sides.append(shifted[kept])
        self.entries.append(((self.rows + np.cumsum(kept) - 1)[row], leaf, factor))
        self.rows += int(kept.sum())

    def charge(self, term: Ints, refs: Ints, weight: Floats) -> None:
        """Add weight times value to the cost."""
        constant, owner, leaf, factor, _, _ = self._simplify(
            len(refs), ((np.arange(len(refs)), refs, 1),)
        )
        self.offset += float(constant @ weight)
        cost, nodes = factor * weight[owner], tag(leaf) == NODE
        self._request(payload(leaf[nodes]), np.sign(cost[nodes]), term[owner[nodes]])
        leaf[nodes] = self.column_of(payload(leaf[nodes]))
        self.costs.append((leaf, cost))

    def unencoded(self) -> Iterator[tuple[Op, int, Ints, Ints]]:
        """Empty the queue, as (op, direction, nodes, a term that uses each node)."""
        while self._waiting:
            side, nodes = self._waiting.popleft()
            for op in np.unique(self.graph.op[nodes]):
                group = nodes[self.graph.op[nodes] == op]
                yield Op(op), side, group, self._requested_by[side][group]

    def _request(self, nodes: Ints, sides: Any, term: Ints) -> None:
        """Queue each node in the direction that `sides` gives, unless it has been queued so."""
        for side, requested_by in self._requested_by.items():
            new = (sides == side) & (requested_by[nodes] < 0)
            if new.any():
                requested_by[nodes[new]] = term[new]
                self._waiting.append((side, unique(nodes[new])))

    def _simplify(self, rows: int, parts: tuple[Part, ...]) -> tuple[Ints, ...]:
        """Flatten sums and fold constants. Returns (constant, row, leaf, factor, low, high)."""
        columns = zip(*(np.broadcast_arrays(*part) for part in parts), strict=True)
        row, leaf, factor = (np.concatenate(column, dtype=np.int64) for column in columns)
        if (row[:-1] > row[1:]).any():
            order = np.argsort(row, kind="stable")
            row, leaf, factor = row[order], leaf[order], factor[order]
        constant, row, leaf, factor = flatten(self.graph, full(rows, 0), row, leaf, factor)
        low, high, _ = self.bounds.of(leaf)
        own = tag(leaf) == COLUMN
        low[own], high[own] = self.columns.array[payload(leaf[own]), :2].T
        free = (low < high) & (factor != 0)
        np.add.at(constant, row[~free], factor[~free] * low[~free])
        return constant, row[free], leaf[free], factor[free], low[free], high[free]
