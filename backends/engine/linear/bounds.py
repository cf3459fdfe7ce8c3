"""Interval arithmetic over the graph, from the allowed duties upward.

Each node gets a range and a common divisor of its values, valid for every roster of allowed duties
and never wider than the graph's own range. Every big-M in the model comes from these ranges, so
tighter domains give a tighter relaxation.
"""

from collections.abc import Iterator

import numpy as np

from shiftspec.compiler.arrays import Ints, full, ints, offsets, reduce_by
from shiftspec.compiler.ir.graph import CELL, NODE, Graph, Op, payload, tag

from .cells import Cells


def batches_below(graph: Graph, refs: Ints) -> Iterator[tuple[Op, Ints]]:
    """The nodes at or below these refs, children first, in groups that share an op."""
    nodes = np.flatnonzero(graph.reachable(refs))
    for batch in np.split(nodes, np.unique(np.searchsorted(nodes, graph.batches))):
        if len(batch):
            yield Op(graph.op[batch[0]]), batch


def scaled_bounds(low: Ints, high: Ints, factor: Ints) -> tuple[Ints, Ints]:
    """The range of `factor * x` for x in `low .. high`."""
    return np.minimum(low * factor, high * factor), np.maximum(low * factor, high * factor)


class NodeBounds:
    """For nodes at or below `roots`: each value lies in `low .. high`, a multiple of `unit`."""

    def __init__(self, graph: Graph, cells: Cells, roots: Ints) -> None:
        self.graph, self.cells = graph, cells
        self.low, self.high, self.unit = graph.low.copy(), graph.high.copy(), full(len(graph.op), 1)
        for op, nodes in batches_below(graph, roots):
            low, high, unit = self._of_nodes(op, nodes)
            self.unit[nodes] = unit = np.maximum(unit, 1)
            self.low[nodes] = -(-np.maximum(low, graph.low[nodes]) // unit) * unit
            self.high[nodes] = np.minimum(high, graph.high[nodes]) // unit * unit

    def of(self, refs: Ints) -> tuple[Ints, Ints, Ints]:
        """Each ref's (low, high, unit)."""
        low, high, unit = payload(refs), payload(refs), np.abs(payload(refs))
        cells, nodes = tag(refs) == CELL, tag(refs) == NODE
        node = low[nodes]
        low[cells], high[cells], unit[cells] = self.cells.bounds(refs[cells])
        low[nodes], high[nodes], unit[nodes] = self.low[node], self.high[node], self.unit[node]
        return low, high, unit

    def of_sums(self, nodes: Ints) -> tuple[Ints, Ints, Ints]:
        """The bounds of the sum inside each node, and its values' stride from the constant."""
        owner, edges = self.graph.edges(nodes)
        starts, factor = offsets(owner, len(nodes)), self.graph.coefficient[edges]
        low, high, unit = self.of(self.graph.child[edges])
        low, high = scaled_bounds(low, high, factor)
        return (
            self.graph.constant[nodes] + reduce_by(np.add, low, starts, 0),
            self.graph.constant[nodes] + reduce_by(np.add, high, starts, 0),
            reduce_by(np.gcd, np.abs(unit * factor), starts, 0),
        )

    def _of_nodes(self, op: Op, nodes: Ints) -> tuple[Ints, Ints, Ints]:
        if op in (Op.SUM, Op.POSITIVE_PART, Op.POSITIVE):
            low, high, stride = self.of_sums(nodes)
            if op == Op.POSITIVE:
                return ints(low > 0), ints(high > 0), full(len(nodes), 1)
            if op == Op.POSITIVE_PART:
                low, high = np.maximum(low, 0), np.maximum(high, 0)
            return low, high, np.gcd(stride, self.graph.constant[nodes])
        owner, edges = self.graph.edges(nodes)
        low, high, unit = self.of(self.graph.child[edges])
        if op == Op.SQUARE:
            return np.maximum(low, 0) ** 2, high**2, unit**2
        if op == Op.GATED:
            return (
                np.minimum(low[::2] * low[1::2], high[::2] * low[1::2]),
                np.maximum(low[::2] * high[1::2], high[::2] * high[1::2]),
                unit[1::2],
            )
        starts, pick = offsets(owner, len(nodes)), np.minimum if op == Op.MIN else np.maximum
        return (
            reduce_by(pick, low, starts, 0),
            reduce_by(pick, high, starts, 0),
            reduce_by(np.gcd, unit, starts, 0),
        )
