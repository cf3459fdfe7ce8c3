"""Linearisation: the rows that bound a node's column y from below or from above.

s is the node's inner sum, with the range L .. U; c are its children; z are new binaries.

    op             from below                        from above
    POSITIVE_PART  y >= s                            y <= s - L (1 - z),  y <= U z
    POSITIVE       s <= q + (U - q) y                s >= L + (p - L) y
    MAX            y >= each c                       y <= c + M (1 - z) for each c,  sum z >= 1
    MIN            y >= c - M (1 - z),  sum z >= 1   y <= each c
    and            y >= sum c - (n - 1)              as MIN
    or             as MAX                            y <= sum c
    GATED          McCormick's inequalities          McCormick's inequalities
    SQUARE         squares.py                        never needed

p is the least positive value on the lattice of s, and q is the value before p. Every big-M comes
from bounds.py. A POSITIVE node that reads only two cells goes to cliques.py.
"""

from typing import Any

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints, offsets, reduce_by
from shiftspec.compiler.ir.graph import Op

from ..builder import FROM_BELOW, ModelBuilder, Part
from .cliques import TwoCellNodes
from .squares import encode_squares


def encode_nodes(builder: ModelBuilder, pairs: TwoCellNodes) -> None:
    """Encode every node that the builder's rows and costs use, and their descendants in turn."""
    for op, side, nodes, term in builder.unencoded():
        if op == Op.POSITIVE_PART:
            _positive_part(builder, side, nodes, term)
        elif op == Op.POSITIVE:
            small = pairs.reads_two_cells[nodes]
            pairs.encode_conditions(builder, side, nodes[small], term[small])
            _positive(builder, side, nodes[~small], term[~small])
        elif op == Op.GATED:
            _gated(builder, side, nodes, term)
        elif op == Op.SQUARE:
            assert side == FROM_BELOW, "a square is only ever a cost"
            encode_squares(builder, nodes, term)
        elif (op == Op.MAX) == (side == FROM_BELOW):
            _by_every_child(builder, side, nodes, term)
        else:
            logical = over_conditions(builder, nodes)
            _clause(builder, side, nodes[logical], term[logical])
            _by_selected_child(builder, side, nodes[~logical], term[~logical])


def over_conditions(builder: ModelBuilder, nodes: Ints) -> Bools:
    """Which nodes have only children that are 0 or 1."""
    owner, edges = builder.graph.edges(nodes)
    low, high, _ = builder.bounds.of(builder.graph.child[edges])
    return reduce_by(np.logical_and, (low >= 0) & (high <= 1), offsets(owner, len(nodes)), True)


def children(builder: ModelBuilder, nodes: Ints, sign: int = 1) -> Part:
    """The weighted sum of each node's children, one row per node."""
    owner, edges = builder.graph.edges(nodes)
    return owner, builder.graph.child[edges], sign * builder.graph.coefficient[edges]


def _each(refs: Ints, coefficient: Any) -> Part:
    return np.arange(len(refs)), refs, coefficient


def _positive_part(builder: ModelBuilder, side: int, nodes: Ints, term: Ints) -> None:
    own, constant = builder.column_of(nodes), builder.graph.constant[nodes]
    if side == FROM_BELOW:
        builder.at_most(term, -constant, children(builder, nodes), _each(own, -1))
        return
    low, _, _ = builder.bounds.of_sums(nodes)
    active = builder.new_columns((low >= 0).astype(np.int64), 1)
    negated = children(builder, nodes, -1)
    builder.at_most(term, constant - low, _each(own, 1), negated, _each(active, -low))
    builder.at_most(term, 0, _each(own, 1), _each(active, -builder.bounds.high[nodes]))


def _positive(builder: ModelBuilder, side: int, nodes: Ints, term: Ints) -> None:
    own, constant = builder.column_of(nodes), builder.graph.constant[nodes]
    low, high, stride = builder.bounds.of_sums(nodes)
    least_positive = (constant - 1) % np.maximum(stride, 1) + 1
    if side == FROM_BELOW:
        most_otherwise = least_positive - stride
        jump = _each(own, most_otherwise - high)
        builder.at_most(term, most_otherwise - constant, children(builder, nodes), jump)
    else:
        jump = _each(own, least_positive - low)
        builder.at_most(term, constant - low, children(builder, nodes, -1), jump)


def _gated(builder: ModelBuilder, side: int, nodes: Ints, term: Ints) -> None:
    """McCormick's inequalities, which are exact for a gate that is 0 or 1."""
    first = builder.graph.start[nodes]
    gate, value = builder.graph.child[first], builder.graph.child[first + 1]
    low, high, _ = builder.bounds.of(value)
    near, far = (low, high) if side == FROM_BELOW else (-high, -low)
    own = _each(builder.column_of(nodes), -side)
    builder.at_most(term, far, own, _each(value, side), _each(gate, far))
    builder.at_most(term, 0, own, _each(gate, near))


def _by_every_child(builder: ModelBuilder, side: int, nodes: Ints, term: Ints) -> None:
    """MAX from below and MIN from above: one row for each child."""
    owner, child, _ = children(builder, nodes)
    own = builder.column_of(nodes)[owner]
    builder.at_most(term[owner], 0, _each(child, side), _each(own, -side))


def _clause(builder: ModelBuilder, side: int, nodes: Ints, term: Ints) -> None:
    """`and` from below and `or` from above: one row for each node."""
    size = builder.graph.start[nodes + 1] - builder.graph.start[nodes]
    own = _each(builder.column_of(nodes), -side)
    builder.at_most(
        term, size - 1 if side == FROM_BELOW else 0, children(builder, nodes, side), own
    )


def _by_selected_child(builder: ModelBuilder, side: int, nodes: Ints, term: Ints) -> None:
    """MIN from below and MAX from above: a big-M disjunction, with a binary for each child."""
    owner, child, _ = children(builder, nodes)
    low, high, _ = builder.bounds.of(child)
    own_low, own_high = builder.bounds.low[nodes][owner], builder.bounds.high[nodes][owner]
    may_count = low <= own_high if side == FROM_BELOW else high >= own_low
    big_m = (high - own_low if side == FROM_BELOW else own_high - low)[may_count]
    owner, child = owner[may_count], child[may_count]
    own, picked = builder.column_of(nodes)[owner], builder.new_binaries(len(owner))
    builder.at_most(term, -1, (owner, picked, -1))
    builder.at_most(term[owner], big_m, _each(child, side), _each(own, -side), _each(picked, big_m))
