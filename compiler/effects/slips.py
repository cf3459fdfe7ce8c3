"""Parts of a rule that are well typed, and on this instance miss what they are meant to pick."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise, permutations

from ..calendar import MINUTES_PER_DAY
from ..diagnostics import Diagnostic, InputError, did_you_mean, stem, warning
from ..ground.bindings import BindingTable
from ..ground.static_eval import StaticEvaluator
from ..traversal import shape
from ..typed_ast import Aggregate, Call, Compare, Expr, Field, For, Rule
from ..types import CLOCK, NAMED, SHIFT, TEXT
from ..values import show
from .live import live_parts

_NOON = MINUTES_PER_DAY // 2
_SHOWN = 8


def slips(rule: Rule, static: StaticEvaluator) -> Iterator[Diagnostic]:
    """A rule that may be idle is only checked for texts that are all but matched."""
    exprs = list(live_parts(rule, static))
    for expr in exprs:
        with suppress(InputError):  # in a part that grounding had no need of
            yield from _unmatched_texts(expr, static, rule.may_be_idle)
            if not rule.may_be_idle:
                yield from _empty_set(expr, static)
                yield from _empty_interval(expr, static)
    if not rule.may_be_idle:
        with suppress(InputError):
            yield from _wrapping_ends(exprs, static)


def _constant(expr: Expr, static: StaticEvaluator) -> int | None:
    if expr.reads_roster or static.variables(expr):
        return None
    return int(static.value(expr, BindingTable())[0])


def _sides(expr: Expr, *relations: str) -> Iterator[tuple[Expr, ...]]:
    """What stands on both sides of these relations, both ways round."""
    if isinstance(expr, Compare):
        for relation, sides in zip(expr.operators, pairwise(expr.operands), strict=True):
            yield from permutations(sides) if relation in relations else ()
    elif isinstance(expr, Call) and expr.function in relations:
        yield from permutations(expr.args)


def _unmatched_texts(expr: Expr, static: StaticEvaluator, only_near: bool) -> Iterator[Diagnostic]:
    for fact, wanted in _sides(expr, "==", "!=", "in", "index"):
        if TEXT not in (wanted.type, wanted.type.key or wanted.type.item):
            continue
        if (held := _texts_held(fact, static)) is None or (
            code := _constant(wanted, static)
        ) is None:
            continue
        owner, name, known = held
        for text in (texts := _texts(code, wanted, static)):
            alike = any(stem(text) == stem(each) for each in known)
            if text and text not in known and (alike or not only_near):
                listed = ", ".join(f"'{each}'" for each in known[:_SHOWN]) or "none"
                hint = did_you_mean(text, known, f"the instance has {listed}")
                message = f"no {owner} has the {name} '{text}'"
                yield warning("unmatched-text", wanted.span, message, hint)
            elif twins := [
                each for each in known if each not in texts and stem(text) == stem(each)
            ]:
                message = f"this is not the {name} '{twins[0]}', which some {owner} has"
                hint = "spell it one way in the instance, or list both here with 'in'"
                yield warning("unmatched-text", wanted.span, message, hint)


def _texts(code: int, expr: Expr, static: StaticEvaluator) -> list[str]:
    data = static.data
    codes = [code]
    if expr.type != TEXT:
        codes = data.items(static.value(expr, BindingTable()), expr.type, expr.span)[1].tolist()
    return [data.texts[each] for each in codes]


def _texts_held(fact: Expr, static: StaticEvaluator) -> tuple[str, str, list[str]] | None:
    """For a field or an id: whose it is, its name, and every text that it holds."""
    problem = static.data.problem
    match fact:
        case Call(function=".id", args=(owner,)) if owner.type in NAMED:
            return str(owner.type), "id", list(problem.ids(owner.type))
        case Field(owner=owner, decl=decl) if problem.fields[decl]:
            dated = (value for steps in problem.timelines.get(decl, ()) for _, value in steps)
            values = (value for value in (*problem.fields[decl], *dated) if value)
            lists = (value if isinstance(value, tuple | dict) else [value] for value in values)
            whose = f"row of '{owner.type.table}'" if owner.type.table else str(owner.type)
            return whose, decl.name, list(dict.fromkeys(str(x) for each in lists for x in each))
    return None


def _empty_set(expr: Expr, static: StaticEvaluator) -> Iterator[Diagnostic]:
    """Of shifts, roles or kinds of absence. Staff come and go, so no set of them is blamed."""
    kind = expr.type.item
    if isinstance(expr, Aggregate) and kind in NAMED[1:] and _constant(expr, static) is not None:
        items = static.data.items(static.value(expr, BindingTable()), expr.type, expr.span)[1]
        filters = [clause for clause in expr.clauses if not isinstance(clause, For)]
        if filters and not len(items):
            hint = "change the condition, or list them by name"
            yield warning("empty-set", filters[0].span, f"no {kind} meets this condition", hint)


def _empty_interval(expr: Expr, static: StaticEvaluator) -> Iterator[Diagnostic]:
    match expr:
        case Call(
            function="between",
            args=(Call(function="at", args=(day, opens)), Call(function="at", args=(same, closes))),
        ) if shape(day) == shape(same):
            start, end = _constant(opens, static), _constant(closes, static)
            if start is not None and end is not None and end <= start:
                message = f"this ends at {show(end, CLOCK)} on the day it starts, and so is empty"
                hint = f"to pass midnight, end it on the next day: at(d + 1, {show(end, CLOCK)})"
                yield warning("empty-set", closes.span, message, hint)


def _wrapping_ends(exprs: list[Expr], static: StaticEvaluator) -> Iterator[Diagnostic]:
    """A night's end, such as 06:00, is earlier on the clock than the evening that it passes.

    A rule that also compares an end with a start, or with a morning hour, has seen to that.
    """
    limits = [
        (end, _constant(limit, static))
        for expr in exprs
        for end, limit in _sides(expr, "<", "<=", ">", ">=")
        if isinstance(end, Call) and end.function == ".end" and end.args[0].type == SHIFT
    ]
    if any(limit is None or limit < _NOON for _, limit in limits):
        return
    for end, limit in limits:
        for shift in static.data.problem.shifts:
            ends = (shift.start or 0) + shift.extent
            if shift.start is not None and limit and ends % MINUTES_PER_DAY <= limit < ends:
                clock, bound = show(ends % MINUTES_PER_DAY, CLOCK), show(limit, CLOCK)
                message = f"'{shift.id}' ends at {clock}, which counts as before {bound}"
                hint = f"compare instants, as in ends(d, s) > at(d, {bound})"
                yield warning("clock-wraps", end.span, message, hint)
                break
