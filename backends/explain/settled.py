"""The cells fixed by the instance, such as absences, that a conflict needs.

The method is deletion again, one employee at a time: free the employee's fixed cells, and leave
them free if the conflict is still proved unsatisfiable.
"""

from dataclasses import replace

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints

from ..engine.highs.feasibility import cells_read, find_roster
from . import params
from .oracle import Oracle
from .subprogram import subprogram


def settled_cells(oracle: Oracle, conflict: Ints) -> Bools:
    """By employee and day: the fixed cells that the conflict reads and may depend on."""
    program = subprogram(oracle.program, oracle.terms[conflict])
    terms = program.terms
    settled = cells_read(program, terms.ref) & (program.problem.assignable.sum(axis=2) == 1)
    is_plannable = program.problem.candidates.by_slot(program.problem.arrays.absence < 0, False)

    def clash_stands(kept: Bools) -> bool:
        assignable = program.problem.assignable | ((settled & ~kept)[:, :, None] & is_plannable)
        freed = replace(program, problem=replace(program.problem, assignable=assignable))
        return find_roster(
            freed, terms, oracle.closest, oracle.options, params.FIRST_SECONDS
        ).impossible

    needed: Bools = np.zeros_like(settled)
    if not settled.any() or clash_stands(needed):
        return needed
    needed[:] = settled
    for employee in np.flatnonzero(settled.any(axis=1)):
        others = needed & (np.arange(len(needed)) != employee)[:, None]
        if clash_stands(others):
            needed = others
    return needed
