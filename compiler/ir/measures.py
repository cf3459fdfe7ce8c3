"""The measures of a rule set, grounded. They have a graph of their own, which no solver sees."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..arrays import Bools, Ints
from ..typed_ast import Rule
from .formulas import Formula, Fractions, Read, values
from .graph import Graph


@dataclass(frozen=True, eq=False)
class MeasureCases:
    rule: Rule
    count: int  # with the cases that the period has no part in, which are left out below
    labels: Mapping[str, tuple[tuple[str, ...], Ints]]  # by variable: its words, and each case's
    employee: Ints  # whose each case is, or -1
    value: Formula  # durations in minutes
    counted_before: Fractions  # what an earlier period has counted of each case


@dataclass(frozen=True, eq=False)
class Measures:
    graph: Graph
    cases: tuple[MeasureCases, ...]  # of each measure in force
    rows_used: Mapping[str, Bools]  # as in a program

    @property
    def rules(self) -> tuple[Rule, ...]:
        return tuple(each.rule for each in self.cases)


def certain(value: Formula, read: Read) -> tuple[Fractions, Bools]:
    """Of all that unknown days could make each row, what is nearest 0; and whether they matter."""
    low, high = values(value, read)
    return low * (low > 0) + high * (high < 0), low != high
