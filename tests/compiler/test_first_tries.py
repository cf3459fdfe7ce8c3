"""What a newcomer writes first either means what it seems to, or its hint leads to what does.

Rosters are rows of rule examples, so the evaluator and each solver's form must all agree on them.
"""

import json

import pytest

import shiftspec

from ..small_site import judged, load_site, rule
from .support import diagnostics, rule_file

EACH, DAILY = "e in employees", "e in employees, d in days"
WEEKLY, WEEKENDS = "e in employees, w in weeks", "e in employees, w in period.weekends"
WORKED = "count(works(e, d) for d in period)"
NIGHTS = 'count(works(e, d, "N") for d in period)'
HEAD = """
fields:
  employee:
    wage: {type: number, default: 30}
    payday: {type: weekday, default: Mon}
"""


def source(for_, condition, kind="require", examples=()):
    rule = {"id": "it", "for": for_, kind: condition, "examples": list(examples)}
    return rule_file(f"{HEAD}rules: [{json.dumps(rule)}]")


def keeps(row, **setting):
    return {"keeps": row, "setting": setting}


def breaks(row, amount, **setting):
    return {"breaks": row, "amount": amount, "setting": setting}


def hint(for_, condition):
    (found,) = {each.hint for each in diagnostics(source(for_, condition))}
    return found


@pytest.fixture
def scores(save):
    def check(for_, condition, *examples, kind="require"):
        text = source(for_, condition, kind, examples)
        assert diagnostics(text) == ()
        results = shiftspec.run_examples(save("try.yaml", text.text))
        assert results.passed, results

    return check


@pytest.mark.parametrize(
    ("part", "days"),
    [
        *(("1:", 20), (":-1", 20), ("-2:", 2), ("1:3", 2), ("7:14", 7), ("19:90", 2)),
        *((":", 21), ("5:2", 0), ("-30:2", 2), ("1:1 + 3", 3)),
    ],
)
def test_a_slice_of_a_span_has_the_days_that_it_has_in_python(scores, part, days):
    scores(
        EACH,
        f"count(works(e, d) for d in period[{part}]) <= len(period) - 22",
        breaks("D*21", days + 1),
    )


def test_a_slice_leaves_out_the_first_day_or_item(scores):
    rule = "all(works(e, d) for d in w[1:])"
    scores(WEEKENDS, rule, keeps(". . . . . . D"), breaks(". . . . . D .", 1))
    scores(DAILY, 'not works(e, d, ["E", "L", "N"][1:])', keeps("E"), breaks("E L N", 2))


def test_a_slice_of_the_weeks_keeps_the_time_at_which_they_start(scores):
    into_the_second = breaks(".*6 N .*7", "1h", week_start="Mon 04:00")
    scores(f"{EACH}, w in period.weeks[1:]", "hours(e, w) <= 1h", into_the_second)


def test_a_clock_time_is_still_the_key_of_a_map(scores):
    scores(DAILY, "hours(e, d) <= {7:14: 6h}[7:14]", breaks("D", "2h"))


def test_weekdays_wrap_round(scores):
    before = "e in employees, d in period if d.weekday == e.payday - 1"
    scores(before, "off(e, d)", keeps("D*6 ."), breaks(".*6 D", 1))
    scores(f"{DAILY} if d.weekday == Sat + 3", "off(e, d)", keeps("D . D"), breaks(". D .", 1))


def test_whole_days_within_rests(scores):
    rule = "sum(floor(min(rest_after(e, d), 96h) / 24h) for d in w if works(e, d)) >= 2"
    scores(WEEKLY, rule, keeps("D D . . D D D D"), breaks("D D . D D D D D", 1))


@pytest.mark.parametrize(
    ("last", "down", "up"), [(".", 152, 152), ("09:00-09:01", 152, 153), ("09:00-16:59", 159, 160)]
)
def test_rounding_a_total(scores, last, down, up):
    row = f"D*19 {last}"
    scores(EACH, "floor(hours(e, period) / 1h) <= 150", breaks(row, down - 150))
    scores(EACH, "ceil(hours(e, period) / 1h) <= 150", breaks(row, up - 150))
    scores(EACH, "floor(-hours(e, period) / 1h) >= -150", breaks(row, up - 150))


