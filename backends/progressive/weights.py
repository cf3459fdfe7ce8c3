"""The weight functions of the single pass, after Molnár and Pintér (see __init__.py), section 3.1.

A function gives a factor for each employee and duty on the day at hand: 1 is neutral, less is more
attractive, and infinity is a veto. The composite is their geometric mean.

Molnár and Pintér write a function for each rule. Here each is derived from the shape of some terms,
so a new rule needs no code: `RunShaper` stands for their working days in a row, `GateSaver` for
their weekends, and `Pacer` for their totals, of which they leave the minimum open.

Invariant: a function keeps rolling state, so `factors` is called once for each day, in order.
"""

from collections.abc import Iterator
from typing import Protocol

import numpy as np

from shiftspec.compiler.arrays import Bools, Floats, Ints, ints
from shiftspec.compiler.ir.graph import CELL, NODE, Op, cell_of, payload, table_of, tag
from shiftspec.compiler.ir.lengths import NO_LIMIT
from shiftspec.compiler.ir.program import Program, RunCases
from shiftspec.compiler.problem import OFF, Grid

from ..engine.presolve.sums import Sums, cell_limits, split_sums
from ..solving.tolerances import EPSILON
from . import params


class WeightFunction(Protocol):
    def factors(self, day: int, grid: Grid) -> Floats:
        """`grid` is filled before `day`."""


def schedule_sums(program: Program) -> Sums:
    """The sums that lie within one employee's schedule."""
    own = program.graph.scope(program.terms.ref)[0] >= 0
    sums = split_sums(program.graph, program.terms[own])[0]
    position = np.append(np.flatnonzero(own), -1)
    sums.lower_term[:], sums.upper_term[:] = position[sums.lower_term], position[sums.upper_term]
    return sums


def literal_runs(program: Program) -> Iterator[tuple[int, Ints, int, int]]:
    """Each run over one employee's days: its rule, its literals in the period, and its bounds."""
    for family in program.families:
        if not isinstance(family, RunCases):
            continue
        for sequence, (first, end) in enumerate(zip(family.start, family.start[1:], strict=False)):
            refs = family.surely[first:end][family.first_day[first:end] >= 0]
            if len(refs) == program.graph.days and (tag(refs) == CELL).all():
                lengths = family.lengths
                bounds = int(lengths.shortest[sequence]), int(lengths.longest[sequence])
                if cell_of(refs[0]) % len(refs) == 0 and (np.diff(cell_of(refs)) == 1).all():
                    yield family.rule, refs, *bounds


class RunShaper:
    """Finishes a started run, goes on up to its maximum, and starts it where it has room."""

    def __init__(self, program: Program, allowed: Bools) -> None:
        graph, runs = program.graph, list(literal_runs(program))
        refs = ints([literals for _, literals, _, _ in runs]).reshape(len(runs), graph.days)
        self._shortest = ints([shortest for _, _, shortest, _ in runs])
        self._longest = ints([longest for _, _, _, longest in runs])
        self._employee, self._shape = cell_of(refs[:, 0]) // graph.days, allowed[:, 0].shape
        self._tables, self._table = graph.tables > 0, table_of(refs)
        self._length = 0 * self._employee
        self._room = np.zeros((len(runs), graph.days + 1), dtype=np.int64)
        self._room[:, -1] = NO_LIMIT
        for day in reversed(range(graph.days)):
            possible = (self._tables[self._table[:, day]] & allowed[self._employee, day]).any(
                axis=1
            )
            self._room[:, day] = (self._room[:, day + 1] + 1) * possible

    def factors(self, day: int, grid: Grid) -> Floats:
        if day:
            held = self._tables[self._table[:, day - 1], grid[self._employee, day - 1]]
            self._length = (self._length + 1) * held
        full_run = np.maximum(np.where(self._longest < NO_LIMIT, self._longest, self._shortest), 1)
        opening = full_run / np.clip(self._room[:, day], 1, full_run)
        going_on = np.where(self._longest < NO_LIMIT, params.WELCOME_FACTOR, 1.0)
        factor = np.where(self._length < self._shortest, params.URGENT_FACTOR, going_on)
        factor = np.where(self._length == 0, opening, factor)
        product = np.ones(self._shape)
        np.multiply.at(
            product, self._employee, np.where(self._tables[self._table[:, day]], factor[:, None], 1)
        )
        return product


