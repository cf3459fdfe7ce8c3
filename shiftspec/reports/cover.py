"""How many people each line of demand gets on each day, beside how many it asks for."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any, Literal, NamedTuple
from zoneinfo import ZoneInfo

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints, full, ints
from shiftspec.compiler.calendar import MINUTES_PER_DAY, Calendar
from shiftspec.compiler.ground.timetable import Timetable
from shiftspec.compiler.problem import Problem
from shiftspec.compiler.types import CLOCK
from shiftspec.compiler.values import show
from shiftspec.instance import compiled

from .report import Report, scored

State = Literal["met", "short", "thin", "over"]  # thin: enough, but below the ideal


class _Demand(NamedTuple):
    day: int
    shifts: tuple[int, ...]
    location: str | None
    role: int | None
    at: int | None
    length: int | None
    min: int
    max: int | None
    ideal: int | None


class _Line(NamedTuple):
    """In the order shown. -1 stands for any, as do no shifts and no location."""

    location: str
    is_open: bool  # it holds all the open shifts of its location and role
    start: int  # clock minutes from the day's midnight
    end: int
    shifts: tuple[int, ...]
    role: int


@dataclass(frozen=True)
class Cover:
    staffed: int
    least: int
    most: int | None
    ideal: int

    @property
    def state(self) -> State:
        if self.staffed < self.least:
            return "short"
        if self.most is not None and self.staffed > self.most:
            return "over"
        return "thin" if self.staffed < self.ideal else "met"

    @property
    def wanted(self) -> str:
        if self.most is None:
            return f"{self.least}+"
        return str(self.least) if self.most == self.least else f"{self.least}–{self.most}"


@dataclass(frozen=True)
class CoverLine:
    label: str
    days: dict[int, Cover]  # those with demand


def cover_lines(report: Report) -> list[CoverLine]:
    """Rows of demand that share a line and a day all apply, so the tightest limits are shown."""
    problem = compiled(report.instance).problem
    grouped: dict[_Line, dict[int, list[_Demand]]] = {}
    for row in _demand(problem):
        grouped.setdefault(_line(row, problem), {}).setdefault(row.day, []).append(row)
    heads = _HeadCount(report)
    return [
        CoverLine(
            _label(line, problem),
            {day: _together(heads, rows, problem) for day, rows in grouped[line].items()},
        )
        for line in sorted(grouped)
    ]


def on_duty(report: Report) -> list[int]:
    """By day, the people who start a shift."""
    is_work = compiled(report.instance).problem.arrays.is_work
    return [int(count) for count in is_work[scored(report).grid].sum(axis=0)]


class _HeadCount:
    def __init__(self, report: Report) -> None:
        self._problem, self._grid = compiled(report.instance).problem, scored(report).grid
        self._timetable = Timetable(self._problem)
        self._locations = np.array([shift.location for shift in self._problem.shifts])

    def covering(self, row: _Demand) -> int:
        if row.at is None:
            return int(self._holding(row, row.day).sum())
        present = np.zeros(len(self._grid), dtype=np.bool_)
        for day in self._timetable.days_overlapping(ints([row.at]), ints([row.at + 1]))[1].tolist():
            present |= self._holding(row, day)
        return int(present.sum())

    def _holding(self, row: _Demand, day: int) -> Bools:
        """By employee: is known to have a duty on that day that covers the row."""
        candidates, people = self._problem.candidates, len(self._grid)
        if 0 <= day < self._grid.shape[1]:
            return self._covers(row, day, ints(self._grid[:, day]))
        owner, duty = candidates.items(candidates.at(np.arange(people), full(people, day)))
        return np.asarray(np.bincount(owner, ~self._covers(row, day, duty), people) == 0)

    def _covers(self, row: _Demand, day: int, duty: Ints) -> Bools:
        arrays = self._problem.arrays
        parts = arrays.parts(duty)
        if row.shifts:
            named = np.isin(parts.shift, row.shifts) | np.isin(arrays.code[parts.shift], row.shifts)
            parts = parts[named]
        else:
            parts = arrays.work(parts)
        parts = parts[self._locations[parts.shift] == row.location] if row.location else parts
        parts = parts if row.role is None else parts[parts.role == row.role]
        if row.at is None:
            return np.asarray(parts.count() > 0)
        days = full(len(duty), day)
        return self._timetable.covers(days, parts, row.at - self._timetable.clock.midnight(days))


def _demand(problem: Problem) -> list[_Demand]:
    columns: dict[str, Any] = {}
    for field, values in problem.fields.items():
        if field.owner.table == "demand":
            columns.setdefault(field.name, values)
    rows = zip(*(columns.get(name, ()) for name in _Demand._fields), strict=True)
    return list(map(_Demand._make, rows))


def _codes(row: _Demand, problem: Problem) -> tuple[int, ...]:
    return tuple(sorted({int(problem.arrays.code[shift]) for shift in row.shifts}))


def _line(row: _Demand, problem: Problem) -> _Line:
    calendar, start, end = problem.calendar, -1, -1
    if row.at is not None and row.length is not None:
        start, end = (_clock(calendar, row.day, at) for at in (row.at, row.at + row.length))
    codes = _codes(row, problem)
    is_open = len(codes) == 1 and problem.shifts[codes[0]].is_open
    shifts = () if is_open else codes
    role = -1 if row.role is None else row.role
    return _Line(row.location or "", is_open, start, end, shifts, role)


def _clock(calendar: Calendar, day: int, instant: int) -> int:
    """The local clock at an instant, in minutes from the day's midnight."""
    if calendar.start is None:
        return instant - day * MINUTES_PER_DAY
    moment = calendar.moment(0, 0) + timedelta(minutes=instant)
    local = moment.astimezone(ZoneInfo(calendar.timezone))
    days_later = (local.date() - calendar.date(day)).days
    return days_later * MINUTES_PER_DAY + local.hour * 60 + local.minute


