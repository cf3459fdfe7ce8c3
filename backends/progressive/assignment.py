"""One day's linear assignment problem, between employees and tasks.

The tasks come from the day's sums across employees, such as cover. A linear form that counts
heads gives a task for its k-th holder, at the marginal cost cost(k) - cost(k - 1):

    minimise    sum_e weight[e, duty[e]]  +  sum_f cost_f(activity[f])

Each cost_f is convex, so a form's tasks fill in order, and the matching is optimal if no two forms
share an assignment. A form that overlaps another, or that counts no heads, gets a price instead.
The day is then matched several times, with the prices averaged toward the slopes of the costs.

Invariant: every employee gets exactly one duty.

Reference: Molnár and Pintér, 2019, section 3 (see __init__.py).
"""

from dataclasses import dataclass

import numpy as np

from shiftspec.compiler.arrays import (
    Bools,
    Floats,
    Ints,
    distinct,
    fingerprint,
    full,
    offsets,
    ranges,
    reduce_by,
)
from shiftspec.compiler.ir.graph import CELL, SEVERAL, Graph, Op, cell_of, table_of, tag
from shiftspec.compiler.ir.program import Terms

from ..engine.presolve.sums import split_sums
from ..solving.tolerances import EPSILON
from . import params
from .matching import linear_sum_assignment


@dataclass(frozen=True, eq=False)
class Day:
    """Sums over one day's cells. Sums that differ only in their bounds share a linear form."""

    form: Ints  # by entry: holding `duty` adds `gain` to the form's activity
    employee: Ints
    duty: Ints
    gain: Ints
    sum_form: Ints  # by sum
    lower: Floats
    upper: Floats
    under: Floats
    over: Floats
    forms: int

    def costs(self, activity: Ints) -> Floats:
        """The cost of each form at its activity, or at each of a row of activities."""
        by_sum = activity[self.sum_form].T
        outside = np.maximum(self.lower - by_sum, 0) * self.under
        outside += np.maximum(by_sum - self.upper, 0) * self.over
        total = np.zeros(activity.shape)
        np.add.at(total, self.sum_form, outside.T)
        return total

    def activities(self, duties: Ints) -> Ints:
        held = duties[self.employee] == self.duty
        return np.bincount(self.form[held], self.gain[held], self.forms).astype(np.int64)


class Tasks:
    """The coupling terms that are sums across employees on one day, as a `Day` for each day."""

    def __init__(
        self, graph: Graph, coupling_terms: Terms, allowed: Bools, breach_price: float
    ) -> None:
        employee, first, last = graph.scope(coupling_terms.ref)
        across = (
            graph.has_op(coupling_terms.ref, Op.POSITIVE_PART)
            & (employee == SEVERAL)
            & (first == last)
        )
        sums = split_sums(graph, coupling_terms[across])[0]
        sums = sums[reduce_by(np.logical_and, tag(sums.leaf) == CELL, sums.start, True)]
        self.covered = np.zeros(len(coupling_terms), dtype=np.bool_)  # by coupling term
        self.covered[np.flatnonzero(across)[sums.terms]] = True
        self._graph, self._allowed, self._breach_price = graph, allowed, breach_price
        self._sums = sums[np.argsort(sums.first, kind="stable")]
        self._day_start = offsets(self._sums.first, graph.days)
        self._identity = reduce_by(
            np.add, fingerprint(self._sums.leaf, self._sums.coefficient), self._sums.start, 0
        )
        self._days: dict[int, Day] = {}

    def __getitem__(self, day: int) -> Day:
        if day not in self._days:
            self._days[day] = self._gather(day)
        return self._days[day]

    def _gather(self, day: int) -> Day:
        sums, mine = self._sums, slice(self._day_start[day], self._day_start[day + 1])
        sample, sum_form = distinct(self._identity[mine])
        sample = sample + mine.start
        form, leaves = ranges(sums.start[sample], sums.start[sample + 1] - sums.start[sample])
        refs, factor = sums.leaf[leaves], sums.coefficient[leaves]
        kinds, kind = distinct(table_of(refs), factor)
        tables = self._graph.tables[table_of(refs[kinds])] * factor[kinds, None]
        least = tables.min(axis=1)
        owner, duties = np.nonzero(tables - least[:, None])
        starts = offsets(owner, len(kinds))
        leaf, entry = ranges(starts[kind], np.diff(starts)[kind])
        employee, duty = cell_of(refs[leaf]) // self._graph.days, duties[entry]
        gain = tables[kind[leaf], duty] - least[kind[leaf]]
        usable = self._allowed[employee, day, duty]
        base = np.bincount(form, least[kind], len(sample))[sum_form]
        return Day(
            form=form[leaf][usable],
            employee=employee[usable],
            duty=duty[usable],
            gain=gain[usable],
            sum_form=sum_form,
            lower=sums.lower[mine] - base,
            upper=sums.upper[mine] - base,
            under=np.where(np.isinf(sums.under[mine]), self._breach_price, sums.under[mine]),
            over=np.where(np.isinf(sums.over[mine]), self._breach_price, sums.over[mine]),
            forms=len(sample),
        )


