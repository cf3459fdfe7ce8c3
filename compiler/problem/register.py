"""Gathers shifts, duties and lists of candidates as they are read, and keeps each once."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Ints, ints, offsets, reduce_by
from .candidates import UNKNOWN, USUAL, Candidates
from .duties import Duty, Shift
from .duty_arrays import DutyArrays

# An unknown day may hold any usual duty, and any other. Past this many others, the extreme ones
# stand for all.
MOST_UNUSUAL = 32


class DutyRegister:
    """Only adds: a position, once given, stays. It starts with every duty on offer every day."""

    def __init__(
        self, shifts: Sequence[Shift], duties: Sequence[Duty], candidates: Candidates | None = None
    ) -> None:
        self.shifts, self.duties = list(shifts), list(duties)
        self.roles: Sequence[str] = ()  # their names, for whoever reads a cell
        self.locations: Sequence[str] = ()  # likewise
        self.is_closed = candidates is not None and candidates.beyond != UNKNOWN  # the period
        every = tuple(range(len(duties)))
        self.lists = list(candidates.lists) if candidates else [every, every]
        self.offered = dict(candidates.offered) if candidates else {}
        self.history = candidates.history if candidates else np.zeros((0, 0), np.int64)
        self._history_as_given = self.history
        self._shifts = {shift: n for n, shift in enumerate(shifts)}
        self._duties = {duty: n for n, duty in enumerate(duties)}
        self._lists = {each: n for n, each in enumerate(self.lists) if n != UNKNOWN}
        self._with_timings = {shift.code for shift in shifts if shift.code is not None}

    def shift(self, shift: Shift) -> int:
        """The position of a code or a timing."""
        if shift.code is not None and shift.code not in self._with_timings:
            self._take_out_of_duties(shift.code)
        return self._added(shift)

    def timing(self, code: int, times: Shift) -> int:
        """The position of a code as it is worked at these times, or in this place."""
        return self.shift(self._timing(code, times))

    def duty(self, duty: Duty) -> int:
        duty = self._timed(duty)
        if (position := self._duties.setdefault(duty, len(self.duties))) == len(self.duties):
            self.duties.append(duty)
        return position

    def list_of(self, duties: Iterable[int]) -> int:
        """The number of a list of candidates."""
        listed = tuple(duties)
        if (number := self._lists.setdefault(listed, len(self.lists))) == len(self.lists):
            self.lists.append(listed)
        return number

    def offer(self, usual: Iterable[int], by_day: Mapping[int, Iterable[int]]) -> None:
        """Says which duties a day offers. Each list starts with the day off."""
        self.lists[USUAL:] = [tuple(usual)]
        self._lists = {self.lists[USUAL]: USUAL}
        self.offered = {day: self.list_of(duties) for day, duties in by_day.items()}

    def on_offer(self, day: int) -> tuple[int, ...]:
        return self.lists[self.offered.get(day, USUAL)]

    def code_of(self, shift: int) -> int:
        code = self.shifts[shift].code
        return shift if code is None else code

    def last_known(self, employee: int) -> int | None:
        """The duty on the day before the period, if it is certain."""
        number = self.history[employee, -1] if self.history.size else UNKNOWN
        return self.lists[number][0] if number != UNKNOWN and len(self.lists[number]) == 1 else None

    def amend_last(self, employee: int, duty: int) -> None:
        """The roster may say when a night of the day before the period ended."""
        if self.history is self._history_as_given:
            self.history = self.history.copy()
        self.history[employee, -1] = self.list_of((duty,))

    def period(self, employees: int, days: int) -> Ints:
        """By employee and day: the list that the day offers."""
        return np.tile(ints([self.offered.get(day, USUAL) for day in range(days)]), (employees, 1))

    def candidates(self, period: Ints, history: Ints) -> Candidates:
        usual = self.lists[USUAL]
        unknown = (*usual, *self._standing_for(np.setdiff1d(np.arange(len(self.duties)), usual)))
        return Candidates((unknown, *self.lists[USUAL:]), period, history, self.offered)

    def _standing_for(self, duties: Ints) -> list[int]:
        """The duties that start and end earliest and latest, and the shortest and the longest."""
        if len(duties) <= MOST_UNUSUAL:
            return list(duties.tolist())
        arrays = DutyArrays(self.shifts, self.duties)
        resting, duties = duties[~arrays.has_shift[duties]], duties[arrays.has_shift[duties]]
        parts = arrays.parts(duties)
        starts, start = offsets(parts.owner, parts.size), arrays.start[parts.shift]
        measures = (
            reduce_by(np.minimum, start, starts, 0),
            reduce_by(np.maximum, start + arrays.extent[parts.shift], starts, 0),
            reduce_by(np.add, (arrays.extent - arrays.unpaid)[parts.shift], starts, 0),
        )
        extremes = {int(duties[pick(each)]) for each in measures for pick in (np.argmin, np.argmax)}
        return [*resting.tolist(), *sorted(extremes)]

    def _added(self, shift: Shift) -> int:
        if (position := self._shifts.setdefault(shift, len(self.shifts))) == len(self.shifts):
            self.shifts.append(shift)
        return position

    def _timing(self, code: int, times: Shift) -> Shift:
        declared = self.shifts[code]
        place = f"@{times.location}" * (times.location != declared.location)
        name = f"{declared.id}{place} {times.clock_times}".rstrip()
        return replace(times, id=name, code=code, varies=False)

    def _take_out_of_duties(self, code: int) -> None:
        self._with_timings.add(code)
        self.duties[:] = map(self._timed, self.duties)
        self._duties = {duty: n for n, duty in enumerate(self.duties)}

    def _timed(self, duty: Duty) -> Duty:
        """The duty with each code that has timings replaced by the one at its declared times."""
        if self._with_timings.isdisjoint(shift for shift, _ in duty.parts):
            return duty
        parts = (
            (self._added(self._timing(s, self.shifts[s])) if s in self._with_timings else s, role)
            for s, role in duty.parts
        )
        return replace(duty, parts=tuple(parts))
