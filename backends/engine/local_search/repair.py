"""Repair of one schedule: brings its hard resources back within bounds, a few weeks at a time.

A beam over a long period can fail where a total is barely within reach of rolling limits: the beam
learns too late that it is behind. So the broken resources are made soft, at a high rate, and short
windows are priced in random order. Each window makes up as much as the other limits allow.
Invariant: the schedule's breach never grows.
"""

from dataclasses import replace

import numpy as np

from shiftspec.compiler.arrays import Floats, ints

from ...solving.tolerances import EPSILON
from ..automata.schedule_state import Window
from ..pricing.params import LOOKAHEAD_WEIGHT
from ..pricing.shortest_path import best_schedule
from . import params
from .solution import WorkingSolution


def repair_schedule(
    solution: WorkingSolution, employee: int, prices: Floats, random: np.random.Generator
) -> bool:
    """Returns whether the schedule ends with no hard resource out of bounds."""
    schedules = solution.schedules
    automaton, resources = schedules.automaton, schedules.resources
    own = slice(*resources.base[employee : employee + 2])
    eased = replace(resources, under=resources.under.copy(), over=resources.over.copy())
    subproblem = replace(solution.subproblem, resources=eased)
    coarse = solution.data.scales.coarse
    rate = params.REPAIR_BREACH_RATE * coarse / resources.unit[own]
    workspace, proposal = solution.workspace, solution.grid.copy()
    np.add(np.clip(prices, -coarse, coarse), automaton.duty_cost[employee], out=workspace.price)
    learned = workspace.multiplier[own].copy(), workspace.step[own].copy()

    def repair_window(first: int, end: int) -> None:
        short = schedules.total[own] < resources.lower[own] - EPSILON
        over = schedules.total[own] > resources.upper[own] + EPSILON
        short &= np.isinf(resources.under[own])
        over &= np.isinf(resources.over[own])
        if not (
            (short | over) & (resources.first[own] < end) & (resources.last[own] >= first)
        ).any():
            return
        eased.under[own] = np.where(short, rate, resources.under[own])
        eased.over[own] = np.where(over, rate, resources.over[own])
        workspace.multiplier[own] = rate * (over.astype(float) - short)
        effort = params.REPAIR_PASSES, params.REPAIR_WIDTH, LOOKAHEAD_WEIGHT
        if best_schedule(subproblem, Window(employee, first, end), *effort, np.inf)[0] == np.inf:
            return
        before, held = schedules.breach[employee], solution.grid[employee].copy()
        proposal[employee] = workspace.schedule
        solution.place(ints([employee]), proposal, first, end)
        if schedules.breach[employee] > before + EPSILON:
            proposal[employee] = held
            solution.place(ints([employee]), proposal, first, end)

    for length in params.REPAIR_WINDOWS:
        before = np.inf
        while 0 < schedules.breach[employee] < before - EPSILON:
            before = schedules.breach[employee]
            starts = np.arange(-random.integers(length // 2), solution.days - 1, length // 2)
            for first in random.permutation(starts).tolist():
                repair_window(max(first, 0), min(first + length, solution.days))
    workspace.multiplier[own], workspace.step[own] = learned
    return not schedules.breach[employee]
