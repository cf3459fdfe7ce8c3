"""An aggregate over `duties`, taken a day at a time.

    sum(x for w in duties(e, SPAN) if c)   ->   sum(DAY(x if c) for #day in SPAN)

A day holds one duty, so DAY is a reading of it like any other: it ranges over the duties that the
day may hold, and it reads the day even where no duty passes the filters.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Ints, full
from ..ir.graph import Op
from ..ir.reads import joined
from ..typed_ast import Aggregate, Call, Clause, Expr, For, Var
from ..types import DUTY, INT
from .bindings import BindingTable
from .cells import Cells
from .interval_arithmetic import IntervalArithmetic, Range
from .static_eval import StaticEvaluator
from .value_encoding import pair

# (aggregate, owner, guard, items, size) -> each owner's value
Combine = Callable[[Aggregate, Ints, Range | None, Range, int], Range]


@dataclass(frozen=True)
class DutyLoop:
    """An aggregate, cut at its first loop over a day's duties."""

    before: tuple[Clause, ...]
    name: str
    cell: tuple[Expr, ...]  # the employee and the day
    within: Aggregate  # its value for one duty

    @classmethod
    def find(cls, aggregate: Aggregate) -> "DutyLoop | None":
        for place, clause in enumerate(aggregate.clauses):
            match clause:
                case For(name=name, source=Call(function="candidates", args=cell)):
                    later = tuple(x for x in aggregate.clauses[place + 1 :] if not _holds(x, name))
                    within = replace(aggregate, clauses=later)
                    if within.function == "count":  # a day may count for more than 1
                        item = aggregate.element
                        number = Call(INT, item.span, item.reads_roster, "number", (item,))
                        within = replace(within, function="sum", element=number)
                    return cls(aggregate.clauses[:place], name, cell, within)
        return None


def _holds(clause: Clause, name: str) -> bool:
    match clause:
        case Call(function="holds", args=(_, Var() as duty)):
            return duty.name == name
    return False


@dataclass(frozen=True, eq=False)
class DutyAggregates:
    static: StaticEvaluator
    cells: Cells
    intervals: IntervalArithmetic
    aggregate: Callable[[Aggregate, BindingTable], Range]
    combine: Combine

    def of_day(self, loop: DutyLoop, bindings: BindingTable) -> Range:
        """For each binding, the aggregate over that one day."""
        employee, day = (self.static.value(each, bindings) for each in loop.cell)
        is_work, size = self.static.data.problem.arrays.is_work, bindings.size
        row, duty = self.cells.possible(employee, day, loop.within.span)
        works = is_work[duty]
        inner = bindings[row[works]].bind(loop.name, DUTY, pair(day[row], duty)[works])
        of_none = Range.constant(full(int((~works).sum()), loop.within.function == "all"))
        values = Range.merged(
            len(row), (works, self.aggregate(loop.within, inner)), (~works, of_none)
        )

        is_open = ~self.cells.is_planned(day)
        kept = works & ~is_open[row]
        holds = self.cells.read(employee[row[kept]], day[row[kept]], np.equal, duty[kept])
        planned = self.combine(loop.within, row[kept], holds, values[kept], size)
        least, most = (
            self.intervals.extreme(op, row[is_open[row]], values[is_open[row]], size)
            for op in (Op.MIN, Op.MAX)
        )
        either = replace(least, high=most.high)
        found = Range.merged(size, (~is_open, planned[~is_open]), (is_open, either[is_open]))
        return replace(found, reads=joined(found.reads, self.cells.reads(employee, day)))
