"""Ways through typed expressions."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace

from .typed_ast import (
    Aggregate,
    Call,
    Clause,
    Compare,
    Const,
    Expr,
    Field,
    For,
    Name,
    Param,
    Rule,
    Var,
    children,
)


def expression_of(clause: Clause) -> Expr:
    return clause.source if isinstance(clause, For) else clause


def parts_of(rule: Rule) -> list[Clause]:
    return [*rule.clauses, rule.body, rule.weight, *filter(None, [rule.when])]


def walk(parts: Iterable[Clause]) -> Iterator[Expr]:
    """Every expression in `parts`, outermost first."""
    pending = [expression_of(part) for part in parts][::-1]
    while pending:
        yield (expr := pending.pop())
        pending += children(expr)[::-1]


def with_children(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """`expr` with each of its operands changed. An aggregate binds names, so is the caller's."""
    match expr:
        case Call():
            return replace(expr, args=tuple(map(change, expr.args)))
        case Compare():
            return replace(expr, operands=tuple(map(change, expr.operands)))
        case Field():
            return replace(expr, owner=change(expr.owner), day=expr.day and change(expr.day))
        case Param():
            employee = expr.employee and change(expr.employee)
            return replace(expr, employee=employee, day=expr.day and change(expr.day))
    return expr


def rewritten(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """`expr` with every expression in it changed, the innermost first."""

    def inner(each: Expr) -> Expr:
        return rewritten(each, change)

    if not isinstance(expr, Aggregate):
        return change(with_children(expr, inner))
    clauses = (
        replace(each, source=inner(each.source)) if isinstance(each, For) else inner(each)
        for each in expr.clauses
    )
    return change(replace(expr, clauses=tuple(clauses), element=inner(expr.element)))


def uses(name: str, parts: Iterable[Clause]) -> list[Var]:
    return [expr for expr in walk(parts) if isinstance(expr, Var) and expr.name == name]


def shape(expr: Expr) -> Hashable:
    """Equal for expressions that are written alike, wherever they stand."""
    detail: Hashable = None
    match expr:
        case Const(value=value):
            detail = str(value)
        case Name(text=word) | Var(name=word) | Call(function=word):
            detail = word
        case Param() | Field():
            detail = expr.decl
        case Compare():
            detail = expr.operators
        case Aggregate():
            detail = (expr.function, *(isinstance(c, For) and c.name for c in expr.clauses))
    return type(expr).__name__, expr.type, detail, *map(shape, children(expr))
