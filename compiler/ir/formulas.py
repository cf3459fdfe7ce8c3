"""Quantities whose parts have no common divisor that fits the graph's integers.

Hours divided by each of many FTEs are such parts. Each is exact in the graph, and a formula joins
them in fractions of any size. Like a range, it has a least and a most.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ..arrays import Ints, full

Fractions = NDArray[Any]
Read = Callable[[Ints], Ints]  # the values of refs on one roster


@dataclass(frozen=True, eq=False)
class Leaf:
    low: Ints  # refs
    high: Ints
    divisor: Ints
    reads: Ints


@dataclass(frozen=True, eq=False)
class Items:
    """Rows of a formula, each added to one row of another with a sign."""

    formula: Formula
    row: Ints
    owner: Ints
    sign: Ints


@dataclass(frozen=True, eq=False)
class Joined:
    """`tie` is 1 where its one item is 0 or more. `gated` multiplies a condition and a value."""

    op: Literal["sum", "min", "max", "tie", "gated"]
    size: int
    items: tuple[Items, ...]


Formula = Leaf | Joined


def picked(formula: Formula, rows: Ints) -> Formula:
    return Joined(
        "sum", len(rows), (Items(formula, rows, np.arange(len(rows)), full(len(rows), 1)),)
    )


def values(formula: Formula, read: Read) -> tuple[Fractions, Fractions]:
    """The least and the most of each row."""
    if isinstance(formula, Leaf):
        divisors = formula.divisor.tolist()
        low, high = (
            _array(list(map(Fraction, read(refs).tolist(), divisors)))
            for refs in (formula.low, formula.high)
        )
        return low, high
    rows: list[list[tuple[Fraction, Fraction]]] = [[] for _ in range(formula.size)]
    for items in formula.items:
        low, high = values(items.formula, read)
        for row, owner, sign in zip(items.row, items.owner, items.sign.tolist(), strict=True):
            ends = sign * low[row], sign * high[row]
            rows[owner].append((min(ends), max(ends)))
    results = [_joined(formula.op, row) for row in rows]
    return _array([least for least, _ in results]), _array([most for _, most in results])


def _joined(op: str, items: list[tuple[Fraction, Fraction]]) -> tuple[Fraction, Fraction]:
    lows, highs = [low for low, _ in items], [high for _, high in items]
    match op:
        case "min":
            return min(lows), min(highs)
        case "max":
            return max(lows), max(highs)
        case "tie":
            return Fraction(lows[0] >= 0), Fraction(highs[0] >= 0)
        case "gated":
            products = [gate * value for gate in items[0] for value in items[1]]
            return min(products), max(products)
    return sum(lows, Fraction()), sum(highs, Fraction())


def _array(fractions: list[Fraction]) -> Fractions:
    return np.array(fractions, dtype=object)
