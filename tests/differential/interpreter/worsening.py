"""Whether the period takes any condition inside a broken case further from being kept."""

from dataclasses import replace

from shiftspec.compiler.typed_ast import Aggregate, Call, Compare, Const
from shiftspec.compiler.types import BOOL, DAY, QUANTITIES, REST, SPAN

from . import ranges
from .expressions import PLAIN_COMPARISONS, links, run_in, unit_of
from .runs import MIRRORED, runs_in

OPPOSITE = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


class Worse:
    """`wanted` is the value of a condition that would help to keep the case."""

    def __init__(self, actual, unplanned):
        self.actual, self.unplanned = actual, unplanned

    def case(self, expr, scope, guards):
        if any(self.condition(premise, own, False) for premise, own in guards):
            return True
        if isinstance(expr, Compare) and expr.operands[0].type in QUANTITIES:
            return any(self._items(name, *sides, scope) for name, sides in links(expr))
        return self.condition(expr, scope, True)

    def condition(self, expr, scope, wanted):
        if not expr.reads_roster:
            return False
        match expr:
            case Call(function="not", args=(inner,)):
                return self.condition(inner, scope, not wanted)
            case Call(function="if", args=(test, then, otherwise)):
                return self._either(test, (then, wanted), (otherwise, wanted), scope)
            case Call(function="and" | "or" | "implies" as name, args=(left, right)):
                if not self._fails(self.actual, expr, scope, wanted):
                    return False
                if not left.reads_roster:
                    is_read = bool(self.actual.value(left, scope)) != (name == "or")
                    return is_read and self.condition(right, scope, wanted)
                first = self.condition(left, scope, wanted != (name == "implies"))
                return first or self.condition(right, scope, wanted)
            case Aggregate():
                items = self.actual.bindings(expr.clauses, scope)
                found = (self._item(expr, inner, guards, wanted) for inner, guards in items)
                return self._fails(self.actual, expr, scope, wanted) and any(found)
            case Compare() if run_in(expr) and wanted:
                return self._breaks(self.actual, expr, scope) > self._breaks(
                    self.unplanned, expr, scope
                )
            case Compare() if not run_in(expr):
                found = (
                    self._link(name if wanted else OPPOSITE[name], *sides, scope)
                    for name, sides in links(expr)
                )
                return self._fails(self.actual, expr, scope, wanted) and any(found)
        was_broken = self._fails(self.unplanned, expr, scope, wanted)
        return self._fails(self.actual, expr, scope, wanted) and not was_broken

    def _fails(self, evaluator, expr, scope, wanted):
        value = evaluator.range(expr, scope)
        return bool(not value.high if wanted else value.low)

    def _either(self, test, then, otherwise, scope):
        """The branch that the test surely takes, and the test itself if that branch fails."""
        for taken, (branch, wanted) in ((True, then), (False, otherwise)):
            if self._fails(self.actual, test, scope, not taken):
                worse = self.condition(test, scope, not taken)
                worse = worse or self.condition(branch, scope, wanted)
                return self._fails(self.actual, branch, scope, wanted) and worse
        return False

    def _item(self, aggregate, scope, guards, wanted):
        """An item of `all` is `guards implies element`, and of `any` `guards and element`."""
        expr = aggregate.element
        for guard, _ in reversed(guards):
            name = "implies" if aggregate.function == "all" else "and"
            expr = Call(BOOL, expr.span, True, name, (guard, expr))
        return self.condition(expr, scope, wanted)

    def _link(self, name, left, right, scope):
        if left.type not in QUANTITIES:
            if not (left.reads_roster or right.reads_roster):
                return False
            return self._either(left, (right, name == "=="), (right, name != "=="), scope)
        new, old = (
            ranges.distance(name, each.range(left, scope), each.range(right, scope), unit_of(left))
            for each in (self.actual, self.unplanned)
        )
        return new > old or self._items(name, left, right, scope)

    def _items(self, name, left, right, scope):
        names = {"==": ("<=", ">="), "!=": ()}.get(name, (name,))
        return any(
            self._items_of(left, each, right, scope)
            or self._items_of(right, MIRRORED[each], left, scope)
            for each in names
        )

    def _items_of(self, side, name, limit, scope):
        function = getattr(side, "function", "") if side.reads_roster else ""
        if limit.type == REST:
            return False
        if function == "longest_work" and "<" in name and side.args[1].type == SPAN:
            employee, span, *pause = side.args
            days = (Const(DAY, span.span, False, day) for day in self.actual.value(span, scope))
            daily = (replace(side, args=(employee, day, *pause)) for day in days)
            return any(self._link(name, each, limit, scope) for each in daily)
        if function == ("max" if "<" in name else "min"):
            if isinstance(side, Call):
                return any(self._link(name, item, limit, scope) for item in side.args)
            scopes = (inner for inner, _ in self.actual.bindings(side.clauses, scope))
            return any(self._link(name, side.element, limit, inner) for inner in scopes)
        if function != "count" or "<" not in name or limit.reads_roster:
            return False
        if PLAIN_COMPARISONS[name](1, self.actual.value(limit, scope)):
            return False
        return self.condition(replace(side, type=BOOL, function="any"), scope, False)

    def _breaks(self, evaluator, compare, scope):
        run = run_in(compare)
        scopes = (inner for inner, _ in evaluator.bindings(run.clauses, scope))
        items = [evaluator.range(run.element, inner) for inner in scopes]
        return sum(
            each.breaks
            for each in runs_in(
                items, evaluator.run_bounds(compare, scope), evaluator.run_edges(compare, scope)
            )
        )
