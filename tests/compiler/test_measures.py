from datetime import date, timedelta
from fractions import Fraction

import pytest
from openpyxl import load_workbook

import shiftspec
from shiftspec.instance import compiled

from ..support import document, instance_from

OVERTIME = "max(hours(e, w) - 40h, 0h)"
WEEKLY = "for: 'e in employees, w in weeks'"
SITE = """
    shifts: {T: {start: 07:00, end: 19:00}}
    employees: {Ann: {}, Bob: {}}
    """


def site(days, first=0, history=""):
    """Day 0 is a Monday. Bob's history is like Ann's."""
    past = f"[{', '.join(history.split())}]"
    start = date(2027, 3, 1) + timedelta(first)
    known = f"history: {{Ann: {past}, Bob: {past}}}" if history else ""
    return f"{SITE}period: {{start: {start}, days: {days}}}\n    {known}\n"


def report_on(rule, row, first=0, history="", head=""):
    """Ann works the row, and Bob is off."""
    cells = tuple(cell.strip(".") for cell in row.split())
    rules = f"{head}\nrules: [{{id: m, {rule}}}]"
    instance = instance_from(rules, site(len(cells), first, history))
    roster = shiftspec.Roster(instance.employees, instance.days, (cells, ("",) * len(cells)))
    return shiftspec.score(instance, roster)


def test_a_measure_is_summed_by_person_and_costs_nothing():
    report = report_on(f"{WEEKLY}, measure: '{OVERTIME}'", "T T T T . . . T T T T T . .")
    assert report.measures == {"m": shiftspec.Measure("h", 28, {"Ann": 28, "Bob": 0}, 0)}
    assert (report.penalty, report.breaches, report.rules, report.warnings) == (0, (), {}, ())
    program = compiled(report.instance).program
    assert len(program.terms) == len(program.graph.op) == 0


def test_a_case_that_names_nobody_counts_in_the_total_alone():
    rule = "for: d in period, measure: 'count(works(e, d) for e in employees) - 1.5', unit: posts"
    assert report_on(rule, "T .").measures["m"] == shiftspec.Measure("posts", -2, {}, 0)


@pytest.mark.parametrize("cut", range(1, 7))
@pytest.mark.parametrize(
    ("quantity", "whole"),
    [(OVERTIME, 20), ("-hours(e, w)", -60), ("max(70h - hours(e, w), 0h)", 10), ("5", 5)],
)
def test_two_periods_that_share_a_week_add_up(quantity, whole, cut):
    week, rule = "TT.TT.T", f"{WEEKLY}, measure: '{quantity}'"
    before, after = " ".join(week[:cut]), " ".join(week[cut:])
    first, second = (
        report.measures["m"]
        for report in (report_on(rule, before), report_on(rule, after, cut, before))
    )
    assert first.by_employee["Ann"] + second.by_employee.get("Ann", 0) == whole
    assert second.undecided == 0


def test_a_day_of_the_period_counts_in_full_though_it_reads_the_history():
    rule = "for: 'e in employees, d in period', measure: 'off(e, d) and works(e, d - 1)'"
    assert report_on(rule, ". T .", 1, "T").measures["m"].by_employee == {"Ann": 2, "Bob": 1}


def test_unknown_days_that_could_change_a_case_are_told():
    found = report_on(f"{WEEKLY}, measure: '{OVERTIME}'", "T T T T").measures["m"]
    assert (found.total, found.undecided) == (8, 1)  # Bob cannot reach 40 hours in three days


def test_fractions_too_fine_for_the_graph_stay_exact():
    primes = [9973, 9967, 9949, 9941, 9931, 9929]
    rule = f"for: e in employees, measure: 'sum(hours(e, period) / n for n in {primes})'"
    assert report_on(rule, "T").measures["m"].total == sum(Fraction(12, n) for n in primes)


def test_a_measure_that_is_switched_off_is_told():
    report = report_on("measure: 1, when: paid", "T", head="params: {paid: false}")
    assert (report.measures, list(report.not_in_force)) == ({}, ["m"])


