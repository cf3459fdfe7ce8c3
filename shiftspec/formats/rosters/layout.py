"""Where the people and the days are on a roster sheet, among its titles, totals and notes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import Span

from ..duties import DutyReader
from ..findings import Findings
from ..names import Names
from ..reading import Reading
from ..sheets import read_sheets
from ..sheets.sheet import Sheet
from .body import Body
from .choice import choose_sheet
from .dating import Dating
from .header import Header, warn_of_guess


@dataclass(frozen=True)
class Stranger:
    """A row under a name that the instance lacks."""

    name: str
    row: int
    span: Span


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    header: Header
    calendar: Calendar
    duties: DutyReader  # for this sheet's cells
    rows: dict[int, int]  # by employee
    strangers: list[Stranger]  # with duties
    idle: list[Stranger]  # with none, so that they may be headings

    def cells(self, days: range) -> Iterator[tuple[int, int, str, tuple[int, int]]]:
        """The employee, the day, the text and the place of each cell on these days."""
        columns = [(day, column) for day, column in self.header.columns.items() if day in days]
        for employee, row in self.rows.items():
            for day, column in columns:
                yield employee, day, self.text(employee, day), (row, column)

    def row(self, employee: int, days: range) -> dict[int, str]:
        """An employee's cells on these days."""
        return {day: self.text(employee, day) for day in self.header.columns if day in days}

    def text(self, employee: int, day: int) -> str:
        cell = self.sheet.cell(self.rows[employee], self.header.columns[day])
        return self.duties.beside_absences(cell, employee, day)

    def span(self, employee: int, day: int) -> Span:
        return self.sheet.span(self.rows[employee], self.header.columns[day])

    def reading(self, days: range, held: Mapping[tuple[int, ...], int], joined: int) -> Reading:
        """`held` counts the cells by the duties that they may be. Only certain shifts count."""
        duties, read = self.duties, [day for day in self.header.columns if day in days]
        known = {options: cells for options, cells in held.items() if min(options, default=-1) >= 0}
        texts = (text for _, _, text, _ in self.cells(days))
        return Reading(
            file=self.sheet.file,
            sheet=self.sheet.name or None,
            layout=f"people by {'dates' if self.header.dated else 'day numbers'}",
            first_day=self.calendar.label(min(read)),
            last_day=self.calendar.label(max(read)),
            employees=len(self.rows),
            shifts=sum(
                cells * min([len(duties.duties[duty].parts) for duty in options])
                for options, cells in known.items()
            ),
            wildcards=duties.codes.wildcards(
                t for t in texts if days.step > 0 or not duties.is_vague(t)
            ),
            own_times=duties.records.own_times({o[0]: n for o, n in known.items() if len(o) == 1}),
            joined_nights=joined,
            remarks=tuple(duties.remarks),
        )


@dataclass(frozen=True)
class LayoutFinder:
    calendar: Calendar
    employees: Names
    duties: DutyReader
    findings: Findings

    def find(self, path: Path, name: str | None, wanted: range) -> Layout:
        """Faults in the rows and columns are left in the findings, for the caller to add to."""
        self.findings.files.append(path)
        known = [
            *self.employees.ids,
            *(self.duties.duties[n].id for n in self.duties.offers.duties),
        ]
        dating = Dating(self.calendar, wanted, self.employees, self.duties)
        dated = choose_sheet(read_sheets(path, name, known), dating, self.findings)
        dating.check_file_name(dated, self.findings)
        sheet, header = dated.sheet, dated.header
        warn_of_guess(sheet, header, self.calendar, wanted, self.findings)
        below = range(header.row + 1, len(sheet.rows))
        duties = self.duties.among(
            sheet.cell(row, column) for row in below for column in header.columns.values()
        )
        body = Body(dated, replace(dating, duties=duties), self.findings)
        strangers, idle = (
            [Stranger(body.name(row), row, body.span(row)) for row in rows]
            for rows in (body.others, body.idle)
        )
        return Layout(sheet, header, self.calendar, duties, body.rows, strangers, idle)
