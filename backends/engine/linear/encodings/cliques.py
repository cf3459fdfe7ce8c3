"""Nodes that read exactly two cells, as clique inequalities from a biclique cover.

Such a node is tabulated over all pairs of duties. The forbidden pairs form a bipartite conflict
graph, which is covered by maximal bicliques (A, B). A cell holds only one duty, so A and B together
are a clique, and one row replaces |A| |B| pairwise rows with a stronger relaxation:

    sum of x[left, a] for a in A  +  sum of x[right, b] for b in B  <=  1

The cover has one biclique for each distinct neighbourhood of a left duty, and need not be the
smallest. Rest between two days' shifts is the usual source of such nodes.
"""

import numpy as np

from shiftspec.compiler.arrays import (
    Bools,
    Ints,
    distinct,
    fingerprint,
    full,
    ints,
    offsets,
    ranges,
    reduce_by,
)
from shiftspec.compiler.ir.graph import (
    CELL,
    CELL_BITS,
    CONSTANT,
    NODE,
    Graph,
    Op,
    apply,
    cell_of,
    cell_ref,
    node_ref,
    payload,
    table_of,
    tag,
)

from ..bounds import batches_below
from ..builder import FROM_BELOW, ModelBuilder, Part


class TwoCellNodes:
    """For each node at or below `roots`: its lowest and highest cell, and if those are all."""

    def __init__(self, graph: Graph, roots: Ints) -> None:
        self.graph = graph
        self.left, self.right = full(len(graph.op), 0), full(len(graph.op), 0)
        wide = np.ones(len(graph.op), dtype=np.bool_)
        for _, nodes in batches_below(graph, roots):
            owner, edges = graph.edges(nodes)
            reads = tag(graph.child[edges]) != CONSTANT
            owner, child = owner[reads], graph.child[edges[reads]]
            left, right, inner = cell_of(child), cell_of(child), tag(child) == NODE
            below, starts = payload(child[inner]), offsets(owner, len(nodes))
            left[inner], right[inner] = self.left[below], self.right[below]
            self.left[nodes] = least = reduce_by(np.minimum, left, starts, 1 << CELL_BITS)
            self.right[nodes] = most = reduce_by(np.maximum, right, starts, -1)
            third = (least[owner] < left) & (left < most[owner])
            third |= (least[owner] < right) & (right < most[owner])
            third[inner] |= wide[below]
            wide[nodes] = reduce_by(np.logical_or, third, starts, False)
        self.reads_two_cells: Bools = ~wide & (self.left < self.right)

    def forbid(self, builder: ModelBuilder, nodes: Ints, term: Ints) -> None:
        """Keep these nodes at 0. Nodes on the same two cells share one conflict graph."""
        _, group = distinct(self.left[nodes], self.right[nodes])
        order = np.argsort(group, kind="stable")
        source, sides = self._cliques(builder, nodes[order], group[order], zero=False)
        builder.at_most(term[order][source], 1, *sides)

    def encode_conditions(self, builder: ModelBuilder, side: int, nodes: Ints, term: Ints) -> None:
        """Bound 0/1 nodes: y >= A + B - 1 over the true pairs, or y <= 2 - A - B over the false."""
        source, sides = self._cliques(
            builder, nodes, np.arange(len(nodes)), zero=side != FROM_BELOW
        )
        own = np.arange(len(source)), builder.column_of(nodes)[source], -side
        builder.at_most(term[source], 1 if side == FROM_BELOW else 2, *sides, own)

    def _cliques(
        self, builder: ModelBuilder, nodes: Ints, group: Ints, *, zero: bool
    ) -> tuple[Ints, tuple[Part, Part]]:
        """Cover the pairs of duties at which some node of a group is 0 (`zero`), or is not 0.

        `group` is sorted. Returns for each biclique the position of a node that it stands for, and
        the left and the right literals of all the bicliques.
        """
        cells, left, right = builder.cells, self.left[nodes], self.right[nodes]
        kind, values = self._tabulate(node_ref(nodes), left)
        clashes = ((values == 0) == zero).reshape(-1, cells.duties, cells.duties)
        starts = offsets(group, 0)
        head, member = starts[:-1], np.arange(len(nodes)) - starts[group]
        domains = cells.domain_of[left[head]], cells.domain_of[right[head]]
        examples, alike = distinct(
            reduce_by(np.add, fingerprint(kind, member), starts, 0), *domains
        )
        found = []
        for shape, example in enumerate(examples):
            possible = np.outer(*(cells.domains[domain[example]] for domain in domains))
            stack = clashes[kind[starts[example] : starts[example + 1]]] & possible
            for both in _bicliques(stack.any(axis=0)):
                most_involved = stack[:, np.outer(*both)].sum(axis=1).argmax()
                found.append((shape, most_involved, cells.tables.extend(both)))
        shapes, involved, table = ints(found).reshape(-1, 3).T  # three columns, even if empty
        first = offsets(shapes, len(examples))
        owner, clique = ranges(first[alike], np.diff(first)[alike])
        source, row = head[owner] + involved[clique], np.arange(len(owner))
        return source, (
            (row, cell_ref(table[clique], left[source]), 1),
            (row, cell_ref(table[clique] + 1, right[source]), 1),
        )

    def _tabulate(self, refs: Ints, left: Ints) -> tuple[Ints, Ints]:
        """Each ref's kind, and each kind's value by (left duty, right duty), flattened."""
        graph, duties = self.graph, self.graph.tables.shape[1]
        kind = full(len(refs), 0)
        fixed, cells = tag(refs) == CONSTANT, tag(refs) == CELL
        numbers, kind[fixed] = np.unique(payload(refs[fixed]), return_inverse=True)
        blocks = [np.repeat(numbers[:, None], duties**2, axis=1)]
        table, on_left = table_of(refs[cells]), cell_of(refs[cells]) == left[cells]
        first, rank = distinct(table, ints(on_left))
        kind[cells], rows = len(numbers) + rank, graph.tables[table[first]]
        blocks.append(np.where(on_left[first, None], rows.repeat(duties, 1), np.tile(rows, duties)))
        for op in map(Op, np.unique(graph.op[payload(refs[tag(refs) == NODE])])):
            chosen = graph.has_op(refs, op)
            rank, values = self._tabulate_nodes(op, payload(refs[chosen]), left[chosen])
            kind[chosen] = sum(map(len, blocks)) + rank
            blocks.append(values)
        return kind, np.concatenate(blocks)

    def _tabulate_nodes(self, op: Op, nodes: Ints, left: Ints) -> tuple[Ints, Ints]:
        graph = self.graph
        shared, copy = distinct(nodes, left)
        nodes, left = nodes[shared], left[shared]
        owner, edges = graph.edges(nodes)
        kind, values = self._tabulate(graph.child[edges], left[owner])
        factor, starts = graph.coefficient[edges], offsets(owner, len(nodes))
        constant = graph.constant[nodes]
        first, rank = distinct(constant, reduce_by(np.add, fingerprint(kind, factor), starts, 0))
        owner, edges = ranges(starts[first], np.diff(starts)[first])
        terms = values[kind[edges]] * factor[edges, None]
        return rank[copy], apply(op, constant[first, None], terms, offsets(owner, len(first)))


def _bicliques(clash: Bools) -> list[Bools]:
    """Maximal all-true submatrices that cover the true entries, each as (rows, columns)."""
    partners = np.unique(clash[clash.any(axis=1)], axis=0)
    return [np.stack((clash[:, columns].all(axis=1), columns)) for columns in partners]
