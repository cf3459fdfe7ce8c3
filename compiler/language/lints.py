"""Warnings about rules that are well typed and probably not what was meant."""

import operator
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from itertools import pairwise, product
from math import inf

from ..builtins import builtin_of
from ..diagnostics import Diagnostic, DiagnosticCollector, Span, warning
from ..traversal import parts_of, shape, uses, walk
from ..typed_ast import (
    Aggregate,
    Call,
    Clause,
    Compare,
    Const,
    Expr,
    For,
    Param,
    Rule,
    Var,
    children,
    is_run,
)
from ..types import BOOL, CLOCK, DATE, DAY, SPAN
from ..values import show
from .wordings import AFTER_A_RUN

Amount = int | Fraction | float
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def warn_of_suspects(rules: Iterable[Rule], collector: DiagnosticCollector) -> None:
    # A definition's condition is suspect only if it is so at every use.
    verdicts: dict[Span, set[bool | None]] = defaultdict(set)
    for rule in rules:
        exprs = list(walk(parts_of(rule)))
        lengths = _span_lengths(rule, exprs)
        crossings: dict[str, Diagnostic] = {}  # by message, so the innermost of nested ones stays
        for expr in exprs:
            if isinstance(expr, Compare) or _is_call(expr, "and", "or", "implies"):
                if crossed := _crossing(expr):
                    crossings[crossed.message] = crossed
                verdicts[expr.span].add(None if crossed else _verdict(expr, lengths))
            _warn_of_total(expr, collector)
            _warn_of_clock_difference(expr, collector)
        collector.diagnostics += crossings.values()
        if isinstance(rule.body, Const) and rule.body.type == BOOL and not rule.clauses:
            verdicts[rule.body.span].add(bool(rule.body.value))
        _warn_of_idle_variables(rule, collector)
        _warn_of_negated_runs(rule, collector)
        _warn_of_measured_history(rule, collector)
    for span, found in verdicts.items():
        if found in ({True}, {False}):
            message = f"this condition is always {str(found.pop()).lower()}"
            collector.warn(
                "constant-condition", span, message, "check its operator and its operands"
            )


def _is_call(expr: Expr, *functions: str) -> bool:
    return isinstance(expr, Call) and expr.function in functions


def _amount(expr: Expr) -> Amount | None:
    match expr:
        case Const(value=date() as day):
            return day.toordinal()
        case Const(value=int() | Fraction() as number):
            return number
    return None


def _span_lengths(rule: Rule, exprs: Sequence[Expr]) -> dict[str, Amount]:
    """The most days that each variable over spans may hold."""
    clauses = [*rule.clauses, *(c for e in exprs if isinstance(e, Aggregate) for c in e.clauses)]
    lengths: dict[str, Amount] = defaultdict(int)
    for clause in clauses:
        if isinstance(clause, For):
            lengths[clause.name] = max(lengths[clause.name], _longest_span(clause.source))
    return lengths


def _longest_span(source: Expr) -> Amount:
    if not (builtin := builtin_of(source)):
        return inf
    for position, arg in enumerate(children(source)):
        if builtin.parameter(position).is_span_length:
            return _amount(arg) or inf
    return builtin.longest_span or inf


def _extent(expr: Expr, lengths: Mapping[str, Amount]) -> tuple[Amount, Amount]:
    """The least and the most that `expr` can be on any instance."""
    if (amount := _amount(expr)) is not None:
        return amount, amount
    match expr:
        case Aggregate(function="count", clauses=(For(source=Var(name=name)), *rest)):
            return 0, inf if any(isinstance(c, For) for c in rest) else lengths.get(name, inf)
        case Aggregate(function="count" | "spread"):
            return 0, inf
        case Aggregate(function="each_run"):
            return 1, inf
    builtin = builtin_of(expr)
    return 0 if builtin and builtin.never_negative else -inf, inf


