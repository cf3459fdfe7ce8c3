"""The duties that an instance offers, looked up by id, by code and by times."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from heapq import nsmallest
from itertools import chain
from typing import NamedTuple

from shiftspec.compiler.calendar import MINUTES_PER_DAY
from shiftspec.compiler.problem.candidates import USUAL
from shiftspec.compiler.problem.duties import Shift
from shiftspec.compiler.problem.register import DutyRegister

from .clock_times import Times
from .names import Names

# Records that start and end in the same quarters of an hour are tried on the same few codes.
_QUARTER, _NEAREST = 15, 8

Part = tuple[int, int | None]  # a shift and a role, as in `Duty`


def times_of(shift: Shift) -> Times | None:
    if shift.start is None:
        return None
    breaks = shift.unpaid, shift.paid_break, shift.breaks, shift.break_stated
    return Times(shift.start, shift.extent, *breaks)


class Offered(NamedTuple):
    """A shift that a day offers as a duty of its own."""

    duty: int
    code: int
    shift: Shift
    role: int | None


class Hours(NamedTuple):
    """When a code is worked in one place. Only a range has more than one start or end."""

    first_start: int
    last_start: int
    first_end: int
    last_end: int
    offered: Offered

    def shared(self, start: int, end: int) -> int:
        return min(end, self.last_end) - max(start, self.first_start)

    def distance(self, start: int, end: int) -> int:
        at_start = max(self.first_start - start, start - self.last_start, 0)
        return at_start + max(self.first_end - end, end - self.last_end, 0)


class DayOffer:
    def __init__(self, register: DutyRegister, duties: tuple[int, ...]) -> None:
        self.duties = frozenset(duties)
        self.by_id = {register.duties[n].id: n for n in duties}
        self.by_code: dict[str, list[Offered]] = defaultdict(list)
        self._register = register
        self._combinations: dict[tuple[int, ...], list[int]] = defaultdict(list)  # by their codes
        self._by_times: dict[tuple[int | None, int], list[Offered]] = defaultdict(list)
        self._nearest: dict[tuple[int, int, str], list[Hours]] = {}
        for n in duties:
            if len(parts := register.duties[n].parts) == 1:
                position, role = parts[0]
                shift, code = register.shifts[position], register.code_of(position)
                offered = Offered(n, code, shift, role)
                self.by_code[register.shifts[code].id].append(offered)
                self._by_times[shift.start, shift.extent].append(offered)
            elif parts:
                self._combinations[self._codes(parts)].append(n)
        self.in_several_places = {
            code
            for code, named in self.by_code.items()
            if len({o.shift.location for o in named}) > 1
        }
        roles: dict[int, set[int | None]] = defaultdict(set)
        for offered in chain.from_iterable(self.by_code.values()):
            roles[offered.code].add(offered.role)
        self.only_role = {code: each.pop() for code, each in roles.items() if len(each) == 1}

    def combination(self, parts: Sequence[Part]) -> int | None:
        alike = self._combinations.get(self._codes(parts), ())
        return next((n for n in alike if {*self._register.duties[n].parts} == {*parts}), None)

    def _codes(self, parts: Sequence[Part]) -> tuple[int, ...]:
        return tuple(sorted(self._register.code_of(shift) for shift, _ in parts))

    def at(self, times: Times) -> list[Offered]:
        return self._by_times.get((times.start, times.extent), [])

    def lies_within(self, times: Times, code: str) -> bool:
        """Whether most of it does, and the code is work."""
        codes = {each.code for each in self.by_code.get(code, ())}
        hours = (each for each in self._hours if each.offered.code in codes)
        return any(2 * each.shared(times.start, times.end) > times.extent for each in hours)

    def best_fits(self, times: Times, location: str) -> list[Offered]:
        """Of the codes that most of these times lie within, those that start and end nearest."""
        start, end = times.start, times.end
        key = start - start % _QUARTER, end - end % _QUARTER, location
        if key not in self._nearest:
            self._nearest[key] = self._near(*key)
        best: list[Offered] = []
        least = 2 * MINUTES_PER_DAY * 7
        for each in self._nearest[key]:
            if 2 * each.shared(start, end) > times.extent:
                if (distance := each.distance(start, end)) < least:
                    best, least = [], distance
                if distance == least:
                    best.append(each.offered)
        return best

    def _near(self, start: int, end: int, location: str) -> list[Hours]:
        possible = [
            each
            for each in self._hours
            if 2 * each.shared(start, end + _QUARTER) > end - start - _QUARTER
            and (not location or each.offered.shift.location in ("", location))
        ]
        nearest = nsmallest(_NEAREST, possible, key=lambda each: each.distance(start, end))
        return sorted(nearest, key=lambda each: each.offered.duty)

    @cached_property
    def _hours(self) -> list[Hours]:
        groups: dict[tuple[int, str], list[tuple[int, int, Offered]]] = defaultdict(list)
        for (start, extent), offers in self._by_times.items():
            for each in offers:
                if start is not None and not each.shift.standby:
                    groups[each.code, each.shift.location].append((start, start + extent, each))
        columns = (zip(*group, strict=True) for group in groups.values())
        return [Hours(min(s), max(s), min(e), max(e), offers[0]) for s, e, offers in columns]


class Offers:
    """Of all days. What a roster or the history adds to the register is not among them."""

    def __init__(self, register: DutyRegister) -> None:
        self._register = register
        self._days: dict[int, DayOffer] = {}
        lists = (register.lists[n] for n in {USUAL, *register.offered.values()})
        self.duties = sorted(set().union(*lists))
        held = {shift for n in self.duties for shift, _ in register.duties[n].parts}
        shifts = [register.shifts[n] for n in sorted(held)]
        # An open shift goes by its times, and has no code that a cell could name.
        codes = sorted(set(map(register.code_of, held)))
        self._codes = {register.shifts[n].id: n for n in codes if not register.shifts[n].is_open}
        self.codes = Names("shift", self._codes)
        places = (*register.locations, *(s.location for s in shifts if s.location))
        self.locations = Names("location", dict.fromkeys(places))
        resting = (register.duties[n] for n in self.duties if not register.duties[n].parts)
        self.no_work = Names("duty", ["off", *(duty.id for duty in resting)])
        self.has_late_starts = any((s.start or 0) > MINUTES_PER_DAY for s in shifts)

    def on(self, day: int) -> DayOffer:
        number = self._register.offered.get(day, USUAL)
        if number not in self._days:
            self._days[number] = DayOffer(self._register, self._register.lists[number])
        return self._days[number]

    def position(self, code: str) -> int:
        return self._codes[code]

    def shift(self, code: str) -> Shift:
        return self._register.shifts[self._codes[code]]
