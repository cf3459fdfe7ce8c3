"""Terms that no rule wrote: "break one of these", "work at all" and "work as little as you can"."""

from dataclasses import replace

import numpy as np

from shiftspec.compiler.arrays import Ints, distinct, full, ints
from shiftspec.compiler.ir.graph import SEVERAL, Graph, Op, cell_ref
from shiftspec.compiler.ir.program import Program, Terms
from shiftspec.compiler.problem.duties import OFF

from ..solving.graph_growth import with_nodes
from . import params


def must_break(program: Program, kept: Terms, refs: Ints) -> Program:
    """The program with only `kept`, and a hard term that is 0 just when one of `refs` is not."""
    graph, goal = _none_of(program.graph, np.unique(refs))
    return replace(program, graph=graph, terms=_extended(kept, goal, hard=True))


def must_work(program: Program, kept: Terms) -> Program:
    """The program with only `kept`, and a hard term that is 0 just when somebody has a shift."""
    graph, cells = _each_cell(program, ints([len(d.parts) for d in program.problem.duties]))
    return must_break(replace(program, graph=graph), kept, cells)


def least_work(program: Program) -> Program:
    """The program with a cost on each shift, and a smaller one on each marked rest day."""
    cost = ints(
        [
            params.SHIFT_COST * len(d.parts) + params.REST_DAY_COST * d.rest_day
            for d in program.problem.duties
        ]
    )
    graph, cells = _each_cell(program, cost)
    return replace(program, graph=graph, terms=_extended(program.terms, cells, hard=False))


def _each_cell(program: Program, by_duty: Ints) -> tuple[Graph, Ints]:
    """New tables, and the refs that look up each employee's duty on each day in them."""
    graph, candidates = program.graph, program.problem.candidates
    sample, rank = distinct(candidates.period.ravel())
    rows = candidates.by_slot(by_duty, by_duty[OFF]).reshape(len(rank), -1)[sample]
    extended = replace(
        graph,
        tables=np.vstack((graph.tables, rows)),
        table_low=np.append(graph.table_low, rows.min(axis=1)),
        table_high=np.append(graph.table_high, rows.max(axis=1)),
        table_gcd=np.append(graph.table_gcd, np.gcd.reduce(rows, axis=1)),
    )
    return extended, cell_ref(len(graph.tables) + rank, np.arange(len(rank)))


def _none_of(graph: Graph, refs: Ints) -> tuple[Graph, Ints]:
    """The graph with the node `max(1 - sum(refs), 0)`, which is 1 just when all `refs` are 0."""
    employee, first, last = graph.scope(refs)
    added = {
        "op": np.int8(Op.POSITIVE_PART),
        "constant": 1,
        "start": len(graph.child) + len(refs),
        "child": refs,
        "coefficient": full(len(refs), -1),
        "low": 0,
        "high": 1,
        "node_gcd": 1,
        "employee": employee[0] if (employee == employee[0]).all() else SEVERAL,
        "first": first.min(),
        "last": last.max(),
    }
    return with_nodes(graph, added)


def _extended(terms: Terms, refs: Ints, hard: bool) -> Terms:
    size = len(refs)
    extra = refs, np.ones(size), np.full(size, hard), full(size, 0), full(size, 0)
    return Terms(*map(np.append, vars(terms).values(), extra))
