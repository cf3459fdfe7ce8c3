"""What is particular to the tables that every instance may have."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from shiftspec.compiler.calendar import MINUTES_PER_DAY, Calendar
from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.ground.timetable import days_reached
from shiftspec.compiler.problem import Shift
from shiftspec.compiler.yaml_nodes import Mapping, Scalar

from ..days import MAX_DAYS
from ..findings import Findings
from ..nodes import first_of, joined
from .demand_slices import daily_edges, slices_of_day
from .posts import POST_COLUMNS
from .row_days import DAY_KEYS, RANGE_KEYS
from .spellings import read_time, time_until
from .tables import Table, TableForm
from .values import ValueReader
from .workable import has_work

BUILT_IN = ("demand", "requests", "days_off", "fixed", "absences", "unavailable")
DECLARED_FORM = TableForm(margin=None)
_TIMES = ("start", "end")
_DAYS_AHEAD = 28  # after the period, that dated rows can make known


def table_forms(calendar: Calendar, shifts: Sequence[Shift]) -> dict[str, TableForm]:
    naming = TableForm(keys=POST_COLUMNS, unwritten=POST_COLUMNS)
    return dict.fromkeys(BUILT_IN, TableForm()) | {
        "demand": TableForm(
            every_day=True,
            keys=(*POST_COLUMNS, *_TIMES),
            derived=("at", "length"),
            unwritten=(*POST_COLUMNS, "part_from", "share"),
            split=partial(_slices, calendar, daily_edges(shifts)),
        ),
        "requests": naming,
        "days_off": TableForm(reach=(0, _DAYS_AHEAD)),
        "fixed": replace(naming, reach=(0, _DAYS_AHEAD)),
        "absences": TableForm(reach=(MAX_DAYS, _DAYS_AHEAD), keys=("credit", "credit_on", *_TIMES)),
        # A night on either side of the period overlaps it.
        "unavailable": TableForm(
            every_day=True,
            margin=max(days_reached(shifts), 1),
            reach=(0, _DAYS_AHEAD),
            keys=_TIMES,
            derived=_TIMES,
            split=partial(_interval, calendar, _working_time(calendar, shifts)),
            always_split=True,
        ),
    }


def as_rules_see(name: str, table: Table, form: TableForm, days: int) -> Table:
    """Without the rows that only tell of known days outside the period."""
    margin = form.margin or 0
    return table.within(range(-margin, days + margin)) if any(form.reach) else table


def with_part_days(
    unavailable: Table, absences: Table, calendar: Calendar, values: ValueReader
) -> Table:
    """Someone who is absent for part of a day is unavailable then."""
    made: dict[str, list[int | None]] = {
        name: absences.numbers(name) for name in ("employee", "day")
    }
    times = [clock_times(row) or (0, 0) for row in absences.written]
    for end, name in enumerate(_TIMES):
        ends = zip(made["day"], times, strict=True)
        made[name] = [calendar.instant(day or 0, each[end]) for day, each in ends]
    columns = {}
    for decl, own in unavailable.columns.items():
        default = values.constant(decl.default) if decl.default else None
        columns[decl] = (*own, *made.get(decl.name, [default] * len(times)))
    return Table([*unavailable.written, *absences.written], columns, unavailable.unread)


def with_default(row: Mapping, key: str, text: str) -> Mapping:
    if first_of(row, key) is not None:
        return row
    return Mapping((*row.entries, (Scalar(key, row.span), Scalar(text, row.span))), row.span)


def check_demand(demand: Table, findings: Findings) -> None:
    """Refuses limits that cross, and warns where one row seems meant to replace another."""
    places = zip(*map(demand.values, ("day", "shifts", "location", "role", "at")), strict=True)
    limits = zip(demand.numbers("min"), demand.numbers("max"), strict=True)
    minimums: dict[tuple[object, ...], Mapping] = {}
    warned = set()
    for row, place, (least, most) in zip(demand.written, places, limits, strict=True):
        if not least and most is None and first_of(row, "min", "ideal") is None:
            hint = "give 'min', 'max' or 'ideal'"
            findings.error("missing-field", row.span, "this demand names no number of people", hint)
        elif least is None or least < 0 or (most is not None and most < least):
            findings.error("bad-value", row.span, "'min' must lie between 0 and 'max'")
        elif least and place[-1] is None:
            other = minimums.setdefault(place, row)
            if other is not row and row.span not in warned and _alike(row, other):
                warned.add(row.span)
                message = f"this row and line {other.span.line} share a day, and both apply"
                hint = "for one to replace the other, write 'days: Mon-Fri except holidays'"
                findings.warn("overlapping-demand", row.span, message, hint)


def check_times(tables: dict[str, Table], shifts: Sequence[Shift], findings: Findings) -> None:
    """Warns of times at which no shift runs, such as 2:00 written for two in the afternoon."""
    spells = [(shift.start, shift.extent) for shift in shifts if shift.start is not None]
    if len(spells) < len(shifts) or not has_work(shifts):
        return
    for name in ("demand", "unavailable"):
        rows = {id(row): row for row in tables[name].written}.values()
        timed = ((row, times) for row in rows if (times := clock_times(row)))
        idle = [row.span for row, times in timed if not any(_meet(*times, *s) for s in spells)]
        if idle:
            message = f"no shift runs at the times of this row of '{name}'"
            findings.warn_of_rows("empty-row", idle, message, "check them; the clock has 24 hours")


def _meet(opens: int, closes: int, start: int, extent: int) -> bool:
    """Whether a band and a shift that recur daily share any time."""
    return (start - opens) % MINUTES_PER_DAY < closes - opens or (
        (opens - start) % MINUTES_PER_DAY < extent
    )


def _alike(row: Mapping, other: Mapping) -> bool:
    """A hard floor under a soft target, or two tiers of weight, overlap on purpose."""
    return not any(key in each for key in ("hard", "under_weight") for each in (row, other))


def clock_times(row: Mapping) -> tuple[int, int] | None:
    """Minutes from the day's midnight. An end at or before the start falls on the next day."""
    if "start" not in row and "end" not in row:
        return None
    start, end = (first_of(row, key) for key in _TIMES)
    if start is None or end is None:
        raise input_error("missing-field", row.span, "'start' and 'end' go together", "give both")
    first = read_time(start)
    return first, first + time_until(first, read_time(end))


