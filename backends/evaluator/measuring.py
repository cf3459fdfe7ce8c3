"""The exact values of the measures on one roster."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from shiftspec.compiler.arrays import Ints
from shiftspec.compiler.ground.splitting import MINUTES_PER_HOUR
from shiftspec.compiler.ir.formulas import Read
from shiftspec.compiler.ir.measures import MeasureCases, certain
from shiftspec.compiler.ir.program import Program
from shiftspec.compiler.problem import Grid
from shiftspec.compiler.types import DURATION


@dataclass(frozen=True)
class Measure:
    """What a `measure` rule comes to. Durations are in hours."""

    unit: str
    total: Fraction
    by_employee: Mapping[str, Fraction]  # those who have a case
    undecided: int  # the cases that unknown days could change


def measure(program: Program, grid: Grid) -> dict[str, Measure]:
    """Each measure in force, by its rule's id."""
    graph, names = program.measures.graph, program.problem.employees
    values = graph.node_values(grid)

    def read(refs: Ints) -> Ints:
        return graph.read(refs, grid, values)

    return {cases.rule.id: _summed(cases, read, names) for cases in program.measures.cases}


def _summed(cases: MeasureCases, read: Read, names: tuple[str, ...]) -> Measure:
    value, is_open = certain(cases.value, read)
    per = MINUTES_PER_HOUR if cases.rule.body.type == DURATION else 1
    sums = dict.fromkeys(sorted(set(cases.employee.tolist())), Fraction())
    for employee, added in zip(cases.employee.tolist(), value - cases.counted_before, strict=True):
        sums[employee] += added
    return Measure(
        unit=cases.rule.unit,
        total=sum(sums.values(), Fraction()) / per,
        by_employee={names[employee]: own / per for employee, own in sums.items() if employee >= 0},
        undecided=int(is_open.sum()),
    )
