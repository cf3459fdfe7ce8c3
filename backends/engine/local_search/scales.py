"""The sizes of a program's costs. Every step and temperature derives from them."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from shiftspec.compiler.arrays import Floats, offsets, reduce_by
from shiftspec.compiler.ir.graph import NODE, Graph, Op, payload, tag
from shiftspec.compiler.ir.program import Program, Terms

from . import params


@dataclass(frozen=True)
class Scales:
    fine: float  # what one cell changes in the lightest kind of soft term
    coarse: float  # and in the heaviest

    @property
    def working(self) -> float:
        """The size that prices start out with."""
        return min(self.coarse, params.LARGEST_WORKING_SCALE * self.fine)


def cost_scales(program: Program) -> Scales:
    soft = program.terms[~program.terms.hard]
    sensitivity = soft.weight * sensitivities(program.graph, soft)
    family, sensitivity = soft.family[sensitivity > 0], sensitivity[sensitivity > 0]
    typical = [float(np.median(sensitivity[family == each])) for each in np.unique(family)]
    return Scales(min(typical, default=1.0), max(typical, default=1.0))


def sensitivities(graph: Graph, terms: Terms) -> Floats:
    """Roughly how much one cell can change each term."""
    by_node = np.ones(len(graph.op))

    def sensitivity(refs: np.ndarray) -> Floats:
        low, high = graph.limits(refs)
        result = (high - low).astype(np.float64)
        nodes = tag(refs) == NODE
        result[nodes] = np.minimum(result[nodes], by_node[payload(refs[nodes])])
        return result

    used = graph.reachable(terms.ref) & (graph.high - graph.low > 1)
    for first, end in pairwise(graph.batches):
        nodes = first + np.flatnonzero(used[first:end])
        if len(nodes):
            owner, edges = graph.edges(nodes)
            parts = sensitivity(graph.child[edges]) * np.abs(graph.coefficient[edges])
            most = reduce_by(np.maximum, parts, offsets(owner, len(nodes)), 1)
            by_node[nodes] = most ** (2 if graph.op[first] == Op.SQUARE else 1)
    return sensitivity(terms.ref)
