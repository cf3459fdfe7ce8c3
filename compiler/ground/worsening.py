"""Finds where the period deepens an old breach whose amount does not show the difference.

`hours(e, w) <= 48h or e.opted_out` has the amount 1 at 60 hours and at 84. If the history holds
the 60, excusing that amount would excuse the 84 too. So the condition is walked with its polarity,
and each comparison or literal inside is measured as planned and with the period unknown.

A worsening holds when the planned amount is the greater, and every condition around it fails.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise

import numpy as np

from ..arrays import Ints
from ..builtins import builtin_of
from ..ir.graph import Op, payload
from ..ir.program import Comparison
from ..ir.thresholds import at_least, negated
from ..typed_ast import Aggregate, Call, Compare, Const, Expr, For, Var, is_run
from ..types import BOOL, DAY, INT, QUANTITIES, REST, SPAN
from .bindings import BindingTable
from .lowering import Lowering
from .operators import MIRRORED
from .run_patterns import count_breaks
from .splitting import Part, logic, measure

_OPPOSITE = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


@dataclass(frozen=True, eq=False)
class Worsening:
    """A way in which one inner condition gets worse, for some rows of a binding table."""

    rows: Ints
    holds: Ints  # refs of conditions: the inner condition is further from being kept
    comparisons: tuple[Comparison, ...] = ()


class Worsenings:
    def __init__(self, planned: Lowering, unplanned: Lowering) -> None:
        self._planned, self._unplanned = planned, unplanned
        self._static, self._builder = planned.static, planned.intervals.builder

    def of(self, part: Part) -> Iterator[Worsening]:
        """The worsenings of cases that the history alone breaks."""
        for premise in part.premises:
            yield from self._within(premise, False, part.bindings)
        if isinstance(part.expr, Compare) and _is_measured(part.expr):
            for link in _links(part.expr):
                yield from self._hidden_items(link, part.bindings)
        else:
            yield from self._within(part.expr, True, part.bindings)

    def _within(self, expr: Expr, wanted: bool, bindings: BindingTable) -> Iterator[Worsening]:
        """`wanted` is the value of the condition that would help to keep the case."""
        if bindings.size == 0 or not expr.reads_roster:
            return
        match expr:
            case Call(function="not", args=(inner,)):
                yield from self._within(inner, not wanted, bindings)
            case Call(function="if", args=(condition, *branches)):
                for test, branch in zip(
                    (condition, logic("not", condition)), branches, strict=True
                ):
                    asked = branch if wanted else logic("not", branch)
                    yield from self._within(logic("implies", test, asked), True, bindings)
            case Call(function="and" | "or" | "implies"):
                found = self._operands(expr, wanted, bindings)
                one_is_enough = (expr.function == "and") != wanted
                yield from (
                    self._if_broken(expr, wanted, bindings, found) if one_is_enough else found
                )
            case Aggregate():
                found = self._items(expr, wanted, bindings)
                one_is_enough = (expr.function == "all") != wanted
                yield from (
                    self._if_broken(expr, wanted, bindings, found) if one_is_enough else found
                )
            case Compare():
                yield from self._comparison(expr, wanted, bindings)
            case _:
                yield self._amount_rises(expr if wanted else logic("not", expr), bindings)

    def _operands(self, expr: Call, wanted: bool, bindings: BindingTable) -> Iterator[Worsening]:
        (left, right), rows = expr.args, np.arange(bindings.size)
        yield from self._within(left, wanted != (expr.function == "implies"), bindings)
        if not left.reads_roster:
            rows = np.flatnonzero(self._static.holds(left, bindings) != (expr.function == "or"))
        for found in self._within(right, wanted, bindings[rows]):
            yield replace(found, rows=rows[found.rows])

    def _items(self, expr: Aggregate, wanted: bool, bindings: BindingTable) -> Iterator[Worsening]:
        guards = [c for c in expr.clauses if not isinstance(c, For) and c.reads_roster]
        clauses = [clause for clause in expr.clauses if clause not in guards]
        element = expr.element
        for guard in reversed(guards):
            element = logic("implies" if expr.function == "all" else "and", guard, element)
        inner, owner, _ = self._planned.generate(clauses, bindings)
        for found in self._within(element, wanted, inner):
            holds = self._builder.extreme(Op.MAX, bindings.size, owner[found.rows], found.holds)
            yield Worsening(np.arange(bindings.size), holds)

    def _comparison(
        self, chain: Compare, wanted: bool, bindings: BindingTable
    ) -> Iterator[Worsening]:
        if any(map(is_run, chain.operands)):
            yield (
                self._runs(chain, bindings)
                if wanted
                else self._amount_rises(logic("not", chain), bindings)
            )
        elif len(chain.operators) > 1:
            every = reduce(lambda a, b: logic("and", a, b), list[Expr](_links(chain)))
            yield from self._within(every, wanted, bindings)
        else:
            relation = chain.operators[0] if wanted else _OPPOSITE[chain.operators[0]]
            link, (left, right) = replace(chain, operators=(relation,)), chain.operands
            if _is_measured(link):
                yield self._amount_rises(link, bindings)
                yield from self._hidden_items(link, bindings)
            else:
                branches = (right, logic("not", right))[:: 1 if relation == "==" else -1]
                yield from self._within(logic("if", left, *branches), True, bindings)

    def _hidden_items(self, link: Compare, bindings: BindingTable) -> Iterator[Worsening]:
        """The items of a maximum, a minimum or a count, which its value may hide."""
        (relation,), (left, right) = link.operators, link.operands
        for sign in {"==": ("<=", ">="), "!=": ()}.get(relation, (relation,)):
            for side, way, limit in ((left, sign, right), (right, MIRRORED[sign], left)):
                for condition in _item_conditions(side, way, limit):
                    yield from self._within(condition, True, bindings)

    def _amount_rises(self, condition: Expr, bindings: BindingTable) -> Worsening:
        """Holds where the period takes the condition further from being kept."""
        part = Part(condition, bindings, None)
        new, old = measure(self._planned, part), measure(self._unplanned, part)
        holds = at_least(self._builder, new.amount, payload(old.amount) + 1)
        return Worsening(np.arange(bindings.size), holds, new.comparisons)

    def _runs(self, chain: Compare, bindings: BindingTable) -> Worsening:
        new, old = (
            count_breaks(self._builder, lowering.sequences(chain, bindings))
            for lowering in (self._planned, self._unplanned)
        )
        return Worsening(np.arange(bindings.size), at_least(self._builder, new, payload(old) + 1))

    def _if_broken(
        self, expr: Expr, wanted: bool, bindings: BindingTable, found: Iterator[Worsening]
    ) -> Iterator[Worsening]:
        """The worsenings of a disjunction's operands, which count only if the whole fails."""
        value = self._planned.range(expr, bindings)
        broken = negated(self._builder, value.high) if wanted else value.low
        for each in found:
            yield replace(each, holds=self._builder.least(broken[each.rows], each.holds))


