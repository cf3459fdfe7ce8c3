"""`published(x)`: an expression that reads the roster, evaluated on the published one.

The expression is lowered into a graph of its own, which is then read off the published grid.
"""

from copy import copy
from dataclasses import replace

import numpy as np

from ..arrays import Bools, Ints, full, ints
from ..diagnostics import Diagnostic, InputError, input_error
from ..ir.builder import GraphBuilder
from ..problem import OFF, DutyGrid, Problem
from ..problem.candidates import UNKNOWN
from ..typed_ast import Call
from ..types import BOOL, DAY, EMPLOYEE, SPAN
from .bindings import BindingTable
from .cells import Cells
from .labels import label
from .lowering import Lowering
from .static_eval import StaticEvaluator
from .value_encoding import MISSING, ratio

_TEST_FIRST = "test it with `given(published(...))` first"


class NothingPublishedError(InputError):
    """A rule needs the published roster, and there is none."""


def published_or_missing(static: StaticEvaluator, call: Call, bindings: BindingTable) -> Ints:
    """The code for each binding, or MISSING where the published roster does not settle it."""
    grid, (expr,) = static.data.problem.published, call.args
    if grid is None:
        return full(bindings.size, MISSING)
    is_lacking = np.logical_not((grid >= 0).any(axis=0))
    duties = np.maximum(grid, OFF)  # someone new to the roster was off
    data = copy(static.data)  # with the same lists and texts, which the bindings' codes point to
    data.problem = problem = _holding_only(data.problem, duties, is_lacking)
    days = problem.calendar.length
    builder = GraphBuilder(days, problem.candidates.slots)
    cells = Cells(problem, builder, True, range(days), False)
    value = Lowering(StaticEvaluator(data), builder, cells).range(expr, bindings)
    graph, slots = builder.graph, ints(duties != OFF)
    nodes = graph.node_values(slots)
    low, high = (graph.read(refs, slots, nodes) for refs in (value.low, value.high))
    _, first, last = graph.scope(value.low)
    is_missing = (low != high) | _holds_any(first, last, is_lacking)
    return np.where(is_missing, MISSING, low if expr.type == BOOL else ratio(low, value.divisor))


def published(static: StaticEvaluator, call: Call, bindings: BindingTable) -> Ints:
    """The code for each binding. Raises InputError if one is missing."""
    if static.data.problem.published is None:
        message = "there is no published roster"
        raise NothingPublishedError(Diagnostic("missing-value", call.span, message, _TEST_FIRST))
    codes = published_or_missing(static, call, bindings)
    if len(missing := np.flatnonzero(codes == MISSING)):
        case = ", ".join(
            label(static.data, int(values[missing[0]]), bindings.types[name])
            for name, values in bindings.values.items()
            if bindings.types[name] in (EMPLOYEE, DAY, SPAN)
        )
        message = "this reads a day that is not in the published roster" + (
            case and f", for {case}"
        )
        hint = f"keep to the period and give a roster with all its days, or {_TEST_FIRST}"
        raise input_error("missing-value", call.span, message, hint)
    return codes


def _holding_only(problem: Problem, duties: DutyGrid, is_lacking: Bools) -> Problem:
    """Each cell has the day off and its published duty, which the cell's own list may not have."""
    old = problem.candidates
    held, rank = np.unique(duties, return_inverse=True)
    lists = (tuple(dict.fromkeys((OFF, duty))) for duty in held.tolist())
    period = np.where(is_lacking, UNKNOWN, len(old.lists) + rank.reshape(duties.shape))
    candidates = replace(old, lists=(*old.lists, *lists), period=period)
    assignable = np.arange(candidates.slots) < candidates.sizes[period][..., None]
    absent = problem.arrays.absence[duties]
    return replace(
        problem, candidates=candidates, assignable=assignable, frozen=None, scored_absences=absent
    )


def _holds_any(first: Ints, last: Ints, days: Bools) -> Bools:
    """Whether each stretch from `first` to `last` holds one of these days."""
    before = np.concatenate(([0], np.cumsum(days)))
    holds: Bools = before[last + 1] > before[first]
    return holds
