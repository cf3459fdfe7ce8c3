"""Each person's share of the work, of its unpopular parts and of the penalty."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from shiftspec.compiler.calendar import MINUTES_PER_DAY, Calendar
from shiftspec.compiler.ground.timetable import Timetable
from shiftspec.compiler.ir.arrays import ints
from shiftspec.compiler.problem import Problem
from shiftspec.instance import compiled

from .legend import day_heads
from .marks import is_personal
from .report import Report, scored

Counts = NDArray[np.int64]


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
    problem = compiled(report.instance).problem
    grid = scored(report).grid
    day, parts = np.indices(grid.shape)[1].ravel(), problem.arrays.parts(ints(grid).ravel())
    minutes = Timetable(problem).hours(day, parts).reshape(grid.shape).sum(axis=1)
    return [
        Measure("Shifts", "Shifts worked.", _shifts_worked(report).sum(axis=1).tolist()),
        Measure("Hours", "Time worked, net of unpaid breaks.", (minutes / 60).tolist()),
    ]


def fairness(report: Report) -> list[Measure]:
    """Those measures that anyone has a share of."""
    problem = compiled(report.instance).problem
    calendar = problem.calendar
    works = problem.arrays.is_work[scored(report).grid]
    overnight = [
        shift.start is not None and shift.start + shift.extent > MINUTES_PER_DAY
        for shift in problem.shifts
    ]
    holidays = [day for day, head in enumerate(day_heads(calendar)) if head.holiday]
    nights = _shifts_worked(report)[:, overnight].sum(axis=1)
    measures = [
        Measure("Credited", "Hours credited for absences.", _credited(report)),
        Measure("Nights", "Shifts that run past midnight.", nights.tolist()),
        Measure("Weekends", "Weekends on which a shift starts.", _weekends(works, calendar)),
        Measure("Holidays", "Public holidays worked.", works[:, holidays].sum(axis=1).tolist()),
        Measure("Penalty", "The cost of breaches about this person alone.", _penalties(report)),
    ]
    return [measure for measure in measures if any(measure.values)]


def by_shift(report: Report) -> list[Measure]:
    shifts = compiled(report.instance).problem.shifts
    columns = zip(shifts, _shifts_worked(report).T.tolist(), strict=True)
    return [Measure(shift.id, f"Times on shift {shift.id}.", times) for shift, times in columns]


def _shifts_in(problem: Problem) -> Counts:
    """By duty and shift."""
    held = np.zeros((len(problem.duties), len(problem.shifts)), dtype=np.int64)
    for position, duty in enumerate(problem.duties):
        held[position, [shift for shift, _ in duty.parts]] = 1
    return held


def _shifts_worked(report: Report) -> Counts:
    """By employee and shift."""
    held = _shifts_in(compiled(report.instance).problem)
    return np.array([held[row].sum(axis=0) for row in scored(report).grid])


def _credited(report: Report) -> list[float]:
    view, grid = compiled(report.instance), scored(report).grid
    problem = view.problem
    minutes = [0] * len(problem.employees)
    for employee, day in np.argwhere(view.is_absence[grid]).tolist():
        kind = problem.duties[grid[employee, day]].absence
        assert kind is not None
        minutes[employee] += problem.credits.get(
            (employee, day), problem.absence_kinds[kind].credit
        )
    return [each / 60 for each in minutes]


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
