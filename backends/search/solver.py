"""The anytime loop: start, search in rounds, hand small problems to HiGHS, and stop."""

import math
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import lru_cache

from shiftspec.compiler.ir.program import Program

from ..objective import cost_of
from ..progressive.passes import OutOfTime
from ..progressive.solver import finish, start
from ..proofs import TOO_FINE, rounded_up
from ..solving import Options, Outcome, Progress
from .budget import DEFAULT_SECONDS, WORK_PER_UNIT
from .handover import Handover
from .team import Team

_SHORTEST_ROUND, _LONGEST_ROUND = 0.02, 0.5
_PATIENCE = 10.0  # seconds without a better roster, and at least as long as it took to find it
_NEGLIGIBLE = 1e-5  # of the lightest cost: a gap that is not worth the rest of the time


def solve(program: Program, options: Options) -> Outcome:
    open_ended = options.deadline is None and options.work_limit is None
    if open_ended:
        options = replace(options, deadline=time.monotonic() + DEFAULT_SECONDS)
    try:
        board, infeasible = start(program, options)
    except OutOfTime as late:
        return late.outcome
    if infeasible or options.seconds_left() <= 0:
        return finish(board, options, infeasible)
    team = Team(board, options)
    if team.infeasible:
        return finish(board, options, infeasible=True)
    with ThreadPoolExecutor(options.threads + 1) as threads:
        handover = Handover(board, options, threads)
        try:
            return _search(program, team, handover, options, threads, open_ended)
        finally:
            handover.cancel()


def _search(
    program: Program,
    team: Team,
    handover: Handover,
    options: Options,
    threads: ThreadPoolExecutor,
    open_ended: bool,
) -> Outcome:
    began, improved, record = time.monotonic(), 0.0, team.best.standing
    step, negligible = float(program.step), _NEGLIGIBLE * team.scales.fine
    exact_cost = lru_cache(1)(lambda best: cost_of(program, best.grid))
    while True:
        standing = team.best.standing
        legal, penalty = standing.breach == 0, standing.cost + program.offset
        proved = max(team.bound + program.offset, handover.bound)
        if legal and penalty - proved < 2 * step + negligible:  # a running total drifts
            penalty = exact_cost(team.best) + program.offset
        bound = rounded_up(proved, penalty, step, legal)
        outcome = Outcome(team.best.grid, bound if bound in (None, penalty) else proved)
        options.report(Progress("searching", penalty, legal, bound))
        if not legal and (handover.infeasible or proved == math.inf):
            return replace(outcome, infeasible=True)
        elapsed = time.monotonic() - began
        if options.work_limit is not None:
            elapsed = team.workers[0].budget.spent / WORK_PER_UNIT
        if standing.beats(record) and (legal or standing.breach < record.breach):
            improved, record = elapsed, standing
        stalled = open_ended and legal and elapsed - improved > max(_PATIENCE, improved)
        # On a long horizon the first dives are silent for longer than that.
        stalled &= all(worker.has_dived for worker in team.workers)
        gap = penalty - bound if legal and bound is not None else math.inf
        if 0 < gap < negligible and not handover.may_yet_prove:
            return replace(outcome, notes=(TOO_FINE,))
        if gap == 0 or stalled or (team.exhausted and not handover.pending):
            return outcome
        handover.tend(team, elapsed, elapsed - improved)
        seconds = min(max(elapsed / 20, _SHORTEST_ROUND), _LONGEST_ROUND)
        team.run(threads, seconds, resting=handover.pending)
