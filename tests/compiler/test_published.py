from dataclasses import replace

import pytest

import shiftspec
from shiftspec.backends.evaluator.measuring import measure
from shiftspec.compiler.ground import ground
from shiftspec.compiler.problem import OFF
from shiftspec.instance import compiled

from ..support import instance_from, rows_of

SITE = """
    period: {start: 2027-03-01, days: 3}
    shifts: {S: {start: 09:00, end: 13:00}, D: {start: 09:00, end: 17:00}}
    employees: {Ann: {}, Bob: {}}
    history: {Ann: [D], Bob: [.]}
    """
DAILY = "for: 'e in employees, d in period'"
LOST = "max(published(hours(e, d)) - hours(e, d), 0h)"
WHOLE = "employee,2027-03-01,2027-03-02,2027-03-03\nAnn,D,D,\nBob,,S,S\n"
TWO_DAYS = "employee,2027-03-01,2027-03-02\nAnn,D,D\nBob,,S\n"
WORKED = "employee,2027-03-01,2027-03-02,2027-03-03\nAnn,S,,D\nBob,,D,\n"


@pytest.fixture
def replanned(save):
    def make(*rules, published=WHOLE, head=""):
        listed = ", ".join(f"{{id: r{n}, {rule}}}" for n, rule in enumerate(rules))
        instance = instance_from(f"{head}\nrules: [{listed}]", SITE)
        return shiftspec.replan(instance, save("old.csv", published)) if published else instance

    return make


@pytest.fixture
def measured(replanned, save):
    def by_employee(quantity, **keywords):
        instance = replanned(f"{DAILY}, measure: '{quantity}'", **keywords)
        return shiftspec.score(instance, save("new.csv", WORKED)).measures["r0"].by_employee

    return by_employee


@pytest.mark.parametrize(
    ("quantity", "ann", "bob"),
    [
        (LOST, 12, 4),
        ("hours(e, d) / published(hours(e, period))", 0.75, 1),
        ("published(hours(e, d - 1))", 24, 4),
        ("count(works(e, x) for x in [d] if published(off(e, x)))", 1, 0),
        ('published(min(rest_after(e, period.first), 20h)) if e == "Ann" else 0h', 48, 0),
    ],
)
def test_values(measured, quantity, ann, bob):
    assert measured(quantity) == {"Ann": ann, "Bob": bob}


def test_a_published_duty_need_not_be_among_the_cells_candidates(replanned):
    length = "published(sum(w.end - w.start for w in duties(e, d)))"
    view = compiled(replanned(f"{DAILY}, measure: '{LOST}'", f"{DAILY}, measure: '{length}'"))
    old = view.problem.candidates
    only_off = replace(old, lists=(*old.lists, (OFF,)), period=0 * old.period + len(old.lists))
    problem = replace(
        view.problem, candidates=only_off, assignable=view.problem.assignable[..., :1]
    )
    found = measure(ground(view.rules, problem), 0 * old.period)
    assert [each.by_employee for each in found.values()] == [{"Ann": 16, "Bob": 8}] * 2


def test_a_loop_over_duties_leaves_out_those_of_the_history(replanned, save):
    instance = replanned("for: 'e in employees, w in duties(e)', measure: w.hours")
    assert shiftspec.score(instance, save("new.csv", WORKED)).measures["r0"].total == 20


def test_someone_new_was_off(measured):
    found = measured("hours(e, d) - published(hours(e, d))", published=WHOLE.partition("Bob")[0])
    assert found == {"Ann": -4, "Bob": 8}


@pytest.mark.parametrize(
    ("quantity", "published", "day"),
    [(LOST, TWO_DAYS, "2027-03-03"), ("published(off(e, d + 2))", WHOLE, "2027-03-02")],
)
def test_a_day_that_was_not_published_is_never_guessed(measured, quantity, published, day):
    with pytest.raises(shiftspec.InputError, match=f"not in the published roster, for Ann, {day}"):
        measured(quantity, published=published)


@pytest.mark.parametrize(("published", "ann"), [(WHOLE, 16), (TWO_DAYS, 17), (None, 3)])
def test_given_tells_whether_there_is_a_value(measured, published, ann):
    quantity = "published(hours(e, d)) if given(published(hours(e, d))) else 1h"
    assert measured(quantity, published=published)["Ann"] == ann


def test_with_nothing_published_a_rule_is_not_in_force(replanned, save):
    rules = f"{DAILY}, require: 'off(e, d) and {LOST} == 0h'", f"{DAILY}, minimize: 'works(e, d)'"
    report = shiftspec.score(replanned(*rules, published=None), save("new.csv", WORKED))
    assert "published roster" in report.not_in_force["r0"]
    assert (report.legal, report.penalty, list(report.rules)) == (True, 3, ["r1"])


def test_a_files_own_name_wins(measured):
    assert measured("published(e)", head="define: {published(x): 'hours(x, period)'}")["Bob"] == 24


@pytest.mark.parametrize("solver", ["search", "progressive", "mip"])
def test_solvers_keep_the_published_hours(replanned, solver):
    weight = "weight: '1 + published(works(e, d))'"
    rules = f"{DAILY}, minimize: '{LOST}', {weight}", f"{DAILY}, minimize: 'hours(e, d)'"
    solution = shiftspec.solve(replanned(*rules), solver=solver, threads=1, work_limit=1)
    assert rows_of(solution.roster) == ["D D .", ". S S"]
