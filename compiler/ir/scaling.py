"""Refs times a fraction, rounded down where that loses least: in the tables of their cells."""

import numpy as np

from ..arrays import Ints, distinct, full
from .builder import GraphBuilder
from .graph import CELL, Op, cell_of, payload, table_of, tag


def scaled_down(builder: GraphBuilder, refs: Ints, numerator: int, divisor: Ints) -> Ints:
    """Never above `ref * numerator / divisor`, and below it by less than 1 for each cell read."""
    graph = builder.graph
    low, high = graph.limits(refs)
    if np.maximum(-low, high).max(initial=0) * abs(float(numerator)) >= 2.0**62:
        raise OverflowError
    constants, owner, child, factor = _summands(builder, refs)
    factor, per, cells = factor * numerator, divisor[owner], tag(child) == CELL
    # Of any other node only the least value can be scaled whole; what is above it takes a factor.
    least, whole = graph.limits(child)[0] * ~cells, np.where(cells, 1, factor // per)
    constants = constants * numerator // divisor
    np.add.at(constants, owner, least * factor // per - least * whole)
    table, factor, per = table_of(child[cells]), factor[cells], per[cells]
    sample, rank = distinct(table, factor, per)
    tables = builder.tables(graph.tables[table[sample]] * factor[sample, None] // per[sample, None])
    child[cells] = builder.cells(tables[rank], cell_of(child[cells]))
    return builder.linear(Op.SUM, constants, owner, child, whole)


def _summands(builder: GraphBuilder, refs: Ints) -> tuple[Ints, Ints, Ints, Ints]:
    """Each ref as a constant and parts that are no sums: (constants, owner, part, weight)."""
    graph, constants = builder.graph, full(len(refs), 0)
    owner, factor = np.arange(len(refs)), full(len(refs), 1)
    found: list[tuple[Ints, Ints, Ints]] = []
    while len(refs) or not found:
        sums = graph.has_op(refs, Op.SUM)
        found.append((owner[~sums], refs[~sums], factor[~sums]))
        nodes, owner, factor = payload(refs[sums]), owner[sums], factor[sums]
        np.add.at(constants, owner, graph.constant[nodes] * factor)
        parent, edges = graph.edges(nodes)
        owner, refs = owner[parent], graph.child[edges]
        factor = factor[parent] * graph.coefficient[edges]
    owner, refs, factor = map(np.concatenate, zip(*found, strict=True))
    order = np.argsort(owner, kind="stable")
    return constants, owner[order], refs[order], factor[order]
