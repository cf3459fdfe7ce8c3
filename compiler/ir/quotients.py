"""Refs divided by a constant and rounded down, by long division.

A digit of the quotient is the number of thresholds that the remainder reaches. So the graph needs
no new operation, and its size grows with the logarithm of the ref's range.
"""

from ..arrays import Ints
from .builder import GraphBuilder
from .graph import Op
from .thresholds import at_least

_BASE = 8  # a quotient with no more values than this is a plain sum of thresholds on the ref


def quotient(builder: GraphBuilder, refs: Ints, divisor: Ints) -> Ints:
    """Exactly `floor(ref / divisor)`, for positive divisors."""
    least, most = (limit // divisor for limit in builder.graph.limits(refs))
    widest, place = int((most - least).max(initial=0)), 1
    while place * _BASE <= widest:
        place *= _BASE
    remainder = builder.combine(Op.SUM, -least * divisor, (1, refs))
    digits: list[tuple[int, Ints]] = []
    while place:
        steps = range(1, max(2, min(_BASE, widest // place + 1)))
        reached = [at_least(builder, remainder, step * place * divisor) for step in steps]
        digits += ((place, condition) for condition in reached)
        if place > 1:
            taken = ((-place * divisor, condition) for condition in reached)
            remainder = builder.combine(Op.SUM, 0, (1, remainder), *taken)
        place //= _BASE
    return builder.combine(Op.SUM, least, *digits)