def _verdict(expr: Expr, lengths: Mapping[str, Amount]) -> bool | None:
    """What a condition is whatever the instance and the roster, or None."""
    match expr:
        case Compare() if set(expr.operators) <= _MIRRORED.keys():
            links = zip(expr.operators, pairwise(expr.operands), strict=True)
            found = {_link_verdict(sign, *sides, lengths) for sign, sides in links}
            return False if False in found else None if None in found else True
        case Call(function="implies", args=(left, right)) if shape(left) == shape(right):
            return True
        case Call(function="and" | "or", args=(left, right)) if _opposed(left, right):
            return expr.function == "or"
    return None


def _opposed(left: Expr, right: Expr) -> bool:
    match left, right:
        case (Call(function="not", args=(one,)), other) if shape(one) == shape(other):
            return True
        case (other, Call(function="not", args=(one,))):
            return shape(one) == shape(other)
    return False


def _link_verdict(sign: str, left: Expr, right: Expr, lengths: Mapping[str, Amount]) -> bool | None:
    if shape(left) == shape(right):
        return sign in ("==", "<=", ">=")
    first, second = _extent(left, lengths), _extent(right, lengths)
    if sign in _TESTS:
        outcomes = {
            _TESTS[sign](a, b) for a, b in product(first, second) if a != b or -inf < a < inf
        }
        return outcomes.pop() if len(outcomes) == 1 else None
    return sign == "!=" if first[1] < second[0] or second[1] < first[0] else None


@dataclass(frozen=True)
class _Bound:
    amount: Amount
    strict: bool
    limit: Const


def _bounds(expr: Expr) -> Iterator[tuple[Hashable, str, _Bound]]:
    """Each `subject SIGN constant` that a conjunction states. A parameter has its file's value."""
    match expr:
        case Call(function="and"):
            for arg in expr.args:
                yield from _bounds(arg)
        case Compare() if set(expr.operators) <= _MIRRORED.keys():
            for sign, (left, right) in zip(expr.operators, pairwise(expr.operands), strict=True):
                for subject, way, limit in ((left, sign, right), (right, _MIRRORED[sign], left)):
                    if isinstance(limit, Param) and len(limit.decl.values) == 1:
                        limit = limit.decl.values[0][1]
                    if isinstance(limit, Const) and (amount := _amount(limit)) is not None:
                        yield shape(subject), way, _Bound(amount, way in ("<", ">"), limit)


def _crossing(expr: Expr) -> Diagnostic | None:
    lower: dict[Hashable, list[_Bound]] = defaultdict(list)
    upper: dict[Hashable, list[_Bound]] = defaultdict(list)
    for subject, sign, bound in _bounds(expr):
        if sign in (">", ">=", "=="):
            lower[subject].append(bound)
        if sign in ("<", "<=", "=="):
            upper[subject].append(bound)
    for subject in filter(upper.__contains__, lower):
        low = max(lower[subject], key=lambda bound: (bound.amount, bound.strict))
        high = min(upper[subject], key=lambda bound: (bound.amount, not bound.strict))
        if low.amount > high.amount or (low.amount == high.amount and (low.strict or high.strict)):
            least, most = (show(b.limit.value, b.limit.type) for b in (low, high))
            hint = "swap the limits, or join the two with 'or'"
            if low.limit.type == CLOCK:
                hint = "for a band that passes midnight, join the two with 'or'"
            message = f"no value lies between the lower limit {least} and the upper limit {most}"
            return warning("crossed-bounds", expr.span, message, hint)
    return None


def _warn_of_total(expr: Expr, collector: DiagnosticCollector) -> None:
    sources: list[Expr] = []
    match expr:
        case Call(args=args) if builtin := builtin_of(expr):
            sources = [arg for n, arg in enumerate(args) if builtin.parameter(n).is_summed_over]
        case Aggregate(function="count" | "sum", reads_roster=True) if not _dated(expr.clauses):
            sources = [clause.source for clause in expr.clauses if isinstance(clause, For)]
    for source in sources:
        if _is_call(source, "days"):
            message = "this total over 'days' takes in the history, however long that is"
            hint = "did you mean 'period'? To keep the history, write span(days.first, days.last)"
            collector.warn("total-over-days", source.span, message, hint)


