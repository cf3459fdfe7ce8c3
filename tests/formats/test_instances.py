from datetime import date
from fractions import Fraction

import pytest

import shiftspec
from shiftspec.compiler.problem.absences import Credit
from shiftspec.instance import compiled

from .workplace import field, past, read, refusal, table, text

FIELDS = """
    fields:
      employee:
        senior: {type: bool, default: false}
        fte: {type: number, default: 1}
        caps: {type: map of shift to int, default: {N: 2}}
        mentor: {type: employee, optional: true}
        born: {type: date, optional: true}
"""


def assignable(instance, employee, day):
    held = compiled(instance).problem.assignable[instance.employees.index(employee), day]
    return [duty for duty, may in zip(instance.duties, held, strict=True) if may]


def test_fields_are_typed_and_defaults_filled_in():
    staff = "{ann: {senior: yes, fte: 0.75, caps: {E: 1}, born: 1990-05-04}, bob: {mentor: ann}}"
    instance = read(FIELDS, employees=staff)
    assert table(instance, "employee", "senior", "fte", "caps", "mentor", "born") == [
        (True, Fraction(3, 4), {0: 1}, None, date(1990, 5, 4)),
        (False, 1, {1: 2}, 0, None),
    ]


def test_names_that_yaml_would_convert_stay_text():
    instance = read(employees="[NO, 007, 1.10]", shifts="{OFF: {length: 8h}, N: {length: 8h}}")
    assert instance.employees == ("NO", "007", "1.10")
    assert instance.duties == ("", "OFF", "N")


def test_an_employees_own_field_comes_before_the_contracts():
    instance = read(
        FIELDS,
        contracts="{half: {fte: 0.5, senior: true}}",
        employees="{ann: {contract: Half}, bob: {contract: half, fte: 0.6}, cy: }",
    )
    assert table(instance, "employee", "contract", "fte", "senior") == [
        ("half", Fraction(1, 2), True),
        ("half", Fraction(3, 5), True),
        ("", 1, False),
    ]


def test_a_missing_field_names_who_lacks_it():
    error = refusal(read, "fields: {employee: {grade: int}}", employees="{ann: {grade: 1}, bob: }")
    assert (error.code, error.message) == ("missing-field", "'grade' is missing for 'bob'")


def test_an_undeclared_field_left_empty_is_no_stray_word():
    [warning] = read(employees="{ann: {grade: , 'rank' : }}").warnings[:1]
    assert warning.code == "unknown-field"


def test_a_time_zone_matches_in_any_letter_case():
    assert compiled(read(timezone="europe/budapest")).problem.calendar.timezone == "Europe/Budapest"


def test_spaces_may_part_weekdays():
    assert field(read(demand="[{days: Mon Wed Sat-Sun, min: 1}]"), "demand", "day") == (0, 2, 5, 6)


def test_an_undeclared_field_is_warned_of_once_with_a_suggestion():
    [warning] = read(FIELDS, employees="{ann: {senoir: true}, bob: {senoir: true}}").warnings
    assert (warning.code, warning.hint) == ("unknown-field", "did you mean 'senior'?")


def test_every_bad_value_is_reported_in_one_run():
    with pytest.raises(shiftspec.InputError) as raised:
        read(FIELDS, employees="{ann: {senior: maybe}, bob: {fte: lots, mentor: anne}}")
    assert [each.span.column for each in raised.value.diagnostics] == [27, 46, 60]


@pytest.mark.parametrize(
    ("shift", "extent", "start", "unpaid"),
    [
        ("{start: 22:00, end: 06:00}", 480, 1320, 0),
        ("{start: 08:00, end: 16:30, break: 30min}", 510, 480, 30),
        ("{start: 07:00, end: 07:00}", 1440, 420, 0),
        ("{start: 00:00, end: 24:00}", 1440, 0, 0),
        ("{start: 07:00, length: 28h}", 1680, 420, 0),
        ("{length: 7h30min, break: 30min}", 480, None, 30),
    ],
)
def test_shift_times(shift, extent, start, unpaid):
    [read_shift] = compiled(read(shifts=f"{{S: {shift}}}")).problem.shifts
    assert (read_shift.extent, read_shift.start, read_shift.unpaid) == (extent, start, unpaid)


