"""A rule with one of its `for` clauses moved to earlier days, to find the cases that it leaves out.

With no history, `for d in days` has no case for the day before the period, although a night on that
day limits the period's first shift. Trying the `DAYS_BACK` days before the history finds such
cases, which are then reported as undecided.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..builtins import builtin_of
from ..problem.candidates import UNKNOWN
from ..traversal import walk
from ..typed_ast import Const, Expr, For, Rule
from ..types import DAY, SPAN, list_of
from .bindings import BindingTable
from .instance_data import InstanceData
from .splitting import pieces
from .static_eval import StaticEvaluator
from .value_encoding import unpair

DAYS_BACK = 28


def moved(rule: Rule, items_of: Callable[[Expr], Sequence[int]]) -> Iterator[tuple[Rule, For]]:
    """Each piece of the rule, with the first source that `items_of` has items for replaced."""
    for inner, body in pieces(rule.body):
        clauses = [*rule.clauses, *inner]
        for position, clause in enumerate(clauses):
            if isinstance(clause, For) and (items := items_of(clause.source)):
                source = clause.source
                kind = list_of(source.type.item or DAY)
                clauses[position] = For(clause.name, Const(kind, source.span, False, tuple(items)))
                yield replace(rule, clauses=tuple(clauses), body=body), clause
                break


class LongerHistory:
    """The calendar's sets as they would be with more days of history."""

    def __init__(self, static: StaticEvaluator) -> None:
        self._static = static

    @cached_property
    def _longer(self) -> StaticEvaluator:
        problem = self._static.data.problem
        history = np.pad(
            problem.candidates.history, ((0, 0), (DAYS_BACK, 0)), constant_values=UNKNOWN
        )
        candidates = replace(problem.candidates, history=history)
        return StaticEvaluator(InstanceData(replace(problem, candidates=candidates)))

    def gained(self, source: Expr) -> list[int]:
        """The days or spans that a source would gain in front."""
        if source.type not in (SPAN, list_of(DAY), list_of(SPAN)) or self._static.variables(source):
            return []
        if not any(each and each.follows_history for each in map(builtin_of, walk([source]))):
            return []
        items = self._longer.expand(For("item", source), BindingTable())[0].values["item"]
        last = unpair(items)[1] if source.type.item == SPAN else items
        return list(items[last < -self._static.data.problem.history_length].tolist())