def first_holder_prices(day: Day, shape: tuple[int, int]) -> Floats:
    """By employee and duty: what the day's sums would change by if nobody else worked."""
    marginal = day.costs(full(day.forms, 1)) - day.costs(full(day.forms, 0))
    return _by_cell(day, marginal, shape)


def match(day: Day, weights: Floats, settled: Ints) -> Ints:
    """A duty for each employee. `settled` holds the duties that are fixed, and -1 elsewhere."""
    weights = weights.copy()
    given = np.flatnonzero(settled >= 0)
    weights[given] = np.inf
    weights[given, settled[given]] = 0
    activity = np.tile(np.arange(len(weights) + 1), (day.forms, 1))
    marginal = np.diff(day.costs(activity), axis=1)  # by form: the cost of its k-th holder
    task_form = _task_forms(day, marginal, weights.shape)
    priced = np.ones(day.forms, dtype=np.bool_)
    priced[task_form[task_form >= 0]] = False
    price, best, least = marginal[:, 0] * priced * params.FIRST_PRICE_SHARE, settled, np.inf
    for done in range(params.PRICE_ROUNDS if priced.any() else 1):
        duties = _assign(weights + _by_cell(day, price, weights.shape), task_form, marginal)
        activities = day.activities(duties)
        cost = day.costs(activities).sum() + weights[np.arange(len(duties)), duties].sum()
        if cost < least:
            best, least = duties, cost
        slope = (day.costs(activities + 1) - day.costs(activities - 1)) / 2
        price += (slope * priced - price) / (done + 2)
    return best


def _by_cell(day: Day, price: Floats, shape: tuple[int, int]) -> Floats:
    cell = day.employee * shape[1] + day.duty
    return (
        np.bincount(cell, price[day.form] * day.gain, shape[0] * shape[1])
        .reshape(shape)
        .astype(np.float64)
    )


def _task_forms(day: Day, marginal: Floats, shape: tuple[int, int]) -> Ints:
    """By employee and duty: its task's form, or -1. Such forms count heads and do not overlap."""
    task_form, starts = np.full(shape, -1), offsets(day.form, day.forms)
    for form in np.argsort(marginal[:, 0], kind="stable").tolist():
        entries = slice(starts[form], starts[form + 1])
        cells = day.employee[entries], day.duty[entries]
        if (day.gain[entries] == 1).all() and (task_form[cells] < 0).all():
            task_form[cells] = form
    return task_form


def _assign(weights: Floats, task_form: Ints, marginal: Floats) -> Ints:
    """Match employees to the k-th places of forms, or to places of their own: off or surplus."""
    everyone, surplus = np.arange(len(weights)), np.append(marginal[:, -1], 0)
    alone = weights + surplus[task_form]
    duties: Ints = alone.argmin(axis=1)
    # By employee and form: its lightest duty. The last form gathers all other duties.
    lightest = np.full((len(weights), len(surplus)), np.inf)
    np.minimum.at(lightest, (everyone[:, None], task_form), weights)
    form, place = np.nonzero(marginal < surplus[:-1, None] - EPSILON)
    gain = lightest[:, form] + marginal[form, place] - alone[everyone, duties][:, None]
    # Employees who gain by no task are left out, and a pair without gain is no pair.
    able = np.flatnonzero((gain < 0).any(axis=1))
    rows, columns = linear_sum_assignment(np.minimum(gain[able], 0))
    matched = gain[able[rows], columns] < 0
    takers, forms = able[rows[matched]], form[columns[matched]]
    duties[takers] = np.where(task_form[takers] == forms[:, None], weights[takers], np.inf).argmin(
        axis=1
    )
    return duties
