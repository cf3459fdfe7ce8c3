"""Recursive model rotation: shows many groups of a conflict to be necessary without HiGHS.

A roster that violates one group alone shows that group to be necessary. Changing one cell often
repairs the group and violates exactly one other, which is then necessary too, and so on. All the
one-cell changes of a step are evaluated at once. Where SAT flips a variable, this changes a duty.

Reference: Belov and Marques-Silva, "Accelerating MUS extraction with recursive model rotation",
FMCAD 2011.
"""

from collections import deque
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from shiftspec.compiler.arrays import Ints, distinct, offsets, reduce_by
from shiftspec.compiler.ir.graph import CELL, NODE, Op, apply, cell_of, payload, table_of, tag
from shiftspec.compiler.ir.program import Program
from shiftspec.compiler.problem import Grid

from ..engine.highs.feasibility import cells_read
from . import params
from .oracle import Oracle
from .subprogram import subprogram


def rotate(oracle: Oracle, chosen: Ints, group: Ints, first: int, grid: Grid) -> set[int]:
    """The groups that are shown to be needed, given a roster that breaks `first` alone."""
    chosen = chosen[np.argsort(group[chosen], kind="stable")]
    members, position = np.unique(group[chosen], return_inverse=True)
    part, starts = subprogram(oracle.program, oracle.terms[chosen]), offsets(position, len(members))
    needed, idle = {first}, 0
    waiting = deque([(first, grid)])
    while (
        waiting and len(needed) < len(members) and idle < params.MOST_IDLE_STEPS and oracle.has_time
    ):
        member, grid = waiting.pop()
        cell, duty = _changes(part, part.terms.ref[group[chosen] == member], grid)
        broken = reduce_by(np.logical_or, _values(part, grid, cell, duty) != 0, starts, False)
        idle += 1
        for other, change in _sole_violations(broken):
            if (found := int(members[other])) not in needed:
                changed = grid.copy()
                changed.flat[cell[change]] = duty[change]
                oracle.remember(changed)
                waiting.append((found, changed))
                needed.add(found)
                idle = 0
    return needed


def _changes(part: Program, refs: Ints, grid: Grid) -> tuple[Ints, Ints]:
    """The (cell, duty) changes to the cells that `refs` read, one for each class of like duties."""
    graph = part.graph
    leaves = np.concatenate((graph.child, part.terms.ref))
    tables = graph.tables[np.unique(table_of(leaves[tag(leaves) == CELL]))]
    kind = np.unique(tables, axis=1, return_inverse=True)[1].ravel()
    is_open = part.problem.assignable & cells_read(part, refs)[:, :, None]
    is_open &= kind != kind[grid][:, :, None]
    cell, duty = np.divmod(np.flatnonzero(is_open), len(kind))
    once = distinct(cell, kind[duty])[0]
    once = once[:: 1 + len(once) * len(leaves) // params.MOST_ROTATION_VALUES]
    return cell[once], duty[once]


def _values(part: Program, grid: Grid, cell: Ints, duty: Ints) -> Ints:
    """By term and change: the term's value with that one change made."""
    graph = part.graph
    nodes = np.zeros((len(graph.op), len(cell)), dtype=np.int64)

    def read(refs: Ints) -> Ints:
        values = np.repeat(payload(refs)[:, None], len(cell), axis=1)
        is_cell, is_node = tag(refs) == CELL, tag(refs) == NODE
        values[is_node] = nodes[payload(refs[is_node])]
        table, place = table_of(refs[is_cell]), cell_of(refs[is_cell])
        values[is_cell] = graph.tables[table, grid.ravel()[place]][:, None]
        leaf, change = np.nonzero(place[:, None] == cell)
        values[np.flatnonzero(is_cell)[leaf], change] = graph.tables[table[leaf], duty[change]]
        return values

    for first, end in pairwise(graph.batches):
        edges = slice(graph.start[first], graph.start[end])
        nodes[first:end] = apply(
            Op(graph.op[first]),
            graph.constant[first:end, None],
            read(graph.child[edges]) * graph.coefficient[edges, None],
            graph.start[first : end + 1] - graph.start[first],
        )
    return read(part.terms.ref)


def _sole_violations(broken: Ints) -> Iterator[tuple[int, int]]:
    """Each member that some change leaves as the only broken one, with such a change."""
    changes = np.flatnonzero(broken.sum(axis=0) == 1)
    members, first = np.unique(broken[:, changes].argmax(axis=0), return_index=True)
    return zip(members.tolist(), changes[first].tolist(), strict=True)
