"""Days that are known after the period, and a period with nothing beyond it."""

import pytest

import shiftspec

from ..formats.workplace import read

REST = "for: 'e in employees, d in days', require: 'rest_after(e, d) >= 11h'"
RUNS = "for: e in employees, require: '2 <= each_run(works(e, d) for d in days) <= 3'"
CLOSED = "{start: 2027-03-01, end: 2027-03-07, closed: true}"


def scored(rule, row, **parts):
    instance = read(f"rules: [{{id: r, {rule}}}]", **{"employees": "[ann]"} | parts)
    cells = tuple(cell.strip(".") for cell in row.split())
    return shiftspec.score(instance, shiftspec.Roster(("ann",), instance.days, (cells,)))


def fixed(days):
    return f"[{{employee: ann, days: {days}, shift: E}}]"


def test_a_fixed_shift_after_the_period_ends_a_rest():
    report = scored(REST, ". . . . . . N", fixed=fixed("2027-03-08"))
    assert [(each.rule, each.found) for each in report.breaches] == [("r", "0h")]
    assert not report.warnings


@pytest.mark.parametrize("solver", ["search", "progressive", "mip"])
def test_a_solver_plans_around_it(solver):
    instance = read(
        f"rules: [{{id: r, {REST}}}]",
        fixed=fixed("2027-03-08"),
        demand="[{shift: N, day: Sun, min: 1}]",
        requests="[{employee: bob, day: Sun, want: false}]",
    )
    plan = shiftspec.solve(instance, solver=solver, threads=1, time_limit=2)
    assert (plan.roster.rows[1][-1], plan.penalty) == ("N", 10)


@pytest.mark.parametrize(
    "parts",
    [
        {"days_off": "[{employee: ann, day: 2027-03-08}]"},
        {"absences": "[{employee: ann, days: 2027-03-08..2027-03-09}]"},
        {"unavailable": "[{employee: ann, day: 2027-03-08}]"},
        {"period": CLOSED},
    ],
)
def test_a_day_that_is_known_to_be_free_decides_a_run(parts):
    assert scored(RUNS, ". . . . . E E").undecided == 1
    assert scored(RUNS, ". . . . . E E", **parts).undecided == 0
    assert not scored(RUNS, ". . . . . . E", **parts).legal


def test_a_run_goes_on_into_known_days_and_what_they_cause_is_excused():
    assert not scored(RUNS, ". . . . . E E", fixed=fixed("2027-03-08..2027-03-09")).legal
    assert scored(RUNS, ". . . . . . .", fixed=fixed("2027-03-08..2027-03-13")).legal
    report = scored(RUNS, ". . . . . . E", fixed=fixed("2027-03-08..2027-03-13"))
    assert [each.amount for each in report.breaches] == [1]


def test_a_case_on_a_later_day_may_look_back_into_the_period():
    rule = "for: 'e in employees, d in days', require: 'works(e, d) implies off(e, d - 2)'"
    assert not scored(rule, ". . . . . . E", fixed=fixed("2027-03-09")).legal


def test_totals_and_tables_still_end_with_the_period():
    rule = "for: e in employees, prefer: 'count(works(e, d) for d in days) + len(fixed) >= 3'"
    assert scored(rule, "E . . . . . .", fixed=fixed("2027-03-15")).penalty == 2


def test_weekdays_between_two_dates_reach_past_the_period():
    rows = "[{employee: ann, from: 2027-03-08, to: 2027-03-14, days: Mon, shift: E}]"
    assert not scored(REST, ". . . . . . N", fixed=rows).legal


def test_a_closed_period_leaves_nothing_undecided():
    window = "for: 'e in employees, w in windows(5)', require: 'hours(e, w) <= 24h'"
    for rule in (REST, RUNS, window):
        assert scored(rule, "E E . . . N N").undecided > 0
        report = scored(rule, "E E . . . N N", period=CLOSED)
        assert (report.legal, report.undecided) == (True, 0)
    assert not scored(RUNS, "E . . . . . .", period=CLOSED).legal
    assert scored(RUNS, "E . . . . . .", period=CLOSED, history="{ann: E}").legal
