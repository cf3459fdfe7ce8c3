"""Tables from CSV and xlsx, as people save them."""

import io
import zipfile
from datetime import datetime, time, timedelta
from fractions import Fraction

import pytest

from shiftspec.formats.sheets import workbook as workbook_reader

from .workplace import field, past, read, refusal, table, workbook

FIELDS = """
    fields:
      employee:
        senior: {type: bool, default: false}
        fte: {type: number, default: 1}
        week: {type: duration, default: 40h}
        earliest: {type: clock, default: 00:00}
        caps: {type: map of shift to int, default: {}}
"""
STAFF = "[Győző, Renée]"
REQUESTS = "employee,day,want,weight\nGyőző,2027-03-02,true,1.5\nRenée,2027-03-05,false,2\n"
LOCAL = REQUESTS.replace(",", ";").replace("1.5", "1,5")


def dated(first, second):
    return REQUESTS.replace("2027-03-02", first).replace("2027-03-05", second).encode()


SAVED_AS = {
    "plain": REQUESTS.encode(),
    "byte-order mark": REQUESTS.encode("utf-8-sig"),
    "utf-16 with tabs": REQUESTS.replace(",", "\t").encode("utf-16"),
    "code page 1250": REQUESTS.encode("cp1250"),
    "semicolons and decimal commas": LOCAL.encode(),
    "declared separator": f"sep=;\r\n{LOCAL}".encode(),
    "title and empty rows": f"Wishes, March\n\n{LOCAL};;;\n\n".encode(),
    "code fence": f"```csv\n{REQUESTS}```\n".encode(),
    "letter case": REQUESTS.upper().encode(),
    "stray spaces": REQUESTS.replace(",", " ,\xa0").encode(),
    "decomposed accents": REQUESTS.replace("é", "e\u0301").encode(),
    "local booleans": REQUESTS.replace("true", "WAHR").replace("false", "FALSCH").encode(),
    "day first": dated("02/03/2027", "05/03/2027"),
    "month first": dated("3/2/27", "3/5/27"),
    "full stops": dated("2.3.2027", "2027. 03. 05."),
    "month names": dated("2-Mar", '"March 5, 2027"'),
    "weekdays first": dated('"Tue, 02/03/2027"', '"Friday, 2027-03-05"'),
    "written out": dated('"Tuesday, March 2, 2027"', '"Fri, 5th March"'),
    "German": dated("Di. 02. Mrz", '"Freitag, 5. März 2027"'),
    "French": dated("mar. 02/03/2027", "ven. 5 mars"),
    "Spanish": dated("mar 2 mar", "5 de marzo de 2027"),
    "Hungarian": dated("2027. márc. 2.", "2027. március 5. péntek"),
    "a line of dashes": REQUESTS.replace("\n", "\n---,---,,-\n", 1).encode(),
    "midnights": dated("2027-03-02 00:00:00", "2027-03-05T00:00"),
    "serial numbers": dated("46448", "46451"),
    "workbook": workbook(
        Notes=[["nothing"]],
        Wishes=[
            [],
            [None, "Employee", "Date", "Want", "Weight"],
            [None, "Győző", datetime(2027, 3, 2), True, 1.5],
            [None, "Renée", datetime(2027, 3, 5), False, 2.0],
        ],
    ),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_a_table_reads_the_same_however_it_is_saved(save, way):
    instance = read(employees=STAFF, requests=save("table", SAVED_AS[way]))
    assert table(instance, "requests", "employee", "day", "want", "weight") == [
        (0, 1, True, Fraction(3, 2)),
        (1, 4, False, 2),
    ]
    guessed = way in ("day first", "month first", "weekdays first")
    assert [warning.code for warning in instance.warnings] == ["ambiguous-date"] * guessed


@pytest.mark.parametrize(
    ("content", "place", "words"),
    [
        (REQUESTS.replace("Renée", "Rene").encode(), "3:1", "did you mean 'Renée'"),
        (REQUESTS.replace("1.5", '"1,500"').encode(), "2:24", "1500 or 1.5"),
        (LOCAL.replace("1,5", "1.500").encode(), "2:23", "1500 or 1.5"),
        (REQUESTS.replace("1.5", "1,5").encode(), "2:25", "under no heading"),
        (REQUESTS.replace("Renée", '"Renée').encode(), "3:1", "close the quote"),
        (REQUESTS.replace("weight", "want").encode(), "1:19", "two columns"),
        (REQUESTS.partition("\n")[2].encode(), "1:1", "no header row"),
        (dated("05/06/2027", "06/07/2027"), "2:7", "6 May 2027 or 5 June 2027"),
        (dated("2 jui 2027", "2027-03-05"), "2:7", "'2 jui 2027'"),
        (dated('"Mon, 2 March 2027"', "2027-03-05"), "2:8", "is a Tuesday"),
        (dated("3-4", "2027-03-05"), "2:7", "one date or a range"),
        (b"", "1:1", "nothing in it"),
        (b"PK\x03\x04 cut short", "1:1", "no xlsx workbook"),
        (b"\xd0\xcf\x11\xe0 old", "1:1", "save it as .xlsx"),
    ],
)
def test_what_is_unclear_is_refused_with_its_cause(save, content, place, words):
    error = refusal(read, employees=STAFF, requests=save("t.csv", content))
    assert str(error.span) == f"t.csv:{place}"
    assert words in str(error)


def test_a_code_page_that_nothing_settles_is_refused(save):
    staff = save("staff.csv", "name\nGyőző\n".encode("cp1250"))
    assert "'Gyõzõ' or 'Győző'" in refusal(read, employees=staff).message
    assert read(employees=staff, history="{Győző: E}").employees == ("Győző",)


@pytest.mark.parametrize(
    "names",
    [
        "Renée".encode("cp850"),
        "Renée".encode("mac_roman"),
        "Ćuk\n".encode() + "Renée".encode("cp1252"),
    ],
)
def test_names_are_not_garbled_by_a_likely_code_page(save, names):
    assert refusal(read, employees=save("staff.csv", b"name\n" + names)).code == "bad-encoding"


@pytest.mark.parametrize(
    ("days", "picked"),
    [
        ("'Fri, 05/03/2027'", [4]),
        ("'Sat, 2027-03-05'", [4, 5, 12]),
        ("[Fri, 2027-03-05]", [4, 11]),
        ("3–5 March", [2, 3, 4]),
        ("'March 12-14, 2027'", [11, 12, 13]),
        ("March 13-27", [12, 13]),
        ("03.03.2027-04.03.2027", [2, 3]),
        ("2027-03-03/2027-03-04", [2, 3]),
        ("every day except 2-14 Mar", [0]),
        ("[Sat, 5 Mar]", [4, 5, 12]),
        ("'Fri, Sat except Fri, 5 Mar'", [5, 11, 12]),
    ],
)
def test_dates_are_told_from_lists_and_ranges(days, picked):
    period = "{start: 2027-03-01, days: 14}"
    instance = read(period=period, days_off=f"[{{employee: ann, days: {days}}}]")
    assert table(instance, "days_off", "day") == [(day,) for day in picked]


def test_a_no_break_space_in_a_name_is_a_space(save):
    assert read(employees=save("staff.csv", "name\nAnn\xa0Lee\n")).employees == ("Ann Lee",)


@pytest.mark.parametrize(
    ("text", "number"), [("1,200.5", 1200.5), ("1.200,125", 1200.125), ("1.200.000", 1_200_000)]
)
def test_thousands_are_read_where_there_is_no_doubt(save, text, number):
    instance = read(employees=STAFF, requests=save("t.csv", LOCAL.replace("1,5", text)))
    assert table(instance, "requests", "weight")[0] == (number,)


def test_employees_from_a_workbook_keep_its_times_and_booleans(save):
    rows = [
        ["Name", "Senior", "FTE", "Week", "Earliest", "Roles", "Caps"],
        ["ann", True, 2 / 3, timedelta(hours=37.5), time(6, 30), "lead; aide", "E=3, N=0"],
        [7, "x", "80%", "7,5 h", "2:15 PM"],
    ]
    save("ward.xlsx", workbook(Other=[["x"]], Staff=rows))
    instance = read(FIELDS, employees="ward.xlsx#staff")
    assert instance.employees == ("ann", "7")
    assert table(instance, "employee", "senior", "fte", "week", "earliest", "roles", "caps") == [
        (True, Fraction(2, 3), 2250, 390, (0, 1), {0: 3, 1: 0}),
        (True, Fraction(4, 5), 450, 855, (), {}),
    ]


def test_merged_cells_in_a_table(save):
    rows = [["employee", "day"], [], ["bob", "Mon"], [None, "Wed"]]
    instance = read(days_off=save("b.xlsx", workbook("A1:A2", "B1:B2", "A3:A4", Off=rows)))
    assert table(instance, "days_off", "employee", "day") == [(1, 0), (1, 2)]


def test_a_row_of_totals_is_no_employee(save):
    instance = read(FIELDS, employees=save("staff.csv", "name,fte\nRene\u0301e,0.5\nTotal,0.5\n"))
    assert instance.employees == ("Renée",)
    assert [warning.code for warning in instance.warnings] == ["unread-row", "unread-field"]


def test_three_places_are_decimals_in_a_number_cell_but_unclear_in_text(save):
    book = workbook(Numbers=[["id", "fte"], ["a", 1.125]], Text=[["id", "fte"], ["a", "1.125"]])
    save("b.xlsx", book)
    assert field(read(FIELDS, employees="b.xlsx#Numbers"), "employee", "fte") == (Fraction(9, 8),)
    assert refusal(read, FIELDS, employees="b.xlsx#Text").code == "ambiguous-number"
    assert refusal(read, FIELDS, employees="b.xlsx").code == "unknown-sheet"


def test_a_duration_with_no_unit_is_refused_at_its_cell(save):
    save("ward.xlsx", workbook(Staff=[["name", "week"], ["ann", 60]]))
    error = refusal(read, FIELDS, employees="ward.xlsx")
    assert (str(error.span), error.hint) == ("ward.xlsx#Staff:2:2", "add a unit: 60h or 60min")


def test_one_date_in_a_column_settles_the_order_of_the_others(save):
    save("off.csv", "employee,from,to\nann,01/04/2027,02/04/2027\nbob,14/04/2027,14/04/2027")
    instance = read(period="{start: 2027-01-01, days: 120}", days_off="off.csv")
    assert field(instance, "days_off", "day") == (90, 91, 103)


def test_history_from_last_months_roster(save):
    save("feb.csv", "employee,2027-02-26,2027-02-27,2027-02-28\ngone,E,E,E\nbob,?,n,H\n")
    instance = read(history="feb.csv", codes="{H: off}")
    assert [past(instance, name) for name in instance.employees] == ["? ? ?", "? N ."]
    assert [warning.code for warning in instance.warnings] == ["unknown-employee"]


def test_days_between_the_history_and_the_period_are_unknown(save):
    instance = read(history=save("feb.csv", "employee,2027-02-25,2027-02-26\nann,E,\n"))
    assert past(instance, "ann") == "E . ? ?"
    assert [warning.code for warning in instance.warnings] == ["history-gap"]


def repacked(data, part, change):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(saved, "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return saved.getvalue()


SHEET = "xl/worksheets/sheet1.xml"
BOOK = workbook(Staff=[["name"], ["ann"]])


def test_a_workbook_that_unpacks_too_large_is_not_unpacked(save, monkeypatch):
    monkeypatch.setattr(workbook_reader, "MAX_UNPACKED_BYTES", 2**20)
    save("b.xlsx", repacked(BOOK, SHEET, lambda xml: xml + b" " * 2**20))
    assert refusal(read, employees="b.xlsx").code == "file-too-large"


def test_a_workbook_with_far_flung_cells_is_refused(save, monkeypatch):
    monkeypatch.setattr(workbook_reader, "MAX_CELLS", 100_000)
    save("b.xlsx", workbook(Staff=[{16384: "x"}] * 10))
    assert refusal(read, employees="b.xlsx").code == "file-too-large"


def test_entities_in_a_workbook_are_not_expanded(save):
    save("b.xlsx", repacked(BOOK, SHEET, lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml))
    assert refusal(read, employees="b.xlsx").code == "bad-workbook"
