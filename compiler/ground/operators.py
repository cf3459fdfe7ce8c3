"""Exact arithmetic, comparison and aggregates on arrays of codes.

Quantities are worked as int64 numerators and denominators. Where those would overflow, the
operation is repeated in Python's fractions, once for each distinct pair of operands.
"""

import operator
from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise
from typing import Any

import numpy as np

from ..arrays import Bools, Ints, distinct, full, ints, offsets, reduce_by
from ..diagnostics import Span, input_error
from ..types import QUANTITIES, WEEKDAY, Type
from .value_encoding import (
    common_denominator,
    floor,
    from_fraction,
    ratio,
    split,
    times,
    to_fraction,
    whole,
)

RELATIONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
MIRRORED = {"<": ">", "<=": ">=", "==": "==", "!=": "!=", ">=": "<=", ">": "<"}
_MOST_WIDE = 200_000  # values that one operation works out one by one
_EXACT_AGGREGATES: dict[str, Callable[[list[Fraction]], int | Fraction]] = {
    "sum": sum,
    "min": min,
    "max": max,
    "spread": lambda values: max(values) - min(values),
}


def compare(relation: str, left: Ints, right: Ints, kind: Type) -> Bools:
    if kind in QUANTITIES:
        try:
            (a, b), (c, d) = split(left), split(right)
        except OverflowError:
            return _exactly(RELATIONS[relation], left, right).astype(np.bool_)
        left, right = a * d, c * b
    holds: Bools = RELATIONS[relation](left, right)
    return holds


def add(left: Ints, right: Ints, sign: int, kinds: tuple[Type, Type], result: Type) -> Ints:
    """`left + sign * right`. Days, dates, instants and clock times move by whole steps."""
    if all(kind in QUANTITIES for kind in kinds):
        try:
            (a, b), (c, d) = split(left), split(right)
            return ratio(a * d + sign * c * b, b * d)
        except OverflowError:
            return _exactly(lambda x, y: x + sign * y, left, right)
    left, right = (
        floor(codes) if kind in QUANTITIES else codes
        for codes, kind in zip((left, right), kinds, strict=True)
    )
    total = left + sign * right
    if (np.abs(total) >> 30).any():
        raise OverflowError
    if result == WEEKDAY:
        return total % 7
    return whole(total) if result in QUANTITIES else total


def multiply(left: Ints, right: Ints) -> Ints:
    try:
        (a, b), (c, d) = split(left), split(right)
        return ratio(times(a, c), b * d)
    except OverflowError:
        return _exactly(operator.mul, left, right)


def negate(quantity: Ints) -> Ints:
    return multiply(quantity, full(len(quantity), whole(-1)))


def reciprocal(codes: Ints, where: Span) -> tuple[Ints, Ints]:
    """The numerator and the positive denominator of one over each quantity."""
    numerator, denominator = split(codes)
    _require_divisor(codes, where)
    return denominator * np.sign(numerator), np.abs(numerator)


def divide(left: Ints, right: Ints, where: Span) -> Ints:
    _require_divisor(right, where)
    try:
        (a, b), (c, d) = split(left), split(right)
        return ratio(a * d, b * c)
    except OverflowError:
        return _exactly(operator.truediv, left, right)


def _require_divisor(codes: Ints, where: Span) -> None:
    if (codes == whole(0)).any():
        raise input_error(
            "division-by-zero", where, "this is 0 here", "leave such cases out with `if`"
        )


def _exactly(function: Callable[[Fraction, Fraction], Any], left: Ints, right: Ints) -> Ints:
    """Applies a function in Python's fractions, for quantities that do not pack."""
    sample, rank = distinct(left, right)
    results = map(function, _fractions(left[sample]), _fractions(right[sample]))
    return ints([from_fraction(result) for result in results])[rank]


def _fractions(codes: Ints) -> list[Fraction]:
    if len(codes) > _MOST_WIDE:
        raise OverflowError
    return [to_fraction(code) for code in codes.tolist()]


def require_items(function: str, owner: Ints, size: int, where: Span) -> None:
    if (np.bincount(owner, minlength=size) == 0).any():
        raise input_error(
            "empty-aggregate",
            where,
            f"`{function}` of nothing has no value, and here the set is empty",
            "leave such cases out with `if`, or use `all`, `any` or `sum`",
        )


def aggregate(function: str, owner: Ints, items: Ints, size: int, kind: Type) -> Ints:
    """Reduces each owner's items, which have the type `kind`."""
    starts = offsets(owner, size)
    if function in ("any", "all"):
        ufunc = np.maximum if function == "any" else np.minimum
        return reduce_by(ufunc, items, starts, function == "all")
    if function == "count":
        return whole(ints(reduce_by(np.add, items, starts, 0)))
    if kind not in QUANTITIES:
        reduced = _reduced(function, items, starts)
        return whole(reduced) if function == "spread" else reduced
    try:
        numerator, denominator = split(items)
        common = common_denominator(denominator, owner, size)
        scaled = times(numerator, common[owner] // denominator)
        return ratio(_reduced(function, scaled, starts), common)
    except OverflowError:
        values, reduce = _fractions(items), _EXACT_AGGREGATES[function]
        return ints([from_fraction(reduce(values[a:b])) for a, b in pairwise(starts)])


def _reduced(function: str, values: Ints, starts: Ints) -> Ints:
    if function == "spread":
        return _reduced("max", values, starts) - _reduced("min", values, starts)
    ufuncs: dict[str, np.ufunc] = {"sum": np.add, "min": np.minimum, "max": np.maximum}
    return reduce_by(ufuncs[function], values, starts, 0)
