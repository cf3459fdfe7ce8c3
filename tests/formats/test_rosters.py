import re
from datetime import datetime, timedelta

import pytest

import shiftspec

from ..support import rows_of
from .test_tables import SHEET, repacked
from .workplace import read, refusal, workbook

DATES = [f"2027-03-0{day}" for day in range(1, 8)]
BODY = "ann,E,E,,,N,N,\nbob,,,E,E,,,N\n"
CLEAN = f"employee,{','.join(DATES)}\n{BODY}"
ROWS = ["E E . . N N .", ". . E E . . N"]


def headed(spelling):
    return "name," + ",".join(spelling.format(day) for day in range(1, 8)) + f"\n{BODY}"


@pytest.fixture(scope="module")
def week():
    return read()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.replace(",,,", ",.,-,"),
        CLEAN.replace(",", ";").swapcase(),
        CLEAN.replace(",", " , "),
        f"Ward 4\nFrom 1/3/2027 to 7/3/2027\n\n{CLEAN}\n,,,,,,,\nTotal,1,1,1,1,1,1,1\n",
        "\n".join(CLEAN.splitlines()[i] for i in (0, 2, 1)),
        "\n".join(",".join(line.split(",")[::-1]) for line in CLEAN.splitlines()),
        headed("0{}/03/2027"),
        headed("3/{}/2027"),
        headed("{}.3."),
        headed("{} Mar"),
        headed("Mar {}"),
        headed("0{}. Mär"),
        headed("{}"),
    ],
)
def test_a_roster_reads_the_same_however_it_is_saved(save, week, content):
    report = shiftspec.score(week, save("r.csv", content))
    assert (rows_of(report.roster), report.warnings) == (ROWS, ())


@pytest.mark.parametrize(
    ("content", "place", "words"),
    [
        (CLEAN.replace("bob", "bobb"), "3:1", "did you mean 'bob'"),
        (CLEAN.replace("bob", "ann"), "3:1", "already has row 2"),
        (CLEAN.replace(",,,N\n", ",,,X\n"), "3:13", "no duty 'X'"),
        (CLEAN.replace(",,,N\n", ",,,E+N\n"), "3:13", "'combinations'"),
        (CLEAN.replace(",,,N\n", ",,N\n"), "3:1", "7 cells, but the header has 8"),
        (CLEAN.replace(",,,N\n", ",,,,N\n"), "3:1", "9 cells, but the header has 8"),
        (CLEAN.partition("bob")[0], "1:1", "no row for bob"),
        (CLEAN.replace("03-07", "03-08"), "1:1", "no column for 2027-03-07"),
        (CLEAN.replace("03-07", "03-06"), "1:76", "two columns"),
        (CLEAN.replace("-03-", "-04-"), "1:1", "runs from 2027-04-01 to 2027-04-07"),
        (",Th,Fr,Sa,Su,Mo,Tu,We\n" + headed("{}"), "1:2", "another month"),
        (BODY, "1:1", "a row of days across the top"),
        ("date,who\n2027-03-01,ann\n2027-03-02,bob\n", "1:1", "dates run down the side"),
    ],
)
def test_a_roster_that_does_not_fit_is_refused(save, week, content, place, words):
    error = refusal(shiftspec.score, week, save("r.csv", content))
    assert str(error.span) == f"r.csv:{place}"
    assert words in str(error)


def test_an_empty_cell_on_a_day_of_absence_is_that_absence(save):
    instance = read(absences="[{employee: ann, days: Tue-Wed, kind: leave}]")
    report = shiftspec.score(instance, save("r.csv", CLEAN))
    assert rows_of(report.roster)[0] == "E E leave . N N ."
    assert [(b.rule, b.days) for b in report.breaches] == [("off-while-absent", ("2027-03-02",))]


