"""Each person's share of the work, of its unpopular parts and of the penalty."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shiftspec.compiler.arrays import Ints, ints
from shiftspec.compiler.calendar import MINUTES_PER_DAY, Calendar
from shiftspec.compiler.diagnostics import InputError, Span
from shiftspec.compiler.ground.absences import Absences
from shiftspec.compiler.ground.timetable import Timetable
from shiftspec.compiler.problem.duty_arrays import Parts
from shiftspec.instance import compiled

from .legend import day_heads, named_codes
from .marks import is_personal
from .report import Report, scored


@dataclass(frozen=True)
class Measure:
    name: str
    about: str
    values: list[float]  # by employee

    @property
    def summary(self) -> dict[str, float]:
        low, high, total = min(self.values), max(self.values), sum(self.values)
        mean = total / len(self.values)
        return {"Least": low, "Mean": mean, "Most": high, "Spread": high - low, "Total": total}


def totals(report: Report) -> list[Measure]:
    """Hours are elapsed time, so a night is longer or shorter when the clocks change."""
    problem, parts = compiled(report.instance).problem, _parts(report)
    shifts = _by_employee(report, problem.arrays.work(parts).count())
    minutes = _by_employee(report, Timetable(problem).hours(_days(report), parts))
    return [
        Measure("Shifts", "Shifts worked.", shifts),
        Measure("Hours", "Time worked, net of unpaid breaks.", [each / 60 for each in minutes]),
    ]


def fairness(report: Report) -> list[Measure]:
    """Those measures that anyone has a share of."""
    problem = compiled(report.instance).problem
    calendar = problem.calendar
    works = problem.arrays.is_work[scored(report).grid]
    parts = problem.arrays.work(_parts(report))
    is_overnight = problem.arrays.timed & (
        problem.arrays.start + problem.arrays.extent > MINUTES_PER_DAY
    )
    holidays = [day for day, head in enumerate(day_heads(calendar)) if head.holiday]
    nights = _by_employee(report, parts[is_overnight[parts.shift]].count())
    standby = _by_employee(report, Timetable(problem).standby(_days(report), _parts(report)))
    measures = [
        Measure("Credited", "Hours credited for absences.", _credited(report)),
        Measure("Standby", "Hours on standby.", [each / 60 for each in standby]),
        Measure("Nights", "Shifts that run past midnight.", nights),
        Measure("Weekends", "Weekends on which a shift starts.", _weekends(works, calendar)),
        Measure("Holidays", "Public holidays worked.", works[:, holidays].sum(axis=1).tolist()),
        Measure("Penalty", "The cost of breaches about this person alone.", _penalties(report)),
    ]
    return [measure for measure in measures if any(measure.values)]


def by_shift(report: Report) -> list[Measure]:
    problem, parts = compiled(report.instance).problem, _parts(report)
    return [
        Measure(name, f"Times on shift {name}.", _by_employee(report, held.count()))
        for code in named_codes(problem)
        for name, held in [
            (problem.shifts[code].id, parts[problem.arrays.code[parts.shift] == code])
        ]
    ]


def _parts(report: Report) -> Parts:
    """The shifts in each cell, employee by employee."""
    return compiled(report.instance).problem.arrays.parts(ints(scored(report).grid).ravel())


def _days(report: Report) -> Ints:
    return ints(np.indices(scored(report).grid.shape)[1].ravel())


def _by_employee(report: Report, by_cell: Ints) -> list[float]:
    return list(by_cell.reshape(scored(report).grid.shape).sum(axis=1).tolist())


def _credited(report: Report) -> list[float]:
    """Nothing, if some credit is as planned and there is no plan."""
    problem, grid = compiled(report.instance).problem, scored(report).grid
    employee, day = (ints(each).ravel() for each in np.indices(grid.shape))
    try:
        credits = Absences(problem, Timetable(problem), Span(problem.file)).credits(employee, day)
    except InputError:
        return []
    minutes = credits[np.arange(len(day)), problem.arrays.absence[grid].ravel() + 1]
    return list((minutes.reshape(grid.shape).sum(axis=1) / 60).tolist())


def _weekends(works: NDArray[np.bool_], calendar: Calendar) -> list[float]:
    by_first_day: dict[int, list[int]] = {}
    for day in range(calendar.length):
        if (weekday := calendar.weekday(day)) in calendar.weekend:
            by_first_day.setdefault(day - calendar.weekend.index(weekday), []).append(day)
    worked = np.zeros(len(works))
    for days in by_first_day.values():
        worked += works[:, days].any(axis=1)
    return [float(count) for count in worked]


def _penalties(report: Report) -> list[float]:
    penalties = [0.0] * len(scored(report).grid)
    for breach in scored(report).score.breaches:
        if is_personal(breach, compiled(report.instance).problem):
            penalties[breach.employees[0]] += float(breach.penalty)
    return penalties
