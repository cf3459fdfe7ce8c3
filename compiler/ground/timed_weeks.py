"""Makes weeks run from the time of `week_start`, wherever an interval could stand for them.

    for w in weeks:  hours(e, w)  ->  hours(e, between(at(w.first, 06:00), at(w.last + 1, 06:00)))

A span is a week by where it comes from: `weeks`, `.weeks`, `.week`, or `blocks` of whole weeks.
So a month or a window keeps its midnights even when it happens to hold whole weeks.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..builtins import builtin_of
from ..diagnostics import input_error
from ..traversal import with_children
from ..typed_ast import Aggregate, Call, Clause, Compare, Const, Expr, For, Rule, Var
from ..types import BOOL, CLOCK, DAY, INSTANT, INT, INTERVAL, SPAN, Type
from .static_eval import StaticEvaluator

_OF_WEEKS = ("weeks", ".weeks", ".week", "blocks")

_Origin = bool | Expr  # whether spans are weeks, or the condition under which they are
_Sources = Mapping[str, Expr]  # by variable: what it goes over


def with_timed_weeks(rule: Rule, static: StaticEvaluator) -> Rule:
    time = static.data.calendar.week_time
    if time is None:
        return rule
    timer = _Timer(time, static)
    clauses, sources = timer.clauses(rule.clauses, {})
    body, weight = timer.expr(rule.body, sources), timer.expr(rule.weight, sources)
    when = rule.when and timer.expr(rule.when, {})
    return replace(rule, clauses=clauses, body=body, weight=weight, when=when)


class _Timer:
    def __init__(self, time: int, static: StaticEvaluator) -> None:
        self._time, self._static = time, static

    def clauses(
        self, clauses: Sequence[Clause], sources: _Sources
    ) -> tuple[tuple[Clause, ...], _Sources]:
        done: list[Clause] = []
        for clause in clauses:
            if isinstance(clause, For):
                done.append(loop := replace(clause, source=self.expr(clause.source, sources)))
                sources = {**sources, loop.name: loop.source}
            else:
                done.append(self.expr(clause, sources))
        return tuple(done), sources

    def expr(self, expr: Expr, sources: _Sources) -> Expr:
        if isinstance(expr, Aggregate):
            clauses, inner = self.clauses(expr.clauses, sources)
            return replace(expr, clauses=clauses, element=self.expr(expr.element, inner))
        expr = with_children(expr, lambda child: self.expr(child, sources))
        if isinstance(expr, Call) and (builtin := builtin_of(expr)):
            for position, arg in enumerate(expr.args):
                if arg.type == SPAN and INTERVAL in builtin.parameter(position).types:
                    return self._timed(expr, position, self._origin(arg, sources))
        return expr

    def _timed(self, call: Call, position: int, origin: _Origin) -> Expr:
        if origin is False:
            return call
        span = call.args[position]
        first = _call(".first", DAY, span)
        after = _call("+", DAY, _call(".last", DAY, span), Const(INT, span.span, False, 1))
        time = Const(CLOCK, span.span, False, self._time)
        interval = _call(
            "between", INTERVAL, *(_call("at", INSTANT, d, time) for d in (first, after))
        )
        timed = replace(call, args=(*call.args[:position], interval, *call.args[position + 1 :]))
        tests = (_opens_a_week(first), _opens_a_week(after))
        is_weeks = _call("and", BOOL, *tests)
        if origin is not True:
            is_weeks = _call("and", BOOL, origin, is_weeks)
        return replace(call, function="if", args=(is_weeks, timed, call))

    def _origin(self, spans: Expr, sources: _Sources) -> _Origin:
        """Of a span, or of the spans in a list or a map."""
        match spans:
            case Var():
                return self._origin(sources[spans.name], sources)
            case Call(function="if", args=(condition, *branches)):
                then, otherwise = (self._origin(each, sources) for each in branches)
                if then is otherwise:
                    return then
                return _call(
                    "if", BOOL, condition, *(_as_expr(x, spans) for x in (then, otherwise))
                )
            case Call(function="index", args=(collection, _)):
                return self._origin(collection, sources)
            case Call(function="slice", args=(collection, _, _)) if collection.type != SPAN:
                return self._origin(collection, sources)
            case Call(function="list" | "map"):
                items = spans.args[1::2] if spans.function == "map" else spans.args
                origins = {self._origin(item, sources) for item in items} or {False}
                if len(origins) == 1:
                    return origins.pop()
            case Aggregate():
                own = {c.name: c.source for c in spans.clauses if isinstance(c, For)}
                origin = self._origin(spans.element, {**sources, **own})
                if isinstance(origin, bool) or not self._static.variables(origin) & own.keys():
                    return origin
            case _:
                return isinstance(spans, Call) and spans.function in _OF_WEEKS
        message = "this mixes weeks, which start at the time of 'week_start', with other spans"
        hint = "list intervals instead, as in between(w.start, w.end)"
        raise input_error("type-mismatch", spans.span, message, hint)


def _call(function: str, result: Type, *args: Expr) -> Call:
    return Call(result, args[0].span, False, function, args)


def _opens_a_week(day: Expr) -> Expr:
    opening = _call(".first", DAY, _call(".week", SPAN, day))
    return Compare(BOOL, day.span, False, ("==",), (day, opening))


def _as_expr(origin: _Origin, place: Expr) -> Expr:
    return Const(BOOL, place.span, False, origin) if isinstance(origin, bool) else origin