def _warn_of_measured_history(rule: Rule, collector: DiagnosticCollector) -> None:
    """Only the rule's own `for` tells which cases an earlier period has counted."""
    for expr in walk([rule.body] if rule.is_measure else []):
        match expr:
            case Aggregate(function="count" | "sum") if not _dated(expr.clauses):
                for source in (each.source for each in expr.clauses if isinstance(each, For)):
                    builtin = builtin_of(source)
                    if builtin and builtin.follows_history and builtin.name != "days":
                        message = "this total takes in the history, however long that is"
                        hint = "to count what the period adds, move this set to the rule's 'for'"
                        collector.warn("total-over-days", source.span, message, hint)


def _warn_of_clock_difference(expr: Expr, collector: DiagnosticCollector) -> None:
    match expr:
        case Call(
            function="-", args=(Call(function=".end") as end, Call(function=".start") as start)
        ):
            if end.type == CLOCK and shape(end.args[0]) == shape(start.args[0]):
                message = "this is negative for a shift that passes midnight"
                hint = "write s.length, or ends(d, s) - starts(d, s) to include the break"
                collector.warn("clock-difference", expr.span, message, hint)


def _dated(clauses: Sequence[Clause]) -> bool:
    """Whether a filter picks the days by their place in the calendar."""
    return any(
        expr.type in (SPAN, DATE) or (isinstance(expr, Compare) and expr.operands[0].type == DAY)
        for expr in walk(clause for clause in clauses if not isinstance(clause, For))
    )


def _warn_of_idle_variables(rule: Rule, collector: DiagnosticCollector) -> None:
    for clause in rule.clauses:
        if isinstance(clause, For) and not uses(clause.name, parts_of(rule)):
            message = f"'{clause.name}' is never used, so the same case is repeated for each item"
            collector.warn(
                "unused-name", clause.source.span, message, "use it, or drop it from 'for'"
            )


def _warn_of_negated_runs(rule: Rule, collector: DiagnosticCollector) -> None:
    """Warns where `each_run` is written as if it meant "some run"."""
    for clause in rule.clauses:
        if not isinstance(clause, For):
            _visit_runs(clause, collector, negated=False, premise=True)
    if rule.body.type == BOOL:
        _visit_runs(rule.body, collector, negated=False, premise=False)


def _visit_runs(
    expr: Expr, collector: DiagnosticCollector, *, negated: bool, premise: bool
) -> None:
    """A premise is a filter, or the left side of `implies`."""
    match expr:
        case Call(function="not", args=(inner,)):
            _visit_runs(inner, collector, negated=not negated, premise=premise)
        case Call(function="implies", args=(left, right)):
            _visit_runs(left, collector, negated=False, premise=True)
            _visit_runs(right, collector, negated=negated, premise=premise)
        case Call(function="and" | "or"):
            for arg in expr.args:
                _visit_runs(arg, collector, negated=negated, premise=premise)
        case Aggregate(function="any" | "all"):
            _visit_runs(expr.element, collector, negated=negated, premise=premise)
        case Compare() if negated and not premise and any(map(is_run, expr.operands)):
            message = "under 'not', this is kept as soon as one run fails it"
            hint = "say what every run must be: each_run(...) <= 5 for no run over 5"
            collector.warn("negated-run", expr.span, message, hint)
        case Compare() if premise and not negated and _is_lower_bound(expr):
            message = "this holds only if every run is that long"
            hint = f"for some run over 5, write not each_run(...) <= 5; {AFTER_A_RUN}"
            collector.warn("negated-run", expr.span, message, hint)


def _is_lower_bound(compare: Compare) -> bool:
    match compare.operators, compare.operands:
        case ((">" | ">=",), (longer, _)) | (("<" | "<=",), (_, longer)):
            return is_run(longer)
    return False
