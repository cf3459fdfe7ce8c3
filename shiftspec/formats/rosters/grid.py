"""A roster file as a grid of duties."""

import os
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from shiftspec.compiler.diagnostics import Span, input_error
from shiftspec.compiler.problem import OFF, DutyGrid, Problem

from ..duties import DutyReader
from ..findings import Findings, some
from ..names import Names
from ..reading import Reading
from .cells import CellReader
from .doubtful_cells import warn_of_doubtful_cells
from .layout import Layout, LayoutFinder
from .xml import is_xml, read_assignments

UNSAID = -1


def read_grid(
    path: Path,
    problem: Problem,
    duties: DutyReader,
    findings: Findings,
    *,
    sheet: str | None,
    partial: bool,
    history: Iterable[Reading] = (),
) -> DutyGrid:
    """A `partial` roster may lack people and days, which are left UNSAID, and may hold others.

    `history` is what the instance read as its past, which may be from this very sheet.
    """
    reader = _GridReader(problem, findings, partial)
    if is_xml(path):
        where = reader.fill_from_xml(path, duties)
    else:
        finder = LayoutFinder(problem.calendar, reader.employees, duties, findings)
        layout = finder.find(path, sheet, reader.period)
        where = reader.fill_from_sheet(layout, history)
    findings.raise_errors()
    unsaid = (reader.grid == UNSAID).all(axis=1)
    if lacking := [problem.employees[e] for e in np.flatnonzero(unsaid)]:
        report = findings.warn if partial else findings.error
        hint = "add a row for each, empty if they do not work"
        report("missing-employee", where, f"the roster has no row for {some(lacking)}", hint)
    findings.raise_errors()
    return reader.grid


