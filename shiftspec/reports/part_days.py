"""The absences that stand beside what a cell holds, such as a morning of leave."""

from dataclasses import dataclass

from shiftspec.compiler.calendar import MINUTES_PER_DAY
from shiftspec.compiler.problem.absences import in_effect
from shiftspec.compiler.types import CLOCK
from shiftspec.compiler.values import show
from shiftspec.instance import compiled

from .report import Report, scored


@dataclass(frozen=True)
class PartDay:
    """It has no times if it shares its day by a credit alone."""

    kind: str
    times: str

    def __str__(self) -> str:
        return f"{self.kind} {self.times}".rstrip()


def part_days(report: Report) -> dict[tuple[int, int], list[PartDay]]:
    """By employee and day of the period."""
    problem, grid = compiled(report.instance).problem, scored(report).grid
    found: dict[tuple[int, int], list[PartDay]] = {}
    for cell, given in problem.absences.items():
        if 0 <= cell[1] < problem.calendar.length:
            held = int(problem.arrays.absence[grid[cell]])
            for each in in_effect(given, held):
                if each.times or each.kind != held:
                    times = "-".join(show(at % MINUTES_PER_DAY, CLOCK) for at in each.times or ())
                    kind = problem.absence_kinds[each.kind].id
                    found.setdefault(cell, []).append(PartDay(kind, times))
    return found