def test_a_share_of_the_shifts(scores):
    share = f"{NIGHTS} / {WORKED}"
    scores(EACH, f"{share} <= 0.4", keeps("D D D N N"), keeps(". ."), breaks("D D N N N", 1))
    scores(EACH, f"0.25 <= {share} < 0.5", keeps("D D D N"), breaks("D*4", 1), breaks(". .", 1))


def test_something_over_nothing_breaks_an_upper_limit(scores):
    scores(EACH, f"{WORKED} / {NIGHTS} <= 3", keeps("D D N"), breaks("D D .", 2))


def test_a_mean_rest(scores):
    total = "sum(min(rest_after(e, d), 24h) for d in w if works(e, d))"
    rule = f"{total} / count(works(e, d) for d in w) >= 17h"
    scores(WEEKLY, rule, keeps("D D D . . . . D"), breaks("D*8", "7h"))


def test_a_wage_times_a_duration_costs_by_the_hour(scores):
    pay = "e.wage * max(hours(e, w) - 40h, 0h) / 2"
    scores(WEEKLY, pay, keeps("D*5 . ."), {"breaks": "D*6 .", "penalty": 120}, kind="minimize")


@pytest.mark.parametrize(
    ("for_", "condition", "kept", "broken", "amount"),
    [
        (DAILY, 'hours(e, between(d.start, d.end), ["Y", "C"]) <= 13h', "Y N", "C .", "3h"),
        (DAILY, "rest_after(e, d) >= hours(e, d)", "L E", "Y Y", "2h"),
        (WEEKLY, "longest_work(e, w) <= 28h", ". C . C .", ". C C .", "20h"),
        (DAILY, "rest_before(e, d) >= 11h", ". | E L", ". | L E", "3h"),
        (
            WEEKLY,
            "sum(floor(min(rest_after(e, d), 96h) / 24h) for d in w if works(e, d)) >= 1",
            "E*5 . . E . E",
            "E*8 . E",
            1,
        ),
        (WEEKLY, "longest_rest(e, w) >= 35h", "E*5 . .", "E*6 .", "1h"),
        (EACH, 'each_run(works(e, d, "N") for d in days) in [2, 3, 5]', ". N N .", ". N*4 .", 1),
        (EACH, 'each_run(works(e, d, "N") for d in days) != 4', ". N*5 .", ". N*4 .", 1),
        (EACH, "hours(e, period) <= 15.63h", "D .", "D D", "0.37h"),
        (
            EACH,
            "2 * count(hours(e, between(w.start, w.end)) > 0h for w in period.weekends)"
            " <= len(period.weekends)",
            ".*4 N . . .*7",
            ".*4 N . . .*6 D",
            2,
        ),
    ],
)
def test_a_try_that_needs_no_special_construct(scores, for_, condition, kept, broken, amount):
    scores(for_, condition, keeps(kept), breaks(broken, amount))


def test_what_follows_a_run(scores):
    wording = "all(works(e, d - k) for k in range(4)) and not works(e, d + 1) implies"
    runs = "each_run(works(e, x) for x in days)"
    assert wording in hint(DAILY, f"{runs} >= 4 implies rest_after(e, d) >= 48h")
    assert wording in hint(f"{EACH}, r in {runs}", "rest_after(e, r.last) >= 48h")
    rule = f"{wording} rest_after(e, d) >= 48h"
    scores(DAILY, rule, keeps(". D*3 . D"), keeps(". D*5 . . D"), breaks(". D*5 . D", "8h"))


def test_earlier_months(scores):
    monthly, wording = "e in employees, m in months", "add_months(m.first, -k).month"
    assert wording in hint(monthly, "sum(hours(e, m - k) for k in range(2)) <= 16h")
    rule = f"sum(hours(e, {wording}) for k in range(2)) <= 16h"
    january_to_march = "D D .*29 {} .*27 | D .*30"
    scores(monthly, rule, keeps(january_to_march.format(".")))
    scores(monthly, rule, breaks(". . .*29 D D .*26 | D .*30", "8h"))


@pytest.mark.parametrize(
    ("day", "months", "moved"),
    [
        ("2027-01-31", 1, "2027-02-28"),
        ("2028-03-31", -1, "2028-02-29"),
        ("2027-11-15", 14, "2029-01-15"),
    ],
)
def test_a_short_month_gives_its_last_day(scores, day, months, moved):
    scores(EACH, f"works(e, period.first) and add_months({day}, {months}) == {moved}", keeps("D"))