def test_a_role_that_is_needed_must_be_named(save):
    instance = read(shifts="{E: {length: 8h, roles: [a, b]}, N: {length: 8h, roles: [a]}}")
    assert refusal(shiftspec.score, instance, save("r.csv", CLEAN)).hint == "write one of E/a, E/b"
    roster = shiftspec.read_roster(instance, "r.csv", codes={"E": "E/b"})
    assert rows_of(roster)[1] == ". . E/b E/b . . N/a"


def test_a_roster_without_dates_must_have_just_the_periods_days(save):
    path = save("r.csv", f"employee,0,1,2,3,4,5,6\n{BODY}")
    assert rows_of(shiftspec.read_roster(read(period="{days: 7}"), path)) == ROWS
    assert refusal(shiftspec.read_roster, read(period="{days: 6}"), path).code == "outside-period"


def test_names_that_look_like_formulas_stay_text_and_read_back(save):
    names = ["=1+1", "'=2", "@x", "-a", "+b", "<script>", 'a,"b"', "Győző"]
    instance = read(employees=names, shifts="{'=E+1': {length: 8h}}")
    roster = shiftspec.Roster(
        instance.employees, instance.days, (("=E+1", *[""] * 6),) * len(names)
    )
    shiftspec.write(shiftspec.score(instance, roster), path := save("r.csv", ""))
    written = path.read_bytes().decode()
    assert written.startswith("\ufeffemployee,2027-03-01,")
    assert not re.search(r"^[=+@-]|,=", written, re.M)
    assert shiftspec.read_roster(instance, path) == roster


ASSIGN = "<Assign><Day>{}</Day><Shift>E</Shift></Assign>"


@pytest.mark.parametrize(
    ("xml", "words"),
    [
        ('<!DOCTYPE r [<!ENTITY a "b">]><Roster>&a;</Roster>', "entities are not read"),
        ("<Roster><Employee ID='ann'>", "not XML"),
        ("<Plan/>", "not <Roster>"),
        ("<Roster>" + "<a>" * 40, "nested"),
        ("<Roster><Employee ID='ann'/></Roster>", "no row for bob"),
        (f"<Roster><Employee ID='ann'>{ASSIGN.format(7)}</Employee></Roster>", "no day '7'"),
        (f"<Roster><Employee ID='ann'>{ASSIGN.format(1) * 2}</Employee></Roster>", "second shift"),
    ],
)
def test_bad_xml_is_refused(save, week, xml, words):
    assert words in str(refusal(shiftspec.score, week, save("r.xml", xml)))


def test_a_merged_cell_holds_on_all_its_days(save, week):
    save("r.xlsx", workbook("C2:F2", Plan=[["name", *DATES], ["ann", None, "N"], ["bob"]]))
    assert rows_of(shiftspec.read_roster(week, "r.xlsx"))[0] == ". N N N N . ."


def month(start, days, **parts):
    return read(period=f"{{start: {start}, days: {days}}}", **parts)


def cycled(codes, days):
    return [codes[day % len(codes)] for day in range(days)]


def test_a_hospital_sheet_with_teams_count_rows_and_weekday_letters(save):
    def plan(first_weekday, days, codes):
        letters = cycled("LMMJVSD"[first_weekday - 1 :] + "LMMJVSD"[: first_weekday - 1], days + 1)
        return [
            [None, *letters, "TOT M", "TOT S"],
            [None, 31, *range(1, days + 1)],
            ["Équipe A"],
            ["ann", "S", *cycled(codes, days), 12, 7.5],
            ['effectif en "M"', *cycled([1, 0], days + 1)],
            ["Équipe B"],
            ["bob", "M", *cycled(["J", "CA"], days), 0, 0],
            *[[None]] * 50,
        ]

    september = plan(2, 30, ["M", "Su", " H", "S*", "for", "FOR"])
    save(
        "p.xlsx",
        workbook(septembre=september, décembre=plan(2, 31, ["RH"]), codes=[["M", "matin"]]),
    )
    shifts = "{M: {length: 7h}, S: {length: 7h}, J: {length: 7h}}"
    instance = month("2027-09-01", 30, shifts=shifts, absence_kinds="[leave, course]")
    codes = {"H": "off", "Su": "S", "S*": "S", "CA": "leave", "for": "course"}
    error = refusal(shiftspec.score, instance, "p.xlsx", sheet="Décembre", codes=codes)
    assert error.code == "wrong-period"
    report = shiftspec.score(instance, "p.xlsx", codes=codes)
    assert rows_of(report.roster) == [
        " ".join(["M S . S course course"] * 5),
        " ".join(["J leave"] * 15),
    ]
    assert [warning.code for warning in report.warnings] == ["outside-period"]


