"""Absences for part of a day, their credits, and what runs into them."""

import json

import pytest

import shiftspec
from shiftspec.reports.as_json import to_json

from ..formats.workplace import read, refusal

SHIFTS = (
    "{D: {start: 08:00, end: 16:00}, P: {start: 12:00, end: 16:00},"
    " L: {start: 08:00, end: 20:00}, W: {start: 09:00, length: 96h}}"
)
CREDIT = "rules: [{id: credit, for: e in employees, minimize: 'credited(e, WHEN)'}]"
MORNING = "{employee: ann, day: 2027-03-02, start: 08:00, end: 12:00, kind: leave}"


def ward(absences, rules=CREDIT, when="period", **parts):
    usual = {"shifts": SHIFTS, "employees": "[ann]"}
    usual["absence_kinds"] = "{leave: {credit: 8h}, sick: {credit: 6h}}"
    return read(rules.replace("WHEN", when), absences=f"[{absences}]", **usual | parts)


@pytest.fixture
def sheet(tmp_path):
    def write(row):
        days = ",".join(f"2027-03-0{day}" for day in range(1, 8))
        (tmp_path / "plan.csv").write_text(f"name,{days}\nann,{','.join(row.split())}\n")
        return tmp_path / "plan.csv"

    return write


def hard(report):
    return [breach.rule for breach in report.breaches if breach.hard]


@pytest.mark.parametrize("cell", ["P", "leave+P", "P+Leave", "leave+12:00-15:00", ".", "leave"])
def test_a_morning_of_leave_is_credited_beside_the_afternoon(sheet, cell):
    report = shiftspec.score(ward(MORNING), sheet(f"D {cell} D . . . ."))
    assert (report.legal, report.penalty) == (True, 4)
    assert json.loads(to_json(report))["part_day_absences"] == [
        {"employee": "ann", "day": "2027-03-02", "kind": "leave", "times": "08:00-12:00"}
    ]


def test_work_may_not_overlap_a_part_day_absence(sheet):
    assert hard(shiftspec.score(ward(MORNING), sheet(". D . . . . ."))) == ["off-while-unavailable"]


@pytest.mark.parametrize("solver", ["search", "progressive", "mip"])
def test_a_solver_plans_the_rest_of_the_day(solver):
    instance = ward(MORNING, demand="[{days: Tue, min: 1}]")
    assert (
        shiftspec.solve(instance, solver=solver, threads=1, time_limit=2).roster.rows[0][1] == "P"
    )


def test_a_smaller_credit_alone_is_still_a_whole_day(sheet):
    instance = ward("{employee: ann, day: 2027-03-02, kind: leave, credit: 4h}")
    report = shiftspec.score(instance, sheet(". leave+P . . . . ."))
    assert hard(report) == ["off-while-absent"]
    assert "a start and an end" in report.breaches[0].message


@pytest.mark.parametrize("cell", ["sick+P", "sick+12:00-15:00"])
def test_a_cell_cannot_make_up_a_part_day_absence(sheet, cell):
    error = refusal(shiftspec.score, ward(MORNING), sheet(f". {cell} . . . . ."))
    assert "'start' and 'end'" in error.hint


def test_two_kinds_share_a_day_by_their_credits(sheet):
    rows = ", ".join(
        f"{{employee: ann, day: Tue, kind: {kind}, credit: 3h}}" for kind in ("leave", "sick")
    )
    both = "rules: [{id: r, minimize: \"credited('ann', period) / 1h + BOTH\"}]".replace(
        "BOTH", "count(absent('ann', d, 'leave') and absent('ann', d, 'sick') for d in period)"
    )
    assert shiftspec.score(ward(rows, both), sheet(". . . . . . .")).penalty == 7


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("day: Tue, kind: sick, start: 11:00, end: 13:00", "repeated-day"),
        ("day: Tue, kind: sick", "repeated-day"),
        ("day: Wed, kind: sick, start: 11:00", "missing-field"),
        ("day: Wed, kind: sick, credit: plenty", "bad-value"),
        ("day: Wed, kind: sick, credit_on: often", "bad-value"),
    ],
)
def test_bad_rows_are_refused(row, code):
    assert refusal(ward, f"{MORNING}, {{employee: ann, {row}}}").code == code


@pytest.mark.parametrize(
    ("terms", "hours"),
    [
        ("{}", 32),
        ("{works_holidays: true}", 40),
        ("{workdays: Thu-Sat}", 24),
        ("{contract: short}", 8),
    ],
)
def test_credit_on_workdays(sheet, terms, hours):
    instance = ward(
        "{employee: ann, days: all, kind: leave, credit_on: workdays}",
        employees=f"{{ann: {terms}}}",
        contracts="{short: {workdays: [Mon, Tue]}}",
        holidays="[2027-03-02]",
    )
    assert shiftspec.score(instance, sheet(". . . . . . .")).penalty == hours