def test_blocks_of_months(scores):
    wording, rule = "month_blocks(6, 2027-01-01)", "hours(e, h) <= 8h"
    assert wording in hint(f"{EACH}, h in blocks(6, months)", rule)
    over_june, over_may = keeps("D D", start="2028-06-30"), breaks("D D", "8h", start="2026-05-31")
    scores(f"{EACH}, h in {wording}", rule, over_june, over_may)
    mid_month = keeps("D D", start="2027-04-14"), breaks("D D", "8h", start="2027-04-13")
    scores(f"{EACH}, h in month_blocks(3, 2027-01-15)", rule, *mid_month)


@pytest.mark.parametrize(
    ("unit", "clause", "wording", "kept", "broken"),
    [
        ("months", "m in months", "span(add_months(m.first, -5), m.last)", 183, 182),
        ("weeks", "w in weeks", "span(w.first - 3 * 7, w.last)", 27, 26),
    ],
)
def test_windows_of_weeks_or_months(scores, unit, clause, wording, kept, broken):
    assert wording in hint(f"{EACH}, w in windows(6, {unit})", "hours(e, w) <= 8h")
    examples = keeps(f"D .*{kept} D"), breaks(f"D .*{broken} D", "8h")
    scores(f"{EACH}, {clause}", f"hours(e, {wording}) <= 8h", *examples)


@pytest.mark.parametrize(
    ("for_", "code"),
    [
        ("w in month_blocks(0, period.first)", "empty-window"),
        ("w in month_blocks(999999, period.first)", "bad-value"),
    ],
)
def test_months_that_make_no_span_are_refused(empty_folder, for_, code):
    with pytest.raises(shiftspec.InputError) as refusal:
        judged(load_site(rule(f"{EACH}, {for_}", "hours(e, w) <= 8h")), "D")
    assert [each.code for each in refusal.value.diagnostics] == [code]


def test_two_rests_added_up(scores):
    assert "min(rest_after(e, d), 24h)" in hint(
        DAILY, "rest_after(e, d) + rest_after(e, d + 1) >= 24h"
    )
    both = "min(rest_after(e, d), 24h) + min(rest_after(e, d + 1), 24h)"
    rule = f"rest_after(e, d) < 12h implies {both} >= 24h"
    scores(DAILY, rule, keeps("L E E"), keeps("L E . ."), breaks("L E 05:00-13:00", "1h"))


def test_items_with_their_positions(scores):
    steps = '["N", "E"]'
    first_try = f"not all(works(e, d + i, s) for i, s in enumerate({steps}))"
    assert "'for i in range(len(LIST))', and LIST[i]" in hint(DAILY, first_try)
    rule = f"not all(works(e, d + i, {steps}[i]) for i in range(len({steps})))"
    scores(DAILY, rule, keeps("E N ."), breaks(". N E", 1))


def test_the_same_shift_on_two_days(scores):
    wording = "all(works(e, a, s) == works(e, b, s) for s in shifts)"
    assert wording in hint(WEEKENDS, "shift(e, w.first) == shift(e, w.last)")
    rule = wording.replace(" a,", " w.first,").replace(" b,", " w.last,")
    scores(
        WEEKENDS, rule, keeps(".*5 E E"), keeps(".*7"), breaks(".*5 E .", 1), breaks(".*5 E L", 2)
    )


def test_the_hours_of_a_span(scores):
    wording = "[w.start + k * 1h for k in range(24 * len(w))]"
    assert wording in hint(EACH, "each_run(at_work(e, t) for t in period.hours) <= 28")
    rule = f"each_run(at_work(e, t) for t in {wording}) <= 28"
    scores(WEEKLY, rule, keeps("C . ."), breaks("C 08:00-14:00 .", 2))


@pytest.mark.parametrize(
    ("for_", "interval"),
    [
        (f"{EACH}, w in windows(168h)", "w"),
        (DAILY, "between(starts(e, d), ends(e, d + 7))"),
    ],
)
def test_real_time_from_each_start_of_work(scores, for_, interval):
    clauses = "x in duties(e), t in x.stretches"
    wording = "between(t.start, t.start + 168h)"
    found = hint(for_, f"hours(e, {interval}) <= 48h")
    assert clauses in found and wording in found
    # No seven calendar days of the second row hold more than six shifts.
    examples = keeps("L*6 . L"), breaks("L*6 . 13:00-21:00", "1h")
    scores(f"{EACH}, {clauses}", f"hours(e, {wording}) <= 48h", *examples)
