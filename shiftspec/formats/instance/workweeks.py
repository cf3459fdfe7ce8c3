"""The days that each employee usually works, which say what an absence takes the place of."""

from collections.abc import Collection

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.problem.absences import Workweek
from shiftspec.compiler.timeline import ALWAYS, Timeline, value_on
from shiftspec.compiler.types import BOOL
from shiftspec.compiler.yaml_nodes import Node

from ..nodes import items
from .spellings import read_plain
from .staff_terms import StaffTerms, Terms
from .values import read_weekdays

WORKWEEK_KEYS = ("workdays", "works_holidays")


def read_workweeks(
    staff: StaffTerms, calendar: Calendar, declared: Collection[str]
) -> tuple[Timeline[Workweek], ...]:
    """By employee. A field that a rule file has `declared` keeps that file's meaning alone."""

    def given(person: Terms, key: str) -> Timeline[Node]:
        return () if key in declared else staff.timeline(person, lambda row: row.get(key))

    def workweek(weekdays: Node | None, holidays: Node | None) -> Workweek:
        days = calendar.workdays if weekdays is None else _weekdays(weekdays)
        return Workweek(days, holidays is not None and bool(read_plain(holidays, BOOL)))

    def timeline(person: Terms) -> Timeline[Workweek]:
        terms = [given(person, key) for key in WORKWEEK_KEYS]
        changes = sorted({ALWAYS, *(day for steps in terms for day, _ in steps)})
        return tuple((day, workweek(*(value_on(x, day) for x in terms))) for day in changes)

    return tuple(map(timeline, staff.people))


def _weekdays(node: Node) -> frozenset[int]:
    if days := frozenset(day for item in items(node) for day in read_weekdays(item)):
        return days
    raise input_error("bad-value", node.span, "'workdays' names no day", "write it like Mon-Thu")
