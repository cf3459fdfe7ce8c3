"""`unpaid`, whose second generator sees the day of the first.

    unpaid(DEBT for d in S, CREDIT for x in WINDOW)
    ->  sum(unpaid(d, [DEBT for d in S], [[CREDIT for x in WINDOW] for d in S]) for d in S)

The inner call is what stays unpaid of one day's debt. `unpaid(...) == 0` becomes an `all` of these,
so that each debt is a case.
"""

from collections.abc import Sequence
from dataclasses import replace

from ...diagnostics import InputError, Span, input_error
from ...traversal import uses
from ...typed_ast import Aggregate, Call, Clause, Compare, Const, Expr, For, Var
from ...types import BOOL, DAY, SPAN, list_of
from .coercion import call, unify
from .operators import finite

_USAGE = "write unpaid(DEBT for d in days, CREDIT for x in span(d + 1, d + 14))"


def not_two_generators(span: Span) -> InputError:
    message = "'unpaid' takes the debts and the credits, each with its 'for'"
    return input_error("wrong-arguments", span, message, _USAGE)


def unpaid(span: Span, clauses: Sequence[Clause], debt: Expr, credits: Expr) -> Expr:
    assert isinstance(credits, Aggregate)
    loop, filters = _over_days(clauses, span, "debts")
    window, credit_filters = _over_days(credits.clauses, credits.span, "credits")
    if found := uses(loop.name, [credits.element, *credit_filters]):
        message = "a credit is the same for every debt, so it cannot depend on the debt's day"
        hint = "use the debt's day only in the span that the credits go over"
        raise input_error("type-mismatch", found[0].span, message, hint)
    amounts = [finite(debt, "a debt"), finite(credits.element, "a credit")]
    kind, (debt, credit) = unify(amounts, "a credit for this kind of debt")
    days: tuple[Clause, ...] = (loop, *(each for each in filters if not each.reads_roster))
    debts = _listed(_only_if([each for each in filters if each.reads_roster], debt), days, span)
    windows = _listed(_listed(_only_if(credit_filters, credit), (window,), span), days, span)
    one = Call(kind, span, True, "unpaid", (Var(DAY, span, False, loop.name), debts, windows))
    return Aggregate(kind, span, True, "sum", one, days)


def for_each_debt(condition: Expr) -> Expr:
    """`unpaid(...) == 0` as a condition on each debt. Anything else stays as it is."""
    match condition:
        case Compare(operators=("==" | "<=",), operands=(total, Const(value=0) as zero)):
            pass
        case Compare(operators=("==" | ">=",), operands=(Const(value=0) as zero, total)):
            pass
        case _:
            return condition
    match total:
        case Aggregate(function="sum", element=Call(function="unpaid") as one):
            paid = replace(condition, operators=("<=",), operands=(one, zero))
            return Aggregate(BOOL, condition.span, True, "all", paid, total.clauses)
    return condition


def _over_days(clauses: Sequence[Clause], span: Span, what: str) -> tuple[For, list[Expr]]:
    loop, *rest = clauses
    filters = [each for each in rest if not isinstance(each, For)]
    if not isinstance(loop, For) or loop.source.type != SPAN or len(filters) < len(rest):
        message = f"the {what} of 'unpaid' go over one span of days"
        hint = "pick days with 'if', as in 'for d in days if d.weekday == Sun'"
        raise input_error("type-mismatch", span, message, hint)
    return loop, filters


def _only_if(conditions: Sequence[Expr], amount: Expr) -> Expr:
    nothing = Const(amount.type, amount.span, False, 0)
    for condition in reversed(conditions):
        amount = call("if", amount.type, amount.span, condition, amount, nothing)
    return amount


def _listed(element: Expr, clauses: tuple[Clause, ...], span: Span) -> Aggregate:
    return Aggregate(list_of(element.type), span, True, "list", element, clauses)