class _GridReader:
    def __init__(self, problem: Problem, findings: Findings, partial: bool) -> None:
        self._calendar, self._findings, self._partial = problem.calendar, findings, partial
        self.employees = Names("employee", problem.employees)
        self.period = range(problem.calendar.length)
        self.grid = np.full(problem.shape[:2], UNSAID, dtype=np.int32)

    def fill_from_sheet(self, layout: Layout, history: Iterable[Reading]) -> Span:
        sheet, duties, findings = layout.sheet, layout.duties, self._findings
        columns = [(day, at) for day, at in layout.header.columns.items() if day in self.period]
        for each in layout.strangers:
            cells = ((day, sheet.cell(each.row, column)) for day, column in columns)
            self._take_stranger(each.name, each.span, cells, duties)
        self._warn_of_departed([each.span for each in layout.strangers])
        findings.raise_errors()
        is_history = any(self._read_as_history(layout, each) for each in history)
        reader, lost = (
            CellReader(duties, self.period, layout.span, findings),
            set[tuple[int, str]](),
        )
        for employee in layout.rows:
            row = layout.row(employee, range(max(layout.header.columns) + 1))
            read = reader.read(employee, row)
            self.grid[employee, list(read)] = list(read.values())
            lost.update(cell for cell in row.items() if cell[0] not in self.period)
        reader.warn()
        # The column that tells how the last nights ended may hold the rest of its day too.
        spare = len(self.period) if reader.edges.needs_next_day else None
        self._check_days(layout, is_history, {text for day, text in lost if day != spare})
        held: dict[tuple[int, ...], int] = {(duty,): n for duty, n in reader.held.items()}
        findings.reading = layout.reading(self.period, held, reader.joined_nights)
        warn_of_doubtful_cells(layout, self.period, findings)
        return sheet.span(layout.header.row)

    def fill_from_xml(self, path: Path, duties: DutyReader) -> Span:
        self._findings.files.append(path)
        people, days = list(read_assignments(path)), Names("day", map(str, self.period))
        duties = duties.among(shift.text for each in people for _, shift in each.days)
        texts, strangers = set(), []
        for each in people:
            name = each.employee
            cells = [(days.position(day.text, day.span), shift.text) for day, shift in each.days]
            if (employee := self.employees.find(name.text)) is None:
                self._take_stranger(name.text, name.span, cells, duties)
                strangers.append(name.span)
                continue
            row = self.grid[employee]
            row[row == UNSAID] = OFF
            for (day, text), (number, shift) in zip(cells, each.days, strict=True):
                if row[day] != OFF:
                    message = f"'{name.text}' has a second shift on day {day}"
                    raise input_error("repeated-day", number.span, message, "keep one of them")
                row[day] = duties.one(text, shift.span, day)
                texts.add(text)
        self._warn_of_departed(strangers)
        said = self.grid != UNSAID
        self._findings.reading = Reading(
            file=str(path),
            sheet=None,
            layout="benchmark XML",
            first_day=self._calendar.label(0),
            last_day=self._calendar.label(self.period[-1]),
            employees=int(said.any(axis=1).sum()),
            shifts=sum(len(duties.duties[duty].parts) for duty in self.grid[said].tolist()),
            wildcards=duties.codes.wildcards(texts),
        )
        return Span(str(path))

    def _take_stranger(
        self, name: str, span: Span, cells: Iterable[tuple[int, str]], duties: DutyReader
    ) -> None:
        """Only a partial roster may hold someone who has left."""
        if not self._partial:
            with self._findings.collecting():
                raise self.employees.unknown(name, span)
            return
        row = list(self._findings.departed.get(name, [""] * len(self.period)))
        for day, text in cells:
            if any(options := duties.options(text)):
                row[day] = duties.duties[options[0]].id
            elif duties.is_record(text):
                row[day] = " ".join(duties.meant(text).split())
        if any(row):
            self._findings.departed[name] = tuple(row)

    def _warn_of_departed(self, spans: list[Span]) -> None:
        if names := list(self._findings.departed):
            quoted = some([f"'{name}'" for name in names])
            message = f"the duties of {quoted}, whom the instance lacks, are given to nobody"
            self._findings.warn(
                "unknown-employee", spans[0], message, self.employees.hint(names[0])
            )

    def _read_as_history(self, layout: Layout, history: Reading) -> bool:
        """Whether the sheet gave the history too. If so, its columns must be the same days."""
        sheet = layout.sheet
        if (history.sheet or "") != sheet.name:
            return False
        if not (os.path.exists(history.file) and os.path.samefile(history.file, sheet.file)):
            return False
        if history.first_day not in map(self._calendar.label, layout.header.columns):
            message = "this sheet is the instance's 'history' too, where the same columns "
            message += f"are read as {history.first_day} to {history.last_day}"
            hint = "give the roster before this one as 'history'"
            raise input_error("wrong-period", sheet.span(layout.header.row), message, hint)
        return True

    def _check_days(self, layout: Layout, is_history: bool, later: set[str]) -> None:
        """`later` are the texts after the period, less the ends of its last nights."""
        calendar, findings, header = self._calendar, self._findings, layout.header
        where = layout.sheet.span(header.row)
        if lacking := [calendar.label(day) for day in self.period if day not in header.columns]:
            report = findings.warn if self._partial else findings.error
            hint = "head a column with each day of the period"
            report("missing-day", where, f"the roster has no column for {some(lacking)}", hint)
        first = min(header.columns) if is_history else 0
        outside = [at for day, at in header.columns.items() if not first <= day < calendar.length]
        outside += header.misfits
        after = {at for day, at in header.columns.items() if day >= calendar.length}
        others = [at for at in outside if at not in after]
        texts = later | {layout.sheet.cell(r, at) for r in layout.rows.values() for at in others}
        # Without dates, a spare column may mean that all the days are counted wrongly.
        is_lost = any(layout.duties.options(text) != (OFF,) for text in texts)
        if outside and (is_lost or not calendar.start) and (self._partial or not lacking):
            report = findings.warn if calendar.start else findings.error
            message = f"the period leaves out {len(outside)} of the roster's days"
            hint = "check the period"
            if min(header.columns) < first:
                hint = "to read the days before the period, name this file as 'history' too"
            report("outside-period", where, message, hint)
