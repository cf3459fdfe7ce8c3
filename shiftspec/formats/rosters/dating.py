"""Which days a sheet's columns are, by all that the sheet says. A conflict is an error."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePath

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import InputError, Span, input_error
from shiftspec.compiler.types import WEEKDAY_NAMES

from ..dates import could_be_date
from ..duties import DutyReader
from ..findings import Findings
from ..names import Names, fold
from ..sheets.sheet import Sheet
from .header import Header, find_headers
from .titles import Line, SheetDays
from .weekdays import Weekdays, read_weekdays, weekday_beside

_SAMPLE_ROWS = 20
_BELOW_THE_HEADER = 3  # rows that may still be headings
_USUAL_CORNERS = ("employee", "name")
_WITH_A_YEAR = re.compile(r"\d{4}|\d+\W+\w+\W+\d+")


@dataclass(frozen=True)
class DatedSheet:
    sheet: Sheet
    header: Header
    confirmed: bool  # the sheet names its month, so bare day numbers are not taken on trust


@dataclass(frozen=True)
class Dating:
    calendar: Calendar
    wanted: range
    employees: Names
    duties: DutyReader

    @property
    def asked(self) -> str:
        label = self.calendar.label
        if self.wanted.step < 0:
            return f"the days up to {label(-1)}"
        return f"the days from {label(0)} to {label(self.wanted[-1])}"

    def headers(self, sheet: Sheet) -> list[Header]:
        """Each reading of the header that has wanted days, the likeliest first."""
        headers = find_headers(sheet, self.calendar, self.wanted, self.is_hours)
        if self.wanted.step > 0 and len(self.wanted) > 1:
            # A lone date is a title's, or starts a column of dates.
            headers = [header for header in headers if len(header.columns) > 1]
        if not headers:
            raise self._no_header(sheet)
        if not headers[0].held(self.wanted):
            first, last = (self.calendar.label(end(headers[0].columns)) for end in (min, max))
            message = f"the roster runs from {first} to {last}, but must have {self.asked}"
            raise input_error(
                "wrong-period", sheet.span(headers[0].row), message, "check the period"
            )
        return sorted(headers, key=lambda header: (len(header.misfits), -len(header.columns)))

    def settle(self, sheet: Sheet, headers: list[Header]) -> DatedSheet:
        """The one reading that nothing on the sheet gainsays."""
        fitting, conflicts = [], []
        for header in headers:
            try:
                fitting.append(self._checked(sheet, header))
            except InputError as conflict:
                conflicts.append(conflict)
        if not fitting:
            raise conflicts[0]
        best = fitting[0].header
        for other in (each.header for each in fitting[1:]):
            if (len(other.misfits), len(other.columns)) == (len(best.misfits), len(best.columns)):
                day = self.wanted[0]
                message = f"this column or an earlier one may be {self.calendar.label(day)}"
                hint = "head the columns with dates, or name the month in a title"
                raise input_error(
                    "ambiguous-date", sheet.span(best.row, other.columns[day]), message, hint
                )
        return fitting[0]

    def is_hours(self, cells: list[str]) -> bool:
        """Whether a row has someone's name, and clock times."""
        is_named = any(self.employees.find(text) is not None for text in cells)
        return is_named and any(map(self.duties.has_times, cells))

    def is_a_persons(self, sheet: Sheet, header: Header, row: int) -> bool:
        return any(self.employees.find(text) is not None for text in header.margin(sheet, row))

    def weekdays_in(self, sheet: Sheet, header: Header, row: int) -> Weekdays | None:
        texts = {day: sheet.cell(row, column) for day, column in header.columns.items()}
        if row == header.row:
            texts = {day: weekday_beside(text) for day, text in texts.items()}
        elif self.is_a_persons(sheet, header, row):
            return None
        found = read_weekdays(texts, self.calendar)
        # Shifts may have the letters of weekdays, but do not keep to them for a week.
        if (
            found
            and row != header.row
            and all(map(self.duties.spells_duty, filter(None, texts.values())))
        ):
            return found if found.misfit is None and len(texts) >= 7 else None
        return found

    def check_file_name(self, dated: DatedSheet, findings: Findings) -> None:
        """A file is often a copy of another, so its name only counts where nothing else does."""
        if dated.confirmed or not self.calendar.start:
            return
        sheet, name = dated.sheet, PurePath(dated.sheet.file).stem
        days = self._days(sheet, dated.header)
        try:
            days.confirmed_by([Line(name, Span(sheet.file))])
        except InputError:
            message = f"the days are read as {days.days[0]} to {days.days[-1]}, "
            message += "which does not fit the file's name"
            hint = "if it is the right file, name its month and year in a title"
            findings.warn("wrong-period", sheet.span(dated.header.row), message, hint)

    def _checked(self, sheet: Sheet, header: Header) -> DatedSheet:
        confirmed = bool(self.calendar.start) and self._check_titles(sheet, header)
        self._check_weekdays(sheet, header)
        if not confirmed:
            self._check_month_ends(sheet, header)
        return DatedSheet(sheet, header, confirmed or header.dated)

    def _days(self, sheet: Sheet, header: Header) -> SheetDays:
        heading = sheet.cell(header.row, min(header.columns.values()))
        return SheetDays(
            [self.calendar.date(day) for day in sorted(header.columns)],
            self.calendar.date_order,
            has_months=header.dated,
            has_years=header.dated and bool(_WITH_A_YEAR.search(heading)),
        )

    def _check_titles(self, sheet: Sheet, header: Header) -> bool:
        days, confirmed = self._days(sheet, header), False
        lines = [Line(sheet.name, sheet.span(0), is_name=True)]
        for row in self._heading_rows(sheet, header):
            texts = header.margin(sheet, row)
            over_days = [
                (Line(text, sheet.span(row, column)), self.calendar.date(day))
                for day, column in header.columns.items()
                if (text := sheet.cell(row, column))
            ]
            if row == header.row and header.dated:
                # The usual corner says nothing of dates, and is not worth loading languages for.
                texts = [] if fold(" ".join(texts)) in _USUAL_CORNERS else texts
            elif not self.weekdays_in(sheet, header, row):
                # A row of months, or headings such as '1 marca', which are read by their number.
                has_months = days.check_months(over_days)
                confirmed |= has_months
                texts = texts if has_months or row == header.row else sheet.rows[row]
            if filled := list(dict.fromkeys(filter(None, texts))):  # a merged cell counts once
                lines.append(Line(" ".join(filled), sheet.span(row, texts.index(filled[0]))))
        if not header.dated:
            lines += self._asides(sheet, header)
        lines = [line for line in lines if line.text and self.employees.find(line.text) is None]
        return days.confirmed_by(lines) or confirmed

    def _asides(self, sheet: Sheet, header: Header) -> Iterator[Line]:
        """The headings after the last day, and what stands alone in a row below the header."""
        after = max(header.columns.values()) + 1
        for column, text in enumerate(sheet.rows[header.row][after:], after):
            yield Line(text, sheet.span(header.row, column), is_aside=True)
        for row, cells in enumerate(sheet.rows[header.row + 1 :], header.row + 1):
            if len(texts := set(cells) - {""}) == 1:
                yield Line(texts.pop(), sheet.span(row), is_aside=True)

    def _heading_rows(self, sheet: Sheet, header: Header) -> Iterator[int]:
        """The rows down to the first that has a person or a duty."""
        yield from range(header.row + 1)
        for row in range(header.row + 1, len(sheet.rows))[:_BELOW_THE_HEADER]:
            if not self.weekdays_in(sheet, header, row) and any(
                self.employees.find(text) is not None or self.duties.spells_duty(text)
                for text in sheet.rows[row]
            ):
                return
            yield row

    def _check_weekdays(self, sheet: Sheet, header: Header) -> None:
        for row in (row for row, cells in enumerate(sheet.rows) if any(cells)):
            found = self.weekdays_in(sheet, header, row)
            if found and found.misfit is not None:
                span = sheet.span(row, header.columns[found.misfit])
                weekday = WEEKDAY_NAMES[self.calendar.weekday(found.misfit)]
                label = self.calendar.label(found.misfit)
                message = f"this weekday does not fit the day {label}, which is a {weekday}"
                hint = "is this the sheet of another month or year?"
                raise input_error("wrong-period", span, message, hint)

    def _check_month_ends(self, sheet: Sheet, header: Header) -> None:
        """Only a form's unused last columns may count past the end of the month."""
        if not self.calendar.start:
            return
        last = max(header.columns.values())
        for column in header.misfits:
            heading = sheet.cell(header.row, column)
            below = (sheet.cell(row, column) for row in range(header.row + 1, len(sheet.rows)))
            is_unused = column > last and re.search(r"29|3[01]", heading)
            if not is_unused or any(map(self.duties.spells_duty, below)):
                day = max(header.columns) if column > last else min(header.columns)
                side = "after" if column > last else "before"
                message = f"no day '{heading}' comes here, {side} {self.calendar.label(day)}"
                hint = "is this the sheet of another month?"
                raise input_error("wrong-period", sheet.span(header.row, column), message, hint)

    def _no_header(self, sheet: Sheet) -> InputError:
        hint = "a roster has a row of days across the top, then a row for each employee"
        if any(cell.startswith("=") for cells in sheet.rows[:10] for cell in cells):
            hint = "a formula needs its result: open the workbook and save it again"
        if _has_dates_down_the_side(sheet):
            hint = f"here the dates run down the side, which is not read; {hint}"
        return input_error(
            "no-header", sheet.span(0), f"no row near the top has {self.asked}", hint
        )


def _has_dates_down_the_side(sheet: Sheet) -> bool:
    dated = Counter(
        column
        for cells in sheet.rows[:_SAMPLE_ROWS]
        for column, text in enumerate(cells[:3])
        if not text.isdigit() and could_be_date(text, None)
    )
    return any(count > 1 for count in dated.values())