def _is_measured(chain: Compare) -> bool:
    return chain.operands[0].type in QUANTITIES


def _links(chain: Compare) -> list[Compare]:
    pairs = zip(chain.operators, pairwise(chain.operands), strict=True)
    return [_link(left, relation, right) for relation, (left, right) in pairs]


def _link(left: Expr, relation: str, right: Expr) -> Compare:
    return Compare(
        BOOL, left.span, left.reads_roster or right.reads_roster, (relation,), (left, right)
    )


def _is_greatest_of_days(call: Call) -> bool:
    builtin = builtin_of(call)
    return bool(builtin and builtin.is_greatest_of_days and call.args[1].type == SPAN)


def _item_conditions(side: Expr, relation: str, limit: Expr) -> Iterator[Expr]:
    """What `side relation limit` asks of every item: `max(a, b) <= 5` asks `a <= 5`, `b <= 5`."""
    if not (isinstance(side, Call | Aggregate) and side.reads_roster) or limit.type == REST:
        return
    is_upper, is_fixed = relation[0] == "<", not limit.reads_roster
    if is_upper and isinstance(side, Call) and _is_greatest_of_days(side):
        employee, span, *rest = side.args
        day = Var(DAY, side.span, False, f"#day of {side.span}")
        element = _link(replace(side, args=(employee, day, *rest)), relation, limit)
        yield Aggregate(BOOL, side.span, True, "all", element, (For(day.name, span),))
    elif side.function == ("max" if is_upper else "min"):
        if isinstance(side, Call):
            yield from (_link(item, relation, limit) for item in side.args)
        else:
            element = _link(side.element, relation, limit)
            yield replace(side, type=BOOL, function="all", element=element)
    elif isinstance(side, Aggregate) and side.function == "count" and is_upper and is_fixed:
        none_allowed = _link(Const(INT, side.span, False, 1), _OPPOSITE[relation], limit)
        some = replace(side, type=BOOL, function="any")
        yield logic("implies", none_allowed, logic("not", some))
