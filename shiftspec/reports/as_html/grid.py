"""The page's grid: what each of its cells says and how it is marked."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from shiftspec.compiler.problem import Duty, Problem
from shiftspec.instance import compiled

from ..cover import cover_lines, on_duty
from ..legend import day_heads, duty_colours, pages
from ..marks import BrokenRule, Place, marks
from ..part_days import part_days
from ..report import Report, scored
from ..words import counted

_LONGEST_LINE = 6  # characters
_LINE_ENDS = re.compile(r"(?=[+~@])|(?<=:\d\d-)")  # before a part, break, place or end time


class Cell(NamedTuple):
    classes: str
    text: str
    roles: str  # and any absence for part of the day


class Grid:
    def __init__(self, report: Report, broken: list[BrokenRule]) -> None:
        problem = compiled(report.instance).problem
        self._calendar, self._published = problem.calendar, problem.published
        self._rows: list[list[int]] = scored(report).grid.tolist()
        self._texts = [("", ""), *(_texts(duty, problem) for duty in problem.duties[1:])]
        self._part_days = part_days(report)
        self._marks = marks(broken, problem)
        by_duty = duty_colours(problem)
        self.colours = list(dict.fromkeys(by_duty))
        self._colour_numbers = list(map(self.colours.index, by_duty))
        self.heads = day_heads(problem.calendar)
        self.pages = pages(problem.calendar)
        self.cover = cover_lines(report)
        self.on_duty = on_duty(report)
        self.day_classes = [
            " ".join(["rest"] * (head.weekend or head.holiday) + ["week"] * head.opens_week)
            for head in self.heads
        ]

    @property
    def shortfall(self) -> int:
        """The cells of cover that have too few people."""
        return sum(day.state == "short" for line in self.cover for day in line.days.values())

    def cells(self, employee: int, days: range) -> Iterator[Cell]:
        for day in days:
            duty = self._rows[employee][day]
            colour = f"d{self._colour_numbers[duty]}" * (duty > 0)
            classes = [colour, self.day_classes[day], self.mark((employee, day))]
            if self._published is not None and self._published[employee, day] not in (-1, duty):
                classes.append("changed")
            text, roles = self._texts[duty]
            below = filter(None, [roles, *map(str, self._part_days.get((employee, day), ()))])
            yield Cell(" ".join(filter(None, classes)), text, ", ".join(below))

    def mark(self, place: Place) -> str:
        breaches = self._marks.get(place)
        return "" if not breaches else "hard" if breaches[0].hard else "soft"

    def number(self, day: int) -> int:
        return self._calendar.date(day).day if self._calendar.start else day

    def span(self, days: range) -> str:
        if self._calendar.start is None:
            return f"Days {days[0]}–{days[-1]}" if len(days) > 1 else f"Day {days[0]}"
        ends = map(self._calendar.date, sorted({days[0], days[-1]}))
        return " – ".join(f"{date.day} {date:%b}" for date in ends)

    def size(self) -> str:
        people = counted(len(self._rows), "person", "people")
        return f"{people}, {self._calendar.timezone} time" if self._calendar.start else people


def _texts(duty: Duty, problem: Problem) -> tuple[str, str]:
    """The shifts, each on a line of its own if they are long, and for a last line their roles."""
    roles = [None if role is None else problem.roles[role] for _, role in duty.parts]
    shifts = duty.id
    for role in filter(None, roles):
        shifts = shifts.replace(f"/{role}", "", 1)
    if duty.parts and len(duty.id) > _LONGEST_LINE:
        shifts = _LINE_ENDS.sub("\n", shifts)
    return shifts, "+".join(role or "–" for role in roles) if any(roles) else ""
