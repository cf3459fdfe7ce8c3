"""What the rules can read off a roster, as ranges, with a record of the cells read."""

from functools import cache
from itertools import count, pairwise
from math import inf
from typing import NamedTuple

from shiftspec.compiler.candidates import UNKNOWN

from .ranges import Range, any_of, endwise, hull


class Cell(NamedTuple):
    employee: int
    day: int
    onward: bool  # read only to find where a rest ends


@cache
def shift_times(calendar, day, shift):
    return calendar.instant(day, shift.start), calendar.instant(day, shift.start + shift.extent)


@cache
def days_reaching(calendar, shifts, interval):
    """The days on which a shift could overlap an interval."""
    near = range(interval[0] // 1440 - 4, interval[1] // 1440 + 3)
    return [d for d in near if any(shared(shift_times(calendar, d, s), interval) for s in shifts)]


def shared(first, second):
    """The minutes that two (start, end) pairs have in common."""
    return max(0, min(first[1], second[1]) - max(first[0], second[0]))


def work_within(times, unpaid, interval):
    """A shift's minutes in an interval, less those of the break in its middle."""
    pause = (times[0] + times[1] - unpaid) // 2
    return shared(times, interval) - shared((pause, pause + unpaid), interval)


def paid_minutes(times, unpaid):
    """Each minute of a shift, but for the break in its middle."""
    pause = (times[0] + times[1] - unpaid) // 2
    return frozenset(range(*times)) - frozenset(range(pause, pause + unpaid))


@cache
def minutes_of(calendar, day, shifts, interval=(-inf, inf)):
    """The minutes in an interval at which any of these shifts is worked."""
    minutes = set().union(*(paid_minutes(shift_times(calendar, day, s), s.unpaid) for s in shifts))
    return sum(interval[0] <= minute < interval[1] for minute in minutes)


def gaps(busy, interval):
    """The lengths of the rests in an interval: each ends at a start, and begins at an end.

    A partly known day may end before it starts, which lets the rests on its two sides overlap.
    """
    now, end = interval
    for place, (_, stop) in enumerate(busy):
        start = min(start for start, _ in busy[place:])  # a later day may start before a late one
        yield max(0, min(start, end) - now)
        now = max(now, stop)
    yield max(0, end - now)


class Roster:
    """A problem with a roster. With no grid, the whole period is unknown."""

    def __init__(self, problem, grid=None):
        self.problem, self.grid, self.calendar = problem, grid, problem.calendar
        self.cells_read = set()

    def duties(self, employee, day, onward=False):
        """Read a cell: the duties that it may hold."""
        self.cells_read.add(Cell(employee, day, onward))
        return self.possible(employee, day)

    def possible(self, employee, day):
        problem, lists = self.problem, self.problem.candidates.lists
        if -problem.history_length <= day < 0:
            held = lists[problem.candidates.history[employee, day]]
        elif 0 <= day < self.calendar.length:
            own = lists[problem.candidates.period[employee, day]]
            held = {*own, *lists[UNKNOWN]} if self.grid is None else [own[self.grid[employee, day]]]
        else:
            held = lists[UNKNOWN]
        return [problem.duties[duty] for duty in held]

    def reading(self, employee, day, measure):
        return hull(measure(duty) for duty in self.duties(employee, day))

    def times(self, day, shift):
        return shift_times(self.calendar, day, self.problem.shifts[shift])

    def extent(self, day, duty):
        """When a duty's first shift starts and its last one ends."""
        starts, ends = zip(*(self.times(day, shift) for shift, _ in duty.parts), strict=True)
        return min(starts), max(ends)

    def days_reaching(self, interval):
        return days_reaching(self.calendar, self.problem.shifts, interval)

    def works(self, employee, day, shifts=None, roles=None):
        return self.reading(employee, day, lambda duty: bool(held(duty, shifts, roles)))

    def off(self, employee, day):
        return self.reading(employee, day, lambda duty: not duty.parts)

    def rest_day(self, employee, day):
        return self.reading(employee, day, lambda duty: duty.rest_day)

    def absent(self, employee, day, kinds=None):
        kinds = range(len(self.problem.absence_kinds)) if kinds is None else kinds
        return self.reading(employee, day, lambda duty: duty.absence in kinds)

    def changed(self, employee, day):
        published = self.problem.published
        if published is None or not 0 <= day < self.calendar.length or published[employee, day] < 0:
            return Range(0, 0)
        was = self.problem.duties[published[employee, day]]
        return self.reading(employee, day, lambda duty: duty != was)

    def at_work(self, employee, instant, roles=None):
        minute = (instant, instant + 1)

        def on(day):
            return lambda duty: any(
                shared(self.times(day, shift), minute) for shift in held(duty, None, roles)
            )

        return any_of(self.reading(employee, day, on(day)) for day in self.days_reaching(minute))

    def hours_started(self, employee, days, shifts=None):
        def measure(day, duty):
            worked = self._shifts(duty, shifts)
            if any(shift.start is None for shift in worked):
                return sum(shift.extent - shift.unpaid for shift in worked)
            return minutes_of(self.calendar, day, worked)

        return self._total(employee, days, measure)

    def hours_within(self, employee, interval, shifts=None):
        def measure(day, duty):
            return minutes_of(self.calendar, day, self._shifts(duty, shifts), interval)

        return self._total(employee, self.days_reaching(interval), measure)

    def credited(self, employee, days):
        def measure(day, duty):
            if duty.absence is None:
                return 0
            usual = self.problem.absence_kinds[duty.absence].credit
            return self.problem.credits.get((employee, day), usual)

        return self._total(employee, days, measure)

    def rest_after(self, employee, day):
        today = self.duties(employee, day)
        if day >= 0 or any(duty.parts for duty in today):
            self._read_until_known_work(employee, day + 1)
        ends = [self.extent(day, duty)[1] for duty in today if duty.parts]
        if not ends:
            return Range(inf, inf)
        start = self._next_start(employee, day + 1)
        longest = start.high - min(ends) if len(ends) == len(today) else inf
        return Range(start.low - max(ends), longest)

    def rests(self, employee, interval, combine):
        """`combine` of the rests in an interval, with unknown days at their busiest and idlest."""
        busiest, idlest, splits = [], [], []
        for day in self.days_reaching(interval):
            duties = self.duties(employee, day)
            extents = [self.extent(day, duty) for duty in duties if duty.parts]
            if not extents:
                continue
            starts, ends = zip(*extents, strict=True)
            busiest.append((min(starts), max(ends)))
            if len(extents) == len(duties):
                idlest.append((max(starts), min(ends)))
                splits.append(hull(combine(self._splits(day, duty, interval)) for duty in duties))
        return Range(
            combine([*gaps(busiest, interval), *(split.low for split in splits)]),
            combine([*gaps(idlest, interval), *(split.high for split in splits)]),
        )

    def _splits(self, day, duty, interval):
        """The rests between the shifts of one duty."""
        times = [self.times(day, shift) for shift, _ in duty.parts]
        return [0, *(shared((end, start), interval) for (_, end), (start, _) in pairwise(times))]

    def _shifts(self, duty, among):
        return tuple(self.problem.shifts[shift] for shift in held(duty, among))

    def _total(self, employee, days, measure):
        daily = (hull(measure(day, duty) for duty in self.duties(employee, day)) for day in days)
        return endwise(sum, daily)

    def _read_until_known_work(self, employee, first):
        for day in range(first, self.calendar.length):
            if all(duty.parts for duty in self.duties(employee, day, onward=True)) and day < 0:
                return

    def _next_start(self, employee, first):
        """The earliest start on any later day, which a late start need not leave to the first."""
        earliest = latest = inf
        for day in count(first):
            duties = self.possible(employee, day)
            starts = [self.extent(day, duty)[0] if duty.parts else inf for duty in duties]
            earliest, latest = min(earliest, *starts), min(latest, max(starts))
            if day >= self.calendar.length or latest <= self.calendar.instant(day + 1):
                return Range(earliest, latest)


def held(duty, shifts=None, roles=None):
    """The duty's shifts that are among `shifts` and are held in one of `roles`."""
    return [
        shift
        for shift, role in duty.parts
        if (shifts is None or shift in shifts) and (roles is None or role in roles)
    ]
