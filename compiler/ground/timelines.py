"""Reads the parameters and fields whose values differ by day or by person.

A read is about some people on some days: those that it names, as `limit[e][d]` does, or else those
in view (see views.py), or else everyone over the whole period.

Invariant: a read has a value only if all those people have that one value on all those days.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cache
from typing import cast

import numpy as np

from ..arrays import Ints, full, ints
from ..calendar import MINUTES_PER_DAY
from ..diagnostics import InputError, input_error
from ..timeline import ALWAYS, Timeline, layered, value_on
from ..traversal import shape
from ..typed_ast import Const, Expr, Field, FieldDecl, Param, ParamDecl
from ..types import DAY, EMPLOYEE, INSTANT, SHIFT, SPAN, Value
from .bindings import BindingTable
from .instance_data import InstanceData, each_distinct
from .value_encoding import MISSING, unpair

Evaluate = Callable[[Expr, BindingTable], Ints]


@dataclass(frozen=True, eq=False)
class _Table:
    """The days are cut into stretches in which nobody's value changes."""

    firsts: Ints  # by stretch
    values: list[Expr | None]  # the distinct ones
    picks: Ints  # by person and stretch: a position in `values`. One row if all are alike
    changes: Ints  # by person and stretch: how often the value has changed so far

    def stretch(self, days: Ints) -> Ints:
        return ints(np.searchsorted(self.firsts, days, side="right") - 1)


