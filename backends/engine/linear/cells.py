"""Functions of one cell as linear expressions in the assignment variables.

A cell holds exactly one duty, so for any constant b a table t equals

    b + sum over allowed duties k of (t[k] - b) x[cell, k]

Taking the commonest value for b gives the fewest nonzeros.
"""

import numpy as np

from shiftspec.compiler.arrays import Bools, Growing, Ints, distinct, ints, offsets, ranges
from shiftspec.compiler.ir.graph import Graph, cell_of, table_of
from shiftspec.compiler.problem import OFF


class Cells:
    """The cells' domains. Refs of one *kind*, a table on a domain, share their computation."""

    def __init__(self, graph: Graph, allowed: Bools) -> None:
        self.duties = allowed.shape[2]
        by_cell = allowed.reshape(-1, self.duties).copy()
        by_cell[~by_cell.any(axis=1), OFF] = True  # such a model is flagged as infeasible
        first, self.domain_of = distinct(*ints(np.packbits(by_cell, axis=1)).T)
        self.domains: Bools = by_cell[first]
        self.tables = Growing(self.duties)
        self.tables.extend(graph.tables)

    def bounds(self, refs: Ints) -> tuple[Ints, Ints, Ints]:
        """Each ref's least and greatest value, and a divisor of all its values."""
        kind, values, _ = self._kinds(refs)
        return values.min(axis=1)[kind], values.max(axis=1)[kind], np.gcd.reduce(values, 1)[kind]

    def expand(self, refs: Ints) -> tuple[Ints, Ints, Ints, Ints]:
        """Each ref as a constant plus the fewest assignments: (constant, owner, column, value)."""
        kind, values, domain = self._kinds(refs)
        base = _commonest(values, domain)
        values = (values - base[:, None]) * domain
        entry_kind, duty = np.nonzero(values)
        starts = offsets(entry_kind, len(values))
        owner, entry = ranges(starts[kind], np.diff(starts)[kind])
        column = cell_of(refs)[owner] * self.duties + duty[entry]
        return base[kind], owner, column, values[entry_kind, duty][entry]

    def _kinds(self, refs: Ints) -> tuple[Ints, Ints, Bools]:
        """Each ref's kind, and by kind its table and domain. Barred duties copy an allowed one."""
        table, domain_id = table_of(refs), self.domain_of[cell_of(refs)]
        first, kind = distinct(table, domain_id)
        values, domain = self.tables.array[table[first]], self.domains[domain_id[first]]
        filler = np.take_along_axis(values, domain.argmax(axis=1)[:, None], axis=1)
        return kind, np.where(domain, values, filler), domain


def _commonest(values: Ints, domain: Bools) -> Ints:
    """The value that most allowed duties have in each table; 0 wins a tie."""
    votes = ints(values == 0)
    for duty in range(values.shape[1]):
        votes += 2 * ((values == values[:, [duty]]) & domain[:, [duty]])
    return np.take_along_axis(values, votes.argmax(axis=1)[:, None], axis=1)[:, 0]
