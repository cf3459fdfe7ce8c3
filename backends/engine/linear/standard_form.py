"""A `LinearModel` in the form that MIP solvers take, with nothing left implicit.

An elastic row becomes `lower <= a . x + short - extra <= upper`, with its rates as the costs of the
two slacks. Each cell gets the row `sum of its assignments = 1`. Every column has finite bounds.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array, hstack, vstack

from shiftspec.compiler.arrays import Bools, Floats, Ints, full, reduce_by

from .model import LinearModel


@dataclass(frozen=True, eq=False)
class Milp:
    """Minimise `offset + cost . x` within `low <= x <= high` and `lower <= matrix x <= upper`."""

    matrix: csr_array
    lower: Floats
    upper: Floats
    low: Floats
    high: Floats
    integer: Bools
    cost: Floats
    offset: float
    assignment: Ints  # by column: its flat position in (employee, day, duty), or -1


def paid_sides(model: LinearModel) -> tuple[Ints, Ints]:
    """The rows that may fall short at a cost, and those that may run over."""
    return (
        np.flatnonzero(np.isfinite(model.lower) & np.isfinite(model.under)),
        np.flatnonzero(np.isfinite(model.upper) & np.isfinite(model.over)),
    )


def explicit(model: LinearModel, offset: float) -> Milp:
    """Drop the duties that are not allowed, and spell out slacks and one duty per cell.

    Columns: the allowed assignments, the auxiliaries, then a slack for each of `paid_sides`.
    Rows: the model's, then one for each cell.
    """
    assignment = np.flatnonzero(model.allowed)
    kept = np.concatenate((assignment, np.arange(model.assignments, len(model.cost))))
    shape = len(model.lower), len(model.cost)
    rows = csr_array((model.value, model.column, model.start), shape=shape)[:, kept]
    low = np.concatenate((np.zeros(len(assignment)), model.low))
    high = np.concatenate((np.ones(len(assignment)), model.high))
    integer = np.concatenate((np.ones(len(assignment), dtype=np.bool_), model.integer))

    short, extra = paid_sides(model)
    paid = np.concatenate((short, extra))
    sign = np.repeat([1.0, -1.0], [len(short), len(extra)])
    slacks = csr_array((sign, (paid, np.arange(len(paid)))), shape=(shape[0], len(paid)))
    ends = rows.data * low[rows.indices], rows.data * high[rows.indices]
    least = reduce_by(np.add, np.minimum(*ends), rows.indptr, 0)
    most = reduce_by(np.add, np.maximum(*ends), rows.indptr, 0)
    room = np.concatenate(((model.lower - least)[short], (most - model.upper)[extra]))
    whole = reduce_by(np.logical_and, (rows.data % 1 == 0) & integer[rows.indices], rows.indptr, 1)

    employees, days, duties = model.allowed.shape
    cells, columns = employees * days, len(kept) + len(paid)
    entries = np.ones(len(assignment)), (assignment // duties, np.arange(len(assignment)))
    one_duty = csr_array(entries, shape=(cells, columns))
    return Milp(
        matrix=vstack((hstack((rows, slacks), format="csr"), one_duty), format="csr"),
        lower=np.concatenate((model.lower, np.ones(cells))),
        upper=np.concatenate((model.upper, np.ones(cells))),
        low=np.concatenate((low, np.zeros(len(paid)))),
        high=np.concatenate((high, np.maximum(room, 0))),
        integer=np.concatenate((integer, whole[paid] & (room % 1 == 0))),
        cost=np.concatenate((model.cost[kept], model.under[short], model.over[extra])),
        offset=model.offset + offset,
        assignment=np.concatenate((assignment, full(columns - len(assignment), -1))),
    )
