"""A quotient whose divisor reads the roster. Its comparison with fixed limits is multiplied out.

    0.2 <= nights / worked <= 0.4   ->   0.2 * worked <= nights <= 0.4 * worked

The two agree only if the divisor is never negative. No ratio is left in a checked rule.
"""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ...builtins import builtin_of
from ...diagnostics import input_error
from ...traversal import rewritten, walk
from ...typed_ast import Aggregate, Call, Const, Expr, children
from ...types import DURATION, NUMBER
from .coercion import call
from .in_advance import RATIO, in_advance

_MULTIPLY = "multiply the other side by the divisor: a <= 0.4 * b for a / b <= 0.4"


def is_ratio(expr: Expr) -> bool:
    return isinstance(expr, Call) and expr.function == RATIO


def multiplied_out(operands: Sequence[Expr]) -> Sequence[Expr]:
    """The sides of a comparison, each times the divisor of the one ratio among them, if any."""
    readers = [operand for operand in operands if operand.reads_roster]
    if len(readers) != 1 or not is_ratio(readers[0]):
        return operands
    dividend, divisor = children(readers[0])
    if not _never_negative(divisor):
        if not in_advance(divisor).reads_roster:
            return operands
        message = "this divisor depends on the roster, and might be negative"
        raise input_error("not-linear", divisor.span, message, f"if it never is, {_MULTIPLY}")
    kind = DURATION if dividend.type == DURATION else NUMBER
    return [
        dividend if side is readers[0] else call("*", kind, side.span, side, divisor)
        for side in operands
    ]


def without_ratios(expr: Expr) -> Expr:
    """Refuses a ratio that no comparison has multiplied out, unless absences are its divisor."""
    if not any(map(is_ratio, walk([expr]))):
        return expr
    expr = rewritten(expr, _divided_in_advance)
    for ratio in filter(is_ratio, walk([expr])):
        message = "a quotient by what depends on the roster can only be compared with fixed limits"
        hint = f"leave it alone on its side, or {_MULTIPLY}; as a cost, 'prefer' such a comparison"
        raise input_error("not-linear", children(ratio)[1].span, message, hint)
    return expr


def _divided_in_advance(expr: Expr) -> Expr:
    if not (isinstance(expr, Call) and is_ratio(expr)):
        return expr
    divisor = in_advance(expr.args[1])
    return (
        expr if divisor.reads_roster else replace(expr, function="/", args=(expr.args[0], divisor))
    )


def _never_negative(expr: Expr) -> bool:
    match expr:
        case Const():
            return isinstance(expr.value, int | Fraction) and expr.value >= 0
        case Aggregate():
            return expr.function in ("count", "spread") or _never_negative(expr.element)
        case Call(function="number"):
            return True
        case Call(function="max"):
            return any(map(_never_negative, expr.args))
        case Call(function="if"):
            return all(map(_never_negative, expr.args[1:]))
        case Call(function="+" | "*" | "/" | "min" | "floor" | "ceil"):
            return all(map(_never_negative, expr.args))
    builtin = builtin_of(expr)
    return builtin is not None and builtin.never_negative
