"""Forbidden patterns as clauses, strengthened by self-subsuming resolution.

A pattern of n conditions that may not all hold is the row `sum of the conditions <= n - 1`.
A condition is redundant if the conditions before it, with its negation, are a forbidden pattern
too. Dropping the condition keeps the same rosters legal and gives a stronger row.

A minimum run of three forbids `. W .` and `. W W .`. Given the first pattern, the second shortens
to `. W ? .`: a run that starts is still going two days later.
"""

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints, fingerprint, ints, offsets
from shiftspec.compiler.ir.graph import CELL, cell_of, table_of, tag

from ..builder import ModelBuilder


def forbid_patterns(builder: ModelBuilder, nodes: Ints, term: Ints) -> None:
    """Each node is the MIN of conditions, and must be 0."""
    owner, edges = builder.graph.edges(nodes)
    child = builder.graph.child[edges]
    is_cell = tag(child) == CELL
    order = np.lexsort((np.where(is_cell, cell_of(child), -1), owner))
    child = child[order]
    needed = ~_redundant(builder, child, owner, len(nodes))
    size = np.bincount(owner[needed], minlength=len(nodes))
    builder.at_most(term, size - 1, (owner[needed], child[needed], 1))


def _redundant(builder: ModelBuilder, child: Ints, owner: Ints, patterns: int) -> Bools:
    """By literal: whether its negation, after the literals before it, is another pattern.

    Patterns are compared by the sums of their literals' hashes. All redundant literals may be
    dropped at once, since the first of them to fail still completes a forbidden pattern.
    """
    is_cell, starts = tag(child) == CELL, offsets(owner, patterns)
    table, cell = table_of(child[is_cell]), cell_of(child[is_cell])
    marks, tables = fingerprint(np.arange(builder.cells.duties)), builder.graph.tables
    holds, fails = fingerprint(child), fingerprint(child, 1)
    holds[is_cell] = fingerprint((ints(tables == 1) @ marks)[table], cell)
    fails[is_cell] = fingerprint((ints(tables == 0) @ marks)[table], cell)
    running = np.concatenate(([0], np.cumsum(holds)))
    before = running[:-1] - running[starts[owner]]
    last = np.arange(len(child)) == starts[owner + 1] - 1
    # Keeping the last literal leaves each pattern something to forbid.
    redundant: Bools = np.isin(before + fails, np.diff(running[starts])) & ~last
    return redundant
