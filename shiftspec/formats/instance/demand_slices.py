"""Demand by time of day, cut so that nobody comes, goes or takes a break within a slice."""

from collections.abc import Iterable, Set
from itertools import pairwise

from shiftspec.compiler.calendar import MINUTES_PER_DAY, Calendar
from shiftspec.compiler.problem.duties import Shift


def daily_edges(shifts: Iterable[Shift]) -> set[int]:
    """The clock times at which one of the shifts, or a break with set times, starts or ends."""
    return {
        (shift.start + after + offset) % MINUTES_PER_DAY
        for shift in shifts
        if shift.start is not None
        for after, length in ((0, shift.extent), *((b.after, b.length) for b in shift.breaks))
        for offset in (0, length)
    }


def slices(first: int, last: int, cuts: Iterable[int]) -> list[tuple[int, int]]:
    """The start and the length of each piece between two instants."""
    instants = [first, *sorted({at for at in cuts if first < at < last}), last]
    return [(at, until - at) for at, until in pairwise(instants) if until > at]


def slices_of_day(
    calendar: Calendar, day: int, start: int, end: int, edges: Set[int]
) -> list[tuple[int, int]]:
    """`start` and `end` are clock minutes from the day's midnight."""
    clocks = (midnight + edge for edge in edges for midnight in range(0, end, MINUTES_PER_DAY))
    cuts = (calendar.instant(day, clock) for clock in clocks)
    return slices(calendar.instant(day, start), calendar.instant(day, end), cuts)
