"""Shifts as values in rules, where a code stands for each of its timings; see duties.py."""

import numpy as np

from ..arrays import Bools, Ints, distinct, positions_in
from ..diagnostics import Span, input_error
from ..typed_ast import Expr
from ..types import SHIFT
from .instance_data import InstanceData, each_distinct


def looped_over(data: InstanceData, owner: Ints, shift: Ints) -> tuple[Ints, Ints]:
    """The items of a loop that reads times: each code gives way to its timings."""
    if not data.problem.arrays.has_timings:
        return owner, shift
    item, timings = data.problem.arrays.timings(shift)
    return owner[item], timings


def same(data: InstanceData, one: Ints, other: Ints) -> Bools:
    """A timing is the same as its code, and not as the code's other timings."""
    code = data.problem.arrays.code
    matches: Bools = (one == other) | (code[one] == other) | (one == code[other])
    return matches


def positions(data: InstanceData, value: Ints, codes: Ints, source: Expr) -> Ints:
    """Each value's place in its list or among its map's keys, or -1. Shifts match as in `same`."""
    found = data.positions(value, codes, source.type, source.span)
    arrays = data.problem.arrays
    if (source.type.key or source.type.item) == SHIFT and arrays.has_timings:
        sample, rank = distinct(codes)
        owner, items = data.items(codes[sample], source.type, source.span)
        for listed, wanted in ((items, arrays.code[value]), (arrays.code[items], value)):
            rows = found < 0
            found[rows] = positions_in(owner, listed, rank[rows], wanted[rows])
    return found


def is_among(data: InstanceData, value: Ints, codes: Ints, source: Expr) -> Bools:
    """Whether each value is its one name, or is in its list of names."""
    if source.type.item:
        return np.asarray(positions(data, value, codes, source) >= 0)
    return same(data, value, codes) if source.type == SHIFT else np.asarray(value == codes)


def one_timing(data: InstanceData, shift: Ints, day: Ints | None, where: Span) -> Ints:
    """A code that is declared with several times gives way to the only one that its day offers."""
    problem = data.problem
    if not (varies := problem.arrays.varies[shift]).any():
        return shift

    def on_day(code: int, when: int | None = None) -> int:
        duties = () if when is None else problem.candidates.on_offer(when)
        held = (s for duty in duties for s, _ in problem.duties[duty].parts)
        timings = {problem.shifts[s].clock_times: s for s in held if problem.shifts[s].code == code}
        if len(timings) == 1:
            return timings.popitem()[1]
        name = problem.shifts[code].id
        hint = f'loop over its times, as in for s in [shift("{name}")], or over duties(e, d)'
        raise input_error("several-times", where, f"the shift '{name}' has several times", hint)

    shift = shift.copy()
    shift[varies] = each_distinct(on_day, shift[varies], *([] if day is None else [day[varies]]))
    return shift
