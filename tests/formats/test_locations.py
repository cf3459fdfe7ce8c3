"""Rows that name a location, or several shifts."""

import pytest

import shiftspec
from shiftspec.reports.cover import cover_lines

from ..support import rows_of
from .workplace import on_offer, read, refusal, scored, table, text

ONE_DAY = "{start: 2027-03-01, days: 1}"
TWO_SITES = "[{shift: E, location: North, min: 1}, {shift: [E, N], location: South, min: 1}]"
EITHER = "[{shift: [E, N], min: 2}]"
OWN_COVER = """
    rules:
      - id: own-cover
        for: r in demand if given(r.shift)
        require: count(works(e, r.day, r.shift) for e in employees) >= r.min
"""


def day(rules="", **parts):
    return read(rules, period=ONE_DAY, **parts)


def codes(instance):
    return [each.code for each in instance.warnings]


@pytest.mark.parametrize(
    ("demand", "offered"),
    [
        (TWO_SITES, "E@North E@South N@South"),
        ("[{shift: E, location: North, min: 1}, {shift: E, min: 2}]", "E E@North N"),
        ("[{start: 08:00, end: 10:00, location: North, min: 1}]", "E@North N@North"),
        ("[{shift: E@North, min: 1}]", "E@North N"),
    ],
)
def test_demand_makes_shifts_workable_at_its_location(demand, offered):
    assert on_offer(day(demand=demand), 0) == offered.split()


def test_a_shift_with_its_own_location_keeps_its_code():
    instance = day(
        shifts="{E: {start: 06:00, end: 14:00, location: North}, D: {start: 08:00, end: 16:00}}",
        demand="[{location: north, min: 1}, {location: South, min: 1}]",
    )
    assert on_offer(instance, 0) == ["E", "D@North", "D@South"]
    assert scored(instance, "E", "D@South").penalty == 0


def test_a_person_counts_at_one_location():
    report = scored(day(demand=TWO_SITES), "E@North", "E@North")
    assert report.penalty == 1000
    lines = [(line.label, line.days[0].staffed) for line in cover_lines(report)]
    assert lines == [("E at North", 2), ("E or N at South", 0)]


def test_also_by_time_of_day_and_at_times_of_their_own():
    rows = (f"{{start: 08:00, end: 10:00, location: {each}, min: 1}}" for each in ("A", "B"))
    instance = day(demand=f"[{', '.join(rows)}]")
    assert scored(instance, "E@A", "E@A").penalty == 2000
    assert scored(instance, "E@A", "06:10-14:05@B").penalty == 0


@pytest.mark.parametrize("solver", ["search", "progressive", "mip"])
def test_a_solver_keeps_people_at_their_own_locations(solver):
    instance = day(
        demand=TWO_SITES,
        employees="{ann: {locations: [south]}, bob: {}}",
        requests="[{employee: ann, day: Mon, shift: N, location: South, want: true}]",
    )
    solution = shiftspec.solve(instance, solver=solver, work_limit=0.3, threads=1)
    assert (rows_of(solution.roster), solution.penalty) == (["N@South", "E@North"], 0)
    assert not scored(instance, "E@North", "E@South").legal
    assert not solution.warnings


def test_a_fixed_row_holds_someone_to_its_location():
    instance = day(demand=TWO_SITES, fixed="[{employee: ann, day: Mon, shift: N, location: North}]")
    assert scored(instance, "N@North").legal
    assert not scored(instance, "N@South").legal


def test_no_misspelt_location_passes_silently():
    request = "[{employee: ann, day: Mon, location: Nroth, want: true}]"
    assert refusal(day, demand=TWO_SITES, requests=request).hint == "did you mean 'North'?"
    assert refusal(day, demand=TWO_SITES, locations="[North, Sud]").code == "unknown-location"
    assert codes(day(demand=TWO_SITES.replace("South", "Nroth"))) == ["two-spellings"]
    staff = "{ann: {locations: [Nroth]}}"
    assert codes(day(demand=TWO_SITES, employees=staff)) == ["unknown-location"]
    wards = TWO_SITES.replace("North", "Ward A").replace("South", "Ward B")
    assert not codes(day(demand=wards))


def test_a_request_for_where_its_shift_is_not_worked_is_refused():
    request = "[{employee: ann, day: Mon, shift: N, location: North, want: false}]"
    assert refusal(day, demand=TWO_SITES, requests=request).code == "unknown-location"


def test_columns_that_a_rule_file_declares_are_that_file_s_alone():
    rules = """
        fields:
          demand:
            location: {type: text, may_be_idle: true}
            shifts: {type: int, may_be_idle: true}
          employee: {locations: {type: int, may_be_idle: true}}
    """
    demand = "[{shift: E, location: North, shifts: 3, min: 1}]"
    instance = day(rules, demand=demand, employees="{ann: {locations: 2}}")
    assert on_offer(instance, 0) == ["E", "N"]
    assert (scored(instance, "E").penalty, codes(instance)) == (0, [])


def test_the_people_on_a_row_s_shifts_count_together():
    instance = day(demand=EITHER)
    assert [scored(instance, "E", second).penalty for second in "EN."] == [0, 0, 1000]


@pytest.mark.parametrize(("want", "penalties"), [("yes", [0, 0, 10, 10]), ("no", [10, 10, 0, 0])])
def test_a_request_is_for_any_of_its_shifts(want, penalties):
    instance = day(
        shifts="{A: {length: 8h}, B: {length: 8h}, C: {length: 8h}}",
        requests=f"[{{employee: ann, day: Mon, shift: [A, B], want: {want}}}]",
    )
    assert [scored(instance, duty).penalty for duty in "ABC."] == penalties


def test_a_cell_holds_a_list(save):
    save("demand.csv", "shift;location;min\nE, N;North;1\nE;;1\n")
    instance = shiftspec.load(save("instance.yaml", text(period=ONE_DAY, demand="demand.csv")))
    assert table(instance, "demand", "shifts", "location") == [((0, 1), "North"), ((0,), None)]


def test_a_rule_that_reads_one_shift_and_no_location_is_not_left_to_misread_a_row():
    assert not scored(day(OWN_COVER, demand="[{shift: E, min: 1}]"), "N").legal
    for demand in (EITHER, "[{shift: E, location: North, min: 1}]"):
        error = refusal(day, OWN_COVER, demand=demand)
        assert (error.code, "own-cover" in error.message) == ("unread-column", True)


def test_a_rule_that_counts_as_basics_does_reads_any_row():
    rules = "extends: [basics]\nrules: [{id: own, for: r in demand, require: staffed(r) >= r.min}]"
    assert not scored(day(rules, demand=TWO_SITES), "E@North", "E@North").legal
    assert scored(day(rules, demand=TWO_SITES), "E@North", "N@South").legal


def test_someone_s_locations_may_change_on_a_date():
    staff = "{ann: {locations: {value: [north], values: {2027-03-02: [south]}}}}"
    instance = read(demand=TWO_SITES, employees=staff)
    assert scored(instance, "E@North E@South").legal
    assert not scored(instance, "E@North E@North").legal


def test_a_loop_sees_each_location_where_weeks_start_at_a_time():
    rules = """
        rules:
          - id: little-in-the-south
            for: e in employees, w in period.weeks, s in shifts if s.location == "South"
            require: hours(e, w, s) <= 4h
    """
    instance = read(rules, demand=TWO_SITES, week_start="Mon 06:00")
    assert not scored(instance, ". E@South").legal
    assert scored(instance, ". E@North").legal