def _slices(
    calendar: Calendar, edges: set[int], row: Mapping, day: int
) -> list[tuple[int | None, ...]]:
    """Demand by time of day, cut so that no shift starts or ends within a slice."""
    times = clock_times(row)
    if times is None:
        return [(None, None)]
    return [*slices_of_day(calendar, day, *times, edges)]


def _working_time(calendar: Calendar, shifts: Sequence[Shift]) -> range:
    """The instants at which a shift of the period may run."""
    opens = min((shift.start or 0 for shift in shifts), default=0)
    closes = max(((shift.start or 0) + shift.extent for shift in shifts), default=0)
    return range(calendar.instant(0, opens), calendar.instant(calendar.length - 1, closes))


def _interval(
    calendar: Calendar, working_time: range, row: Mapping, day: int
) -> list[tuple[int | None, ...]]:
    """Beyond the period, a row that recurs matters only where a shift of the period can meet it."""
    times = clock_times(row) or (0, MINUTES_PER_DAY)
    start, end = (calendar.instant(day, minute) for minute in times)
    if 0 <= day < calendar.length or is_dated(row):
        return [(start, end)]
    start, end = max(start, working_time.start), min(end, working_time.stop)
    return [(start, end)] if start < end else []


def is_dated(row: Mapping) -> bool:
    days = first_of(row, *DAY_KEYS)
    has_ends = all(first_of(row, key) for key in RANGE_KEYS)
    return has_ends or (days is not None and any(map(str.isdigit, joined(days))))
