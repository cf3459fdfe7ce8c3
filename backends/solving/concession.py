"""Relaxed programs for lexicographic optimisation when no roster is legal.

First `least_breach` minimises the weighted violation of the hard terms. Then `conceding` allows
each hard term the violation that is left, and the penalty is minimised under all the other rules.
"""

from dataclasses import replace

import numpy as np

from shiftspec.compiler.arrays import Ints, distinct
from shiftspec.compiler.ir.graph import Graph, Op, payload
from shiftspec.compiler.ir.program import Program
from shiftspec.compiler.problem import Grid

from .graph_growth import with_nodes
from .objective import step_of


def breach_of(program: Program, grid: Grid) -> float:
    """The size of the relaxation that would make a roster legal."""
    hard = program.terms[program.terms.hard]
    return float(program.graph.values(hard.ref, grid) @ hard.weight)


def least_breach(program: Program, grid: Grid) -> Program:
    """The hard terms alone. Those of a rule and employee that `grid` breaks become costs."""
    graph, terms = program.graph, program.terms[program.terms.hard]
    group = distinct(program.rule_of(terms), graph.scope(terms.ref)[0])[1]
    blamed = np.isin(group, group[graph.values(terms.ref, grid) > 0])
    terms = replace(terms, hard=~blamed)
    return replace(program, terms=terms, offset=0.0, step=step_of(graph, terms))


def conceding(program: Program, grid: Grid) -> Program:
    """The program in which each hard term may be broken as far as this roster breaks it."""
    graph, terms = program.graph, program.terms
    allowance = np.where(terms.hard, graph.values(terms.ref, grid), 0)
    # Hard terms are conditions, which are waived, or the positive part of a sum.
    eased = (allowance > 0) & graph.has_op(terms.ref, Op.POSITIVE_PART)
    eased &= allowance < graph.limits(terms.ref)[1]
    refs = terms.ref.copy()
    if eased.any():
        graph, refs[eased] = _lowered(graph, payload(refs[eased]), allowance[eased])
    return replace(program, graph=graph, terms=replace(terms, ref=refs)[eased | (allowance == 0)])


def _lowered(graph: Graph, nodes: Ints, by: Ints) -> tuple[Graph, Ints]:
    """The graph with a copy of each of these positive parts, its constant smaller `by` so much."""
    edges = graph.edges(nodes)[1]
    added = {name: getattr(graph, name)[nodes] for name in ("op", "employee", "first", "last")} | {
        "constant": graph.constant[nodes] - by,
        "start": len(graph.child) + np.cumsum(np.diff(graph.start)[nodes]),
        "child": graph.child[edges],
        "coefficient": graph.coefficient[edges],
        "low": np.maximum(graph.low[nodes] - by, 0),
        "high": graph.high[nodes] - by,
        "node_gcd": np.gcd(graph.node_gcd[nodes], by),
    }
    return with_nodes(graph, added)
