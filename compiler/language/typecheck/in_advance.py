"""Absences where a value must be known before the roster is, as in a divisor or a weight.

Elsewhere `absent` reads the roster like `works`, which lets an unknown day leave a case undecided.
"""

from collections.abc import Iterable
from dataclasses import replace

from ...builtins import builtin_of
from ...traversal import parts_of, rewritten, walk
from ...typed_ast import Call, Expr, Rule, children, is_run

RATIO = "ratio"  # a quotient whose divisor reads the roster; see ratios.py


def in_advance(expr: Expr) -> Expr:
    """The expression as a fixed one, if absences are all that it reads of the roster."""
    if not expr.reads_roster or any(map(_reads_duties, walk([expr]))):
        return expr
    return rewritten(expr, _fixed)


def takes_absences_as_given(rules: Iterable[Rule]) -> bool:
    """Whether grounding these rules depends on which absences a roster has."""
    calls = ((x, builtin_of(x)) for rule in rules for x in walk(parts_of(rule)))
    return any(
        builtin.name in ("weeks_present", "average_week")
        or (builtin.reads_absences and not call.reads_roster)
        for call, builtin in calls
        if builtin
    )


def _reads_duties(expr: Expr) -> bool:
    if not expr.reads_roster:
        return False
    if (builtin := builtin_of(expr)) and builtin.reads_roster:
        return not builtin.reads_absences
    return is_run(expr) or not any(each.reads_roster for each in children(expr))


def _fixed(expr: Expr) -> Expr:
    if isinstance(expr, Call) and expr.function == RATIO:
        expr = replace(expr, function="/")
    return replace(expr, reads_roster=False)
