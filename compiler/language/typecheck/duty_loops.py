"""Loops over duties, and over the timings of shifts.

for w in duties(e, WHEN)   ->   for #day in WHEN, w in candidates(e, #day) if holds(e, w)
"""

from collections.abc import Sequence
from dataclasses import replace

from ...builtins import builtin_of
from ...diagnostics import input_error
from ...traversal import walk
from ...typed_ast import Call, Clause, Expr, For, Var, children
from ...types import BOOL, DAY, DUTY, SHIFT, SPAN
from .coercion import call


def is_duties(expr: Expr) -> bool:
    return isinstance(expr, Call) and expr.function == "duties"


def duty_loop(name: str, duties: Expr) -> tuple[list[Clause], Expr]:
    """The clauses that `for name in duties(...)` becomes, and its item."""
    span, (employee, *given) = duties.span, children(duties)
    day, item = given[0] if given else call("days", SPAN, span), Var(DUTY, span, False, name)
    clauses: list[Clause] = []
    if day.type != DAY:
        clauses.append(For(f"#day of {name}", day))
        day = Var(DAY, span, False, f"#day of {name}")
    clauses.append(For(name, call("candidates", duties.type, span, employee, day)))
    return [*clauses, Call(BOOL, span, True, "holds", (employee, item))], item


def refuse_over_duties(aggregate: str, filters: Sequence[Expr]) -> None:
    """For an aggregate that needs to know its items before the roster is known."""
    for each in filters:
        if isinstance(each, Call) and each.function == "holds":
            message = f"'{aggregate}' cannot go over duties, since a day may have none"
            hint = (
                "go over days, as in each_run(any(w.hours > 8h for w in duties(e, d))"
                " for d in days)"
                if aggregate == "each_run"
                else "for a limit write all(w.hours <= 10h for w in duties(e, d)); a day has one"
                " duty at most, so sum(w.hours for w in duties(e, d)) is its value, or 0h"
            )
            raise input_error("reads-roster", each.span, message, hint)


def by_timing(clauses: Sequence[Clause], results: Sequence[Expr]) -> tuple[Clause, ...]:
    """The clauses, with each loop marked whose shift has its times read."""
    if not any(isinstance(each, For) and each.source.type.item == SHIFT for each in clauses):
        return tuple(clauses)
    timed = {
        each.name
        for expr in walk([*clauses, *results])
        if (builtin := builtin_of(expr))
        for position, arg in enumerate(children(expr))
        if builtin.parameter(position).reads_times
        for each in walk([arg])
        if isinstance(each, Var) and each.type == SHIFT
    }
    return tuple(
        replace(each, by_timing=True) if isinstance(each, For) and each.name in timed else each
        for each in clauses
    )