@pytest.mark.parametrize(
    ("rule", "code"),
    [
        ("measure: 1, weight: 2", "unknown-key"),
        ("minimize: 1, unit: EUR", "unknown-key"),
        ("measure: 1, minimize: 1", "two-kinds"),
        ("measure: period", "type-mismatch"),
        ("for: e in employees, measure: 'sum(hours(e, w) for w in weeks)'", "total-over-days"),
        ("measure: 1, examples: [keeps: E]", "bad-example"),
        ("measure: 1, examples: [measures: E]", "bad-example"),
        ("minimize: 1, examples: [{measures: E, amount: 1}]", "bad-example"),
    ],
)
def test_mistakes(save, rule, code):
    file = save("rules.yaml", document(f"rules: [{{id: m, {rule}}}]"))
    assert [each.code for each in shiftspec.check(file)] == [code]


def test_a_measure_gives_effect_to_parameters_but_holds_nobody_to_demand():
    rules = "params: {n: 1}\nrules: [{id: m, for: r in demand, measure: n * r.min}]"
    more = "    params: {n: 2}\n    demand: [{shift: T, min: 1}]"
    assert [each.code for each in instance_from(rules, site(1) + more).warnings] == ["unread-table"]


@pytest.mark.parametrize(
    ("example", "passes"),
    [
        ("measures: E E . . . . ., amount: -16h", True),
        ("measures: E E . . . . ., amount: 16", False),
        ("undecided: E E, amount: -16", True),
        ("undecided: E E . . . . .", False),
        ("exempt: E E", False),
    ],
)
def test_examples_state_the_total(save, example, passes):
    rule = f"{{id: m, {WEEKLY}, measure: '-hours(e, w)', examples: [{{{example}}}]}}"
    report = shiftspec.run_examples(save("a.yaml", document(f"rules: [{rule}]")), quick=True)
    assert (report.passed, bool(report.lacking)) == (passes, "measures" not in example)


def test_every_report_has_the_measures(save, shiftspec_cli):
    rule = f"{{id: =pay, {WEEKLY}, measure: 'hours(e, w) * 1.5', unit: <b>}}"
    save("rules.yaml", document(f"rules: [{rule}]"))
    save("site.yaml", document(site(1) + "    rules: [rules.yaml]"))
    save("plan.csv", "employee,2027-03-01\nAnn,T\nBob,\n")
    ran = shiftspec_cli("score", "site.yaml", "plan.csv", "--out", "a.html", "--out", "a.xlsx")
    assert "Unknown days could change 2 cases of =pay." in ran.out
    with open("a.html", encoding="utf-8") as page:
        assert "=pay (&lt;b&gt;)" in page.read()
    rows = [row[:2] for row in load_workbook("a.xlsx")["Measures"].values]
    assert {("Employee", "=pay (<b>)"), ("Ann", 18), ("Bob", 0), ("Total", 18)} <= set(rows)
    found = {"unit": "<b>", "total": 18, "by_employee": {"Ann": 18, "Bob": 0}, "undecided": 2}
    assert shiftspec_cli("score", "site.yaml", "a.xlsx", "--json").json["measures"] == {
        "=pay": found
    }
    assert "measure =pay" in shiftspec_cli("compile", "site.yaml", "--to", "ir").out
    assert "=pay  measure" in shiftspec_cli("rules", "rules.yaml").out
    assert "*Measure.*" in shiftspec.rules_page("rules.yaml")


def test_diff_names_a_measure_that_an_overlay_changes(save):
    rule = f"{{id: m, {WEEKLY}, measure: '{OVERTIME}'"
    old = save("old.yaml", document(f"rules: [{rule}}}]"))
    changed = f"{rule.replace('40h', '35h')}, replaces: true}}"
    new = save("new.yaml", document(f"extends: [old.yaml]\nrules: [{changed}]"))
    found = shiftspec.diff(old, new)
    assert (found.changed_measures, found.unexercised, found.same) == (("m",), (), False)
    assert (found.hard_rules, found.soft_rules) == ("same", "same")
