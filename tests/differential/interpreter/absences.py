"""Absences, their credits, and the weeks for which someone is present."""

from fractions import Fraction

from . import minutes, spans
from .ranges import Range, endwise, hull


def of_day(problem, employee, day, held):
    """The absences of a day whose cell holds this kind, or none, as (kind, row)."""
    rows = problem.absences.get((employee, day), ())
    if held is None:
        return [(row.kind, row) for row in rows if row.times]
    if held in [row.kind for row in rows]:
        return [(row.kind, row) for row in rows]
    return [(held, next((row for row in rows if not row.times), None))]


def kinds_held(roster, employee, day):
    """What a cell may hold in advance. In the period, that is what the instance gives."""
    duties = roster.duties(employee, day)
    if 0 <= day < roster.calendar.length:
        duties = [roster.problem.duties[roster.problem.settled_duties[employee, day]]]
    return [duty.absence for duty in duties]


def is_absent(problem, employee, day, held, kinds):
    whole = [row.kind for row in problem.absences.get((employee, day), ()) if not row.times]
    return held is not None and any(
        kinds is None or kind in kinds for kind in (whole if held in whole else [held])
    )


def _skips(problem, employee, day, kind, row):
    """Whether the absence is for workdays alone, and this weekday is none."""
    return _is_for_workdays(problem, kind, row) and (
        problem.calendar.weekday(day) not in problem.workweek(employee, day).weekdays
    )


def _is_for_workdays(problem, kind, row):
    if row and row.workdays_only is not None:
        return row.workdays_only
    return problem.absence_kinds[kind].workdays_only


def credit(roster, employee, day, held):
    problem, calendar, total = roster.problem, roster.calendar, 0
    is_holiday = calendar.start and calendar.date(day) in calendar.holidays
    is_closed = is_holiday and not problem.workweek(employee, day).holidays
    for kind, row in of_day(problem, employee, day, held):
        if _skips(problem, employee, day, kind, row):
            continue
        if is_closed and _is_for_workdays(problem, kind, row):
            continue
        own, times = row and row.credit, row and row.times
        terms = own or problem.absence_kinds[kind].credit
        if terms.planned and (duty := _published(problem, employee, day)):
            shifts = tuple(problem.shifts[shift] for shift, _ in duty.parts)
            within = tuple(calendar.instant(day, at) for at in times) if times else minutes.ALWAYS
            total += minutes.hours(calendar, day, shifts, within)
        else:
            total += min(terms.minutes, times[1] - times[0]) if times and not own else terms.minutes
    return total


def _published(problem, employee, day):
    if problem.published is None or not 0 <= day < problem.calendar.length:
        return None
    duty = problem.published[employee, day]
    return problem.duties[duty] if duty >= 0 and problem.duties[duty].absence is None else None


def in_advance(roster, name, employee, when, kinds=None):
    """`absent` or `credited`, where a fixed value is needed. It reads no cell."""
    cells, problem = set(roster.cells_read), roster.problem
    if name == "weeks_present":
        value = weeks_present(roster, employee, when, kinds)
    elif name == "absent":
        held = kinds_held(roster, employee, when)
        value = hull(is_absent(problem, employee, when, each, kinds) for each in held)
    else:
        days = when if isinstance(when, range) else [when]
        daily = (
            [credit(roster, employee, d, k) for k in kinds_held(roster, employee, d)] for d in days
        )
        value = endwise(sum, map(hull, daily))
    roster.cells_read = cells
    assert value.low == value.high
    return value.low


def employed(problem, employee, span):
    ends = {decl.name: values for decl, values in problem.fields.items() if values}
    joins, leaves = (ends[name][employee] if name in ends else None for name in ("joins", "leaves"))
    return [d for d in span if (joins is None or d >= joins) and (leaves is None or d <= leaves)]


def weeks_present(roster, employee, span, kinds=None):
    problem, by_week = roster.problem, {}

    def left(day, held):
        away = of_day(problem, employee, day, held)
        share = sum(
            Fraction(1, 2) if len(away) > 1 or (row and row.times) else 1
            for kind, row in away
            if (kinds is None or kind in kinds) and not _skips(problem, employee, day, kind, row)
        )
        workdays = len(problem.workweek(employee, day).weekdays)
        return Fraction(1, 7) - Fraction(min(share, 1)) / workdays

    for day in employed(problem, employee, span):
        each = hull(left(day, held) for held in kinds_held(roster, employee, day))
        by_week.setdefault(spans.week_of(roster.calendar, day).start, []).append(each)
    weeks = (endwise(sum, days) for days in by_week.values())
    return endwise(sum, (Range(max(week.low, 0), max(week.high, 0)) for week in weeks))


def average_week(roster, employee, span, kinds=None):
    weeks = weeks_present(roster, employee, span, kinds)
    days = employed(roster.problem, employee, span)
    total = roster.minutes(
        minutes.hours, employee, range(days[0], days[-1] + 1) if days else range(0)
    )
    return Range(Fraction(total.low) / max(weeks.high, 1), Fraction(total.high) / max(weeks.low, 1))
