"""Two rule sets grounded on one graph, in which what they say alike is the same node."""

from dataclasses import dataclass, replace

import numpy as np

from shiftspec.compiler.arrays import Ints
from shiftspec.compiler.ground import ground
from shiftspec.compiler.ir.program import Program, Terms
from shiftspec.compiler.typed_ast import RuleSet


@dataclass(frozen=True, eq=False)
class Side:
    """One of the two rule sets."""

    own: Program  # grounded alone, for the evaluator
    terms: Terms  # on the joint graph
    rule: Ints  # by term: its position in `own.rules`

    def terms_of(self, rule: str) -> set[tuple[int, float]]:
        """A rule's terms as (ref, weight), with infinity for the weight of a hard term."""
        positions = [at for at, each in enumerate(self.own.rules) if each.id == rule]
        terms = self.terms[np.isin(self.rule, positions)]
        weights = np.where(terms.hard, np.inf, terms.weight)
        return set(zip(terms.ref.tolist(), weights.tolist(), strict=True))


@dataclass(frozen=True, eq=False)
class Joint:
    program: Program
    old: Side
    new: Side

    @classmethod
    def of(cls, old: Program, new: Program) -> "Joint":
        """Join two programs of one instance. Each keeps its own fields and parameters."""
        first, second = old.problem, new.problem
        problem = replace(
            first,
            fields={**first.fields, **second.fields},
            table_sizes={**first.table_sizes, **second.table_sizes},
            params={**first.params, **second.params},
            timelines={**first.timelines, **second.timelines},
        )
        both = ground(RuleSet((*old.rules, *new.rules), fields=tuple(problem.fields)), problem)
        rule = both.rule_of(both.terms)
        is_old = np.less(rule, len(old.rules))
        return cls(
            both,
            Side(old, both.terms[is_old], rule[is_old]),
            Side(new, both.terms[~is_old], rule[~is_old] - len(old.rules)),
        )
