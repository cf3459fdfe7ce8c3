"""Expressions, evaluated as written."""

import operator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from shiftspec.compiler.typed_ast import (
    Aggregate,
    Call,
    Compare,
    Const,
    Field,
    For,
    Name,
    Param,
    Var,
)
from shiftspec.compiler.types import DAY, DURATION, QUANTITIES, REST, SHIFT, SPAN

from . import functions, ranges, timings
from .debts import unpaid
from .duties import Work
from .ranges import FALSE, TRUE, UNKNOWN, all_of, any_of, as_range, choose, negate
from .readings import PublishedRoster
from .runs import MIRRORED, runs_in

PLAIN_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}


def unit_of(expr):
    """The steps in one unit of amount: durations are held in minutes and charged in hours."""
    return 60 if expr.type in (DURATION, REST) else 1


def run_in(expr):
    """The `each_run` that a comparison bounds, if it is that kind of comparison."""
    operands = expr.operands if isinstance(expr, Compare) else ()
    return next(
        (x for x in operands if isinstance(x, Aggregate) and x.function == "each_run"), None
    )


def _is_duty_loop(clause):
    return isinstance(clause, For) and getattr(clause.source, "function", "") == "candidates"


def links(compare):
    return zip(compare.operators, pairwise(compare.operands), strict=True)