def _label(line: _Line, problem: Problem) -> str:
    label = " or ".join(problem.shifts[shift].id for shift in line.shifts)
    label = "Open shifts" if line.is_open else label or "Any shift"
    if line.start >= 0:
        label = "–".join(show(minute % MINUTES_PER_DAY, CLOCK) for minute in (line.start, line.end))
        label += " next day" * (line.start >= MINUTES_PER_DAY)
    label += f" at {line.location}" * bool(line.location)
    return f"{label} as {problem.roles[line.role]}" if line.role >= 0 else label


def _together(heads: _HeadCount, rows: list[_Demand], problem: Problem) -> Cover:
    """A line's cover on one day. A surplus on one open shift makes up for no gap on another."""
    by_shifts: dict[tuple[int, ...], list[_Demand]] = {}
    for row in rows:
        by_shifts.setdefault(_codes(row, problem), []).append(row)
    covers = [_worst_piece(heads, same) for same in by_shifts.values()]
    if len(covers) == 1:
        return covers[0]
    is_short = any(each.staffed < each.least for each in covers)
    limits = [each.most for each in covers if each.most is not None]
    return Cover(
        sum(min(each.staffed, each.least) if is_short else each.staffed for each in covers),
        least=sum(each.least for each in covers),
        most=sum(limits) if len(limits) == len(covers) else None,
        ideal=sum(each.ideal for each in covers),
    )


def _worst_piece(heads: _HeadCount, rows: list[_Demand]) -> Cover:
    """A shift that is handed over has a row for each piece."""
    counts = [heads.covering(row) for row in {row.shifts: row for row in rows}.values()]
    fewest, most = _cover(min(counts), rows), _cover(max(counts), rows)
    return most if most.state == "over" and fewest.state != "short" else fewest


def _cover(staffed: int, rows: list[_Demand]) -> Cover:
    return Cover(
        staffed,
        least=max(row.min for row in rows),
        most=min((row.max for row in rows if row.max is not None), default=None),
        ideal=max(row.ideal or 0 for row in rows),
    )
