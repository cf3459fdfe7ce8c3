"""Weeks that start at a time of day. A `range` cannot be marked, so they are known by identity."""

from shiftspec.compiler.builtins import BUILTINS
from shiftspec.compiler.types import INTERVAL, SPAN

TAKE_INTERVALS = {
    builtin.name
    for builtin in BUILTINS
    if any({SPAN, INTERVAL} <= set(parameter.types) for parameter in builtin.parameters)
}
_WEEKS = {}


def as_week(calendar, span):
    """The span, marked if it holds whole weeks."""
    if calendar.weekday(span.start) != calendar.week_start or len(span) % 7:
        return span
    return _WEEKS.setdefault(span, range(span.start, span.stop))


def is_week(value):
    return isinstance(value, range) and _WEEKS.get(value) is value


def week_as_interval(calendar, week):
    return tuple(calendar.instant(day, calendar.week_time) for day in (week.start, week.stop))
