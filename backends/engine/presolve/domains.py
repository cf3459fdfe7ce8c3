"""Domain reduction: removes the duties that a single hard term forbids.

A hard term on one cell removes the duties at which the term is not 0 (node consistency). A hard sum
`sum a[i] x[i] <= upper` gets one pass of bound tightening:

    a[j] x[j] <= upper - sum over i != j of min(a[i] x[i])

The pass is not repeated to a fixed point. No duty that a legal roster holds is removed.
"""

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints, distinct
from shiftspec.compiler.ir.graph import CELL, Graph, Op, cell_of, table_of, tag
from shiftspec.compiler.ir.program import Program
from shiftspec.compiler.problem import Grid

from ...solving.tolerances import EPSILON
from .sums import Sums, split_sums


def allowed_duties(program: Program) -> Bools:
    """By employee, day and slot: false only if no legal roster holds it. A cell may be empty."""
    graph, terms = program.graph, program.terms
    allowed = program.problem.assignable.reshape(-1, program.problem.candidates.slots).copy()
    cells = terms.ref[terms.hard & (tag(terms.ref) == CELL)]
    _rule_out(graph, allowed, cells, np.ones(len(cells), np.int64), np.zeros(len(cells), np.int64))
    sums, _ = split_sums(graph, terms[terms.hard & graph.has_op(terms.ref, Op.POSITIVE_PART)])
    for sign, bound in ((1, sums.upper), (-1, -sums.lower)):
        _tighten(graph, allowed, sums[np.isfinite(bound)], sign)
    return allowed.reshape(program.problem.shape)


def first_allowed(allowed: Bools) -> Grid:
    """The roster of each cell's first allowed duty, which is off wherever off is allowed."""
    grid: Grid = allowed.argmax(axis=2).astype(np.int16)
    return grid


def _tighten(graph: Graph, allowed: Bools, sums: Sums, sign: int) -> None:
    """Forbid each duty that passes a sum's bound even with the other leaves at their best."""
    factor, owner = sign * sums.coefficient, sums.owner
    low, high = (limit * factor for limit in graph.limits(sums.leaf))
    least, most = np.minimum(low, high), np.maximum(low, high)
    room = (sums.upper if sign > 0 else -sums.lower) - np.bincount(owner, least, len(sums))
    cap = least + np.floor(room + EPSILON).astype(np.int64)[owner]
    # A sum that cannot be kept at all is better shown by a broken roster than by empty cells.
    binds = (tag(sums.leaf) == CELL) & (most > cap) & (room[owner] >= 0)
    _rule_out(graph, allowed, sums.leaf[binds], factor[binds], cap[binds])


def _rule_out(graph: Graph, allowed: Bools, cells: Ints, factor: Ints, cap: Ints) -> None:
    """Forbid the duties for which `factor * cell > cap`."""
    sample, rank = distinct(table_of(cells), factor, cap)
    passing = graph.tables[table_of(cells[sample])] * factor[sample, None] > cap[sample, None]
    for duty in np.flatnonzero(passing.any(axis=0)):
        allowed[cell_of(cells[passing[rank, duty]]), duty] = False