def test_a_care_home_sheet_whose_day_numbers_start_in_the_month_before(save):
    plan = [
        ["Grafik | miesiąc: listopad | rok: 2027 | norma: 160"],
        ["Dni miesiąca", 28, 29, 30, 31, *range(1, 32), "Wymagane", "Aktualne"],
        ["Liczba dzieci", *cycled([24], 35)],
        ["Pracownicy dzienni", *cycled([3, 4], 35)],
        [],
        ["ann", "N", "N", "D", " ", *cycled(["DN", " ", "U"], 31), 160, 4],
        [],
        ["bob", " ", " ", " ", "D", *cycled(["L4", "D"], 31), 160, -8],
    ]
    save(
        "g.xlsx",
        workbook("A1:AJ1", "AK2:AK4", "AL2:AL4", grafik=plan, pracownicy=[["ann", "opiekun"]]),
    )
    instance = month(
        "2027-11-01",
        30,
        shifts="{D: {start: 07:00, end: 19:00}, N: {start: 19:00, end: 07:00}}",
        combinations="[D+N]",
        absence_kinds="[U, L4]",
    )
    report = shiftspec.score(instance, "g.xlsx", codes={"DN": "D+N"})
    assert rows_of(report.roster) == [" ".join(["D+N . U"] * 10), " ".join(["L4 D"] * 15)]
    assert [warning.code for warning in report.warnings] == ["outside-period"]


def duty_sheet(first, dates):
    return [
        ['="Roster "&TEXT(C3,"mmmm")'],
        [None, "Events", "Audit", None, "Open day"],
        [None, None, first, *dates, "Points"],
        [None, "Name", *['=TEXT(C3,"ddd")'] * 8],
        [
            1,
            "ann",
            "E ",
            None,
            "PM dentist",
            None,
            None,
            "swap with bob?",
            "N",
            "E",
            "=COUNTA(C5:I5)",
        ],
        [2, "bob", None, "n"],
        [None, "On duty", *["=COUNTA(C5:C6)"] * 8],
    ]


def test_a_duty_workbook_whose_dates_are_formulas(save, week):
    march, april = datetime(2027, 3, 1), datetime(2027, 4, 1)
    book = workbook(
        Mar=duty_sheet(march, [f"=C3+{n}" for n in range(1, 8)]),
        Apr=duty_sheet(april, [april + timedelta(n) for n in range(1, 8)]),
    )
    codes = {"PM *": "E", "*": "off"}
    assert "save it again" in refusal(shiftspec.score, week, save("d.xlsx", book), sheet="Mar").hint

    def calculated(xml):
        dates = rb'<c r="(\w3)"[^>]*><f>C3\+(\d)</f><v ?/?>(?:</v>)?'
        cell = b'<c r="%s" s="1"><f>C3+%s</f><v>%d</v>'
        return re.sub(dates, lambda m: cell % (m[1], m[2], 46447 + int(m[2])), xml)

    report = shiftspec.score(week, save("d.xlsx", repacked(book, SHEET, calculated)), codes=codes)
    assert rows_of(report.roster) == ["E . E . . . N", ". N . . . . ."]


def test_a_json_report_is_not_taken_for_broken_csv(week, save):
    error = refusal(shiftspec.read_roster, week, save("r.json", '{"legal": true, "hard": 0}'))
    assert "this is JSON" in error.message
