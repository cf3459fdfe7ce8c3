import pytest
from openpyxl import load_workbook

import shiftspec

from ..support import benchmark, needs_benchmarks
from .conftest import SHIFTS


def written(report):
    shiftspec.write(report, "plan.xlsx")
    return load_workbook("plan.xlsx")


def values(sheet):
    return [list(row) for row in sheet.iter_rows(values_only=True)]


def assert_reads_back(report, name="plan.xlsx"):
    shiftspec.write(report, name)
    again = shiftspec.score(report.instance, name)
    assert (again.roster, again.warnings) == (report.roster, report.warnings)


def test_the_roster_is_coloured_frozen_and_totalled(judged):
    sheet = written(judged({"ann": "E L .", "bob": "N . E"}))["Roster"]
    assert sheet.freeze_panes == "B6"
    assert values(sheet)[5:] == [
        ["ann", "E", "L", None, 2, 15.5],
        ["bob", "N", None, "E", 2, 16],
        ["On duty", 2, 1, 1, 4, 31.5],
    ]
    early, late, off, night, early_too = (
        sheet[cell].fill.fgColor.rgb for cell in ("B6", "C6", "D6", "B7", "D7")
    )
    assert early == early_too and len({early, late, off, night}) == 4


def test_a_breach_is_listed_and_every_sheet_says_not_legal(judged):
    book = written(judged({"ann": "L E ."}, demand=[{"shift": "E", "days": "Mon", "min": 1}]))
    assert book.sheetnames == ["Roster", "Cover", "People", "Breaches", "Rules", "Basis"]
    assert all(sheet["A2"].value.startswith("NOT LEGAL: 1 hard breach.") for sheet in book)
    hard, soft = values(book["Breaches"])[4:]
    assert hard[:4] == ["rest", "hard", "2027-03-01..2027-03-02", "ann"]
    assert hard[5:] == ["found 8h, wanted at least 11h", None, "Clause 7"]
    assert (soft[0], soft[6]) == ("cover-minimum", 1000)
    assert "NOT LEGAL" not in str([values(sheet) for sheet in written(judged({"ann": "E L ."}))])


@pytest.mark.parametrize("start", ["2027-12-31", None])
@pytest.mark.parametrize(
    ("rows", "shifts"),
    [
        ({"ann": "L E . N", "E": "E . . ."}, SHIFTS),
        ({"ann": "E"}, SHIFTS),
        ({"ann": ". . ."}, SHIFTS),
        ({"On duty": "E L", "Employee": "L ."}, SHIFTS),
        ({"1": "1 2 3", "2": ". 1 2"}, dict(zip("123", SHIFTS.values(), strict=True))),
    ],
)
def test_it_reads_back_with_no_warning(judged, rows, shifts, start):
    demand = [{"shift": shift, "min": 1} for shift in shifts]
    assert_reads_back(judged(rows, start, shifts=shifts, demand=demand))


@needs_benchmarks
def test_a_benchmark_roster_reads_back(save):
    instance = shiftspec.load(benchmark(7))
    roster = next((benchmark(7).parent.parent / "nrp-rosters").glob("Instance7.*"))
    assert_reads_back(shiftspec.score(instance, roster))


def test_it_serves_as_the_next_plans_history(judged):
    written(judged({"ann": ". . L"}, demand=[{"shift": "L", "min": 1}]))
    assert judged({"ann": "E ."}, "2027-03-04", history="plan.xlsx").hard == 1


def test_a_row_is_as_tall_as_its_wrapped_text(judged):
    sheet = written(judged({"ann": "E"}))["Rules"]
    row = next(cells[0].row for cells in sheet if cells[0].value == "cover-ideal")
    assert sheet.row_dimensions[row].height == 30


def test_changes_get_a_sheet(judged):
    before = judged({"ann": "E E"})
    instance = shiftspec.replan(before.instance, before.roster)
    book = written(shiftspec.score(instance, before.roster.assign("ann", 1, "")))
    assert values(book["Changes"])[4:] == [["2027-03-02", "ann", "E", "off"]]


@pytest.mark.parametrize("name", ["plan.xlsx", "plan.csv"])
def test_awkward_names_read_back_unchanged(awkward, name):
    assert_reads_back(awkward, name)


def test_awkward_names_are_never_formulas(awkward):
    book = written(awkward)
    assert book["Roster"]["A6"].value == "=1+1"
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n", "d"}
