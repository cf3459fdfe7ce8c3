"""The average week, which leaves out absences and the days outside the employment."""

import pytest

import shiftspec

from ..formats.workplace import read

LONG, AWAY, FREE = "X X X X X . . ", "leave leave leave leave leave . . ", ". . . . . . . "


def ward(average="average_week(e, period)", **parts):
    usual = {
        "period": "{start: 2027-03-01, days: 21}",
        "shifts": "{X: {start: 08:00, end: 18:00}}",
        "employees": "[ann]",
        "absence_kinds": "[leave, sick]",
    }
    rules = f'rules: [{{id: r, for: e in employees, require: "{average} <= 48h"}}]'
    return read(rules, **usual | parts)


def scored(instance, row):
    cells = tuple(cell.strip(".") for cell in row.split())
    return shiftspec.score(instance, shiftspec.Roster(("ann",), instance.days, (cells,)))


def found(instance, row):
    return [breach.found for breach in scored(instance, row).breaches]


@pytest.mark.parametrize("leave", [AWAY, "leave " * 7, ". . " + "leave " * 5])
def test_a_week_of_leave_offsets_nothing(leave):
    assert found(ward(), LONG + leave + LONG) == ["50h"]


def test_a_free_week_does_and_so_does_a_kind_that_is_not_listed():
    assert found(ward(), LONG + FREE + LONG) == []
    assert found(ward("average_week(e, period, 'sick')"), LONG + AWAY + LONG) == []


def test_leave_over_a_weekend_takes_out_its_workdays_alone():
    rows = "[{employee: ann, days: 2027-03-04..2027-03-09, kind: leave, credit_on: workdays}]"
    assert found(ward(absences=rows), "X X X . . . . . . X X X . . " + LONG) == ["50h"]


def test_days_outside_the_employment_are_left_out():
    instance = ward(employees="{ann: {joins: 2027-03-08, leaves: 2027-03-14}}")
    assert found(instance, FREE + LONG + FREE) == ["50h"]


def test_less_than_a_week_is_not_scaled_up():
    assert found(ward(), "X X " + "leave " * 19) == []
    assert found(ward(), "leave " * 21) == []


def test_unknown_days_leave_it_undecided_until_they_cannot_help():
    longer = "average_week(e, span(period.first, period.last + 7))"
    report = scored(ward(longer), LONG * 3)
    assert (report.legal, report.undecided) == (True, 1)
    assert found(ward(longer), "X " * 21) == ["52h30min"]
    assert found(ward(longer.replace("span", "so_far(span") + ")"), LONG * 3) == ["50h"]


@pytest.mark.parametrize("solver", ["search", "progressive", "mip"])
def test_a_solver_fills_no_more_than_the_weeks_present(solver):
    rows = "[{employee: ann, days: 2027-03-08..2027-03-12, kind: leave}]"
    instance = ward(absences=rows, demand="[{shift: X, min: 1}]")
    plan = shiftspec.solve(instance, solver=solver, threads=1, time_limit=2)
    assert plan.roster.rows[0].count("X") == 9
