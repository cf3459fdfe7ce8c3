"""Says which cases a conflict's terms belong to: rule, people, days and limit."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from shiftspec.compiler.arrays import Ints, distinct, ints
from shiftspec.compiler.diagnostics import Span
from shiftspec.compiler.ir.graph import CONSTANT, tag
from shiftspec.compiler.ir.program import ConstraintCases, Program, RunCases, Terms
from shiftspec.compiler.problem import Grid
from shiftspec.compiler.typed_ast import Rule

from ..engine.highs.feasibility import cells_read
from ..evaluator.messages import Wording
from .oracle import Oracle


@dataclass(frozen=True, eq=False)
class Case:
    rule: Rule
    span: Span
    binding: Mapping[str, str]
    employees: tuple[int, ...]  # those that the rule's variables name, or else all that it reads
    days: tuple[int, ...]
    limit: str  # such as "at least 2"; empty unless the case compares with a fixed number
    terms: Terms  # those of its terms that take part in the conflict


def describe(oracle: Oracle, conflict: Ints) -> tuple[Case, ...]:
    """The cases that the conflict's terms belong to."""
    terms = oracle.terms[conflict]
    examples, member = distinct(terms.family, terms.case)
    return tuple(
        _case(oracle.program, terms[member == n], oracle.roster_keeping(conflict[member != n]))
        for n in range(len(examples))
    )


def _case(program: Program, terms: Terms, breaking: Grid | None) -> Case:
    """The case of `terms`. `breaking` is a roster that keeps the rest of the conflict, if known."""
    family, case = program.families[terms.family[0]], int(terms.case[0])
    values = [(binding, binding.index[case]) for binding in family.bindings]
    cells = cells_read(program, terms.ref)
    named = [int(b.employee[value]) for b, value in values if b.employee[value] >= 0]
    named_days = {day for b, value in values for day in b.days[value]}
    days = np.flatnonzero(cells.any(axis=0)).tolist() or sorted(named_days)
    if isinstance(family, RunCases):
        limit = f"{family.lengths.wanted(case)} in a row"
    else:
        limit = "" if breaking is None else _broken_limit(program, family, case, breaking)
    return Case(
        rule=program.rules[family.rule],
        span=family.span,
        binding={binding.name: binding.labels[value] for binding, value in values},
        employees=tuple(dict.fromkeys(named or np.flatnonzero(cells.any(axis=1)).tolist())),
        days=tuple(days),
        limit=limit,
        terms=terms,
    )


def _broken_limit(program: Program, family: ConstraintCases, case: int, grid: Grid) -> str:
    """Of a chain's limits, the one that a roster breaks when it keeps the rest of the conflict."""
    if any(tag(refs[case]) != CONSTANT for link in family.comparisons for refs in link.limit):
        return ""
    graph, values = program.graph, program.graph.node_values(grid)
    rule = program.rules[family.rule]
    wording = Wording(program, rule, family, grid, lambda refs: graph.read(refs, grid, values))
    return wording.bounds(family, ints([case]), [(Fraction(), Fraction())])[0].limit
