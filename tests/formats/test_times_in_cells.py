"""Clock times in a roster's cells: how they may be typed, and which duty they are."""

import csv
import io
from datetime import date, timedelta

import pytest

import shiftspec
from shiftspec import Roster
from shiftspec.formats.duties import DutyReader
from shiftspec.instance import compiled
from shiftspec.reports.report import scored

from .workplace import past, read, refusal

SHIFTS = "{E: {start: 06:00, end: 14:00, break: 30min}, N: {start: 22:00, end: 06:00}}"
STAFF = "{ann: {roles: [lead]}, bob: {}}"


def ward(**parts):
    return read(**{"shifts": SHIFTS, "employees": STAFF} | parts)


def sheet(*cells, days=7, first=date(2027, 3, 1), others=()):
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(
        [
            ["name", *(first + timedelta(day) for day in range(days))],
            ["ann", *cells, *[""] * (days - len(cells))],
            ["bob", *[""] * days],
            *([*row, *[""] * (days + 1 - len(row))] for row in others),
        ]
    )
    return out.getvalue()


def shifts_of(report, day=0):
    """Ann's, as code, start in hours, minutes that count, and role."""
    problem = compiled(report.instance).problem
    found = []
    for n, role in problem.duties[scored(report).grid[0, day]].parts:
        shift = problem.shifts[n]
        code = problem.shifts[n if shift.code is None else shift.code].id
        name = code if code.isalpha() else ""
        found.append((name, shift.start / 60, shift.length, *[role] * (role is not None)))
    return found


@pytest.fixture
def score(save):
    return lambda *cells, on=None, **form: shiftspec.score(
        on or ward(), save("r.csv", sheet(*cells, **form))
    )


@pytest.mark.parametrize(
    ("typed", "normal"),
    [
        ("07:00-17:12", "07:00-17:12"),
        ("7:00 – 17:12 ~ 30 min", "07:00-17:12~30min"),
        ("0800-1730 Desk", "08:00-17:30"),
        ("3p - 12a\nBar", "15:00-00:00"),
        ("Ward 3: 8.00—16.30", "08:00-16:30"),
        ("Ward E 8-16", "08:00-16:00"),
        ("8h30-17h", "08:30-17:00"),
        ("8:30 a.m. to 5 P.M.", "08:30-17:00"),
        ("9-5", "09:00-17:00"),
        ("9:30-5", "09:30-17:00"),
        ("2-10pm", "14:00-22:00"),
        ("noon-midnight", "12:00-00:00"),
        ("8 bis 16 Uhr", "08:00-16:00"),
        ("０８:００～１６:００", "08:00-16:00"),
        ("07:59:40-16:00:10", "08:00-16:00"),
        ("٨-١٦", "08:00-16:00"),
        ("16-24", "16:00-00:00"),
        ("0:00-24:00", "00:00-24:00"),
        ("08:00-08:00", "08:00-08:00"),
        ("09:00-05:00", "09:00-05:00"),
        ("10-6", "N"),
        ("8-12, 1-5", "08:00-12:00+13:00-17:00"),
        ("8-12 Bar\n14-18 Desk", "08:00-12:00+14:00-18:00"),
        ("8:00-12:00/14:00-18:00", "08:00-12:00+14:00-18:00"),
        ("8-12; 14-18 lead", "08:00-12:00+14:00-18:00/lead"),
        ("e + 19:00-20:30", "E+19:00-20:30"),
        ("E\n6-12", "E 06:00-12:00"),
        ("9-5~12:30-1~15:00-15:10 paid", "09:00-17:00~12:30-13:00~15:00-15:10paid"),
        ("8-18~1h~15min paid", "08:00-18:00~60min~15minpaid"),
        ("8-16~0min", "08:00-16:00~0min"),
        ("8-16@North", "08:00-16:00@North"),
    ],
)
def test_a_cell_has_a_normal_spelling_that_reads_back_the_same(score, typed, normal):
    report = score(typed)
    assert report.roster.rows[0][0] == normal
    again = shiftspec.score(ward(), report.roster)
    assert (again.roster, shifts_of(again)) == (report.roster, shifts_of(report))


@pytest.mark.parametrize(
    ("typed", "shifts"),
    [
        ("06:00-14:00", [("E", 6, 450)]),
        ("06:00-14:00~30min", [("E", 6, 450)]),
        ("06:00-14:00~0min", [("E", 6, 480)]),
        ("06:00-14:05", [("E", 6, 485)]),
        ("22:30-06:01~23:30-00:15", [("N", 22.5, 406)]),
        ("12:00-20:00", [("", 12, 480)]),
        ("E 12:00-20:00/lead", [("E", 12, 480, 0)]),
        ("E+19:00-20:30", [("E", 6, 450), ("", 19, 90)]),
        ("18:00-20:00+01:00-02:00", [("", 18, 120), ("N", 25, 60)]),
    ],
)
def test_a_record_keeps_its_times_and_takes_the_code_that_fits(score, typed, shifts):
    assert shifts_of(score(typed)) == shifts


