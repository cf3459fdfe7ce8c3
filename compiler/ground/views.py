"""Tells each read of a personal or dated value whom and which days it is about.

    for e in employees if e.on_nights, d in period:  hours(e, d) <= limit
    ->  for e in employees, d in period if e.on_nights[d]:  hours(e, d) <= limit[e][d]

In view are the employees that the enclosing clauses bind, and the days, spans or times that the
innermost of them bind. A table's row stands for its columns. A rule that reads no such value
stays as it is. A loop over duties puts its own person and day in place of those before it.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ..traversal import parts_of, walk, with_children
from ..typed_ast import Aggregate, Call, Clause, Expr, Field, For, Param, Rule, Var, children
from ..types import BOOL, DAY, EMPLOYEE, INSTANT, INTERVAL, SPAN, list_of
from .static_eval import StaticEvaluator


@dataclass(frozen=True)
class _View:
    people: tuple[Expr, ...] = ()
    days: tuple[Expr, ...] = ()


def with_views(rule: Rule, static: StaticEvaluator) -> Rule:
    return _Viewer(static).rule(rule)


class _Viewer:
    def __init__(self, static: StaticEvaluator) -> None:
        self._static, self._timelines = static, static.timelines

    def rule(self, rule: Rule) -> Rule:
        if not self._varies(parts_of(rule)):
            return rule
        written, when = rule.clauses, rule.when
        if _checks_settings(rule) and any(map(self._timelines.is_personal, _reads(parts_of(rule)))):
            written = (_each_employee(rule.body),)
        if when and self._varies([when]):
            written, when = (when, *written), self._expr(_for_anyone(when), _View())
        clauses, view = self._clauses(written, _View(), ordered=False)
        body, weight = self._expr(rule.body, view), self._expr(rule.weight, view)
        return replace(rule, clauses=clauses, body=body, weight=weight, when=when)

    def _varies(self, parts: Iterable[Clause]) -> bool:
        is_personal, is_dated = self._timelines.is_personal, self._timelines.is_dated
        return any(is_personal(x) or is_dated(x) for x in _reads(parts))

    def _expr(self, expr: Expr, view: _View) -> Expr:
        if isinstance(expr, Aggregate):
            ordered = expr.function in ("list", "each_run")
            clauses, inner = self._clauses(expr.clauses, view, ordered)
            return replace(expr, clauses=clauses, element=self._expr(expr.element, inner))
        expr = with_children(expr, lambda child: self._expr(child, view))
        if isinstance(expr, Param | Field):
            people = view.people if self._timelines.is_personal(expr) else ()
            days = view.days if self._timelines.is_dated(expr) else ()
            return replace(expr, in_view=(*people, *days))
        return expr

    def _clauses(
        self, clauses: Sequence[Clause], outer: _View, ordered: bool
    ) -> tuple[tuple[Clause, ...], _View]:
        """A filter sees all that the clauses bind, so it may have to wait for a later `for`."""
        clauses = list(clauses if ordered else self._people_first(clauses))
        loops = [clause for clause in clauses if isinstance(clause, For)]
        view = self._view(loops, outer)
        done: list[Clause] = []
        waiting: list[Expr] = []
        bound = 0
        for clause in clauses:
            if isinstance(clause, For):
                source = self._expr(clause.source, self._view(loops[:bound], outer))
                done.append(replace(clause, source=source))
                bound += 1
            else:
                waiting += (self._expr(each, view) for each in self._tests(clause))
            unbound = {loop.name for loop in loops[bound:]}
            ready = [x for x in waiting if not self._seen(x) & unbound]
            done += ready
            waiting = [x for x in waiting if x not in ready]
        return tuple(done), view

    def _seen(self, test: Expr) -> set[str]:
        """The variables that a filter takes from outside through its views."""
        seen = walk(each for read in _reads([test]) for each in read.in_view)
        return {x.name for x in seen if isinstance(x, Var)} & self._static.variables(test)

    def _tests(self, test: Expr) -> list[Expr]:
        """The sides of an `and` apart, so that those which need not wait still guard the rest."""
        is_pair = isinstance(test, Call) and test.function == "and" and not test.reads_roster
        if isinstance(test, Call) and is_pair and self._varies([test]):
            return [each for side in test.args for each in self._tests(side)]
        return [test]

    def _people_first(self, clauses: Sequence[Clause]) -> Sequence[Clause]:
        """In `for w in windows(n), e in employees`, `n` may be the employee's own."""
        loops = [clause for clause in clauses if isinstance(clause, For)]
        for position, loop in enumerate(loops):
            if loop.source.type.item == EMPLOYEE:
                earlier = loops[:position]
                is_free = not self._static.variables(loop.source) & {each.name for each in earlier}
                if is_free and any(map(self._timelines.is_personal, _reads(earlier))):
                    return [loop, *(clause for clause in clauses if clause is not loop)]
                break
        return clauses

    def _view(self, loops: Sequence[For], outer: _View) -> _View:
        people, days = list(outer.people), list[Expr]()
        duties: list[Expr] = []
        for loop in loops:
            source = loop.source
            if _calls(source, ".breaks"):  # a break goes with its duty's day
                continue
            item = Var(source.type.item or DAY, source.span, False, loop.name)
            if _calls(source, "candidates"):
                duties += children(source)[0], Call(DAY, item.span, False, ".day", (item,))
                people, days = duties[::2], duties[1::2]
            if isinstance(source, Var):  # a day of a span stands in for the span
                days = [x for x in days if not (isinstance(x, Var) and x.name == source.name)]
            fields = self._static.data.problem.fields if item.type.kind == "row" else ()
            columns = [
                Field(d.type, item.span, False, item, d) for d in fields if d.owner == item.type
            ]
            # Rows that are summed in someone's case leave it that person's case.
            people += (x for x in [item, *([] if outer.people else columns)] if x.type == EMPLOYEE)
            dates = [x for x in (item, *columns) if x.type in (DAY, SPAN)]
            days += dates or (x for x in (item, *columns) if x.type in (INSTANT, INTERVAL))
        return _View(tuple(people), tuple(days) or outer.days)


def _calls(expr: Expr, function: str) -> bool:
    return isinstance(expr, Call) and expr.function == function


def _reads(parts: Iterable[Clause]) -> Iterator[Param | Field]:
    return (expr for expr in walk(parts) if isinstance(expr, Param | Field))


def _for_anyone(when: Expr) -> Expr:
    """Whether a switch is on for some employee on some day of the period."""
    days = For("day#0", Call(SPAN, when.span, False, "period"))
    return Aggregate(BOOL, when.span, False, "any", when, (_each_employee(when), days))


def _checks_settings(rule: Rule) -> bool:
    """A hard rule about parameters alone is one that each person's values must keep."""
    names_someone = any(expr.type == EMPLOYEE for expr in walk(parts_of(rule)))
    return rule.hard and not (rule.clauses or rule.body.reads_roster or names_someone)


def _each_employee(place: Expr) -> For:
    return For("employee#0", Call(list_of(EMPLOYEE), place.span, False, "employees"))
