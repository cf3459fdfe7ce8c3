"""The sheets with days across the top: the roster, and its cover."""

from shiftspec.backends.solving.score import Breach
from shiftspec.compiler.calendar import Calendar
from shiftspec.formats.duties import DutyReader
from shiftspec.formats.names import Names
from shiftspec.formats.rosters.choice import COVER_SHEET, ROSTER_SHEET
from shiftspec.formats.sheets.writing import HEADING, RULE_LINE, Book, Page, Style
from shiftspec.instance import compiled

from ..cover import cover_lines, on_duty
from ..legend import DayHead, day_heads, duty_colours, keys, pages
from ..marks import BrokenRule, marks
from ..report import Report, scored
from ..workload import totals
from .heading import MUTED, RED, TOP, add_sheet

_BODY = TOP + 2
_BOXED: Style = {"border": 1, "border_color": RULE_LINE}
_CELL: Style = {**_BOXED, "align": "center"}
_NAME: Style = {**_BOXED, "bold": True}
_TOTAL: Style = {**_CELL, "bold": True, "bg_color": "#EEF1F5"}
_HARD: Style = {"bold": True, "font_color": "#FFFFFF", "bg_color": RED}
_SOFT: Style = {"underline": 1}
_COVER: dict[str, Style] = {
    "met": {},
    "short": _HARD,
    "thin": {"bg_color": "#FDECB2", "italic": True},
    "over": {"bg_color": "#C6E2F7", "bold": True},
}
_ON_DUTY = "On duty"


def add_roster(book: Book, report: Report, broken: list[BrokenRule]) -> None:
    page, instance = add_sheet(book, report, ROSTER_SHEET), report.instance
    problem, grid = compiled(instance).problem, scored(report).grid
    held = set(grid.ravel().tolist())
    heads, colours, marked = (
        day_heads(problem.calendar),
        duty_colours(problem),
        marks(broken, problem),
    )
    # A long combination shrinks to fit, or every day's column would be as wide as it.
    longest = max(
        len(part) for duty in held for part in compiled(instance).duty_ids[duty].split("+")
    )
    _days_across(page, problem.calendar, "Employee", longest + 2)
    page.sheet.set_column(0, 0, max(10, *map(len, instance.employees)) + 2)
    for employee, (name, row) in enumerate(zip(instance.employees, grid, strict=True)):
        page.sheet.set_row(_BODY + employee, 26)
        page.put(_BODY + employee, 0, name, {**_NAME, **_mark(marked.get((employee, None)))})
        for day, duty in enumerate(row.tolist()):
            style = {**_day_style(heads[day], colours[duty]), **_mark(marked.get((employee, day)))}
            page.put(
                _BODY + employee,
                day + 1,
                compiled(instance).duty_ids[duty],
                {**style, "shrink": True},
            )
    _add_totals(page, report)
    legend = "    ".join(f"{key.id}: {key.about}" for key in keys(problem, held))
    notes = "    Red: a hard breach.    Underlined: a soft one." * bool(broken)
    page.put(TOP - 1, 0, legend + notes, {"font_color": MUTED, "font_size": 9})


def add_cover(book: Book, report: Report) -> None:
    lines, calendar = cover_lines(report), compiled(report.instance).problem.calendar
    if not lines:
        return
    page, heads = add_sheet(book, report, COVER_SHEET), day_heads(calendar)
    _days_across(page, calendar, "Demand", 0)
    page.sheet.set_column(0, 0, max(10, *(len(line.label) for line in lines)) + 2)
    notes = "Red: too few.    Yellow: below the ideal.    Blue: too many."
    page.put(TOP - 1, 0, notes, {"font_color": MUTED, "font_size": 9})
    small = {"font_color": MUTED, "font_size": 9}
    for number, line in enumerate(lines):
        row = _BODY + 2 * number
        page.sheet.set_row(row, 26)
        page.put(row, 0, line.label, _NAME)
        page.put(row + 1, 0, "wanted", {**_BOXED, **small, "align": "right"})
        for day, head in enumerate(heads):
            cover, style = line.days.get(day), _day_style(head)
            state = _COVER[cover.state] if cover else {}
            page.put(row, day + 1, cover.staffed if cover else None, {**style, **state})
            page.put(row + 1, day + 1, cover.wanted if cover else None, {**style, **small})


def _days_across(page: Page, calendar: Calendar, corner: str, width: int) -> None:
    page.put(TOP, 0, None, HEADING)
    page.put(TOP + 1, 0, corner, HEADING)
    for day, head in enumerate(day_heads(calendar)):
        shade = "#8A4B0F" if head.holiday else "#4A6785" if head.weekend else HEADING["bg_color"]
        style = {**HEADING, "align": "center", "bg_color": shade}
        page.put(TOP, day + 1, head.weekday, {**style, "bold": False})
        if calendar.start:
            page.put(TOP + 1, day + 1, calendar.date(day), {**style, "num_format": "d mmm"})
        else:
            page.put(TOP + 1, day + 1, day, style)
    page.sheet.set_column(1, calendar.length, max(width, 7 if calendar.start else 5))
    page.sheet.freeze_panes(_BODY, 1)
    page.sheet.repeat_rows(TOP, TOP + 1)
    page.sheet.repeat_columns(0)
    page.sheet.fit_to_pages(len(pages(calendar)), 0)


def _add_totals(page: Page, report: Report) -> None:
    people, days = scored(report).grid.shape
    measures = totals(report)
    for column, measure in enumerate(measures, days + 1):
        page.put(TOP, column, None, HEADING)
        page.put(TOP + 1, column, measure.name, {**HEADING, "align": "center"})
        for row, value in enumerate(measure.values, _BODY):
            page.put(row, column, round(value, 2), _TOTAL)
    counts = on_duty(report)
    if not _reads_as_a_person(report, counts):
        sums = [round(sum(measure.values), 2) for measure in measures]
        page.put_row(_BODY + people, [None, *counts, *sums], _TOTAL)
        page.put(_BODY + people, 0, _ON_DUTY, {**_TOTAL, "align": "left"})


def _reads_as_a_person(report: Report, counts: list[int]) -> bool:
    """Where shifts are called 1, 2 and 3, a row of head counts looks like a row of duties."""
    instance = report.instance
    problem = compiled(instance).problem
    duties = DutyReader(problem.register(), compiled(instance).codes)
    is_taken = Names("employee", instance.employees).find(_ON_DUTY) is not None
    return is_taken or any(any(duties.options(str(count))) for count in counts)


def _day_style(head: DayHead, colour: str = "") -> Style:
    shade = colour or ("#F3F5F8" if head.weekend or head.holiday else "#FFFFFF")
    edge = {"left": 1, "left_color": MUTED} if head.opens_week else {}
    return {**_CELL, "bg_color": shade, **edge}


def _mark(breaches: list[Breach] | None) -> Style:
    return {} if not breaches else _HARD if breaches[0].hard else _SOFT
