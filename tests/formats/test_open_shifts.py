"""Shifts that each have their own day and times."""

import pytest

import shiftspec
from shiftspec.reports.cover import cover_lines

from ..support import rows_of
from .workplace import field, on_offer, read, refusal, scored, table, text

EARLY, LATE = "start: 06:15, end: 14:30", "start: 15:00, end: 19:00"
NURSES = "{ann: {roles: [nurse]}, bob: {}, cy: {}}"


def opened(*rows, rules="", **parts):
    listed = ", ".join(f"{{{row}}}" for row in rows)
    return read(
        rules, **({"shifts": "", "employees": NURSES, "open_shifts": f"[{listed}]"} | parts)
    )


def test_each_is_offered_on_its_own_days():
    instance = opened(
        f"days: Mon-Tue, {EARLY}, break: 30min, role: nurse, location: North",
        f"day: Tue, {LATE}",
        shifts="{D: {start: 09:00, end: 17:00}}",
    )
    early = "06:15-14:30~30min@North/nurse"
    offers = [on_offer(instance, day) for day in range(3)]
    assert offers == [["D", early], ["D", early, "15:00-19:00"], ["D"]]


@pytest.mark.parametrize("solver", ["search", "progressive", "mip"])
def test_a_solver_fills_them_and_no_more(solver):
    instance = opened(f"day: Mon, {EARLY}, role: nurse", f"day: Mon, {EARLY}, count: 2")
    solution = shiftspec.solve(instance, solver=solver, work_limit=0.3, threads=1)
    first = ["06:15-14:30/nurse", "06:15-14:30", "06:15-14:30"]
    assert rows_of(solution.roster) == [f"{duty} . . . . . ." for duty in first]
    assert (solution.penalty, solution.warnings) == (0, ())
    assert scored(instance, *first).penalty == 0


def test_equal_rows_add_up():
    instance = opened(f"day: Mon, {EARLY}", f"days: Mon-Tue, {EARLY}, count: 2")
    assert table(instance, "demand", "day", "min", "max") == [(0, 3, 3), (1, 2, 2)]
    assert not instance.warnings


def test_a_hard_row_stays_hard_beside_a_soft_one():
    instance = opened(f"day: Mon, {EARLY}, hard: true", f"day: Mon, {EARLY}, under_weight: 7")
    assert not scored(instance, ".").legal
    reports = [scored(instance, *["06:15-14:30"] * people) for people in (1, 2, 3)]
    assert [(each.legal, each.penalty) for each in reports] == [(True, 7), (True, 0), (True, 100)]


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([EARLY], "missing-field"),
        (["day: Mon, length: 8h"], "bad-shift"),
        (["day: Mon, start: 06:00..07:00, length: 8h"], "bad-shift"),
        ([f"day: Mon, {EARLY}, count: -1"], "bad-value"),
        ([f"day: Mon, {EARLY}, role: nurze"], "unknown-role"),
        ([f"day: Mon, {EARLY}, breaks: [15:00-15:30]"], "bad-break"),
        ([f"day: Mon, {EARLY}", f"day: Mon, {EARLY}, under_weight: 7"], "repeated-key"),
        ([f"day: 2027-04-01, {EARLY}"], "missing-key"),
        ([], "missing-key"),
    ],
)
def test_what_is_refused(rows, code):
    assert refusal(opened, *rows).code == code


def test_the_limit_on_duties_is_for_one_day():
    def rows(days):
        times = (divmod(n, 60) for n in range(700))
        lengths = list(enumerate(days, 4))
        return [f"day: {d}, start: {h}:{m:02}, length: {n}h" for h, m in times for n, d in lengths]

    assert len(on_offer(opened(*rows(["Mon", "Tue", "Wed"])), 2)) == 700
    assert refusal(opened, *rows(["Mon"] * 3)).code == "too-large"


def test_a_row_gives_the_fields_that_rules_declare_for_shifts():
    rules = "fields: {shift: {rate: {type: int, default: 1, may_be_idle: true}}}"
    instance = opened(f"day: Mon, {EARLY}, rate: 2", f"day: Tue, {EARLY}", rules=rules)
    assert field(instance, "shift", "rate") == (2, 1)


def test_one_may_be_fixed_by_its_times():
    fixed = "[{employee: bob, day: Mon, shift: 15:00-19:00}]"
    instance = opened(f"day: Mon, {EARLY}", f"day: Mon, {LATE}", fixed=fixed)
    assert scored(instance, "06:15-14:30", "15:00-19:00").legal
    assert not scored(instance, "15:00-19:00", "06:15-14:30").legal


def test_they_share_a_line_of_cover_on_which_no_surplus_hides_a_gap():
    instance = opened(f"day: Mon, {EARLY}", f"day: Mon, {LATE}")
    (line,) = cover_lines(scored(instance, "06:15-14:30", "06:15-14:30"))
    assert (line.label, line.days[0].staffed, line.days[0].state) == ("Open shifts", 1, "short")


def test_a_sheet_holds_them_and_the_plan_reads_back(save):
    save("open.csv", "Date;Start;End;Break;Location;Count\n1.3.2027;6:15;2:30 PM;0:30;North;2\n")
    written = text(open_shifts="open.csv").replace("\nshifts:", "\n# shifts:")
    instance = shiftspec.load(save("instance.yaml", written))
    solution = shiftspec.solve(instance, work_limit=0.3, threads=1)
    assert {row[0] for row in solution.roster.rows} == {"06:15-14:30~30min@North"}
    shiftspec.write(solution, plan := save("plan.csv", ""))
    assert shiftspec.score(instance, shiftspec.read_roster(instance, plan)).penalty == 0


def test_a_breach_names_its_location_once():
    (breach,) = scored(opened(f"day: Mon, {EARLY}, location: North"), ".").breaches
    assert repr(breach).count("@North") > 0
    assert "North North" not in repr(breach)
