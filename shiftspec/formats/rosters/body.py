"""The rows and columns of a roster sheet. A cell that looks like a duty is read, or refused."""

import re
from collections import Counter
from functools import cached_property

from shiftspec.compiler.diagnostics import Span
from shiftspec.compiler.problem import OFF

from ..findings import Findings, some
from ..sheets.sheet import NOTE_MARK
from .dating import DatedSheet, Dating
from .header import counts_days

_COUNT = re.compile(r"[-+−\d.,:%h/() ]+")
_OR_A_NOTE = f"if it is a note, start its {{}} with '{NOTE_MARK}'"


class Body:
    """`rows` are the employees' rows, and `others` those of people whom the instance lacks."""

    def __init__(self, dated: DatedSheet, dating: Dating, findings: Findings) -> None:
        self._sheet, self._header = dated.sheet, dated.header
        self._dating, self._duties, self._findings = dating, dating.duties, findings
        self._employees = dating.employees
        self._days = sorted(self._header.columns.values())
        filled = [row for row, cells in enumerate(self._sheet.rows) if any(cells)]
        below = [row for row in filled if row > self._header.row]
        self.name_column = self._name_column(below)
        self.rows: dict[int, int] = {}  # by employee
        self.others: list[int] = []
        self.idle: list[int] = []  # rows with a name and no duty: headings, or people who are off
        self._unread: list[int] = []
        self._last_person = max(
            (row for row in below if self._employee(row) is not None), default=0
        )
        for row in filled:
            if row != self._header.row and not self.name(row).startswith(NOTE_MARK):
                (self._take if row > self._header.row else self._check_above)(row)
        self._check_other_columns()
        self._warn_of_unread_rows()

    def name(self, row: int) -> str:
        return self._sheet.cell(row, self.name_column)

    def span(self, row: int) -> Span:
        return self._sheet.span(row, self.name_column)

    def _employee(self, row: int) -> int | None:
        return self._employees.find(self.name(row))

    def _texts(self, row: int) -> list[str]:
        """What a row holds under the days."""
        return [text for column in self._days if (text := self._sheet.cell(row, column))]

    def _name_column(self, rows: list[int]) -> int:
        """The one with the most employees, or failing any, with the most different words."""
        days = set(self._days)
        cells = [
            (column, text)
            for row in rows
            for column, text in enumerate(self._sheet.rows[row])
            if text and column not in days
        ]
        named = Counter(column for column, text in cells if self._employees.find(text) is not None)
        worded = Counter(
            column for column, text in sorted(set(cells)) if not _COUNT.fullmatch(text)
        )
        return next((column for column, _ in (named or worded).most_common(1)), 0)

    def _take(self, row: int) -> None:
        employee = self._employee(row)
        if employee is None:
            self._take_other(row)
        elif self.rows.setdefault(employee, row) == row:
            self._check_width(row)
        elif not all(map(self._is_count, self._texts(row))):  # hours may have a row or a table
            first = self.rows[employee]
            hidden = ", and one of the two is hidden" * bool({row, first} & self._sheet.hidden_rows)
            message = f"'{self.name(row)}' already has row {self._sheet.span(first).line}{hidden}"
            hint = "keep one row a person, with all the days side by side"
            self._findings.error("repeated-employee", self.span(row), message, hint)

    def _take_other(self, row: int) -> None:
        name, texts = self.name(row), self._texts(row)
        if self._is_heading(row) or self._is_key(row):
            return
        if self.rows and row < self._last_person and counts_days(texts, self._dating.calendar):
            message = "a second table starts here, with other days, and only one is read"
            hint = "put all the days side by side, under one header"
            self._findings.error("second-table", self._sheet.span(row), message, hint)
        elif name and any(map(self._is_duty, texts)):
            self.others.append(row)
        elif not name and (found := self._first_duty(row)) is not None:
            self._refuse(
                row,
                found,
                "is in a row with no name",
                "write whose it is, on one row a person",
                "name",
            )
        elif not all(self._is_count(text) or self._is_remark(text, row) for text in texts):
            self._unread.append(row)
        elif name and all(map(self._duties.options, texts)):
            self.idle.append(row)

    def _check_above(self, row: int) -> None:
        texts = self._texts(row)
        found = self._first_duty(row)
        if found is None or self._is_heading(row) or self._is_key(row):
            return
        only_duties = all(self._duties.options(text) and not text.isdigit() for text in texts)
        is_labelled = self.name(row) and len(texts) == 1  # 'Team', 'E'
        spelt = any(map(self._duties.spells_duty, texts))
        if self._employee(row) is not None or (only_duties and spelt and not is_labelled):
            self._refuse(
                row, found, "stands above the row of days", "move its row below them", "name"
            )

    def _is_heading(self, row: int) -> bool:
        """The header again, weekdays, or a title that is merged across the days."""
        sheet, header = self._sheet, self._header
        if all(sheet.cell(row, column) == sheet.cell(header.row, column) for column in self._days):
            return True
        is_merged = set(self._texts(row)) == {self.name(row)} and self._employee(row) is None
        return is_merged or self._dating.weekdays_in(sheet, header, row) is not None

    def _is_key(self, row: int) -> bool:
        """Codes that are each followed by what they mean, above or below the table."""
        if self._header.row < row <= self._last_person or self._employee(row) is not None:
            return False
        texts = [text for text in self._sheet.rows[row] if text]
        texts = texts[1:] if texts[0].endswith(":") else texts
        codes, meanings = texts[::2], texts[1::2]
        is_apart = row < self._header.row or not all(
            map(any, self._sheet.rows[self._last_person : row])
        )
        return (
            is_apart
            and len(codes) == len(meanings)
            and all(map(self._duties.options, codes))
            and not any(map(self._duties.spells_duty, meanings))
        )

    def _is_duty(self, text: str) -> bool:
        """Times are duties only where the staff have some. Elsewhere they may be opening hours."""
        return any(self._duties.options(text)) or (self._has_times and self._duties.is_record(text))

    def _resembles_duty(self, text: str) -> bool:
        return self._duties.resembles_duty(text) or self._is_duty(text)

    @cached_property
    def _has_times(self) -> bool:
        rows = (row for row in range(len(self._sheet.rows)) if self._employee(row) is not None)
        texts = {text for row in rows for text in self._texts(row)}
        return any(not self._duties.options(t) and self._duties.is_record(t) for t in texts)

    def _is_count(self, text: str) -> bool:
        return bool(_COUNT.fullmatch(text)) and not self._resembles_duty(text)

    def _is_remark(self, text: str, row: int) -> bool:
        """A day off, or a few words of which none is a duty. One word may be an unknown code."""
        words = text.split()
        is_prose = len(words) > (1 if self.name(row) else 2) and not (
            self._resembles_duty(text) or any(map(self._duties.spells_duty, words))
        )
        return is_prose or self._duties.options(text) == (OFF,)

    def _first_duty(self, row: int) -> int | None:
        cells = ((column, self._sheet.cell(row, column)) for column in self._days)
        return next((column for column, text in cells if self._resembles_duty(text)), None)

    def _check_width(self, row: int) -> None:
        """A comma too few or too many would move every later duty by a day."""
        cells, width = self._sheet.rows[row], len(self._sheet.rows[self._header.row])
        last = max(at for day, at in self._header.columns.items() if day in self._dating.wanted)
        if self._sheet.delimiter and (len(cells) <= last or any(cells[width:])):
            message = f"this row has {len(cells)} cells, but the header has {width}"
            hint = "give each day a cell, empty for a day off"
            self._findings.error("ragged-row", self._sheet.span(row), message, hint)

    def _check_other_columns(self) -> None:
        sheet, rows = self._sheet, [*self.rows.values(), *self.others]
        width = max((len(sheet.rows[row]) for row in rows), default=0)
        width = min(width, len(sheet.rows[self._header.row])) if sheet.delimiter else width
        known = {self.name_column, *self._days, *self._header.misfits}
        for column in (column for column in range(width) if column not in known):
            if (row := self._undated_duty(column, rows)) is not None:
                heading = sheet.cell(self._header.row, column)
                fault = f"stands under '{heading[:30]}', which is not read as a day"
                fault = fault if heading else "is in a column with no day"
                self._refuse(row, column, fault, "head the column with its day", "heading")

    def _undated_duty(self, column: int, rows: list[int]) -> int | None:
        """The first row with a duty in a column that is no day's, unless it is of other things."""
        sheet, top = self._sheet, self._header.row
        near = range(max(top - 1, 0), min(top + 2, min(rows)))
        heading = sheet.cell(top, column) or max((sheet.cell(r, column) for r in near), key=len)
        texts = {
            row: text
            for row in rows
            if (text := sheet.cell(row, column)) not in ("", self.name(row))
        }
        if heading.startswith(NOTE_MARK):
            return None
        is_titled = any(map(str.isalpha, heading)) and not any(map(str.isdigit, heading))
        if is_titled or column < self.name_column:
            # Totals and serial numbers, even where shifts are called 1, 2 and 3.
            texts = {row: text for row, text in texts.items() if not _COUNT.fullmatch(text)}
        if not is_titled:
            return next((r for r, text in texts.items() if self._resembles_duty(text)), None)
        if column < self._days[0] and not all(map(self._duties.options, texts.values())):
            return None  # teams or grades, of which some have a shift's letter
        return next((row for row, text in texts.items() if self._duties.spells_duty(text)), None)

    def _refuse(self, row: int, column: int, fault: str, remedy: str, label: str) -> None:
        sheet = self._sheet
        hidden = " (hidden)" * (row in sheet.hidden_rows or column in sheet.hidden_columns)
        message = f"'{sheet.cell(row, column)[:30]}'{hidden} looks like a duty, but {fault}"
        hint = f"{remedy}; {_OR_A_NOTE.format(label)}"
        self._findings.error("unread-duty", sheet.span(row, column), message, hint)

    def _warn_of_unread_rows(self) -> None:
        if self._unread:
            names = (
                f"'{name[:30]}'" if name else "no name" for name in map(self.name, self._unread)
            )
            lines = (self.span(row).line for row in self._unread)
            named = [f"{line} ({name})" for line, name in zip(lines, names, strict=True)]
            message = f"these rows name no employee and are not read: {some(named)}"
            hint = _OR_A_NOTE.format("name")
            self._findings.warn("unread-row", self.span(self._unread[0]), message, hint)
