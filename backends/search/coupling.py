"""The coupling constraints: the rows of the master problem, as a sparse matrix by variable.

    lower[r]  <=  (A x + B y)[r]  <=  upper[r],      at under[r] or over[r] for each unit outside

The variables are the assignments x, each an employee's duty on a day, and then the auxiliaries y.
The rows come from engine/linear, as those of the `mip` solver do, but here an auxiliary may take
any value within its bounds. In this package a "column" is always a schedule, never a variable.
"""

from dataclasses import dataclass

import numpy as np

from shiftspec.compiler.arrays import Floats, offsets, reduce_by
from shiftspec.compiler.ir.program import Terms

from ..engine.automata.arrays import Int32s, int32s
from ..engine.jit import ArrayStruct
from ..engine.linear import LinearModel
from ..engine.local_search.scales import sensitivities
from ..engine.local_search.solution import SearchData
from ..solving.tolerances import EPSILON
from . import params


@dataclass(frozen=True, eq=False)
class CouplingConstraints(ArrayStruct):
    start: Int32s  # by variable: its first entry
    row: Int32s  # by entry
    value: Floats
    duty_cost: Floats  # by employee, day and duty; infinite where it is not allowed
    aux_cost: Floats  # by auxiliary
    aux_low: Floats
    aux_high: Floats
    lower: Floats  # by row
    upper: Floats
    under: Floats
    over: Floats
    unit: Floats  # the largest coefficient: the most that one variable adds
    rho: Floats  # the full penalty parameter: the rise in price for a unit of activity


def build_coupling(data: SearchData, terms: Terms, model: LinearModel) -> CouplingConstraints:
    """Transpose `model`, which holds the rows of `terms`, and give each row a penalty parameter."""
    automata = data.automata
    row = np.repeat(np.arange(len(model.lower)), np.diff(model.start))
    order = np.argsort(model.column.astype(np.int32), kind="stable")
    unit = np.maximum(reduce_by(np.maximum, np.abs(model.value), model.start, 1.0), EPSILON)
    rate = np.maximum(model.under, model.over)
    # A hard row that defines an auxiliary of a soft term is worth about what that term is.
    worth = np.where(
        terms.hard, data.scales.coarse, terms.weight * sensitivities(automata.program.graph, terms)
    )
    worth = np.append(worth, data.scales.coarse)[model.term]
    return CouplingConstraints(
        start=int32s(offsets(model.column, len(model.cost))),
        row=int32s(row[order]),
        value=model.value[order].astype(np.float64),
        duty_cost=automata.automaton.duty_cost
        + model.cost[: model.assignments].reshape(model.allowed.shape),
        aux_cost=model.cost[model.assignments :].copy(),
        aux_low=model.low.astype(np.float64),
        aux_high=model.high.astype(np.float64),
        lower=model.lower.astype(np.float64),
        upper=model.upper.astype(np.float64),
        under=model.under.astype(np.float64),
        over=model.over.astype(np.float64),
        unit=unit,
        rho=params.RHO_SHARE * np.where(np.isinf(rate), worth / unit, rate) / unit,
    )
