"""The cookbook's planning problems that are no rule: gaps, re-planning and spreadsheets."""

import codecs
from datetime import date, time, timedelta

import openpyxl
import pytest

import shiftspec
from shiftspec.backends import SOLVERS
from shiftspec.instance import compiled

from ..formats.workplace import past
from ..support import rows_of
from .test_pages import BLOCK, DOCS

APRIL = """
    shiftspec: 1
    period: {start: 2027-04-12, end: 2027-04-15}
    shifts: %s
    employees: [张伟, 李娜]
    requests: %s
    history: %s
"""
DAY_SHIFT = "{D: {start: 09:00, end: 17:00}}"


@pytest.fixture
def page_files(save):
    for _, title, text in BLOCK.findall((DOCS / "guides/cookbook.md").read_text()):
        if title:
            save(title, text)


@pytest.fixture
def april(save):
    def load(shifts=DAY_SHIFT, requests="[]", history="{}"):
        return shiftspec.load(save("april.yaml", APRIL % (shifts, requests, history)))

    return load


def refused_wishes(instance):
    """When nobody works."""
    empty = shiftspec.Roster(instance.employees, instance.days, (("",) * 4,) * 2)
    return sorted((*b.employees, *b.days) for b in shiftspec.score(instance, empty).breaches)


def save_workbook(name, *rows):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    workbook.save(name)
    return name


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_gap_is_listed_and_the_rest_is_planned(page_files, solver):
    instance = shiftspec.load("short-staffed.yaml")
    solution = shiftspec.solve(instance, solver=solver, work_limit=1, threads=1)
    assert rows_of(solution.roster) == ["D . D"]
    assert [(b.rule, b.days) for b in solution.breaches] == [("cover-minimum", ("2027-03-02",))]


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_lost_slot_is_mended_by_one_swap(page_files, solver):
    instance = shiftspec.replan(shiftspec.load("swap.yaml"), "published.csv")
    solution = shiftspec.solve(instance, solver=solver, work_limit=1, threads=1)
    assert rows_of(solution.roster) in ([". D .", "D . .", ". . D"], [". . D", ". D .", "D . ."])
    rotated = shiftspec.Roster(
        instance.employees, instance.days, (("", "D", ""), ("", "", "D"), ("D", "", ""))
    )
    assert solution.penalty < shiftspec.score(instance, rotated).penalty


def test_local_dates_and_excels_own_cells_read_alike(april, save):
    text = save("wishes.csv", "employee;day;want\n张伟;12/04/2027;yes\n李娜;14/04/2027;yes\n")
    cells = save_workbook(
        "wishes.xlsx",
        ["employee", "day", "want"],
        ["张伟", date(2027, 4, 12), True],
        ["李娜", date(2027, 4, 14), True],
        ["李娜", date(2027, 4, 15), False],
    )
    for file in (text, cells):
        assert refused_wishes(april(requests=file)) == [
            ("张伟", "2027-04-12"),
            ("李娜", "2027-04-14"),
        ]


def test_a_duration_is_read_with_its_unit_or_refused(april):
    def shifts(length):
        return save_workbook("shifts.xlsx", ["id", "start", "length"], ["D", time(9), length])

    for length in ("60min", timedelta(hours=1)):
        assert compiled(april(shifts=shifts(length))).problem.shifts[0].extent == 60
    with pytest.raises(shiftspec.InputError, match="60min"):
        april(shifts=shifts(60))


@pytest.mark.parametrize("encoding", ["utf-8", "gbk"])
def test_row_order_and_code_page_do_not_matter(april, save, encoding):
    def reversed_file(name, header, *rows):
        return save(name, "\r\n".join([header, *reversed(rows)]).encode(encoding))

    wishes = ["张伟,2027-04-12,true", "张伟,2027-04-13,true", "李娜,2027-04-14,true"]
    instance = april(
        requests=reversed_file("wishes.csv", "employee,day,want", *wishes),
        history=reversed_file("past.csv", "employee,2027-04-10,2027-04-11", "张伟,D,", "李娜,,D"),
    )
    assert refused_wishes(instance) == [tuple(wish.split(",")[:2]) for wish in wishes]
    assert [past(instance, name) for name in ("张伟", "李娜")] == ["D .", ". D"]


def test_written_csv_tells_excel_its_encoding(april, tmp_path):
    solution = shiftspec.solve(april(), work_limit=1, threads=1)
    shiftspec.write(solution, "plan.csv")
    assert (tmp_path / "plan.csv").read_bytes().startswith(codecs.BOM_UTF8)
    assert shiftspec.read_roster(solution.instance, "plan.csv") == solution.roster
