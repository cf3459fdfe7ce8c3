"""Breaks, standby, ranges and the days on which a shift has other times."""

import pytest

import shiftspec
from shiftspec.compiler.problem.duties import Break
from shiftspec.instance import compiled

from ..support import rows_of
from .workplace import field, on_offer, read, refusal, scored, text, workbook

DAY = "start: 09:00, end: 17:00"
HOURS = "rules: [{id: hours, for: e in employees, minimize: 'hours(e, period) / 1h'}]"
REST = "rules: [{id: rest, for: 'e in employees, d in days', require: 'rest_after(e, d) >= 11h'}]"
SHORT_FRIDAY = "{D: {start: 08:00, end: 16:00, except: {Fri: {end: 12:00}}}}"


def one(fields, rules="", **parts):
    return read(rules, shifts=f"{{X: {{{fields}}}}}", **parts)


def shift(fields):
    return compiled(one(fields)).problem.shifts[0]


@pytest.mark.parametrize(
    ("fields", "length", "breaks", "stated"),
    [
        (DAY, 480, 0, False),
        (f"{DAY}, break: 0min", 480, 0, True),
        (f"{DAY}, breaks: []", 480, 0, True),
        (f"{DAY}, break: '0,5 h', paid_break: 15min", 450, 45, True),
        (f"{DAY}, breaks: [12:00-12:30, 10:00-10:15 paid]", 450, 45, True),
        (f"{DAY}, breaks: '12:00 – 12:30, 15:00-15:10'", 440, 40, True),
        ("start: 09:00, length: 8h, breaks: [16:45-17:15]", 480, 30, True),
        (f"{DAY}, break: [30min over 6h, 45min over 7h30min]", 450, 30, True),
        (f"{DAY}, standby: true", 0, 0, False),
        (f"{DAY}, standby: true, counts: 2h", 120, 0, False),
    ],
)
def test_what_a_shift_counts_as(fields, length, breaks, stated):
    found = shift(fields)
    assert (found.length, found.break_length, found.break_stated) == (length, breaks, stated)


def test_a_night_has_its_break_after_midnight():
    assert shift("start: 22:00, end: 06:00, breaks: [02:00-02:30]").breaks == (Break(240, 30),)


@pytest.mark.parametrize(
    ("fields", "code", "words"),
    [
        (f"{DAY}, breaks: [16:45-17:15]", "bad-break", "not within its shift, 09:00-17:00"),
        (f"{DAY}, breaks: [08:00-08:30]", "bad-break", "not within"),
        (f"{DAY}, breaks: [12:00-13:00, 12:30-13:30]", "bad-break", "overlaps"),
        (f"{DAY}, breaks: [12:00-13:00], break: 15min", "bad-break", "has none"),
        (f"{DAY}, breaks: [12:00-12:75]", "bad-time", "not a clock time"),
        (f"{DAY}, breaks: [09:00-17:00]", "bad-shift", "longer than its break"),
        (f"{DAY}, breaks: [15min, 30min]", "bad-break", "a second one"),
        ("length: 8h, breaks: [12:00-13:00]", "bad-break", "has none"),
        (f"{DAY}, counts: 2h", "bad-shift", "is for standby"),
        (f"{DAY}, standby: true, counts: 9h", "bad-shift", "more than it lasts"),
        (f"{DAY}, standby: true, break: 1h", "bad-break", "no breaks"),
        ("length: 4h..8h", "bad-shift", "not clear"),
        ("start: 09:00, length: 8h..4h", "bad-shift", "upwards"),
        ("start: 09:00..10:00, length: 4h, step: 0min", "bad-shift", "cannot be 0"),
        ("start: 09:00..10:00, length: 4h, end: 12:00", "bad-shift", "no times fit"),
        (f"{DAY}, except: {{Fri: {{ned: 12:00}}}}", "unknown-key", "cannot change 'ned'"),
        (f"{DAY}, except: {{Fry: {{end: 12:00}}}}", "bad-value", "names no days"),
        (f"{DAY}, except: {{Fri: }}", "wrong-shape", "no times"),
        (f"{DAY}, except: Fri", "wrong-shape", "no times"),
        (f"{DAY}, breaks: [13:00-14:00], except: {{Fri: 09:00-12:00}}", "bad-break", "09:00-12:00"),
    ],
)
def test_times_that_cannot_be_are_refused(fields, code, words):
    error = refusal(one, fields)
    assert (error.code, words in error.message) == (code, True)