def test_a_shift_has_roles_only_where_it_or_demand_names_them():
    instance = read(
        shifts="{E: {length: 8h}, L: {length: 8h, roles: [lead, aide]}, N: {length: 8h}}",
        employees="{ann: {roles: [lead]}}",
        demand="[{shift: E, role: lead, min: 1}]",
    )
    assert instance.duties == ("", "E", "E/lead", "L/lead", "L/aide", "N")


def test_a_fixed_assignment_can_be_worked_in_its_role():
    instance = read(roles="[lead]", fixed="[{employee: ann, day: Mon, shift: N, role: lead}]")
    assert instance.duties == ("", "E", "N", "N/lead")


def test_a_role_that_its_shift_does_not_list_is_refused():
    parts = {"roles": "[a, b]", "shifts": "{E: {length: 8h, roles: [a]}}"}
    error = refusal(read, demand="[{shift: E, role: b, min: 1}]", **parts)
    assert error.message == "shift 'E' has no role 'b'"


def test_combinations_rest_days_and_absences_are_duties():
    instance = read(combinations="[N+E]", rest_day="R", absence_kinds="{leave: {credit: 8h}}")
    assert instance.duties == ("", "E", "N", "E+N", "R", "leave")
    assert assignable(instance, "ann", 0) == ["", "E", "N", "E+N", "R"]
    assert compiled(instance).problem.absence_kinds[0].credit == Credit(480)


def test_an_absence_is_the_only_choice_on_its_days():
    instance = read(absences="[{employee: bob, from: 2027-02-20, to: 2027-03-02, credit: 4h}]")
    assert [assignable(instance, "bob", day) for day in (1, 2)] == [["absent"], ["", "E", "N"]]
    assert {
        cell: rows[0].credit
        for cell, rows in compiled(instance).problem.absences.items()
        if rows[0].credit and cell[1] >= 0
    } == {(1, 0): Credit(240), (1, 1): Credit(240)}


@pytest.mark.parametrize(
    ("days", "expected"),
    [
        ("Mon-Fri", [0, 1, 2, 3, 4]),
        ("Sat-Mon", [0, 5, 6]),
        ("[tuesday, weekends]", [1, 5, 6]),
        ("holidays", [2]),
        ("weekdays except holidays", [0, 1, 3, 4]),
        ("'except Mon, Tue'", [2, 3, 4, 5, 6]),
        ("2027-02-27..2027-03-02", [0, 1]),
        ("2027-03-02 to 2027-03-07 except weekends", [1, 2, 3, 4]),
        ("[2027-03-05, 2027-03-01, Mon]", [0, 4]),
        ("'Tue, March 2, 2027'", [1]),
    ],
)
def test_day_selectors(days, expected):
    instance = read(holidays="[2027-03-03]", demand=f"[{{shift: E, days: {days}, min: 1}}]")
    assert list(field(instance, "demand", "day")) == expected


def test_the_weekend_and_the_week_can_be_moved():
    instance = read(weekend="Sun-Mon", week_start="Sun", demand="[{days: weekends, min: 1}]")
    calendar = compiled(instance).problem.calendar
    assert (calendar.weekend, calendar.week_start) == ((6, 0), 6)
    assert field(instance, "demand", "day") == (0, 6)


def test_public_holidays_by_country_and_subdivision():
    def holidays(spelling):
        return compiled(read(holidays=spelling)).problem.calendar.holidays

    epiphany = date(2027, 1, 6)
    assert epiphany not in holidays("DE")
    both = holidays("{country: DE, subdivision: BY, dates: [2027-03-02]}")
    assert {epiphany, date(2026, 12, 25), date(2027, 3, 2)} <= both


def test_demand_by_time_of_day_is_cut_where_shifts_start_and_end():
    instance = read(demand="[{day: 2027-03-02, start: 12:00, end: 08:00, min: 1}]")
    hours = [
        (at / 60 - 24, length / 60) for at, length in table(instance, "demand", "at", "length")
    ]
    assert hours == [(12, 2), (14, 8), (22, 8), (30, 2)]