class Pacer:
    """Spreads a sum over its days: eager when behind a minimum, sparing when near a maximum."""

    def __init__(self, program: Program, sums: Sums, allowed: Bools) -> None:
        graph, self._shape = program.graph, allowed[:, 0].shape
        sums = sums[np.bincount(sums.owner, tag(sums.leaf) == NODE, len(sums)) == 0]
        low, high = cell_limits(graph, sums.leaf, sums.coefficient, allowed)
        least = np.bincount(sums.owner, low, len(sums))
        self._lower, self._upper = sums.lower - least, sums.upper - least
        self._left = np.bincount(sums.owner, high - low, len(sums))
        moving = np.flatnonzero(high > low)
        day = cell_of(sums.leaf[moving]) % graph.days
        self._today = np.split(
            moving[np.argsort(day, kind="stable")],
            np.cumsum(np.bincount(day, minlength=graph.days)),
        )
        self._sums, self._owner, self._low, self._span = sums, sums.owner, low, high - low
        self._tables = graph.tables

    def _gains(self, leaves: Ints) -> Ints:
        values = (
            self._tables[table_of(self._sums.leaf[leaves])] * self._sums.coefficient[leaves, None]
        )
        gains: Ints = values - self._low[leaves, None]
        return gains

    def factors(self, day: int, grid: Grid) -> Floats:
        if day:
            leaves = self._today[day - 1]
            owner = self._owner[leaves]
            gained = self._gains(leaves)[
                np.arange(len(leaves)), grid[self._sums.employee[owner], day - 1]
            ]
            for remaining, used in (
                (self._lower, gained),
                (self._upper, gained),
                (self._left, self._span[leaves]),
            ):
                np.subtract.at(remaining, owner, used)
        leaves = self._today[day]
        owner = self._owner[leaves]
        needed, spare = (
            np.clip(bound[owner] / self._left[owner], 0, 1) for bound in (self._lower, self._upper)
        )
        pace = np.maximum(1 - needed, params.URGENT_FACTOR) ** params.PACE_EXPONENT
        factor = pace / np.maximum(spare, params.URGENT_FACTOR) ** params.RATION_EXPONENT
        share = np.clip(self._gains(leaves) / self._span[leaves, None], 0, 1)
        product = np.ones(self._shape)
        np.multiply.at(product, self._sums.employee[owner], factor[:, None] ** share)
        return product


class GateSaver:
    """Under a cap on gates, such as weekends worked, makes the most of each gate that is paid for.

    A duty that opens a gate is dearer the fewer of the gate's days can still be used, and a duty
    under a gate that is open already is welcome.
    """

    def __init__(self, program: Program, sums: Sums, allowed: Bools) -> None:
        graph, self._shape = program.graph, allowed[:, 0].shape
        gates = np.unique(capped_gates(program, sums)[1])
        self._gate, edges = graph.edges(payload(gates))
        literals = graph.child[edges]
        self._employee, self._day = np.divmod(cell_of(literals), graph.days)
        self._holds = graph.tables[table_of(literals)] > 0
        self._possible = (self._holds & allowed[self._employee, self._day]).any(axis=1)
        self._paid = np.zeros(len(gates), dtype=np.bool_)

    def factors(self, day: int, grid: Grid) -> Floats:
        past = np.flatnonzero(self._day == day - 1)
        self._paid[self._gate[past[self._holds[past, grid[self._employee[past], day - 1]]]]] = True
        size = np.bincount(self._gate, minlength=len(self._paid))
        usable = np.bincount(self._gate, self._possible & (self._day >= day), len(size))
        opening = (size / np.maximum(usable, 1)) ** params.GATE_EXPONENT
        factor = np.where(self._paid, params.WELCOME_FACTOR, opening)
        today, product = self._day == day, np.ones(self._shape)
        np.multiply.at(
            product,
            self._employee[today],
            np.where(self._holds[today], factor[self._gate[today], None], 1),
        )
        return product


def capped_gates(program: Program, sums: Sums) -> tuple[Ints, Ints]:
    """The `or` gates over literals that count toward a cap, as (the cap's term, gate)."""
    graph = program.graph
    term = np.where(sums.coefficient > 0, sums.upper_term[sums.owner], sums.lower_term[sums.owner])
    leaves = np.flatnonzero((term >= 0) & graph.has_op(sums.leaf, Op.MAX))
    owner, edges = graph.edges(payload(sums.leaf[leaves]))
    plain = np.bincount(owner, tag(graph.child[edges]) != CELL, len(leaves)) == 0
    return term[leaves[plain]], sums.leaf[leaves[plain]]


def composite(
    factors: list[Floats], own: Floats, scale: float, soft: Floats, hard: Floats
) -> Floats:
    """The geometric mean of the functions' factors, the nudge and the veto.

    `own` is each duty's cost in one-cell terms; `soft` and `hard` say what it would at once add to
    the other terms. The result is in units of cost, with `scale` for neutral.
    """
    exponent = len(factors) * (own + soft) / scale
    nudge = np.exp(np.clip(exponent, -params.LARGEST_NUDGE, params.LARGEST_NUDGE))
    product = np.prod([nudge, *factors], axis=0)
    mean: Floats = product ** (1 / (len(factors) + 1))
    # A dropped pair leaves a day off, so a day off is never vetoed, only a last resort.
    vetoed = hard > EPSILON
    mean[:, OFF] *= np.where(vetoed[:, OFF], 1 / params.URGENT_FACTOR, 1)
    vetoed[:, OFF] = False
    mean[vetoed] = np.inf
    return mean * scale
