"""A cell that looks like a duty is read, or its file is refused."""

import io

import pytest
from openpyxl import load_workbook

import shiftspec
from shiftspec.api.rosters import take_grid
from shiftspec.formats.reading import Reading
from shiftspec.instance import compiled

from ..support import rows_of
from .test_rosters import ASSIGN, CLEAN, DATES, ROWS
from .workplace import past, read, refusal, workbook

HEAD, ANN, BOB = CLEAN.splitlines()
NEXT_WEEK = ",".join(f"2027-03-{day:02}" for day in range(8, 15))


@pytest.fixture(scope="module")
def week():
    return read()


def cells(content):
    return [[cell or None for cell in row.split(",")] for row in content.splitlines()]


def saved(save, content, form):
    return save(f"r.{form}", content if form == "csv" else workbook(Plan=cells(content)))


def with_column(heading, ann, bob):
    return f"{HEAD},{heading}\n{ANN},{ann}\n{BOB},{bob}\n"


def edited(data, change):
    change(book := load_workbook(io.BytesIO(data)))
    book.save(again := io.BytesIO())
    return again.getvalue()


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("content", "code"),
    [
        (f"{HEAD}\n{ANN}\n,,,N,,,,\n{BOB}\n", "unread-duty"),
        (f"{CLEAN}\n,,,8:00-20:00,,,,\n", "unread-duty"),
        (f"{CLEAN},,,E+N,,,,\n", "unread-duty"),
        (f"{CLEAN},,,N (swap),,,,\n", "unread-duty"),
        (f"ann,,,N,,,,\n{CLEAN}", "unread-duty"),
        (f"carl,,E,N,,,,\n{CLEAN}", "unread-duty"),
        (with_column("", "N", ""), "unread-duty"),
        (with_column("Extra", "swap with bob", "N"), "unread-duty"),
        (with_column("2027-03-32", "N", ""), "unread-duty"),
        (f",{HEAD}\nN,{ANN}\n,{BOB}\n", "unread-duty"),
        (with_column(DATES[0], "N", ""), "repeated-day"),
        (f"{CLEAN}\n{HEAD}\nann,,,N,,,,\n", "repeated-employee"),
        (f"{HEAD}\n{ANN}\n\nemployee,{NEXT_WEEK}\n{BOB}\n", "second-table"),
        (f"x,1,2,3,4,5,6,7\n{ANN}\nx,8,9,10,11,12,13,14\n{BOB}\n", "second-table"),
    ],
    ids=range(14),
)
def test_a_duty_with_no_person_or_no_day_is_refused(save, week, content, code, form):
    path = saved(save, content, form)
    assert refusal(shiftspec.score, week, path).code == code
    if "carl" not in content:
        assert refusal(read, period="{start: 2027-03-08, days: 7}", history=path).code == code


def test_a_duty_beyond_the_header_of_a_workbook(save, week):
    error = refusal(shiftspec.score, week, saved(save, f"{HEAD}\n{ANN},,N\n{BOB}", "xlsx"))
    assert (error.code, str(error.span)) == ("unread-duty", "r.xlsx#Plan:2:10")


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize(
    "content",
    [
        with_column("Hours", "32:00", "24"),
        with_column("Notes", "swap with bob", "new"),
        with_column("Name", "ann", "bob"),
        with_column("# Prefers", "N", "E"),
        f"Team,{HEAD}\nA,{ANN}\nE,{BOB}\n",
        f"{HEAD}\nTeam A\n{ANN}\n{HEAD}\n{BOB}\n,1,1,1,1,1,1,1\nAsk before you swap\n",
        f"{CLEAN}Events,,open day,,,,,\n# Wanted,E,E,N,,,,\n",
        f"{CLEAN}\nHours\nann,8,8,0,0,8,8,0\n",
        f"Key:,E,early,N,night\n{CLEAN}\n,E,06:00-14:00\nN,22:00-06:00\n",
    ],
    ids=range(9),
)
def test_totals_notes_and_keys_pass_in_silence(save, week, content, form):
    report = shiftspec.score(week, saved(save, content, form))
    assert (rows_of(report.roster), report.warnings) == (ROWS, ())


@pytest.mark.parametrize(("code", "other"), [("X", "Y"), ("sick leave", "N late")])
def test_a_row_of_codes_that_are_not_known_is_warned_of(save, week, code, other):
    [warning] = shiftspec.score(
        week, save("r.csv", f"{CLEAN},,{code},,,,,\ncarl,{other},,,,,,\n")
    ).warnings
    assert warning.message.endswith("4 (no name), 5 ('carl')")


def test_totals_are_no_duties_where_shifts_are_numbers(save):
    instance = read(shifts="{1: {length: 8h}, 2: {length: 8h}}")
    content = f",{HEAD},Shifts\n1,ann,1,2,,,,,,2\n2,bob,,,,,,,2,1\n"
    assert rows_of(shiftspec.score(instance, save("r.csv", content)).roster)[1] == ". . . . . . 2"


def test_hidden_duties_are_read_and_warned_of(save, week):
    def hide(book):
        book["Plan"].row_dimensions[3].hidden = True
        book["Plan"].column_dimensions["B"].hidden = True

    report = shiftspec.score(week, save("r.xlsx", edited(workbook(Plan=cells(CLEAN)), hide)))
    assert rows_of(report.roster) == ROWS
    assert [(each.code, "hold 4 of" in each.message) for each in report.warnings] == [
        ("hidden-duty", True)
    ]


def hiding(name, **sheets):
    def hide(book):
        book[name].sheet_state = "hidden"

    return edited(workbook(**sheets), hide)