def test_nobody_covers_during_a_break_with_set_times():
    demand = f"[{{{DAY}, days: Mon, min: 1}}]"
    assert scored(one(f"{DAY}, break: 1h", demand=demand), "X").penalty == 0
    assert scored(one(f"{DAY}, breaks: [12:30-13:00 paid]", demand=demand), "X").penalty == 500


def test_standby_meets_its_own_demand_and_interrupts_no_rest():
    instance = read(
        REST,
        shifts=f"{{D: {{{DAY}}}, S: {{start: 17:00, end: 09:00, standby: true}}}}",
        combinations="[D+S]",
        demand="[{shift: S, days: Mon, min: 1}, {start: 18:00, end: 19:00, days: Mon, min: 1}]",
    )
    report = scored(instance, "D+S D")
    assert (report.legal, report.penalty) == (True, 1000)


def test_a_key_that_a_rule_file_declares_is_that_file_s_alone():
    rules = "fields: {shift: {standby: bool, location: text, step: int, breaks: int}}"
    instance = one(f"{DAY}, standby: true, location: A/B, step: 3, breaks: 2", rules)
    assert compiled(instance).problem.shifts == (shift(DAY),)
    assert field(instance, "shift", "step") == (3,)


@pytest.mark.parametrize(
    ("fields", "offered"),
    [
        ("start: 08:00..09:00, length: 4h, step: 1h", "08:00-12:00 09:00-13:00"),
        ("start: 08:00..09:00, end: 12:00, step: 1h", "08:00-12:00 09:00-12:00"),
        ("start: 08:00, end: 12:00..12:15", "08:00-12:00 08:00-12:15"),
        (
            "start: 16:00..18:00, length: 4h..5h, end: 21:00, step: 1h",
            "16:00-20:00 16:00-21:00 17:00-21:00",
        ),
        ("start: 23:00..01:00, end: 07:00, step: 2h", "23:00-07:00 25:00-07:00"),
        (
            "start: 08:00, length: 6h..7h, step: 1h, break: 30min over 6h",
            "08:00-14:00 08:00-15:30~30min",
        ),
    ],
)
def test_a_range_offers_each_pair_of_times(fields, offered):
    assert on_offer(one(fields), 0) == offered.split()


def test_picked_times_have_their_code_only_where_they_need_it():
    shifts = "{a: {start: 08:00..08:15, length: 4h}, b: {start: 08:15..08:30, length: 4h}}"
    offered = ["08:00-12:00", "a 08:15-12:15", "b 08:15-12:15", "08:30-12:30"]
    assert on_offer(read(shifts=shifts), 0) == offered


def test_a_range_that_is_too_fine_names_its_count_and_a_coarser_step():
    error = refusal(one, "start: 07:00..17:00, length: 4h..9h, step: 1min")
    assert "180,901 pairs" in error.message
    assert error.hint == "'step: 10min' makes 1,891"


@pytest.mark.parametrize("solver", ["search", "progressive", "mip"])
def test_a_solver_picks_the_times(solver):
    instance = one(
        "start: 07:00..12:00, length: 4h..6h, step: 1h",
        HOURS,
        period="{start: 2027-03-01, days: 2}",
        employees="[ann]",
        demand="[{days: Mon, start: 09:00, end: 14:00, min: 1}]",
        fixed="[{employee: ann, day: Tue, shift: 08:00-14:00}]",
    )
    solution = shiftspec.solve(instance, solver=solver, work_limit=0.3, threads=1)
    assert (rows_of(solution.roster), solution.penalty) == (["09:00-14:00 08:00-14:00"], 11)


