"""The row of a roster sheet that says which day each column is."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from shiftspec.compiler.calendar import Calendar, DateOrder
from shiftspec.compiler.diagnostics import InputError, input_error

from ..calendar_names import WORD
from ..dates import DateReader, Window, could_be_date
from ..findings import Findings
from ..sheets.sheet import Sheet

_WITHIN_ROWS = 50
_RECENT_DAYS = 14
_MONTH_ENDS = range(28, 32)
_NUMBER = re.compile(
    rf"(?:{WORD}\.?\s+)?(-?\d{{1,4}})(?:\.0?|st|nd|rd|th|[日일])?"
    rf"(?:\s+{WORD}\.?|\s*\({WORD}\.?\))?"
)

Columns = dict[int, int]  # by day


@dataclass(frozen=True)
class Header:
    row: int
    columns: Columns  # may hold days that were not asked for
    dated: bool  # by dates, not by bare numbers
    misfits: tuple[int, ...] = ()  # columns that count on where the calendar does not: 31 April

    def margin(self, sheet: Sheet, row: int) -> list[str]:
        """A row's cells before the first day."""
        return sheet.rows[row][: min(self.columns.values())]

    def held(self, wanted: range) -> int:
        return sum(day in wanted for day in self.columns)


def find_headers(
    sheet: Sheet, calendar: Calendar, wanted: range, is_hours: Callable[[list[str]], bool]
) -> list[Header]:
    """Each way to read the header, of which bare day numbers may have several.

    `wanted` runs forward from the period's first day, or backward from the day before it.
    `is_hours` tells a row of someone's hours, such as `9-5`, from a row of dates.
    """
    rows = [row for row, cells in enumerate(sheet.rows) if any(cells)][:_WITHIN_ROWS]

    def width(headers: list[Header]) -> int:
        return max((header.held(wanted) for header in headers), default=0)

    numbered = max((list(_numbered(sheet, row, calendar, wanted)) for row in rows), key=width)
    if calendar.start:
        window = _window(calendar, wanted)
        cells = {row: () if is_hours(sheet.rows[row]) else set(sheet.rows[row]) for row in rows}
        dates = {row: sum(could_be_date(t, window) for t in texts) for row, texts in cells.items()}
        row = max(dates, key=dates.__getitem__)
        if dates[row] >= max(1, width(numbered)):
            return [_dated(sheet, row, calendar, window)]
    if width(numbered) < min(2, len(wanted)):
        return []
    # The longest past need not be the right one: a month's sheet may open with the days before it.
    return [each for each in numbered if wanted.step < 0 or each.held(wanted) == width(numbered)]


def warn_of_guess(
    sheet: Sheet, header: Header, calendar: Calendar, wanted: range, findings: Findings
) -> None:
    """Where no two days follow each other, only the period has told day from month."""
    if header.dated and not _steps(header.columns):
        cells = sheet.rows[header.row]
        reader = DateReader(cells, _window(calendar, wanted), calendar.date_order, findings)
        for column in header.columns.values():
            reader.find(cells[column], sheet.span(header.row, column))


def counts_days(texts: list[str], calendar: Calendar) -> bool:
    """Whether these cells are days in a row, whichever days."""
    numbers = [int(match[1]) for match in map(_NUMBER.fullmatch, texts) if match]
    if len(numbers) == len(texts) > 3 and all(_follows(*pair) for pair in pairwise(numbers)):
        return True
    if not calendar.start or len(texts) < 2:
        return False
    window = _window(calendar, range(calendar.length))
    if not all(could_be_date(text, window) for text in texts):
        return False
    readings = _date_readings(Sheet("", [texts]), 0, calendar, window)
    return any(_steps(columns) == len(texts) - 1 for columns in readings)


def _window(calendar: Calendar, wanted: range) -> Window:
    first, last = (0, wanted[-1]) if wanted.step > 0 else (-_RECENT_DAYS, -1)
    return calendar.date(first), calendar.date(last)


def _dated(sheet: Sheet, row: int, calendar: Calendar, window: Window) -> Header:
    """Day is told from month by the order in which the dates follow each other."""
    in_a_row = max(_date_readings(sheet, row, calendar, window), key=_steps, default={})
    if _steps(in_a_row) and not calendar.date_order:
        return Header(row, in_a_row, dated=True)
    columns = _dates(sheet, row, calendar, window, calendar.date_order)
    if _steps(in_a_row) > _steps(columns):
        message = f"these days do not follow each other when read {calendar.date_order}"
        hint = f"correct 'date_order', or write them like {calendar.start}"
        raise input_error("wrong-period", sheet.span(row, min(columns.values())), message, hint)
    return Header(row, columns, dated=True)


def _date_readings(sheet: Sheet, row: int, calendar: Calendar, window: Window) -> Iterator[Columns]:
    orders: tuple[DateOrder | None, ...] = (None, "day-first", "month-first")
    for order in orders:
        with suppress(InputError):
            yield _dates(sheet, row, calendar, window, order)


def _dates(
    sheet: Sheet, row: int, calendar: Calendar, window: Window, order: DateOrder | None
) -> Columns:
    reader = DateReader(sheet.rows[row], window, order)
    columns: Columns = {}
    for column, text in enumerate(sheet.rows[row]):
        span = sheet.span(row, column)
        if (found := reader.find(text, span)) is None:
            continue
        if columns.setdefault((found - calendar.date(0)).days, column) != column:
            raise input_error("repeated-day", span, f"two columns are headed {found}", "keep one")
    return columns


def _steps(columns: Columns) -> int:
    return sum(day + 1 in columns for day in columns)


def _numbered(sheet: Sheet, row: int, calendar: Calendar, wanted: range) -> Iterator[Header]:
    """A header for each number that may be the first wanted day."""
    matches = enumerate(map(_NUMBER.fullmatch, sheet.rows[row]))
    cells = [(column, int(match[1])) for column, match in matches if match]
    for number_of in _numberings(calendar, wanted, [number for _, number in cells]):
        for anchor, (column, number) in enumerate(cells):
            if number == number_of(wanted[0]):
                before, early = _count_along(cells[anchor::-1], wanted[0], -1, number_of)
                after, late = _count_along(cells[anchor:], wanted[0], 1, number_of)
                columns = dict(sorted({**before, wanted[0]: column, **after}.items()))
                yield Header(row, columns, dated=False, misfits=(*early, *late))


def _count_along(
    cells: list[tuple[int, int]], day: int, step: int, number_of: Callable[[int], int]
) -> tuple[Columns, list[int]]:
    """From the first cell, which is `day`: the days that follow, then the columns that misfit."""
    columns: Columns = {}
    misfits: list[int] = []
    for (_, last), (column, number) in pairwise(cells):
        day += step
        if not misfits and number == number_of(day):
            columns[day] = column
        elif _follows(*(last, number)[::step]):
            misfits.append(column)
        else:
            break
    return columns, misfits


def _follows(number: int, then: int) -> bool:
    return then == number + 1 or (then == 1 and number in _MONTH_ENDS)


def _numberings(
    calendar: Calendar, wanted: range, numbers: list[int]
) -> list[Callable[[int], int]]:
    """By the day of the month, or from the period's first day as 0 or as 1."""
    if -1 in numbers or (0 in numbers and wanted.step > 0 and not calendar.start):
        return [lambda day: day]
    if calendar.start:
        return [lambda day: calendar.date(day).day, lambda day: day]
    if wanted.step > 0:
        return [lambda day: day + 1]
    last = max(numbers, default=0)
    return [lambda day: day + 1 + last]
