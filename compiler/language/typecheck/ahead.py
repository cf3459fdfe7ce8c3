"""Marks the sets that go on into the known days after the period.

Those are the sets that give a rule its cases, and the one that its runs go along. A total over
`days` ends with the period, since one person's known day would make everyone else's total unknown.
"""

from collections.abc import Sequence
from dataclasses import replace

from ...builtins import builtin_of
from ...typed_ast import Aggregate, Call, Clause, Compare, Expr, For, is_run


def clauses_ahead(clauses: Sequence[Clause]) -> tuple[Clause, ...]:
    return tuple(
        replace(each, source=_set_ahead(each.source)) if isinstance(each, For) else each
        for each in clauses
    )


def body_ahead(body: Expr) -> Expr:
    """Follows the body as far as it splits into cases; see ground/splitting.py."""
    match body:
        case Call(function="and"):
            return replace(body, args=tuple(map(body_ahead, body.args)))
        case Call(function="implies", args=(condition, then)):
            return replace(body, args=(condition, body_ahead(then)))
        case Aggregate(function="all", reads_roster=True):
            return replace(_looping_ahead(body), element=body_ahead(body.element))
        case Call(function="not", args=(Aggregate(function="any", reads_roster=True) as some,)):
            return replace(body, args=(_looping_ahead(some),))
        case Compare():
            sides = (
                _looping_ahead(x) if isinstance(x, Aggregate) and is_run(x) else x
                for x in body.operands
            )
            return replace(body, operands=tuple(sides))
    return body


def _looping_ahead(aggregate: Aggregate) -> Aggregate:
    return replace(aggregate, clauses=clauses_ahead(aggregate.clauses))


def _set_ahead(source: Expr) -> Expr:
    if isinstance(source, Aggregate):
        return _looping_ahead(source)
    builtin = builtin_of(source)
    if isinstance(source, Call) and builtin and builtin.follows_history:
        return replace(source, ahead=True)
    return source
