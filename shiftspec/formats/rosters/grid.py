"""A roster file as a grid of duties."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from shiftspec.compiler.diagnostics import Span, refusal
from shiftspec.compiler.model import OFF, Grid, Problem
from shiftspec.compiler.types import SHIFT

from ..duties import DutyReader
from ..findings import Findings, some
from ..names import Names
from ..reading import Reading
from .layout import Layout, LayoutFinder
from .xml import is_xml, read_assignments

UNSAID = -1


def read_grid(
    path: Path,
    problem: Problem,
    findings: Findings,
    *,
    sheet: str | None,
    codes: Mapping[str, str],
    partial: bool,
) -> Grid:
    """A `partial` roster may lack people and days, which are left UNSAID, and may hold others."""
    employees = Names("employee", problem.employees)
    duties = DutyReader(problem.duties, problem.ids(SHIFT), codes)
    grid = np.full(problem.shape[:2], UNSAID, dtype=np.int16)
    if is_xml(path):
        findings.files.append(path)
        _fill_from_xml(grid, path, employees, duties)
        where = Span(str(path))
        findings.reading = _xml_reading(grid, path, problem)
    else:
        finder = LayoutFinder(problem.calendar, employees, duties, findings, strangers=partial)
        layout = finder.find(path, sheet, range(problem.calendar.length))
        where = layout.sheet.span(layout.header.row)
        _check_days(layout, problem, findings, partial)
        _fill_from_sheet(grid, layout, duties, findings)
        findings.reading = finder.reading(layout, range(grid.shape[1]))
        findings.departed = _departed(layout, duties, grid.shape[1])
    findings.raise_errors()
    if lacking := [problem.employees[e] for e in np.flatnonzero((grid == UNSAID).all(axis=1))]:
        report = findings.warn if partial else findings.fail
        hint = "add a row for each, empty if they do not work"
        report("missing-employee", where, f"the roster has no row for {some(lacking)}", hint)
    findings.raise_errors()
    return grid


def _check_days(layout: Layout, problem: Problem, findings: Findings, partial: bool) -> None:
    calendar, header = problem.calendar, layout.header
    where = layout.sheet.span(header.row)
    if lacking := [calendar.label(d) for d in range(calendar.length) if d not in header.columns]:
        report = findings.warn if partial else findings.fail
        hint = "head a column with each day of the period"
        report("missing-day", where, f"the roster has no column for {some(lacking)}", hint)
    elif spare := header.spare + len(header.columns) - calendar.length:
        report = findings.warn if calendar.start else findings.fail
        message = f"the period leaves out {spare} of the roster's days"
        report("outside-period", where, message, "days before the period are read from 'history'")


def _fill_from_sheet(grid: Grid, layout: Layout, duties: DutyReader, findings: Findings) -> None:
    read: dict[str, int] = {}
    for employee, day, text, place in layout.cells(range(grid.shape[1])):
        if text not in read:
            read[text] = OFF
            with findings.collecting():
                read[text] = duties.one(text, layout.sheet.span(*place))
        grid[employee, day] = read[text]


def _departed(layout: Layout, duties: DutyReader, length: int) -> dict[str, tuple[str, ...]]:
    def held(row: int, day: int) -> str:
        column = layout.header.columns.get(day)
        options = () if column is None else duties.options(layout.sheet.cell(row, column))
        return duties.duties[options[0]].id if any(options) else ""

    rows = layout.strangers.items()
    return {name: tuple(held(row, day) for day in range(length)) for name, row in rows}


def _xml_reading(grid: Grid, path: Path, problem: Problem) -> Reading:
    return Reading(
        file=str(path),
        sheet=None,
        layout="benchmark XML",
        first_day=problem.calendar.label(0),
        last_day=problem.calendar.label(grid.shape[1] - 1),
        employees=int((grid != UNSAID).any(axis=1).sum()),
        shifts=sum(len(problem.duties[duty].parts) for duty in grid[grid != UNSAID].tolist()),
    )


def _fill_from_xml(grid: Grid, path: Path, employees: Names, duties: DutyReader) -> None:
    days = Names("day", map(str, range(grid.shape[1])))
    for each in read_assignments(path):
        row = grid[employees.position(each.employee.text, each.employee.span)]
        row[row == UNSAID] = OFF
        for number, shift in each.days:
            day = days.position(number.text, number.span)
            if row[day] != OFF:
                message = f"'{each.employee.text}' has a second shift on day {day}"
                raise refusal("repeated-day", number.span, message, "keep one of them")
            row[day] = duties.one(shift.text, shift.span)