@pytest.mark.parametrize(
    ("typed", "code", "words"),
    [
        ("7-7", "ambiguous-time", "07:00-19:00 or 19:00-07:00 or 07:00-07:00"),
        ("2-3", "ambiguous-time", "02:00-03:00 or 14:00-15:00"),
        ("11-7", "ambiguous-time", "11:00-19:00 or 23:00-07:00"),
        ("00:00-00:00", "ambiguous-time", "or a day off"),
        ("E, 19:00-20:30", "ambiguous-time", "'E+19:00-20:30'"),
        ("07:00-25:00", "bad-time", "'25:00'"),
        ("07:60-15:00", "bad-time", "'07:60'"),
        ("13am-3pm", "bad-time", "'13am'"),
        ("07:00:01-07:00:20", "bad-time", "less than a minute"),
        ("08:00-09:00~60min", "bad-break", "leaves nothing"),
        ("08:00-16:00~17:00-17:30", "bad-break", "not within"),
        ("8-16~12:00-13:00~12:30-13:30", "bad-break", "overlap"),
        ("8-16~12:00-13:00~10min", "bad-break", "some only a length"),
        ("8-16~1", "bad-break", "'1'"),
        ("08:00-12:00+11:00-15:00", "overlapping-times", "overlap"),
        ("08:00-16:00+07:00-09:00", "overlapping-times", "overlap"),
        ("E+13:00-15:00", "overlapping-times", "06:00-14:00 and 13:00-15:00"),
        ("8-16 sick", "unclear-remark", "'sick'"),
        ("8-16 (cancelled)", "unclear-remark", "'cancelled'"),
        ("8-16 on-call", "unclear-remark", "'on-call'"),
        ("8-16?", "unclear-remark", "'?'"),
        ("8-16 (30)", "unclear-remark", "'30'"),
        ("8-16, 18:00", "unclear-remark", "'18:00'"),
        ("8-16 (12:00-12:30)", "unclear-remark", "more work"),
        ("8-12 Room 1-3", "unclear-remark", "more work"),
        ("8-16/cook", "unknown-role", "'cook'"),
        ("X+8-16", "unknown-duty", "'X'"),
        ("08:00-16:0017", "unknown-duty", "'08:00-16:0017'"),
        ("08:00-", "unknown-duty", "'08:00-'"),
    ],
)
def test_what_is_impossible_or_unclear_is_refused_at_its_cell(score, typed, code, words):
    error = refusal(score, "", typed)
    assert (error.code, error.span.line) == (code, 2)
    assert words in error.message


def test_a_break_that_is_not_taken_off_is_warned_of_once(score):
    report = score("06:02-14:00", "06:03-14:00", "06:04-14:00~30min", "22:03-06:00", "12-20 Bar")
    assert [each.code for each in report.warnings] == ["unstated-break"]
    assert report.read.own_times == {"E": 3, "N": 1, "": 1}
    assert (report.read.shifts, report.read.remarks) == (5, ("Bar",))


def test_a_night_that_is_cut_at_midnight_belongs_to_its_first_day(score):
    report = score("22:00-24:00", "00:00-06:00+21:00-23:59", "0:00-7:00~30min", "0-4")
    assert report.roster.rows[0][:4] == ("N", "21:00-07:00~30min", "", "00:00-04:00")
    assert report.read.joined_nights == 2


def test_two_shifts_on_offer_that_meet_at_midnight_stay_two(score):
    on = ward(shifts="{L: {start: 16:00, end: 00:00}, N: {start: 00:00, end: 08:00}}")
    assert score("16:00-24:00", "00:00-08:00", on=on).roster.rows[0][:2] == ("L", "N")


@pytest.mark.parametrize("last", ["22:00-24:00", "N"])
def test_a_cut_night_may_begin_in_the_history(score, last):
    on = ward(history=f"{{ann: ['{last}']}}")
    report = score("00:00-06:00+14:00-16:00", on=on)
    for each in (report, shiftspec.score(on, report.roster)):
        assert (past(each.instance, "ann"), shifts_of(each)) == ("N", [("", 14, 120)])
    assert past(on, "ann") == last.replace("24", "00")


def test_the_last_night_ends_in_the_column_after_the_period(score):
    cells = ("22-24", "0-6", "", "", "", "", "22-24")
    whole, cut = score(*cells, "0-6", days=8), score(*cells)
    assert (whole.roster.rows[0][6], whole.warnings) == ("N", ())
    assert [each.code for each in cut.warnings] == ["cut-night"]


def test_a_strangers_times_are_refused_but_opening_hours_among_codes_are_not(score):
    assert refusal(score, "8-16", others=[["cy", "8-16"]]).code == "unknown-employee"
    assert refusal(score, "8-16", others=[["", "0800-1730 Desk"]]).code == "unread-duty"
    assert score("E", others=[["Open", "8-20"]]).legal


def test_hours_that_look_like_dates_are_no_header(save):
    on = read(period="{start: 2027-03-01, days: 3}")
    path = save("r.csv", "March 2027\nname,1,2,3\nann,9-5,8-4,8-12\nbob,,,\n")
    assert shiftspec.read_roster(on, path).rows[0] == ("09:00-17:00", "08:00-16:00", "08:00-12:00")


