"""A roster as a grid of text, in blocks that fit the terminal: of whole weeks, if one does."""

from collections.abc import Iterator, Sequence
from itertools import cycle

import typer

from shiftspec.compiler.problem import OFF
from shiftspec.compiler.types import WEEKDAY_NAMES
from shiftspec.instance import compiled
from shiftspec.reports.legend import named_codes
from shiftspec.reports.part_days import part_days
from shiftspec.reports.report import Report, scored

from .diagnostics import printable, width

_SHIFT_COLOURS = ("green", "yellow", "blue", "magenta", "cyan")


def draw_grid(report: Report, room: int) -> Iterator[str]:
    problem = compiled(report.instance).problem
    calendar = problem.calendar
    numbers = [str(calendar.date(d).day if calendar.start else d) for d in range(calendar.length)]
    ids = [printable(duty.id) for duty in problem.duties]
    names = [printable(name) for name in problem.employees]
    held = set(scored(report).grid.ravel().tolist())
    beside = {
        cell: printable("".join(f"{each.kind}+" for each in absences))
        for cell, absences in part_days(report).items()
    }
    widths = (width(text + ids[scored(report).grid[cell]]) for cell, text in beside.items())
    size = max(2, *(width(ids[duty]) for duty in held), *map(len, numbers), *widths)
    corner = f"{calendar.date(0):%b %Y}" if calendar.start else "day"
    margin = max(map(width, (*names, corner)))
    cells = _styled(report, [_padded(text, size) for text in ids])
    weekdays = [WEEKDAY_NAMES[calendar.weekday(d)][:2].ljust(size) for d in range(calendar.length)]
    numbers = [text.ljust(size) for text in numbers]
    gaps = [
        "  " if calendar.weekday(d) == calendar.week_start else " " for d in range(len(numbers))
    ]

    def line(label: str, texts: Sequence[str], days: range) -> str:
        return (_padded(label, margin) + "".join(gaps[d] + texts[d] for d in days)).rstrip()

    rows = [[cells[duty] for duty in row] for row in scored(report).grid.tolist()]
    for (employee, day), text in beside.items():
        cell = rows[employee][day]
        if scored(report).grid[employee, day] == OFF:
            text, cell = text.removesuffix("+"), " " * size
        rows[employee][day] = typer.style(text, dim=True) + cell[: len(cell) - width(text)]
    weeks = (room - margin) // (7 * (size + 1) + 1)
    step = 7 * weeks or max(1, (room - margin - 1) // (size + 1))
    for first in range(0, calendar.length, step):
        days = range(first, min(first + step, calendar.length))
        corner = f"{calendar.date(first):%b %Y}" if calendar.start else corner
        yield typer.style(line(corner, numbers, days), bold=True)
        yield typer.style(line("", weekdays, days), dim=True)
        yield from (line(name, row, days) for name, row in zip(names, rows, strict=True))
        yield ""


def _padded(text: str, size: int) -> str:
    return text + " " * (size - width(text))


def _styled(report: Report, cells: list[str]) -> list[str]:
    problem = compiled(report.instance).problem
    colours = dict(zip(named_codes(problem), cycle(_SHIFT_COLOURS)))
    styled = []
    for duty, cell in zip(problem.duties, cells, strict=True):
        text = cell.rstrip()
        colour = colours.get(int(problem.arrays.code[duty.parts[0][0]])) if duty.parts else None
        styled.append(typer.style(text, fg=colour, dim=not duty.parts or None) + cell[len(text) :])
    return styled
