"""The satisfiability oracle of `explain` and `compare`: does any roster keep these hard terms?

A "yes" comes with a roster that has been checked against the terms. A "no" rests on presolve or on
HiGHS. Cells that no term reads are fixed, so a question about a few terms is a small model.
"""

import time
from dataclasses import dataclass, replace

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints
from shiftspec.compiler.ir.graph import CELL, cell_of, tag
from shiftspec.compiler.ir.program import Program, Terms
from shiftspec.compiler.problem import Grid

from ...solving.interface import Options
from ..presolve.domains import allowed_duties
from .solve import solve_linear


@dataclass(frozen=True, eq=False)
class Answer:
    """A roster, a proof that none exists, or neither if time ran out or HiGHS failed."""

    grid: Grid | None = None  # keeps the hard terms
    impossible: bool = False
    bound: float | None = None  # on the cost of the soft terms


def find_roster(
    program: Program, terms: Terms, base: Grid, options: Options, seconds: float
) -> Answer:
    """The cheapest roster found in `seconds` that keeps the hard ones among `terms`.

    The roster starts from `base`, and equals `base` in the cells that no term reads.
    """
    if options.seconds_left() <= 0:
        return Answer()
    part = replace(program, terms=terms, offset=0.0)
    allowed = allowed_duties(part)
    unread = ~cells_read(part, terms.ref)
    allowed[unread] = np.arange(allowed.shape[2]) == base[unread][:, None]
    outcome = solve_linear(part, terms, allowed, within(options, seconds), base)
    if outcome.infeasible:
        return Answer(impossible=True)
    kept = not part.graph.values(terms.ref[terms.hard], outcome.grid).any()
    return Answer(outcome.grid if kept else None, bound=outcome.bound)


def within(options: Options, seconds: float) -> Options:
    """The options for one step of a longer task, which reports its own progress."""
    deadline = time.monotonic() + min(seconds, options.seconds_left())
    return Options(deadline=deadline, seed=options.seed, stop=options.stop)


def cells_read(program: Program, refs: Ints) -> Bools:
    """By employee and day: whether the value of any of `refs` depends on that cell."""
    graph = program.graph
    below = graph.child[graph.edges(np.flatnonzero(graph.reachable(refs)))[1]]
    leaves = np.concatenate((refs, below))
    read = np.zeros(program.problem.shape[:2], dtype=np.bool_)
    read.flat[cell_of(leaves[tag(leaves) == CELL])] = True
    return read
