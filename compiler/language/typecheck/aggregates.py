"""The types of the aggregates, of `min` and `max`, and of `each_run`."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...diagnostics import Span, input_error
from ...typed_ast import Aggregate, Call, Compare, Const, Expr, For, Var, children, is_run
from ...types import BOOL, DURATION, INT, NUMBER, REST, Type, list_of
from .coercion import as_quantity, call, expect, mismatch, require_fixed, unify
from .duty_loops import duty_loop, is_duties, refuse_over_duties
from .operators import ORDERED, finite, item_type

_JOINED_BY = {"count": "+", "sum": "+", "any": "or", "all": "and"}


def aggregate(name: Any, span: Span, collection: Expr) -> Expr:
    if not collection.type.item and collection.type.kind != "span":
        check_runs(collection)
        message = f"'{name}' takes a generator or a list"
        raise input_error(
            "type-mismatch", collection.span, message, f"write {name}(... for x in SET)"
        )
    is_literal = isinstance(collection, Call) and collection.function == "list"
    if is_literal and name != "each_run" and (collection.reads_roster or not children(collection)):
        return _aggregate_items(name, span, children(collection))
    generator = _as_generator(collection, f"what '{name}' takes")
    element = _element(name, generator.element)
    filters = [clause for clause in generator.clauses if not isinstance(clause, For)]
    if name not in _JOINED_BY:
        refuse_over_duties(name, filters)
        role, hint = f"a filter in '{name}'", "use 'a if CONDITION else b'"
        clauses = (
            x if isinstance(x, For) else require_fixed(x, role, hint) for x in generator.clauses
        )
        generator = replace(generator, clauses=tuple(clauses), reads_roster=element.reads_roster)
    if name == "each_run" and len(generator.clauses) - len(filters) > 1:
        message = "'each_run' goes along one ordered set"
        raise input_error("misplaced-run", span, message, "move the other 'for' to the rule's own")
    kind = INT if name in ("count", "each_run") else element.type
    reads_roster = generator.reads_roster or name == "each_run"
    return Aggregate(kind, span, reads_roster, name, element, generator.clauses)


def _as_generator(collection: Expr, role: str) -> Aggregate:
    if isinstance(collection, Aggregate):
        return collection
    if is_duties(collection):
        clauses, duty = duty_loop(f"item#{collection.span}", collection)
        return Aggregate(collection.type, collection.span, True, "list", duty, tuple(clauses))
    collection = require_fixed(collection, role)
    kind, span = item_type(collection, role), collection.span
    item = Var(kind, span, False, f"item#{span.line}.{span.column}")
    return Aggregate(list_of(kind), span, False, "list", item, (For(item.name, collection),))


def _element(name: str, element: Expr) -> Expr:
    role = f"an item of '{name}'"
    match name:
        case "count" if element.type != BOOL and element.reads_roster:
            message = "'count' counts conditions that hold, but this is a quantity"
            raise input_error("type-mismatch", element.span, message, "did you mean 'sum'?")
        case "count" if element.type != BOOL:
            return Const(BOOL, element.span, False, True)
        case "sum" | "spread":
            return finite(element, role)
        case "min" | "max":
            return _ordered(element, role)
    return expect(element, BOOL, role=role)


def _ordered(expr: Expr, role: str) -> Expr:
    expr = as_quantity(expr)
    if expr.type not in ORDERED:
        raise mismatch(expr, [NUMBER, DURATION], role)
    return expr


def _aggregate_items(name: str, span: Span, items: Sequence[Expr]) -> Expr:
    """An aggregate of a list that is written out."""
    items = [_element(name, item) for item in items]
    if name in _JOINED_BY:
        if not items:
            neutral = (BOOL, name == "all") if name in ("any", "all") else (INT, 0)
            return Const(neutral[0], span, False, neutral[1])
        terms = [as_quantity(item) for item in items] if name == "count" else items
        return _join(_JOINED_BY[name], span, *unify(terms, "this item"))
    if not items:
        raise input_error(
            "empty-aggregate", span, f"'{name}' of nothing has no value", "add an item"
        )
    if name != "spread":
        return extreme(name, span, items)
    most, least = extreme("max", span, items), extreme("min", span, items)
    # Unknown days can make the difference look negative, which a spread never is.
    zero = Const(most.type, span, False, 0)
    return extreme("max", span, [call("-", most.type, span, most, least), zero])


def _join(operator: str, span: Span, kind: Type, terms: Sequence[Expr]) -> Expr:
    """A balanced tree, so that a long list is not a deep one."""
    if len(terms) == 1:
        return terms[0]
    halves = terms[: len(terms) // 2], terms[len(terms) // 2 :]
    left, right = (_join(operator, span, kind, half) for half in halves)
    return call(operator, kind, span, left, right)


def extreme(name: str, span: Span, args: Sequence[Expr]) -> Expr:
    role = f"an argument of '{name}'"
    kind, args = unify([_ordered(arg, role) for arg in args], role)
    if kind == REST and name == "min" and any(arg.type == DURATION for arg in args):
        kind = DURATION
    return call(name, kind, span, *args) if len(args) > 1 else replace(args[0], span=span)


def check_runs(expr: Expr) -> None:
    """Refuses an `each_run` that is not compared with fixed bounds."""
    parts = list(children(expr))
    if is_run(expr):
        message = "'each_run' stands for many lengths, so it can only be compared with fixed bounds"
        hint = "write it like 2 <= each_run(works(e, d) for d in days) <= 5"
        raise input_error("misplaced-run", expr.span, message, hint)
    if isinstance(expr, Compare):
        readers = [operand for operand in parts if operand.reads_roster]
        if len(readers) == 1 and is_run(readers[0]):
            parts.remove(readers[0])
            parts += children(readers[0])
    for part in parts:
        check_runs(part)