def test_a_fixed_row_takes_a_ranged_code_or_times_that_it_offers():
    fields, row = "start: 07:00..12:00, length: 4h", "[{{employee: ann, day: Mon, shift: {}}}]"
    assert scored(one(fields, fixed=row.format("X")), "09:00-13:00").legal
    assert not scored(one(fields, fixed=row.format("X 08:00-12:00")), "09:00-13:00").legal
    assert refusal(one, fields, fixed=row.format("06:00-10:00")).code == "unknown-shift"


def test_a_short_friday_keeps_its_code_and_its_slot():
    instance = read(HOURS, shifts=SHORT_FRIDAY, demand="[{shift: D, days: Mon-Fri, min: 1}]")
    assert scored(instance, "D D D D D").penalty == 36
    assert on_offer(instance, 4) == ["D"]
    assert compiled(instance).problem.candidates.slots == 2


def test_a_later_exception_comes_first():
    days = "{Thu-Sat: {length: 2h}, holidays: 09:00-10:00}"
    instance = one(f"{DAY}, except: {days}", HOURS, holidays="[2027-03-05]")
    assert [scored(instance, ". " * day + "X").penalty for day in (2, 3, 4, 5)] == [8, 2, 1, 2]
    hidden = one(f"{DAY}, except: {{2027-03-05: {{end: 11:00}}, Fri: {{end: 12:00}}}}")
    assert [each.code for each in hidden.warnings] == ["no-effect"]


def test_an_exception_holds_in_the_history_and_after_the_period():
    instance = one(f"{DAY}, except: {{Sun: {{end: 23:00}}}}", REST, history="{ann: X, bob: X .}")
    assert not scored(instance, "X").legal
    assert scored(instance, ".", "X").legal
    candidates = compiled(instance).problem.candidates
    assert candidates.on_offer(20) == candidates.on_offer(6) != candidates.on_offer(21)


def test_an_exception_holds_in_a_combination_and_for_a_range():
    shifts = f"{SHORT_FRIDAY[:-1]}, B: {{start: 18:00, end: 20:00}}}}"
    assert scored(read(HOURS, shifts=shifts, combinations="[D+B]"), ". . . D+B D+B").penalty == 16
    ranged = one("start: 08:00..12:00, length: 4h, step: 2h, except: {Sat: {end: 14:00}}")
    assert on_offer(ranged, 5) == ["08:00-12:00", "10:00-14:00"]


@pytest.mark.parametrize("file", ["shifts.csv", "shifts.xlsx"])
def test_a_sheet_says_the_same(file, save):
    rows = [
        ["Shift", "Start", "End", "Length", "Step", "Breaks", "Standby", "Counts", "Except"],
        [
            "D",
            "08:00",
            "16:00",
            "",
            "",
            "10:00-10:15 paid, 11:00-11:30",
            "",
            "",
            "Fri: 08:00-12:00",
        ],
        ["S", "17:00", "08:00", "", "", "", "x", "2h", "Sat-Sun: {start: 12:00}"],
        ["F", "07:00..09:00", "", "4h..7h", "1h", "30min over 6h", "", "", ""],
    ]
    lines = "\n".join(";".join(row) for row in rows)
    save(file, lines if file.endswith("csv") else workbook(Shifts=rows))
    written = """
      D: {start: 08:00, end: 16:00, breaks: [10:00-10:15 paid, 11:00-11:30],
          except: {Fri: {end: 12:00}}}
      S: {start: 17:00, end: 08:00, standby: true, counts: 2h, except: {weekends: {start: 12:00}}}
      F: {start: 07:00..09:00, length: 4h..7h, step: 1h, break: 30min over 6h}"""
    instance = shiftspec.load(save("instance.yaml", text(shifts=file)))
    assert compiled(instance).problem.shifts == compiled(read(shifts=written)).problem.shifts
    assert not instance.warnings
