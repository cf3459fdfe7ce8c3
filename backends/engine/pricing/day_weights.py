"""The look-ahead weights of the progressive solver, from the backward pass's tables.

A duty's weight is its cost today plus the cost to go from the state that it leads to, with the
resources at their multipliers. A duty that puts a hard resource out of bounds, or a hard minimum
out of reach, is priced above any soft cost.
"""

import numpy as np

from shiftspec.compiler.arrays import Floats

from ...solving.tolerances import EPSILON
from ..automata.arrays import gain_entries
from ..jit import kernel
from . import params
from .lagrangian import has_floor
from .workspace import Subproblem


@kernel
def weigh_duties(
    subproblem: Subproblem, day: int, to_go: Floats, reachable: Floats, weights: Floats
) -> None:
    """Fill `weights`, by employee and duty, with the cost today and to go.

    `to_go` and `reachable` are each employee's tables for the next day, from `fill_cost_to_go`.
    """
    automaton, resources = subproblem.automaton, subproblem.resources
    schedules, workspace = subproblem.schedules, subproblem.workspace
    for employee in range(len(weights)):
        base = automaton.state_base[automaton.layer[employee, day]]
        state = base + schedules.state[employee, day]
        for duty in range(weights.shape[1]):
            following = automaton.step_next[state, duty]
            weight = automaton.step_cost[state, duty] + automaton.duty_cost[employee, day, duty]
            if weight == np.inf:
                weights[employee, duty] = weight
                continue
            weight += to_go[employee, following]
            entry, end = gain_entries(resources, employee, day, automaton.step_symbol[state, duty])
            for resource in range(resources.base[employee], resources.base[employee + 1]):
                if not resources.first[resource] <= day <= resources.last[resource]:
                    continue
                total, miss = schedules.total[resource], 0.0
                if entry < end and resources.gain_resource[entry] == resource:
                    weight += workspace.multiplier[resource] * resources.gain[entry]
                    total, entry = total + resources.gain[entry], entry + 1
                if resources.over[resource] == np.inf and resources.rising[resource]:
                    miss = total - resources.upper[resource]
                if has_floor(resources, workspace, resource):
                    if resources.last[resource] > day:
                        total += reachable[employee, resources.slot[resource], following]
                    miss = max(miss, resources.lower[resource] - total)
                if miss > EPSILON:
                    price = params.BROKEN_RESOURCE_PRICE * workspace.scale[0]
                    weight += price * (1 + miss / resources.unit[resource])
            weights[employee, duty] = weight