class Timelines:
    def __init__(self, data: InstanceData, evaluate: Evaluate) -> None:
        self._data, self._evaluate = data, evaluate
        self._table = cache(self._tabulate)

    def is_personal(self, read: Param | Field) -> bool:
        """Whether the read must be told whose value to take."""
        is_open = isinstance(read, Param) and read.employee is None
        return is_open and self._may_vary(read) and len(self._table_of(read).picks) > 1

    def is_dated(self, read: Param | Field) -> bool:
        """Whether the read must be told which day's value to take."""
        return read.day is None and self._may_vary(read) and len(self._table_of(read).firsts) > 1

    def codes(self, read: Param | Field, bindings: BindingTable) -> Ints:
        """One for each binding, and MISSING where there is no value."""
        if isinstance(read, Field) and not self._may_vary(read):
            return self._undated(read.decl, self._evaluate(read.owner, bindings))
        table = self._table_of(read)
        rows, people = self._people(read, table, bindings)
        first, last = (days[rows] for days in self._days(read, bindings))
        opening, closing = table.stretch(first), table.stretch(last)
        for at in np.flatnonzero(table.changes[people, opening] != table.changes[people, closing]):
            later = table.changes[people[at]] > table.changes[people[at], opening[at]]
            change = table.firsts[later][0]
            whose = int(people[at]) if isinstance(read, Field) or len(table.picks) > 1 else None
            raise self._changes(read, whose, *map(int, (change, first[at], last[at])))
        picks, agreed = table.picks[people, opening], full(bindings.size, 0)
        agreed[rows] = picks
        for at in np.flatnonzero(agreed[rows] != picks):
            raise self._differs(read, int(people[at]), int(people[rows == rows[at]][-1]))

        def code(pick: int) -> int:
            value = table.values[pick]
            return MISSING if value is None else int(self._evaluate(value, BindingTable())[0])

        return each_distinct(code, agreed)

    def first_day(self, read: Param | Field, bindings: BindingTable) -> str:
        """The first day that the read is about, in words."""
        return self._data.calendar.label(int(self._days(read, bindings)[0].min()))

    def _undated(self, decl: FieldDecl, owner: Ints) -> Ints:
        """A timing has its code's value, and a shift that is not declared has the default."""
        values = self._data.field(decl)
        if decl.owner == SHIFT:
            owner = np.minimum(self._data.problem.arrays.code[owner], len(values))
            if (owner == len(values)).any():
                default = self._evaluate(decl.default, BindingTable()) if decl.default else MISSING
                values = np.append(values, default)
        return values[owner]

    def _may_vary(self, read: Param | Field) -> bool:
        if self._has_written_dates(read.decl):
            return self._data.calendar.start is not None
        return read.decl in self._data.problem.timelines

    def _has_written_dates(self, decl: ParamDecl | FieldDecl) -> bool:
        is_open = isinstance(decl, ParamDecl) and decl not in self._data.problem.params
        return is_open and any(since for since, _ in cast(ParamDecl, decl).values)

    def _table_of(self, read: Param | Field) -> _Table:
        if self._has_written_dates(read.decl):
            self._data.first_date(read.span)
        return self._table(read.decl, read.day is not None)

    def _tabulate(self, decl: ParamDecl | FieldDecl, day_is_named: bool) -> _Table:
        values: list[Expr | None] = [None]
        positions: dict[Hashable, int] = {}

        def position(value: Expr) -> int:
            if (key := shape(value)) not in positions:
                positions[key] = len(values)
                values.append(value)
            return positions[key]

        def constant(value: Value) -> int | None:
            return None if value is None else position(Const(decl.type, decl.span, False, value))

        problem = self._data.problem
        common: Timeline[int] = ()
        if isinstance(decl, ParamDecl) and decl in problem.params:
            common = ((ALWAYS, constant(problem.params[decl])),)
        elif isinstance(decl, ParamDecl):
            written = self._written(decl, day_is_named)
            common = tuple((day, position(value) if value else None) for day, value in written)
        people = [
            layered([tuple((day, constant(value)) for day, value in own), common])
            for own in problem.timelines.get(decl) or [()]
        ]
        firsts = ints(sorted({day for steps in people for day, _ in steps}))
        picks = np.zeros((len(people) if len(set(people)) > 1 else 1, len(firsts)), np.int64)
        for row, steps in zip(picks, people, strict=False):
            for day, pick in steps:
                row[firsts >= day] = pick or 0
        changes = np.cumsum(np.diff(picks, prepend=picks[:, :1]) != 0, axis=1)
        return _Table(firsts, values, picks, changes)

    def _written(self, decl: ParamDecl, day_is_named: bool) -> Timeline[Expr]:
        """A rule file's values. One that lasts the whole period also holds for the days around."""
        steps = tuple(
            (ALWAYS if since is None else (since - self._data.first_date(decl.span)).days, value)
            for since, value in decl.values
        )
        if day_is_named or any(0 < day < self._data.calendar.length for day, _ in steps):
            return steps
        return ((ALWAYS, value_on(steps, 0)),)

    def _in_view(self, expr: Expr, bindings: BindingTable) -> Ints:
        """A row's column may be empty."""
        return (
            self.codes(expr, bindings)
            if isinstance(expr, Field)
            else self._evaluate(expr, bindings)
        )

    def _people(
        self, read: Param | Field, table: _Table, bindings: BindingTable
    ) -> tuple[Ints, Ints]:
        """Pairs of a binding and a row of the table."""
        every = np.arange(bindings.size)
        named = read.owner if isinstance(read, Field) else read.employee
        seen = [self._in_view(each, bindings) for each in read.in_view if each.type == EMPLOYEE]
        seen = [self._evaluate(named, bindings)] if named else seen
        rows, people = np.tile(every, len(seen)), np.concatenate([every[:0], *seen])
        rows, people = rows[people != MISSING], people[people != MISSING]
        unnamed = np.ones(bindings.size, np.bool_)
        unnamed[rows] = False
        if isinstance(read, Param) and read.decl in self._data.problem.timelines:
            staff = range(len(self._data.problem.employees))
            readers = staff if unnamed.any() else np.unique(people).tolist()
            self._data.params_read.update((read.decl, each) for each in readers)
        if len(table.picks) == 1:
            return every, full(bindings.size, 0)
        if not unnamed.any():
            return rows, people
        unlike, nobody = np.unique(table.picks, axis=0, return_index=True)[1], every[unnamed]
        rows = np.concatenate([rows, np.repeat(nobody, len(unlike))])
        return rows, np.concatenate([people, np.tile(np.sort(unlike), len(nobody))])

    def _days(self, read: Param | Field, bindings: BindingTable) -> tuple[Ints, Ints]:
        """The first and the last day that each binding is about."""
        if read.day:
            day = self._evaluate(read.day, bindings)
            return day, day
        first, last = full(bindings.size, -ALWAYS), full(bindings.size, ALWAYS)
        for each in read.in_view:
            if each.type != EMPLOYEE:
                codes = self._in_view(each, bindings)
                given = codes != MISSING
                ends = (codes[given],) * 2 if each.type in (DAY, INSTANT) else unpair(codes[given])
                if each.type not in (DAY, SPAN):
                    start, end = ends[0], np.maximum(ends[0], ends[1] - 1)
                    ends = each_distinct(self._day_of, start), each_distinct(self._day_of, end)
                first[given] = np.minimum(first[given], ends[0])
                last[given] = np.maximum(last[given], np.maximum(*ends))
        unknown = first > last
        first[unknown], last[unknown] = 0, self._data.calendar.length - 1
        return first, last

    def _day_of(self, instant: int) -> int:
        near, calendar = instant // MINUTES_PER_DAY, self._data.calendar
        return next(day for day in (near + 1, near, near - 1) if calendar.instant(day) <= instant)

    def _changes(
        self, read: Param | Field, person: int | None, change: int, first: int, last: int
    ) -> InputError:
        name, label = read.decl.name, self._data.calendar.label
        whose = "" if person is None else f" of '{self._data.problem.employees[person]}'"
        is_period = (first, last) == (0, self._data.calendar.length - 1)
        days = "the period" if is_period else f"the case of {label(first)}..{label(last)}"
        message = f"'{name}'{whose} changes on {label(change)}, within {days}"
        written = name if isinstance(read, Param) else f"e.{name}"
        hint = (
            f"say which day's value applies, as in {written}[d] or {written}[w.first];"
            " for a pack's rule, replace it with your own, or give one value for all these days"
        )
        if isinstance(read, Field):
            return input_error("field-changes", read.span, message, hint)
        return input_error("param-changes", read.span, message, hint)

    def _differs(self, read: Param | Field, one: int, other: int) -> InputError:
        name, staff = read.decl.name, self._data.problem.employees
        message = (
            f"'{name}' differs between '{staff[one]}' and '{staff[other]}',"
            " and this is not about one employee"
        )
        hint = f"say whose value applies, as in {name}[e]; or give everyone the same"
        return input_error("param-differs", read.span, message, hint)