class Evaluator:
    """Evaluates on one roster. A scope maps the bound variables to their values."""

    def __init__(self, roster):
        self.roster, self.problem = roster, roster.problem

    def value(self, expr, scope):
        """A plain value if the expression is fixed, and else a range."""
        result = self._value(expr, scope)
        if expr.reads_roster:
            return as_range(result)
        return result.low if isinstance(result, ranges.Range) else result

    def range(self, expr, scope):
        return as_range(self.value(expr, scope))

    def bindings(self, clauses, scope, guards=()):
        """Each scope that the clauses bind, with the filters that read the roster."""
        if not clauses:
            yield scope, guards
            return
        clause, *rest = clauses
        if isinstance(clause, For):
            items = self.value(clause.source, scope)
            for item in timings.each_timing(self.problem, items) if clause.by_timing else items:
                yield from self.bindings(rest, {**scope, clause.name: item}, guards)
        elif clause.reads_roster:
            yield from self.bindings(rest, scope, (*guards, (clause, scope)))
        elif self.value(clause, scope):
            yield from self.bindings(rest, scope, guards)

    def guard(self, guards):
        return all_of(self.range(*guard) for guard in guards)

    def amount(self, expr, scope):
        """The least amount by which a condition is broken."""
        if not isinstance(expr, Compare) or expr.operands[0].type not in QUANTITIES:
            return int(not self.range(expr, scope).high)
        return sum(
            ranges.distance(name, self.range(left, scope), self.range(right, scope), unit_of(left))
            for name, (left, right) in links(expr)
        )

    def run_bounds(self, compare, scope):
        run = run_in(compare)
        return [
            (name, self.value(right, scope))
            if left is run
            else (MIRRORED[name], self.value(left, scope))
            for name, (left, right) in links(compare)
        ]

    def run_edges(self, compare, scope):
        """What lies before and after a sequence. In a closed period, the known days end it."""
        run, problem = run_in(compare), self.problem
        loop = next(clause for clause in run.clauses if isinstance(clause, For))
        items = [inner[loop.name] for inner, _ in self.bindings(run.clauses, scope)]
        is_days = loop.source.type == SPAN or loop.source.type.item in (DAY, SPAN)
        if not (items and is_days and problem.candidates.is_closed):
            return UNKNOWN, UNKNOWN
        items = [each if isinstance(each, range) else range(each, each + 1) for each in items]
        alone = 1 if len(items[0]) == 1 else -(-len(items[0]) // 7) * 7
        pace = max([0, *(b.start - a.start for a, b in pairwise(items))]) if items[1:] else alone
        if not (pace and items[0]):
            return UNKNOWN, UNKNOWN
        opens = items[0].start - pace < -problem.history_length
        closes = items[-1].start + pace >= problem.calendar.length + problem.future_length
        return FALSE if opens else UNKNOWN, FALSE if closes else UNKNOWN

    def _value(self, expr, scope):
        match expr:
            case Const():
                return expr.value
            case Name():
                return self.problem.ids(expr.type).index(expr.text)
            case Var():
                return scope[expr.name]
            case Param():
                return self._param(expr, scope)
            case Field():
                return self._field(expr, scope)
            case Compare() if run_in(expr):
                return self._nested_runs(expr, scope)
            case Compare():
                return all_of(self._link(name, *sides, scope) for name, sides in links(expr))
            case Aggregate():
                return self._aggregate(expr, scope)
            case Call(function="and" | "or" | "implies"):
                return self._connective(expr, scope)
            case Call(function="published"):
                return self._published(expr.args[0], scope)
            case Call(function="unpaid"):
                return unpaid(self, expr, scope)
            case Call(function="if"):
                return self._conditional(*expr.args, scope)
        return functions.apply(self.roster, expr, [self.value(arg, scope) for arg in expr.args])

    def _dated(self, read, employee, scope):
        """The employee's own value on the day that the read names, if there is one."""
        day = self.value(read.day, scope) if read.day else 0
        steps = self.problem.timelines[read.decl][employee]
        return [None, *(value for first, value in steps if first <= day)][-1]

    def _field(self, field, scope):
        owner = self.value(field.owner, scope)
        if field.decl in self.problem.timelines:
            return self._dated(field, owner, scope)
        values = self.problem.fields[field.decl]
        if field.owner.type == SHIFT and (owner := timings.code_of(self.problem, owner)) >= len(
            values
        ):
            return field.decl.default and self.value(field.decl.default, {})
        return values[owner]

    def _published(self, expr, scope):
        """None where the published roster does not settle the value."""
        if self.problem.published is None:
            return None
        value = Evaluator(PublishedRoster(self.problem)).range(expr, scope)
        return value.low if value.low == value.high else None

    def _param(self, param, scope):
        if param.decl in self.problem.timelines:
            own = self._dated(param, self.value(param.employee, scope), scope)
            if own is not None:
                return own
        if param.decl in self.problem.params:
            return self.problem.params[param.decl]
        day = 0 if param.day is None else self.value(param.day, scope)
        calendar = self.problem.calendar
        begun = [v for since, v in param.decl.values if not since or since <= calendar.date(day)]
        return self.value(begun[-1], {})

    def _link(self, name, left, right, scope):
        if left.reads_roster or right.reads_roster:
            return ranges.compare(name, self.range(left, scope), self.range(right, scope))
        if left.type == SHIFT:
            sides = self.value(left, scope), self.value(right, scope)
            return timings.same(self.problem, *sides) == (name == "==")
        return PLAIN_COMPARISONS[name](self.value(left, scope), self.value(right, scope))

    def _nested_runs(self, compare, scope):
        run = run_in(compare)
        items = [self.range(run.element, inner) for inner, _ in self.bindings(run.clauses, scope)]
        verdicts = [
            run.kept
            for run in runs_in(
                items, self.run_bounds(compare, scope), self.run_edges(compare, scope)
            )
        ]
        return all_of([*verdicts, UNKNOWN if UNKNOWN in items else TRUE])

    def _connective(self, call, scope):
        left = self.range(call.args[0], scope)
        if call.function == "implies":
            left = negate(left)
        is_and = call.function == "and"
        if not call.args[0].reads_roster and bool(left.low) != is_and:
            return left
        return (all_of if is_and else any_of)([left, self.range(call.args[1], scope)])

    def _conditional(self, condition, then, otherwise, scope):
        if not condition.reads_roster:
            return self.value(then if self.value(condition, scope) else otherwise, scope)
        return choose(*(self.range(part, scope) for part in (condition, then, otherwise)))

    def _on_one_day(self, aggregate, place, scope):
        """The aggregate from its loop over a day's duties on: a reading of that day."""
        loop, _holds, *rest = aggregate.clauses[place:]
        employee, day = (self.value(arg, scope) for arg in loop.source.args)
        within = replace(aggregate, clauses=rest)

        def value(duty):
            if not self.roster.work(duty):
                return int(aggregate.function == "all")
            return self._aggregate(within, {**scope, loop.name: Work(day, duty)})

        for work in self.roster.candidates(employee, day):
            value(work.duty)  # what a case reads does not depend on the roster
        return self.roster.reading(employee, day, value)

    def _aggregate(self, aggregate, scope):
        place = next((n for n, each in enumerate(aggregate.clauses) if _is_duty_loop(each)), None)
        item = (
            partial(self.value, aggregate.element)
            if place is None
            else partial(self._on_one_day, aggregate, place)
        )
        pairs = [
            (self.guard(guards), item(inner))
            for inner, guards in self.bindings(aggregate.clauses[:place], scope)
        ]
        values = [value for _, value in pairs]
        match aggregate.function:
            case "list":
                return tuple(values)
            case "count" | "sum":
                return ranges.endwise(sum, (choose(guard, value, 0) for guard, value in pairs))
            case "any":
                return any_of(all_of(pair) for pair in pairs)
            case "all":
                return all_of(any_of([negate(guard), value]) for guard, value in pairs)
            case "spread":
                return ranges.spread(values)
        return ranges.endwise({"min": min, "max": max}[aggregate.function], values)
