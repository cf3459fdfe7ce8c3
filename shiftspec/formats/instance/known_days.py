"""What the dated rows of tables make known of the days before and after the period."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from shiftspec.compiler.arrays import Ints
from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.problem.candidates import UNKNOWN, Candidates
from shiftspec.compiler.problem.duties import OFF
from shiftspec.compiler.problem.register import DutyRegister

from .absences import Absences, Cell, whole_days
from .builtin_tables import is_dated
from .tables import Table

_POST = ("shifts", "role", "location")


def with_known_days(
    register: DutyRegister,
    period: Ints,
    history: Ints,
    tables: Mapping[str, Table],
    absences: Absences,
    calendar: Calendar,
    is_closed: bool,
) -> Candidates:
    """The candidates of every day. `tables` still have their rows beyond the period."""
    beyond = register.list_of([OFF]) if is_closed else UNKNOWN
    held = {duty.absence: n for n, duty in enumerate(register.duties) if duty.absence is not None}
    away = {cell: held[kind] for cell, (kind, _) in whole_days(absences).items()}
    past = _past(register, history, away, beyond)
    later = _Later(register, calendar, is_closed).cells(tables, away)
    days = max((day + 1 - calendar.length for _, day in later), default=0)
    future = np.full((len(period), days), beyond, np.int64)
    for (employee, day), duties in later.items():
        future[employee, day - calendar.length] = register.list_of(duties)
    earlier, history = np.split(past, [past.shape[1] - history.shape[1]], axis=1)
    found = register.candidates(period, history)
    return replace(found, earlier=earlier, future=future, beyond=beyond)


def _past(register: DutyRegister, history: Ints, away: dict[Cell, int], beyond: int) -> Ints:
    """The history, and the days before it that absences reach. What was worked stands."""
    before = max(-min((day for _, day in away), default=0) - history.shape[1], 0)
    past = np.pad(history, ((0, 0), (before, 0)), constant_values=beyond)
    for cell, absence in away.items():
        if cell[1] < 0 and (
            past[cell] == UNKNOWN or {OFF, absence} & {*register.lists[past[cell]]}
        ):
            past[cell] = register.list_of([absence])
    return past


class _Later:
    """An absence comes before a fixed shift, and that before a day off or being unavailable."""

    def __init__(self, register: DutyRegister, calendar: Calendar, is_closed: bool) -> None:
        self._register, self._calendar, self._is_closed = register, calendar, is_closed
        self._instant = cache(calendar.instant)
        self._cells: dict[Cell, tuple[int, ...]] = {}

    def cells(
        self, tables: Mapping[str, Table], away: dict[Cell, int]
    ) -> dict[Cell, tuple[int, ...]]:
        """The duties that each day after the period may hold, where a row narrows them."""
        self._cells = {cell: (n,) for cell, n in away.items() if cell[1] >= self._calendar.length}
        for cell, shifts, role, location in self._rows(tables["fixed"], *_POST):
            self._narrow(cell, self._has, shifts, None, None)
            self._narrow(cell, self._has, shifts, role, location)
        if not self._is_closed:
            for (cell,) in self._rows(tables["days_off"]):
                self._narrow(cell, lambda duty, _: not self._register.duties[duty].parts)
            for cell, *times in self._rows(tables["unavailable"], "start", "end"):
                self._narrow(cell, self._avoids, *times)
        return self._cells

    def _rows(self, table: Table, *names: str) -> Iterator[tuple[Any, ...]]:
        columns: list[Any] = [table.values(name) for name in ("employee", "day", *names)]
        for row, employee, day, *values in zip(table.written, *columns, strict=True):
            if day >= self._calendar.length and is_dated(row):
                yield (employee, day), *values

    def _narrow(self, cell: Cell, fits: Callable[..., bool], *terms: object) -> None:
        """A row that would leave the day nothing yields to the rows before it."""
        offered = self._cells.get(cell) or self._register.on_offer(cell[1])
        if fitting := tuple(duty for duty in offered if fits(duty, cell[1], *terms)):
            self._cells[cell] = fitting

    def _has(
        self, duty: int, _: int, shifts: tuple[int, ...], role: int | None, location: str | None
    ) -> bool:
        known = self._register.shifts
        return any(
            not {held, known[held].code}.isdisjoint(shifts)
            and role in (None, own)
            and location in (None, known[held].location)
            for held, own in self._register.duties[duty].parts
        )

    def _avoids(self, duty: int, day: int, start: int, end: int) -> bool:
        shifts = (self._register.shifts[held] for held, _ in self._register.duties[duty].parts)
        return not any(
            self._instant(day, s.start) < end and start < self._instant(day, s.start + s.extent)
            for s in shifts
            if s.start is not None
        )