def test_codes_may_stand_for_times_and_come_before_them(score):
    on = ward(codes="{mid: 10:00-18:00, 7-7: 19:00-07:00, F: E}")
    assert score("mid", "7-7", "", "F+19-20", on=on).roster.rows[0][:4] == (
        *("10:00-18:00", "19:00-07:00", ""),
        "E+19:00-20:00",
    )
    assert refusal(ward, codes="{mid: 10:00-18:75}").code == "bad-time"


def test_probing_a_text_adds_nothing():
    register = compiled(ward()).problem.register()
    reader, before = DutyReader(register, {}), (list(register.shifts), list(register.duties))
    assert reader.is_filled("22:03-06:01") and reader.resembles_duty("22:03-06:01")
    assert (register.shifts, register.duties) == before


def test_an_audit_needs_no_shifts(save):
    rule = "{id: rest, for: 'e in employees, d in days', require: 'rest_after(e, d) >= 11h'}"
    rules = save("rest.yaml", f"shiftspec: 1\nrules: [{rule}]")
    text = f"shiftspec: 1\nperiod: {{start: 2027-03-01, days: 3}}\nrules: [basics, ./{rules}]\n"
    on = shiftspec.load(save("audit.yaml", text + "employees: [ann]\nhistory: {ann: '?'}"))
    report = shiftspec.score(on, Roster(["ann"], on.days, [["06:00-23:00", "07:00-12:00", ""]]))
    assert (report.hard, report.lacking_history) == (1, 1)


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_what_is_written_reads_back(score, name):
    report = score("22:03-06:01~20min", "", "E+19:00-20:30", "9-5~0min lead")
    shiftspec.write(report, name)
    assert shiftspec.read_roster(ward(), name) == report.roster


def test_why_not_and_replanning_take_times(score):
    report = score("22:03-06:01")
    assert shiftspec.why_not(report, "bob", 1, "9-5").after == "09:00-17:00"
    frozen = shiftspec.replan(ward(), report.roster, freeze_until=0)
    assert shiftspec.solve(frozen, time_limit=5).roster.rows[0][0] == "22:03-06:01"


def test_the_day_decides_which_duty_an_id_or_times_are(score):
    on = ward(shifts="{D: {start: 08:00, end: 16:00, except: {Tue: {end: 12:00}}}}")
    report = score("D", "D", "8-12", on=on)
    assert [shifts_of(report, day)[0][2] for day in range(3)] == [480, 240, 240]
    assert score("8-12", "8-12", on=on).roster.rows[0][:2] == ("08:00-12:00", "D")


def test_work_beside_standby_is_a_call_out_and_its_code_makes_times_standby(score):
    on = ward(shifts="{RB: {start: 17:00, end: 08:00, standby: true, counts: 3h}}")
    report = score("RB+02:00-03:00", "RB 17:00-22:00", "18:00-06:00", on=on)
    assert [shifts_of(report, day) for day in range(3)] == [
        [("RB", 17, 180), ("", 26, 60)],
        [("RB", 17, 60)],
        [("", 18, 720)],
    ]
    assert refusal(score, "RB; 21:00-22:30", on=on).code == "ambiguous-time"


def test_an_open_shift_is_filled_by_its_times_on_its_day_alone(score):
    row = "{day: 2027-03-01, start: 06:15, end: 14:30, role: lead, location: North}"
    on = ward(shifts="{}", open_shifts=f"[{row}]")
    assert score("", on=on).penalty > 0
    assert score("6:15-14:30", on=on).roster.rows[0][0] == "06:15-14:30@North/lead"
    report = score("6:17-14:30", "06:15-14:30@North/lead", on=on)
    assert report.read.own_times == {"open shifts": 1, "": 1}
    assert refusal(score, "X", on=on).code == "unknown-duty"


@pytest.mark.parametrize("typed", ["6-14", "06:03-14:00", "E 06:03-14:00"])
def test_times_that_two_locations_have_must_name_one(score, typed):
    demand = "[{shift: E, location: North, min: 0}, {shift: E, location: South, min: 0}]"
    on = ward(demand=demand)
    assert refusal(score, typed, on=on).code == "ambiguous-time"
    assert score(f"{typed} south", on=on).roster.rows[0][0].endswith("@South")


@pytest.mark.parametrize(
    "cell", ["08:00-17:00~11:00-11:30~15:00-15:15paid", "08:00-17:00~30min~15minpaid", "8-17~30min"]
)
def test_a_rules_example_takes_breaks_as_a_cell_does(save, cell):
    rule = "id: day\n    for: e in employees, d in period\n    require: hours(e, d) == 8h30min"
    examples = f"examples:\n      - keeps: {cell}\n      - breaks: 08:00-17:00"
    path = save("rules.yaml", f"shiftspec: 1\nrules:\n  - {rule}\n    {examples}\n")
    assert [each.problems for each in shiftspec.run_examples(path).results] == [(), ()]