@pytest.mark.parametrize(("day", "hours"), [("2027-03-27", 7), ("2027-10-30", 9)])
def test_clock_times_follow_the_clock_change(day, hours):
    night = "start: 22:00, end: 06:00"
    instance = read(
        period=f"{{start: {day}, days: 1}}",
        timezone="Europe/Budapest",
        demand=f"[{{{night}, min: 1}}]",
        unavailable=f"[{{employee: ann, {night}}}]",
    )
    assert field(instance, "demand", "length") == (hours * 60,)
    assert table(instance, "unavailable", "start", "end") == [(22 * 60, (22 + hours) * 60)]


def test_a_declared_table_takes_selectors_and_keeps_days_outside_the_period():
    rules = "tables: {courses: {employee: employee, day: day, hours: duration}}"
    rows = "[{employee: bob, days: [2027-02-28, Sun], hours: 2h}]"
    instance = read(rules, tables=f"{{courses: {rows}}}")
    assert table(instance, "courses", "employee", "day", "hours") == [(1, -1, 120), (1, 6, 120)]


def test_history_is_right_aligned_and_may_be_partly_known():
    instance = read(employees="[ann, bob, cy]", history="{ann: 'E ? * .|N .', bob: [N, '-']}")
    assert [past(instance, name) for name in instance.employees] == [
        "E ? E|N .|N .",
        "? ? ? N .",
        "? ? ? ? ?",
    ]


def test_history_may_leave_out_the_role():
    instance = read(shifts="{E: {length: 8h, roles: [a, b]}}", history="{ann: E E/b}")
    assert past(instance, "ann") == "E/a|E/b E/b"


def test_parameters_are_set_by_name_or_by_pack_and_name():
    instance = read("params: {rest: 11h}", params="{rest: 9h, basics.hard_cover: true}")
    values = {decl.name: value for decl, value in compiled(instance).problem.params.items()}
    assert values == {"rest": 540, "hard_cover": True}


def test_a_parameter_of_replaced_rules_is_only_warned_of(save):
    path = save("i.yaml", text(params="{hard_cover: true}"))
    instance = shiftspec.load(path, only_rules=[save("r.yaml", "shiftspec: 1")])
    assert [warning.code for warning in instance.warnings] == ["unknown-param"]


def test_rule_paths_start_from_the_instance_and_added_ones_from_here(save):
    rule = "shiftspec: 1\nrules: [{id: %s, require: true}]"
    save("site/own.yaml", rule % "own")
    path = save("site/i.yaml", text(rules="[./own.yaml]"))
    instance = shiftspec.load(path, rules=[str(save("added.yaml", rule % "added"))])
    assert [each.id for each in compiled(instance).rules.rules] == ["own", "added"]


@pytest.mark.parametrize(
    ("parts", "code"),
    [
        ({"days_off": "[{employee: ann, day: 2026-03-01}]"}, "outside-period"),
        ({"demand": "[{shift: E, min: 2}, {shift: E, day: Sun, min: 1}]"}, "overlapping-demand"),
        ({"demand": "[{shift: E, dayz: Mon, min: 1}]"}, "unknown-field"),
        ({"tables": "{courses: []}"}, "unknown-table"),
    ],
)
def test_what_is_passed_over_is_warned_of(parts, code):
    assert [warning.code for warning in read(**parts).warnings] == [code]


