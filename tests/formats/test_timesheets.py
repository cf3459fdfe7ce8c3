"""Records that could pass for less than they are: cut, out of order, elsewhere or in part."""

import pytest

import shiftspec
from shiftspec.cli.grid import draw_grid

from .test_times_in_cells import sheet, shifts_of
from .workplace import read, refusal, scored

LIMIT = "rules: [{id: day, for: 'e in employees, d in period', require: 'hours(e, d) <= 10h'}]"
DAY = "{D: {start: 08:00, end: 16:00, break: 30min}}"
STANDBY = "{RB: {start: 16:00, end: 08:00, standby: true}}"


def codes(report):
    return [each.code for each in report.warnings]


@pytest.fixture
def months(save):
    """The reports on two periods of two days, from the earlier one's sheet."""
    save("limit.yaml", f"shiftspec: 1\n{LIMIT}")

    def report(start, text, more=""):
        head = "shiftspec: 1\nrules: [basics, ./limit.yaml]\nemployees: [ann, bob]\n"
        instance = save(f"{start}.yaml", f"{head}period: {{start: {start}, days: 2}}\n{more}")
        return shiftspec.score(shiftspec.load(instance), save(f"{start}.csv", text))

    later = "name,2027-03-01,2027-03-02\nann,00:00-07:00,\nbob,08:00-16:00,\n"
    return lambda earlier, history="history: 2027-02-27.csv": (
        report("2027-02-27", earlier),
        report("2027-03-01", later, history),
    )


def test_a_night_cut_between_two_periods_is_warned_of_in_both(months):
    earlier = "name,2027-02-27,2027-02-28\nann,,18:00-24:00\nbob,,\n"
    first, second = months(earlier)
    assert codes(first) == codes(second) == ["cut-night"]
    assert "neither judged nor counted" in second.warnings[0].message
    assert "began before" in months(earlier, "")[1].warnings[0].message


def test_with_a_column_for_the_next_day_it_is_judged_once(months):
    header = "name,2027-02-27,2027-02-28,2027-03-01\n"
    first, second = months(f"{header}ann,,18:00-24:00,00:00-07:00\nbob,,,08:00-16:00\n")
    assert (first.hard, shifts_of(first, 1), codes(first)) == (1, [("", 18, 13 * 60)], [])
    assert (second.hard, shifts_of(second), codes(second)) == (0, [], [])


def test_no_night_is_cut_in_a_closed_period_or_beside_whole_nights():
    late = ". . . . . . 18:00-24:00"
    assert codes(scored(read(), late)) == ["cut-night"]
    assert codes(scored(read(), late, "21:00-05:00")) == []
    assert codes(scored(read(period="{start: 2027-03-01, days: 7, closed: true}"), late)) == []


@pytest.mark.parametrize("cell", ["08:00-16:00 south", "08:00-16:00@South"])
@pytest.mark.parametrize("shifts", ["{}", DAY])
@pytest.mark.parametrize("more", [{"locations": "[North, South]"}, {}])
def test_a_location_is_read_though_no_shift_is_worked_there(save, cell, shifts, more):
    staff = "{ann: {locations: [North]}, bob: {locations: [South]}}"
    on = read(shifts=shifts, employees=staff, **more)
    report = shiftspec.score(on, save("r.csv", sheet(cell)))
    assert (report.roster.rows[0][0], report.hard) == ("08:00-16:00@South", 1)


def test_a_code_may_be_at_any_listed_location():
    on = read(shifts=DAY, employees="{ann: {locations: [North]}}", locations="[North, South]")
    assert [scored(on, cell).hard for cell in ("D@North", "D@South")] == [0, 1]
    assert refusal(scored, on, "D@East").code == "unknown-duty"


def test_demand_at_a_location_needs_no_shifts():
    demand = "[{days: Mon, start: 08:00, end: 16:00, location: South, min: 1}]"
    on = read(shifts="{}", locations="[North, South]", demand=demand)
    reports = [scored(on, cell) for cell in ("8-16@South", "8-14@South", "8-16@North", ".")]
    assert [(r.penalty, codes(r)) for r in reports] == [(n, []) for n in (0, 2000, 8000, 8000)]


