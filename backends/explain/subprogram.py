"""Some terms with only the nodes that they read, which is far less to evaluate and to lower."""

from dataclasses import replace

import numpy as np

from shiftspec.compiler.arrays import Ints, offsets
from shiftspec.compiler.ir.graph import NODE, node_ref, payload, tag
from shiftspec.compiler.ir.program import Program, Terms

_BY_NODE = ("op", "constant", "low", "high", "node_gcd", "employee", "first", "last")


def subprogram(program: Program, terms: Terms) -> Program:
    """The program of `terms` alone. It has no families, whose refs point into the whole graph."""
    graph = program.graph
    nodes = np.flatnonzero(graph.reachable(terms.ref))
    owner, edges = graph.edges(nodes)

    def renumbered(refs: Ints) -> Ints:
        return np.where(tag(refs) == NODE, node_ref(np.searchsorted(nodes, payload(refs))), refs)

    kept = replace(
        graph,
        start=offsets(owner, len(nodes)),
        child=renumbered(graph.child[edges]),
        coefficient=graph.coefficient[edges],
        batches=tuple(np.unique(np.searchsorted(nodes, graph.batches)).tolist()),
        **{name: getattr(graph, name)[nodes] for name in _BY_NODE},
    )
    terms = replace(terms, ref=renumbered(terms.ref))
    return replace(program, graph=kept, terms=terms, families=())