MISTAKES = [
    ("period", "{start: 2027-03-07, end: 2027-03-01}", "ends before it starts"),
    ("period", "{start: 2027-03-01}", "'start' and 'end'"),
    ("period", "{start: 2027-02-30, days: 3}", "not a date"),
    ("period", "{start: 01/03/2027, days: 3}", "3 January 2027 or 1 March 2027"),
    ("period", "{start: 2027-03-01, end: 2127-03-01}", "the limit is 3,660"),
    ("timezone", "Budapest", "did you mean 'Europe/Budapest'"),
    ("timezone", "../../etc", "no time zone"),
    ("weekend", "[Mon, Wed]", "in a row"),
    ("holidays", "Narnia", "country code"),
    ("holidays", "{country: DE, subdivision: XX}", "BY"),
    ("shifts", "{E: {start: 06:00}}", "'length'"),
    ("shifts", "{E: {start: 06:00, end: 14:00, length: 7h}}", "leave out"),
    ("shifts", "{E: {length: 8}}", "add a unit"),
    ("shifts", "{E: {start: 06:00, end: 07:00, break: 1h}}", "longer than its break"),
    ("shifts", "{'-': {length: 8h}}", "meaning of its own"),
    ("employees", "[ann, ann]", "already on line"),
    ("employees", "{ann: senior}", "{senior: true}"),
    ("employees", "staf.csv", "no file"),
    ("employes", "[ann]", "did you mean 'employees'"),
    ("combinations", "[E+X]", "no shift 'X'"),
    ("rest_day", "E", "two duties"),
    ("history", "{anne: E}", "did you mean 'ann'"),
    ("history", "{ann: E X}", "no duty 'X'"),
    ("codes", "{H: X}", "no duty 'X'"),
    ("params", "{hard_covr: true}", "did you mean 'hard_cover'"),
    ("demand", "[{shift: E}]", "no number of people"),
    ("demand", "[{shift: E, days: Mon, Wed, min: 1}]", "'Wed' stands alone"),
    ("demand", "[{shift: E, min: 1, under_weight: 0,5}]", "quote a value with a comma"),
    ("demand", "[{shift: E, min: 1, max:2}]", "a space after a colon"),
    ("employees", "{ann: {roles: lead, aide}}", "'aide' stands alone"),
    ("pairs", "[{a: ann, b: bob}]", "goes under 'tables'"),
    ("demands", "[{shift: E, min: 1}]", "did you mean 'demand'"),
    ("demand", "[{shift: E, min: 3, max: 2}]", "between 0 and 'max'"),
    ("demand", "[{shift: E, role: lead, min: 1}]", "no role 'lead'"),
    ("demand", "[{days: weekdys, min: 1}]", "did you mean 'weekdays'"),
    ("demand", "[{days: 2027-03-05..2027-03-01, min: 1}]", "ends before it starts"),
    ("demand", "[{from: 07:00, to: 18:00, min: 1}]", "'start' and 'end'"),
    ("demand", "[{shift: E, start: 07:00, end: 08:00, min: 1}]", "not both"),
    ("days_off", "[{employee: ann}]", "names no day"),
    ("days_off", "[{employee: ann, day: 5}]", "not a date"),
    ("absences", "[{employee: ann, day: Mon}, {employee: ann, day: Mon, kind: x}]", "shares a day"),
]


@pytest.mark.parametrize(("key", "value", "words"), MISTAKES)
def test_a_mistake_is_refused_on_its_line(key, value, words):
    error = refusal(read, **{key: value})
    assert text(**{key: value}).splitlines()[error.span.line - 1].startswith(key)
    assert words in str(error)


def test_an_instance_in_a_code_page_is_read_only_where_the_pages_agree(save):
    path = save("i.yaml", text(employees="[Renée]").encode("cp1252"))
    assert shiftspec.load(path).employees == ("Renée",)
    path = save("i.yaml", text(employees="[Győző]").encode("cp1250"))
    assert refusal(shiftspec.load, path).code == "bad-encoding"


def test_an_unknown_pack_is_refused_where_the_instance_names_it(save):
    error = refusal(shiftspec.load, save("i.yaml", text(rules="[basic]")))
    assert (str(error.span), error.hint) == ("i.yaml:5:9", "did you mean 'basics'?")


def test_too_many_choices_are_refused_before_they_are_laid_out():
    staff = str([f"p{n}" for n in range(1000)])
    shifts = "{" + ", ".join(f"s{n}: {{length: 8h}}" for n in range(60)) + "}"
    assert refusal(read, period="{days: 3660}", employees=staff, shifts=shifts).code == "too-large"


def test_too_many_duties_are_refused_before_they_are_listed():
    shifts = "{" + ", ".join(f"s{n}: {{length: 1h, roles: [a, b, c, d]}}" for n in range(20)) + "}"
    combination = "+".join(f"s{n}" for n in range(20))
    assert refusal(read, shifts=shifts, combinations=combination).code == "too-large"


def test_too_many_rows_are_refused_before_they_are_spread():
    assert (
        refusal(read, period="{days: 3660}", demand="[" + "{min: 1}," * 600 + "]").code
        == "too-large"
    )
