"""`unpaid`: each debt needs a credit of its own."""

import pytest

import shiftspec

from ..small_site import EACH, judged, load_site, rule
from .support import diagnostics, rule_file
from .test_rests import site

pytestmark = pytest.mark.usefixtures("empty_folder")

NIGHTS = 'unpaid(works(e, d, "N") for d in days, off(e, x) for x in span(d + 1, d + 3))'
QUIET = ". . . E"  # a history that settles all before it


def unpaid_days(instance, row):
    breaches = (each for each in judged(instance, row).breaches if each.rule == "it")
    return [str(day)[5:] for each in breaches for day in each.days]


@pytest.mark.parametrize(
    ("row", "days"),
    [
        ("N N . . E E E", []),
        ("N N . L L L L", ["03-02"]),
        ("N N L L . . .", ["03-01"]),
        ("N N N . . L L", ["03-03"]),
    ],
)
def test_one_credit_pays_one_debt_and_a_breach_names_the_debt(row, days):
    assert unpaid_days(site(EACH, f"{NIGHTS} == 0", QUIET), row) == days


def test_a_credit_that_the_history_has_used_is_used():
    either_side = NIGHTS.replace("d + 1", "d - 3")
    assert not unpaid_days(site(EACH, f"{either_side} == 0", "E E E L ."), "N L L L")
    assert unpaid_days(site(EACH, f"{either_side} == 0", "E E E N ."), "N L L L") == ["03-01"]


def test_the_plan_pays_the_debts_of_the_history_that_are_still_open():
    instance = site(EACH, f"{NIGHTS} == 0", "N L L L N")
    assert not unpaid_days(instance, "L L .")
    assert unpaid_days(instance, "L L L") == ["02-28"]


def test_a_debt_that_unknown_days_may_pay_is_undecided():
    score = judged(site(EACH, f"{NIGHTS} == 0", QUIET), ". . . . . N N").rules["it"]
    assert (score.breaches, score.undecided, score.lacking_history) == (0, 2, 0)


def test_a_credit_that_an_unknown_debt_may_have_used_settles_nothing():
    with_past, without = (
        judged(site(EACH, f"{NIGHTS} == 0", history), "N . L L L L L").rules["it"]
        for history in (QUIET, "")
    )
    assert with_past.undecided == without.breaches == 0
    assert without.lacking_history == without.undecided > 0


def test_more_debts_than_the_unknown_days_can_pay_are_a_breach():
    twice = NIGHTS.replace("works", "2 * works")
    assert unpaid_days(site(EACH, f"{twice} == 0", QUIET), ". . . . . N N") == ["03-07"]


def test_a_debt_with_more_time_leaves_the_near_credit_to_one_with_less():
    window = "span(d + 1, d + (6 if d.weekday == Mon else 1))"
    instance = site(EACH, NIGHTS.replace("span(d + 1, d + 3)", window) + " == 0", QUIET)
    assert not unpaid_days(instance, "N N . L L L .")
    assert unpaid_days(instance, "N N . L L L L") == ["03-01"]


def test_the_plan_pays_in_advance_for_a_debt_that_is_fixed_after_it():
    before = NIGHTS.replace("span(d + 1, d + 3)", "span(d - 3, d - 1)")
    fixed = "[{employee: ann, day: 2027-03-08, shift: N}]"
    instance = site(EACH, f"{before} == 0", QUIET, fixed=fixed)
    assert judged(instance, ". . . . . L L").legal
    assert not judged(instance, ". . . . L L L").legal


def test_time_is_paid_in_parts():
    cut = "unpaid(hours(e, d) - 8h for d in days, 8h - hours(e, x) for x in span(d + 1, d + 2))"
    (breach,) = judged(site(EACH, f"{cut} <= 0h", QUIET), "C . B").breaches
    assert breach.found == "8h"


def test_the_total_is_a_quantity():
    instance = site(EACH, f"{NIGHTS} <= 1", QUIET)
    assert not unpaid_days(instance, "N L L L L L L")
    assert [each.found for each in judged(instance, "N N N L L L L").breaches] == ["3"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("works(e, d) for d in days", "each with its 'for'"),
        ("1 for w in weeks, off(e, x) for x in w", "one span of days"),
        ("works(e, d) for d in days, off(e, x) for x in [d + 1]", "one span of days"),
        ("works(e, d) for d in days, off(e, d) and off(e, x) for x in d.week", "debt's day"),
        ("hours(e, d) for d in days, off(e, x) for x in d.week", "a credit"),
        ("rest_after(e, d) for d in days, hours(e, x) for x in d.week", "endless"),
    ],
)
def test_a_misuse_is_explained(arguments, words):
    (error,) = diagnostics(rule_file(rule(EACH, f"unpaid({arguments}) == 0")))
    assert words in error.message


def test_a_definition_of_the_same_name_wins():
    house = 'define:\n  unpaid(e, d): works(e, d, "N")\n' + rule(
        EACH, "not unpaid(e, period.first)"
    )
    assert not judged(load_site(house), "N").legal


@pytest.mark.parametrize("solver", ["search", "progressive", "mip"])
def test_a_month_is_solved(solver):
    debts = (
        "unpaid(works(e, d) for d in days if d.weekday in [Sat, Sun],"
        " off(e, x) for x in span(d + 1, d + 10) if x.weekday not in [Sat, Sun]) == 0"
    )
    instance = load_site(
        rule(EACH, debts),
        shifts="{D: {start: 08:00, end: 16:00}}",
        employees="[ann, bob, cy, di]",
        period="{start: 2027-03-01, days: 28}",
        demand="[{shift: D, min: 3}]",
    )
    assert shiftspec.solve(instance, solver=solver, time_limit=60, threads=1).legal