def test_a_hidden_sheet_is_read_only_when_it_is_named(save, week):
    old = cells(CLEAN.replace("N", "E"))
    path = save("r.xlsx", hiding("Roster", New=cells(CLEAN), Roster=old))
    report = shiftspec.score(week, path)
    assert (rows_of(report.roster), report.warnings) == (ROWS, ())
    assert rows_of(shiftspec.read_roster(week, path, sheet="Roster"))[0] == "E E . . E E ."
    save("r.xlsx", hiding("Roster", Notes=[["none"]], Roster=old))
    assert "only the hidden sheet 'Roster'" in refusal(shiftspec.score, week, path).message


def test_a_visible_copy_is_warned_of_or_refused(save, week):
    path = save("r.xlsx", workbook(Roster=cells(CLEAN), Copy=cells(CLEAN)))
    [warning] = shiftspec.score(week, path).warnings
    assert "'Roster' is read" in warning.message and warning.message.endswith("Copy")
    save("r.xlsx", workbook(Plan=cells(CLEAN), Copy=cells(CLEAN)))
    assert refusal(shiftspec.score, week, path).hint.endswith("Plan, Copy")


def test_nor_does_a_hidden_table_or_the_original_of_a_copy_win_unsaid(save):
    sheets = {"New employees": [["name"], ["bob"]], "employees": [["name"], ["ann"]]}
    path = save("s.xlsx", hiding("employees", **sheets))
    assert refusal(read, employees=path).code == "unknown-sheet"
    save("s.xlsx", workbook(**sheets))
    assert [warning.code for warning in read(employees=path).warnings] == ["other-sheet"]


@pytest.mark.parametrize(
    "inside",
    [
        f"<Employee ID='ann'><Week>{ASSIGN.format(1)}</Week></Employee>",
        f"<Employee ID='ann'/>{ASSIGN.format(1)}",
        "<Employee ID='ann'><Assign><Day>1</Day><Day>2</Day><Shift>E</Shift></Assign></Employee>",
        "<Employee ID='ann'><Day>1</Day><Shift>E</Shift></Employee>",
    ],
)
def test_xml_with_a_shift_out_of_place_is_refused(save, week, inside):
    path = save("r.xml", f"<Roster>{inside}<Employee ID='bob'/></Roster>")
    assert refusal(shiftspec.score, week, path).code == "bad-xml"


def one_row(save, *texts):
    return save("r.csv", f"{HEAD}\nann,{','.join([*texts, *[''] * 7][:7])}\nbob,,,,,,,\n")


@pytest.mark.parametrize(
    ("code", "texts"), [("S*", ["S*", "sick"]), (r"S\*", ["sick"]), ("s?ck", ["sick"])]
)
def test_a_code_with_a_star_of_its_own_takes_nothing_else(save, week, code, texts):
    error = refusal(shiftspec.score, week, one_row(save, *texts), codes={code: "E"})
    assert error.message == "there is no duty 'sick'"


def test_an_escaped_star_is_read_in_a_roster_and_in_a_history(save):
    instance = read(codes=r"{'S\*': E, 'N\* *': N}", history="{ann: ['S*', 'N* late']}")
    roster = shiftspec.read_roster(instance, one_row(save, "s*", "N* x"))
    assert (past(instance, "ann"), rows_of(roster)[0]) == ("E N", "E N . . . . .")


def test_what_was_read_is_recorded_with_what_each_wildcard_took(save, week):
    path = one_row(save, "S*", "Su", "E", "N", "gone")
    *_, found = take_grid(week, path, None, {"S**": "E", "*": "off"}, partial=False)
    taken = {"S**": ("S*", "Su"), "*": ("gone",)}
    assert found.reading == Reading(
        "r.csv", None, "people by dates", DATES[0], DATES[6], 2, 4, taken
    )


def test_a_historys_reading_counts_the_shifts_that_are_certain(save):
    path = save("h.xlsx", workbook(Feb=[["x", 25, 26, 27, 28], ["ann", "*", "E|N", "?", "E|."]]))
    assert compiled(read(history=path, codes="{'E*': E}")).history_read[0] == Reading(
        "h.xlsx", "Feb", "people by day numbers", "2027-02-25", "2027-02-28", 1, 2
    )


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("r.csv", f"{CLEAN}carl,,E,,,,,\nTotal,1,2,1,1,1,1,1\n"),
        (
            "r.xml",
            f"<Roster><Employee ID='ann'/><Employee ID='bob'/>"
            f"<Employee ID='carl'>{ASSIGN.format(1)}</Employee></Roster>",
        ),
    ],
)
def test_a_published_roster_keeps_the_duties_of_those_who_left(save, week, name, content):
    *_, found = take_grid(week, save(name, content), None, None, partial=True)
    assert found.departed == {"carl": ("", "E", "", "", "", "", "")}
    assert [warning.code for warning in found.warnings] == ["unknown-employee"]


@pytest.mark.parametrize(
    ("rows", "code", "words"),
    [
        ("ann,E,\nrob,N,N\nold,E,E", "unknown-employee", "no row for bob"),
        ("ann,E,\nbobb,,", "unknown-employee", "'bobb'"),
        ("Smith,,", "unknown-employee", "'Smith'"),
        ("ann,E,\nbob,,\nx,N,N\ny,E,E", "former-employee", "'x', 'y'"),
        ("", "missing-employee", "nobody's row"),
    ],
)
def test_a_history_under_other_names_is_warned_of_once(save, rows, code, words):
    [warning] = read(history=save("h.csv", f"name,2027-02-27,2027-02-28\n{rows}\n")).warnings
    assert (warning.code, words in str(warning)) == (code, True)
