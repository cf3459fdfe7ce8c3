"""The compact formulation: each term gets the tightest encoding that fits its shape.

A hard term must be 0, and takes the first of these that applies:

    a node that reads two cells     clique inequalities         encodings/cliques.py
    an `and` of conditions          a clause                    encodings/clauses.py
    "a sum is positive"             sum <= 0
    the positive part of a sum      lower <= sum <= upper       presolve/sums.py
    anything else                   the term's value <= 0

A soft positive part is an elastic row, and any other soft term is a cost on its value. The nodes
that these rows and costs read are then linearised by encodings/nodes.py.
"""

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints
from shiftspec.compiler.ir.graph import NODE, Graph, Op, payload, tag
from shiftspec.compiler.ir.program import Program, Terms

from ..presolve.sums import Sums, split_sums
from .bounds import NodeBounds
from .builder import ModelBuilder, Sides
from .cells import Cells
from .encodings.clauses import forbid_patterns
from .encodings.cliques import TwoCellNodes
from .encodings.nodes import children, encode_nodes, over_conditions
from .model import LinearModel
from .scaling import assemble


def lower(program: Program, terms: Terms, allowed: Bools) -> LinearModel:
    """Any of a program's terms as linear rows, for rosters that hold only `allowed` duties."""
    return assemble(encode_terms(program.graph, terms, allowed), allowed)


def encode_terms(graph: Graph, terms: Terms, allowed: Bools) -> ModelBuilder:
    """A builder that holds the rows and costs of `terms`, with every node encoded."""
    soft = np.flatnonzero(~terms.hard & (terms.weight != 0))
    sums, is_sum = split_sums(graph, terms[soft])
    hard, costs = np.flatnonzero(terms.hard), soft[~is_sum]
    roots = np.concatenate((terms.ref[hard], terms.ref[costs], sums.leaf[tag(sums.leaf) == NODE]))
    builder = ModelBuilder(NodeBounds(graph, Cells(graph, allowed), roots))
    pairs = TwoCellNodes(graph, roots)
    _require(builder, pairs, terms, hard[builder.bounds.of(terms.ref[hard])[1] > 0])
    _add_sums(builder, sums, soft)
    builder.charge(costs, terms.ref[costs], terms.weight[costs])
    encode_nodes(builder, pairs)
    return builder


def _require(builder: ModelBuilder, pairs: TwoCellNodes, terms: Terms, hard: Ints) -> None:
    """Add the rows that keep the terms at the positions `hard` at 0."""
    graph, ref = builder.graph, terms.ref

    is_pair = tag(ref[hard]) == NODE
    is_pair[is_pair] = pairs.reads_two_cells[payload(ref[hard[is_pair]])]
    pairs.forbid(builder, payload(ref[hard[is_pair]]), hard[is_pair])
    hard = hard[~is_pair]

    is_pattern = graph.has_op(ref[hard], Op.MIN)
    is_pattern[is_pattern] = over_conditions(builder, payload(ref[hard[is_pattern]]))
    forbid_patterns(builder, payload(ref[hard[is_pattern]]), hard[is_pattern])
    hard = hard[~is_pattern]

    is_threshold = graph.has_op(ref[hard], Op.POSITIVE)
    nodes = payload(ref[hard[is_threshold]])
    builder.at_most(hard[is_threshold], -graph.constant[nodes], children(builder, nodes))
    hard = hard[~is_threshold]

    sums, is_sum = split_sums(graph, terms[hard])
    _add_sums(builder, sums, hard)
    hard = hard[~is_sum]

    builder.at_most(hard, 0, (np.arange(len(hard)), ref[hard], 1))


def _add_sums(builder: ModelBuilder, sums: Sums, position: Ints) -> None:
    """`position` places the terms that the sums were split from among all terms."""
    term = np.append(position, -1)
    sides = Sides(
        sums.lower, sums.upper, sums.under, sums.over, term[sums.lower_term], term[sums.upper_term]
    )
    builder.add(sides, (sums.owner, sums.leaf, sums.coefficient))
