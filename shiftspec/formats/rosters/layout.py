"""Where the people and the days are on a roster sheet, among its titles, totals and notes."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import InputError, Span, refusal

from ..dates import could_be_date
from ..duties import DutyReader
from ..findings import Findings, some
from ..names import Names
from ..reading import Reading
from ..sheets import read_sheets
from ..sheets.sheet import Sheet
from .header import Header, find_header, weekday_offset

ROSTER_SHEET = "Roster"  # taken where several sheets have the days
_SAMPLE_ROWS = 20
_COUNT = re.compile(r"[-+\d.,:%h ]+")


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    header: Header
    rows: dict[int, int]  # by employee
    strangers: dict[str, int]  # the rows of people whom the instance lacks

    def cells(self, days: range) -> Iterator[tuple[int, int, str, tuple[int, int]]]:
        """The employee, the day, the text and the place of each cell on these days."""
        columns = [(day, column) for day, column in self.header.columns.items() if day in days]
        for employee, row in self.rows.items():
            for day, column in columns:
                yield employee, day, self.sheet.cell(row, column), (row, column)


@dataclass(frozen=True)
class LayoutFinder:
    """With `strangers`, a row for someone who is not in the instance is only warned of."""

    calendar: Calendar
    employees: Names
    duties: DutyReader
    findings: Findings
    strangers: bool

    def find(self, path: Path, name: str | None, wanted: range) -> Layout:
        self.findings.files.append(path)
        known = [*self.employees.ids, *(duty.id for duty in self.duties.duties)]
        sheet, header = self._pick(read_sheets(path, name, known), wanted)
        return Layout(sheet, header, *self._people(sheet, header))

    def reading(self, layout: Layout, days: range) -> Reading:
        held = [day for day in layout.header.columns if day in days]
        texts = Counter(text for _, _, text, _ in layout.cells(days))
        return Reading(
            file=layout.sheet.file,
            sheet=layout.sheet.name or None,
            layout=f"people by {'dates' if layout.header.dated else 'day numbers'}",
            first_day=self.calendar.label(min(held)),
            last_day=self.calendar.label(max(held)),
            employees=len(layout.rows),
            shifts=sum(
                len(self.duties.duties[duty].parts) * times
                for text, times in texts.items()
                for duty in self.duties.options(text)[:1]
            ),
            wildcards=self.duties.wildcards(texts),
        )

    def _pick(self, sheets: list[Sheet], wanted: range) -> tuple[Sheet, Header]:
        if len(sheets) == 1:
            return sheets[0], self._header(sheets[0], wanted)
        fitting = []
        for sheet in sheets:
            try:
                fitting.append((sheet, self._header(sheet, wanted)))
            except InputError:
                continue
        # Next month's sheet often repeats a day or two of this one.
        held = [sum(day in wanted for day in header.columns) for _, header in fitting]
        fitting = [pair for pair, days in zip(fitting, held, strict=True) if days == max(held)]
        fitting = [pair for pair in fitting if pair[0].name == ROSTER_SHEET] or fitting
        if len(fitting) == 1:
            return fitting[0]
        names = some([sheet.name for sheet, _ in fitting] or [sheet.name for sheet in sheets], 20)
        message = f"{'several sheets have' if fitting else 'no sheet has'} {self._asked(wanted)}"
        hint = f"name one, with --sheet or as FILE#SHEET: {names}"
        raise refusal("unknown-sheet", Span(sheets[0].file), message, hint)

    def _header(self, sheet: Sheet, wanted: range) -> Header:
        header = find_header(sheet, self.calendar, wanted)
        if header and len(header.columns) == 1 and wanted.step > 0 and len(wanted) > 1:
            header = None  # a lone date is a title's, or starts a column of dates
        if header and any(day in wanted for day in header.columns):
            return header
        hint = "a roster has a row of days across the top, then a row for each employee"
        if any(cell.startswith("=") for cells in sheet.rows[:10] for cell in cells):
            hint = "a formula needs its result: open the workbook and save it again"
        if header is None:
            if self._has_dates_down_the_side(sheet):
                hint = f"here the dates run down the side, which is not read; {hint}"
            message = f"no row near the top has {self._asked(wanted)}"
            raise refusal("no-header", sheet.span(0), message, hint)
        first, last = (self.calendar.label(end(header.columns)) for end in (min, max))
        message = f"the roster runs from {first} to {last}, but must have {self._asked(wanted)}"
        raise refusal("wrong-period", sheet.span(header.row), message, "check the period")

    def _has_dates_down_the_side(self, sheet: Sheet) -> bool:
        dated = Counter(
            column
            for cells in sheet.rows[:_SAMPLE_ROWS]
            for column, text in enumerate(cells[:3])
            if not text.isdigit() and could_be_date(text, None)
        )
        return any(count > 1 for count in dated.values())

    def _asked(self, wanted: range) -> str:
        label = self.calendar.label
        if wanted.step < 0:
            return f"the days up to {label(-1)}"
        return f"the days from {label(0)} to {label(wanted[-1])}"

    def _people(self, sheet: Sheet, header: Header) -> tuple[dict[int, int], dict[str, int]]:
        body = [row for row in range(header.row + 1, len(sheet.rows)) if any(sheet.rows[row])]
        column = self._name_column(sheet, header, body)
        rows: dict[int, int] = {}
        strangers: dict[str, int] = {}
        passed_over = []
        for row in body:
            name, span = sheet.cell(row, column), sheet.span(row, column)
            employee = self.employees.find(name)
            if employee is None:
                passed_over += self._other_row(sheet, header, row, column)
                cells = (sheet.cell(row, day) for day in header.columns.values())
                if name and any(any(self.duties.options(text)) for text in cells):
                    strangers[name] = row
            elif rows.setdefault(employee, row) != row:
                message = f"'{name}' already has row {sheet.span(rows[employee]).line}"
                self.findings.fail("repeated-employee", span, message, "keep one row a person")
            elif sheet.delimiter:
                self._check_width(sheet, header, row)
        if passed_over:
            rows_named = some([f"{span.line} ({name})" for span, name in passed_over])
            message = f"these rows name no employee and are not read: {rows_named}"
            self.findings.warn("unread-row", passed_over[0][0], message)
        self.findings.raise_errors()
        return rows, strangers

    def _name_column(self, sheet: Sheet, header: Header, body: list[int]) -> int:
        days = set(header.columns.values())
        named = Counter(
            column
            for row in body
            for column, text in enumerate(sheet.rows[row])
            if text and column not in days and self.employees.find(text) is not None
        )
        return named.most_common(1)[0][0] if named else 0

    def _other_row(
        self, sheet: Sheet, header: Header, row: int, column: int
    ) -> list[tuple[Span, str]]:
        """Deals with a row of nobody known, and returns it if it only deserves a mention."""
        name, span = sheet.cell(row, column), sheet.span(row, column)
        cells = [text for day in header.columns.values() if (text := sheet.cell(row, day))]
        is_header = sheet.rows[row] == sheet.rows[header.row]
        if is_header or weekday_offset(sheet, row, header, self.calendar) is not None:
            return []
        has_duties = any(any(self.duties.options(text)) for text in cells)
        if name and has_duties and not self.strangers:
            with self.findings.collecting():
                raise self.employees.unknown(name, span)
        elif name and has_duties:
            message = f"'{name}' is not in the instance, so this row is not read"
            self.findings.warn("unknown-employee", span, message, self.employees.hint(name))
        elif has_duties or (name and not (cells and all(map(_COUNT.fullmatch, cells)))):
            return [(span, f"'{name[:30]}'" if name else "no name")]
        return []

    def _check_width(self, sheet: Sheet, header: Header, row: int) -> None:
        """A comma too few or too many would move every later duty by a day."""
        cells, width = sheet.rows[row], len(sheet.rows[header.row])
        if len(cells) <= max(header.columns.values()) or any(cells[width:]):
            message = f"this row has {len(cells)} cells, but the header has {width}"
            hint = "give each day a cell, empty for a day off"
            self.findings.fail("ragged-row", sheet.span(row), message, hint)