SICK = "{employee: ann, days: Tue-Wed, kind: sick}"


def credited(report):
    return sum(breach.penalty for breach in report.breaches if breach.rule == "credit")


def test_credit_as_planned(sheet):
    instance = ward(
        f"{SICK}, {MORNING.replace('03-02', '03-04').replace('leave', 'sick')}",
        absence_kinds="{sick: {credit: planned}}",
    )
    instance = shiftspec.replan(instance, sheet("D L . D P . ."))
    assert credited(shiftspec.score(instance, sheet("D . . P P . ."))) == 12 + 0 + 4
    assert credited(shiftspec.score(instance, sheet("D . . P sick . ."))) == 12 + 0 + 4 + 4


@pytest.mark.parametrize(("rows", "row"), [(SICK, ". . . . . . ."), ("", ". sick sick . . . .")])
def test_credit_as_planned_needs_a_plan_or_a_fallback(sheet, rows, row):
    instance = ward(rows, absence_kinds="{sick: {credit: planned}}")
    assert refusal(shiftspec.score, instance, sheet(row)).code == "no-planned-hours"
    instance = ward(rows, absence_kinds="{sick: {credit: planned or 7h}}")
    assert shiftspec.score(instance, sheet(row)).penalty == 14


@pytest.mark.parametrize(
    ("history", "hours"), [("leave leave leave", 40), (". . .", 40), ("", 40), ("D . leave", 30)]
)
def test_rows_before_the_period_keep_their_credit(sheet, history, hours):
    rules = CREDIT.replace("minimize: 'credited(e, WHEN)'", "prefer: 'credited(e, WHEN) == 0h'")
    instance = ward(
        "{employee: ann, from: 2027-02-26, to: 2027-03-01, kind: leave, credit: 10h}",
        rules,
        when="span(period.first - 3, period.last)",
        history=f"{{ann: {history}}}",
    )
    assert shiftspec.score(instance, sheet(". . . . . . .")).breaches[0].found == f"{hours}h"


@pytest.mark.parametrize(
    ("rows", "row", "broken"),
    [
        ("{employee: ann, days: Wed-Thu, kind: leave}", "W . . . . . .", True),
        ("", "W . leave . . . .", True),
        ("{employee: ann, day: 2027-03-10, kind: leave}", ". . . . . . W", True),
        ("{employee: ann, day: Fri, kind: leave}", "W . . . . . .", False),
    ],
)
def test_a_long_duty_may_not_run_into_an_absence(sheet, rows, row, broken):
    assert hard(shiftspec.score(ward(rows), sheet(row))) == ["no-duty-into-absence"] * broken


SHARE = "rules: [{id: r, for: e in employees, minimize: 'hours(e, period) / DIVISOR'}]"


def test_absences_may_stand_in_a_divisor_and_those_of_the_roster_count(sheet):
    instance = ward(SICK, SHARE.replace("DIVISOR", "count(not absent(e, d) for d in period)"))
    assert shiftspec.score(instance, sheet("L . . D . . .")).penalty == 20 / 5
    assert shiftspec.score(instance, sheet("L . . D leave . .")).penalty == 20 / 4


def test_absences_may_stand_in_a_weight_and_a_factor(sheet):
    rules = """
        rules:
          - id: r
            for: e in employees
            minimize: hours(e, period) * count(absent(e, d) for d in period)
            weight: credited(e, period) / 6h
    """
    assert shiftspec.score(ward(SICK, rules), sheet("D . . . . . .")).penalty == 8 * 2 * 2


def test_an_unknown_day_is_not_guessed_in_a_divisor(sheet):
    instance = ward(SICK, SHARE.replace("DIVISOR", "(2 - absent(e, period.last + 1))"))
    assert refusal(shiftspec.score, instance, sheet(". . . . . . .")).code == "unknown-absence"


def test_the_history_reads_a_part_day_absence_that_the_instance_gives():
    past = MORNING.replace("03-02", "02-28")
    assert not ward(past, history="{ann: D leave+P}").warnings
    assert "'start' and 'end'" in refusal(ward, "", history="{ann: D leave+P}").hint


def test_standby_may_meet_neither_an_absence_nor_unavailability(sheet):
    shifts = "{D: {start: 08:00, end: 16:00}, S: {start: 17:00, end: 08:00, standby: true}}"
    instance = ward(SICK, shifts=shifts, unavailable="[{employee: ann, day: Sat}]")
    assert hard(shiftspec.score(instance, sheet("S . . . . . ."))) == ["no-duty-into-absence"]
    assert hard(shiftspec.score(instance, sheet(". . . . S . ."))) == ["off-while-unavailable"]
    assert hard(shiftspec.score(instance, sheet("D . . S . . ."))) == []