@pytest.mark.parametrize(
    ("cell", "starts"),
    [
        ("13:00-17:00,06:00-10:00", [6, 13]),
        ("18:00-23:00+01:00-03:00", [18, 25]),
        ("06:00-10:00+18:00-23:00+01:00-03:00", [6, 18, 25]),
        ("13:00-17:00+06:00-10:00+20:00-23:00+01:00-02:00", [6, 13, 20, 25]),
        ("08:00-16:00+RB+07:00-07:30", [8, 16, 31]),
        ("RB+08:00-09:00", [16, 32]),
        ("08:00-16:00+26:00-03:00", [8, 26]),
    ],
)
def test_a_spell_out_of_order_is_on_its_plain_day_and_reads_back(cell, starts):
    on = read(shifts=STANDBY)
    report = scored(on, cell)
    for each in (report, shiftspec.score(on, report.roster)):
        assert [start for _, start, _ in shifts_of(each)] == starts


@pytest.mark.parametrize(
    ("cell", "same_day", "next_day"),
    [
        ("08:00-16:00+02:00-03:00", "02:00-03:00+08:00-16:00", "08:00-16:00+26:00-03:00"),
        ("RB+08:00-16:00", "08:00-16:00+RB", "RB+32:00-16:00"),
    ],
)
def test_a_spell_that_may_be_on_either_day_is_refused_with_both(cell, same_day, next_day):
    on = read(shifts=STANDBY)
    error = refusal(scored, on, cell)
    assert error.code == "ambiguous-time"
    assert f"'{same_day}'" in error.hint and f"'{next_day}'" in error.hint
    assert [shifts_of(scored(on, each))[-1][1] >= 24 for each in (same_day, next_day)] == [0, 1]


def test_joining_a_night_does_not_move_the_morning_before_it():
    report = scored(read(shifts="{}"), "18:00-24:00,08:00-12:00 00:00-07:00")
    assert shifts_of(report) == [("", 8, 240), ("", 18, 780)]


def test_an_overlap_after_midnight_is_quoted_as_typed():
    error = refusal(scored, read(), "22:00-06:00+05:00-07:00")
    assert error.message == "22:00-06:00 and 05:00-07:00 overlap"


@pytest.mark.parametrize(
    ("cell", "is_whole"),
    [
        ("D", True),
        ("08:15-15:45", True),
        ("07:00-17:00", True),
        ("08:00-12:00+12:30-16:00", True),
        ("08:16-16:00", False),
        ("10:00-10:30", False),
        ("08:00-09:00+15:00-16:00", False),
    ],
)
def test_a_fixed_or_requested_shift_is_worked_whole(cell, is_whole):
    row = "employee: ann, day: Mon, shift: D"
    assert scored(read(shifts=DAY, fixed=f"[{{{row}}}]"), cell).legal == is_whole
    asked, spared = (read(shifts=DAY, requests=f"[{{{row}, want: {w}}}]") for w in (True, False))
    assert (scored(asked, cell).penalty, scored(spared, cell).penalty) == (10 * (not is_whole), 10)


def test_a_fixed_range_takes_any_one_pair_of_its_times():
    shifts = "{F: {start: 08:00..10:00, length: 4h..6h}}"
    on = read(shifts=shifts, fixed="[{employee: ann, day: Mon, shift: F}]")
    assert [scored(on, cell).legal for cell in ("09:03-13:01", "09:03-10:00")] == [True, False]


def test_a_code_beside_times_outside_it_is_warned_of(save):
    on = read(fixed="[{employee: ann, day: Mon, shift: E}]")
    report = shiftspec.score(on, save("r.csv", sheet("E 20:00-23:00", "E 13:00-20:00")))
    assert (report.hard, codes(report)) == (1, ["outside-shift"])
    assert "more" not in report.warnings[0].message


def test_half_a_days_leave_is_drawn_alone_and_is_no_combination():
    absences = "[{employee: ann, day: Mon, kind: leave, start: 08:00, end: 12:00}]"
    lines = list(draw_grid(scored(read(absences=absences), "."), 200))
    assert "leave" in lines[2] and "+" not in lines[2]
    assert "'start' and 'end'" in refusal(read, absences=absences, combinations="[leave+E]").hint
