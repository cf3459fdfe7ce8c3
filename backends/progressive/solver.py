"""Runs the pass and the rounds that follow it."""

import numpy as np

from shiftspec.compiler.ir.program import Program
from shiftspec.compiler.model import Grid

from ..board.board import Board, Rules
from ..rows.split import build_machine
from ..solving import Options, Outcome, Progress
from .passes import DeadEnd, OutOfTime, look_ahead_pass, single_pass
from .rounds import improve, replan_rows

_ROUNDS, _REPAIRS = 3, 8
_SHARE_FOR_BUILDING = 0.25  # of the time left


def solve(program: Program, options: Options) -> Outcome:
    try:
        if options.single_pass:
            rules = Rules.of(build_machine(program, look_ahead=False))
            return Outcome(single_pass(rules, options), infeasible=rules.machine.impossible)
        board, infeasible = start(program, options)
    except OutOfTime as late:
        return late.outcome
    return finish(board, options, infeasible)


def finish(board: Board, options: Options, infeasible: bool) -> Outcome:
    improve(board, options, _ROUNDS, 0 if infeasible else _REPAIRS)
    return Outcome(board.grid, infeasible=infeasible)


def start(program: Program, options: Options) -> tuple[Board, bool]:
    """The roster after the pass and one round, and whether no roster can be legal."""
    options.report(Progress("compiling rows"))
    hurry_from = options.moment(_SHARE_FOR_BUILDING)
    rules, dead_end = Rules.of(build_machine(program, hurry_from=hurry_from)), False
    options.report(Progress("day by day"))
    try:
        grid = look_ahead_pass(rules, options)
    except DeadEnd:
        rules, dead_end = Rules.of(build_machine(program, look_ahead=False)), True
        grid = single_pass(rules, options)
    board = Board(rules, grid, options.seed)
    replan_rows(board, options, np.random.default_rng(options.seed))
    if options.fallback is not None and board.standing.breach:
        board.take(options.fallback)
    legal = not (board.standing.breach or rules.machine.impossible)
    options.report(Progress("re-planning", board.standing.cost + program.offset, legal))
    broken = np.flatnonzero(board.trace.breach).tolist()
    stuck = any(not options.overdue() and board.has_no_legal_row(row) for row in broken)
    return board, dead_end or stuck or rules.machine.impossible or rules.always_broken


def replay(program: Program, grid: Grid, look_ahead: bool) -> tuple[bool, float]:
    """Whether the rolling state finds a roster legal, and if so its penalty."""
    machine = build_machine(program, look_ahead)
    breach, cost = Board(Rules.of(machine), grid).standing
    return breach == 0 and cost < np.inf and not machine.impossible, cost + program.offset
