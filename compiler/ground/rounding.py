"""Measures cases that overflow the graph's integers: exactly as formulas, and rounded as refs.

`spread(hours(e, period) / e.fte for e in employees)` needs the least common multiple of all the
FTEs as its divisor, which may not fit. Such an expression is taken apart until each leaf fits.
The evaluator joins the leaves in exact fractions (ir/formulas.py). For the solvers, each leaf is
rounded outward to a multiple of 1 / precision, and the leaves are joined by interval arithmetic.

Invariant: an amount that the solvers see is never above the true amount. Their lower bounds and
their proofs of infeasibility therefore hold for the rule as written.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from ..arrays import Ints, full
from ..ir.formulas import Formula, Items, Joined, Leaf
from ..ir.graph import ZERO, Op
from ..ir.program import Comparison
from ..ir.scaling import scaled_down
from ..ir.thresholds import at_least
from ..typed_ast import Aggregate, Call, Compare, Expr
from ..types import DURATION, NUMBER, QUANTITIES, REST
from . import operators
from .bindings import BindingTable
from .interval_arithmetic import IntervalArithmetic, Range
from .lowering import Lowering
from .splitting import MINUTES_PER_HOUR, Measure, Part
from .value_encoding import ratio, split, whole

# Common divisors to round to, the finest first. Squares need a coarse one to fit.
PRECISIONS = (100_800, 1_008, 24)
_SCALE = "#scale"  # a positive factor, which is pushed down to the leaves


def measure_rounded(lowering: Lowering, part: Part, precision: int) -> Measure:
    """Raises OverflowError for anything but a quantity, or a comparison of quantities."""
    expr, intervals = part.expr, lowering.intervals
    bindings = part.bindings.bind(_SCALE, NUMBER, full(part.bindings.size, whole(1)))
    comparisons: list[Comparison] = []
    if expr.type in QUANTITIES:
        kind, amount = expr.type, _formula(lowering, expr, bindings)
    elif isinstance(expr, Compare) and {x.type for x in expr.operands} <= QUANTITIES - {REST}:
        kind, distances = expr.operands[0].type, []
        for relation, (found, limit) in zip(expr.operators, pairwise(expr.operands), strict=True):
            if limit.reads_roster and not found.reads_roster:
                relation, found, limit = operators.MIRRORED[relation], limit, found
            sides = _formula(lowering, found, bindings), _formula(lowering, limit, bindings)
            distances.append(_distance(relation, *sides, bindings.size))
            zero, one = full(bindings.size, ZERO), full(bindings.size, 1)
            comparisons.append(
                Comparison(relation, kind, (zero, zero), one, (zero, zero), one, zero, sides)
            )
        amount = _join("sum", bindings.size, *distances)
    else:
        raise OverflowError
    if part.guard is not None:
        amount = _join("gated", bindings.size, Leaf(*part.guard.columns), amount)
    near = _rounded(intervals, amount, precision)
    worst = at_least(intervals.builder, near.high, 1) if comparisons else full(bindings.size, ZERO)
    unit = MINUTES_PER_HOUR if kind == DURATION else 1
    return Measure(
        near.low, near.divisor * unit, worst, near.reads, tuple(comparisons), amount, unit
    )


def _formula(lowering: Lowering, expr: Expr, bindings: BindingTable) -> Formula:
    """The expression times the `_SCALE` column: one leaf if it fits well, else a tree."""
    static, size, scale = lowering.static, bindings.size, bindings.values[_SCALE]
    if narrow := bindings.narrowed(static.variables(expr) | {_SCALE}):
        shared = Items(
            _formula(lowering, expr, narrow[0]), narrow[1], np.arange(size), full(size, 1)
        )
        return Joined("sum", size, (shared,))
    try:
        value = lowering.range(expr, bindings)
        leaf = Leaf(*lowering.intervals.times(value, *split(scale)).columns)
    except OverflowError:
        return _from_parts(lowering, expr, bindings)
    if expr.reads_roster and (value.divisor > 1).any():
        with suppress(OverflowError):  # a leaf with a large divisor would round badly
            return _from_parts(lowering, expr, bindings)
    return leaf


def _from_parts(lowering: Lowering, expr: Expr, bindings: BindingTable) -> Formula:
    static, size, scale = lowering.static, bindings.size, bindings.values[_SCALE]
    if not expr.reads_roster:
        raise OverflowError
    match expr:
        case Aggregate():
            return _aggregate(lowering, expr, bindings)
        case Call(function="*" | "/", args=(left, right)):
            value, factor = (left, right) if left.reads_roster else (right, left)
            codes = static.value(factor, bindings)
            if expr.function == "/":
                codes = ratio(*operators.reciprocal(codes, factor.span))
            numerator, denominator = split(operators.multiply(scale, codes))
            inner = bindings.bind(_SCALE, NUMBER, ratio(np.abs(numerator), denominator))
            return _join("sum", size, _formula(lowering, value, inner), signs=[np.sign(numerator)])
        case Call(function="if", args=(condition, *branches)) if not condition.reads_roster:
            chosen = static.holds(condition, bindings)
            rows = zip(branches, map(np.flatnonzero, (chosen, ~chosen)), strict=True)
            items = (
                _items(_formula(lowering, b, bindings[own]), own) for b, own in rows if len(own)
            )
            return Joined("sum", size, tuple(items))
        case Call(function="+" | "-" | "neg" | "abs" | "min" | "max"):
            return _arithmetic(
                expr.function, [_formula(lowering, x, bindings) for x in expr.args], size
            )
    raise OverflowError


def _arithmetic(function: Any, args: list[Formula], size: int) -> Formula:
    match function:
        case "abs":
            return _join("max", size, args[0], args[0], _zero(size), signs=[1, -1, 1])
        case "min" | "max":
            return _join(function, size, *args)
    return _join("sum", size, *args, signs={"+": [1, 1], "-": [1, -1], "neg": [-1]}[function])


def _aggregate(lowering: Lowering, expr: Aggregate, bindings: BindingTable) -> Formula:
    function: Any = expr.function
    if function not in ("sum", "min", "max", "spread"):
        raise OverflowError
    inner, owner, guard = lowering.generate(expr.clauses, bindings)
    element = _formula(lowering, expr.element, inner)
    if guard is not None:
        element = _join("gated", inner.size, Leaf(*guard.columns), element)
    items = (_items(element, owner),)
    if function != "spread":
        return Joined(function, bindings.size, items)
    ends = Joined("max", bindings.size, items), Joined("min", bindings.size, items)
    return _clipped(_join("sum", bindings.size, *ends, signs=[1, -1]), bindings.size)


def _distance(relation: str, found: Formula, limit: Formula, size: int) -> Formula:
    above, below = (_join("sum", size, found, limit, signs=[s, -s]) for s in (1, -1))
    if relation == "!=":
        return _join("min", size, _join("tie", size, above), _join("tie", size, below))
    sides = {"<": [above], ">": [below], "=": [above, below]}[relation[0]]
    ties = [_join("tie", size, sides[0])] if len(relation) == 1 else []
    return _join("sum", size, *(_clipped(side, size) for side in sides), *ties)


def _clipped(formula: Formula, size: int) -> Formula:
    return _join("max", size, formula, _zero(size))


def _zero(size: int) -> Formula:
    return Leaf(*Range.constant(full(size, 0)).columns)


def _items(formula: Formula, owner: Ints, sign: Any = 1) -> Items:
    return Items(formula, np.arange(len(owner)), owner, full(len(owner), sign))


def _join(op: Any, size: int, *parts: Formula, signs: Sequence[Any] = ()) -> Formula:
    signed = zip(parts, signs or [1] * len(parts), strict=True)
    return Joined(op, size, tuple(_items(part, np.arange(size), sign) for part, sign in signed))


def _rounded(intervals: IntervalArithmetic, formula: Formula, precision: int) -> Range:
    """A range that contains the formula's, over the divisor `precision`."""
    if isinstance(formula, Leaf):
        builder, per = intervals.builder, formula.divisor
        low = scaled_down(builder, formula.low, precision, per)
        high = builder.scaled(
            scaled_down(builder, formula.high, -precision, per), full(len(per), -1)
        )
        return Range(low, high, full(len(low), precision), formula.reads)
    if formula.op == "gated":
        gate, value = formula.items
        assert isinstance(gate.formula, Leaf)
        condition = Range(*vars(gate.formula).values())
        return intervals.gated(condition, _rounded(intervals, value.formula, precision))
    parts = [
        _signed(intervals, _rounded(intervals, each.formula, precision)[each.row], each.sign)
        for each in formula.items
    ]
    if formula.op == "tie":
        tie = intervals.times(intervals.related(">=", parts[0]), full(formula.size, precision))
        return replace(tie, divisor=parts[0].divisor)
    owner = np.concatenate([each.owner for each in formula.items])
    order = np.argsort(owner, kind="stable")
    items = Range(*map(np.concatenate, zip(*(part.columns for part in parts), strict=True)))[order]
    if formula.op == "sum":
        found = intervals.total(owner[order], items, formula.size)
    else:
        found = intervals.extreme(Op[formula.op.upper()], owner[order], items, formula.size)
    return replace(found, divisor=full(formula.size, precision))


def _signed(intervals: IntervalArithmetic, value: Range, sign: Ints) -> Range:
    return intervals.total(np.arange(len(value)), value, len(value), sign)
