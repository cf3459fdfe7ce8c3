"""A problem whose cells can hold what a roster has in them, such as the times worked."""

from dataclasses import replace

import numpy as np

from ..arrays import distinct, ints
from .candidates import NO_SLOT, DutyGrid
from .duties import OFF
from .problem import Problem
from .register import DutyRegister


def holding(
    problem: Problem, register: DutyRegister, duties: DutyGrid, *, to_replan: bool = False
) -> Problem:
    """`duties` are positions in `register`, which began as the problem's; below 0 is no duty.

    A cell that lacks its duty is cut down to that duty and the day off, which is all that scoring
    needs. With `to_replan`, it keeps its other candidates, and a solver may choose among them all.
    """
    old = problem.candidates
    lacking = (duties >= 0) & (old.slots_of(duties) == NO_SLOT)
    if not lacking.any() and len(register.duties) == len(problem.duties):
        return problem
    lists, wanted, period = old.period[lacking], ints(duties[lacking]), old.period.copy()
    sample, rank = distinct(lists * to_replan, wanted)
    others = (old.lists[each] if to_replan else (OFF,) for each in lists[sample].tolist())
    pairs = zip(others, wanted[sample].tolist(), strict=True)
    period[lacking] = ints([register.list_of((*each, duty)) for each, duty in pairs])[rank]
    lists_now = register.candidates(period, register.history).lists
    candidates = replace(old, lists=lists_now, period=period, history=register.history)

    assignable = np.zeros((*period.shape, candidates.slots), np.bool_)
    shared = min(old.slots, candidates.slots)
    assignable[..., :shared] = problem.assignable[..., :shared]
    if to_replan:
        assignable[*np.nonzero(lacking), old.sizes[lists]] = problem.assignable[lacking, OFF]
    else:
        assignable[lacking, OFF + 1 :] = False
    return replace(
        problem,
        shifts=tuple(register.shifts),
        duties=tuple(register.duties),
        candidates=replace(candidates, recorded=old.recorded or not to_replan),
        assignable=assignable,
    )
