"""A proved lower bound from any prices: each row and auxiliary at its exact or relaxed cheapest."""

from collections.abc import Generator

import numpy as np

from shiftspec.compiler.ir.arrays import Floats

from ..board.board import Board
from ..objective import least_of
from ..proofs import NOISE
from ..rows.desk import WIDEST_BEAM
from .links import Links

_WORK_PER_LABEL = 100  # a first guess; the beam's width then follows the work that rows really take


def lagrangian(
    board: Board, links: Links, prices: Floats, work: float
) -> Generator[None, None, float]:
    """Without the linear model's and the program's offsets. More work proves more."""
    prices = np.clip(prices, -links.under, links.over)
    column = np.repeat(np.arange(len(links.start) - 1), np.diff(links.start))
    priced = np.bincount(column, prices[links.row] * links.value, len(links.start) - 1)
    by_duty, by_aux = (
        priced[: links.duty_cost.size],
        priced[links.duty_cost.size :] + links.aux_cost,
    )
    sides = np.where(prices > 0, links.upper, np.where(prices < 0, links.lower, 0))
    parts = np.append(np.minimum(by_aux * links.aux_low, by_aux * links.aux_high), -prices * sides)
    bound = float(parts.sum() - NOISE * np.abs(parts).sum())
    rows = by_duty.reshape(links.duty_cost.shape) + links.duty_cost
    return bound + (yield from _least_rows(board, rows, work))


def each_alone(board: Board, work: float) -> Generator[None, None, float]:
    """Without the program's offset. It is tight where people do not get in each other's way."""
    machine = board.machine
    rows = yield from _least_rows(board, machine.automaton.duty_cost, work)
    return rows + least_of(machine.program.graph, machine.linking)


def _least_rows(board: Board, rows: Floats, work: float) -> Generator[None, None, float]:
    """`rows` has the prices by employee, day and duty."""
    # Heavy prices cancel out, and leave their rounding behind.
    dearest = np.abs(rows).max(initial=board.rules.scales.coarse, where=np.isfinite(rows))
    bound, until = -NOISE * float(dearest) * board.grid.size, board.desk.work[0] + work
    affordable = work / (board.grid.size * _WORK_PER_LABEL)
    width = 1 << int(np.log2(np.clip(affordable, 1, WIDEST_BEAM)))
    for employee, row_prices in enumerate(rows):
        before = board.desk.work[0]
        bound += board.least_cost(employee, row_prices, width)
        rest_would_take = (board.desk.work[0] - before) * (len(rows) - employee - 1)
        if rest_would_take > until - board.desk.work[0]:
            width = max(width // 2, 1)
        elif 4 * rest_would_take < until - board.desk.work[0]:
            width = min(4 * width, WIDEST_BEAM)
        yield
    return bound
