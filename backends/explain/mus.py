"""A minimal unsatisfiable subset (MUS) of the hard cases, by deletion over groups of terms.

1. Find an unsatisfiable *scope*: the terms of one employee, one day, a few days, or all terms.
2. Delete groups while the rest stays unsatisfiable: whole rules, then cases, then single terms.
   Groups go in batches, which double after a success and halve after a failure.
3. Keep a group once some roster violates that group alone, which shows the group to be necessary.
   Model rotation (rotation.py) derives more such rosters from one.

Invariant: the chosen terms are always proved unsatisfiable, so stopping early gives a true conflict
that may not be minimal. Minimal means that no case can go, not that no smaller conflict exists.

A question that HiGHS does not answer quickly is put off to a later round, with more time and often
a smaller set. HiGHS's own conflict finder is not used: it looks at the linear relaxation, and so
misses conflicts that need integrality.
"""

import time
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from shiftspec.compiler.arrays import Ints, distinct
from shiftspec.compiler.ir.graph import NOBODY

from ..solving.interface import Progress
from . import params
from .oracle import Oracle, Satisfiability
from .rotation import rotate


@dataclass(frozen=True, eq=False)
class Conflict:
    terms: Ints  # positions in `Oracle.terms`; proved to be unsatisfiable together
    minimal: bool  # proved: without any one case, the rest are satisfiable


def find_conflict(oracle: Oracle) -> Conflict | None:
    """A conflict, or None if a legal roster exists or nothing was proved in time."""
    oracle.options.report(Progress("looking for a clash"))
    found = _unsatisfiable_scope(oracle)
    if found is None:
        return None
    oracle.options.report(Progress("narrowing the clash"))
    (chosen, seconds), terms = found, oracle.terms
    rule, case = oracle.program.rule_of(terms), distinct(terms.family, terms.case)[1]
    chosen = np.flatnonzero(np.isin(case, case[chosen]))  # a scope may hold only part of a case
    chosen, _ = _shrink(oracle, chosen, rule, seconds, params.RULE_ROUNDS)
    chosen, minimal = _shrink(oracle, chosen, case, seconds, params.ROUNDS)
    # A bound on runs is one case with a term for each stretch. Those that are left give its days.
    with oracle.hurried(params.TERM_QUESTIONS * seconds):
        chosen, _ = _shrink(oracle, chosen, np.arange(len(terms)), seconds, rounds=1)
    return Conflict(chosen, minimal)


def has_plain_clash(oracle: Oracle) -> bool:
    """Whether one of the likeliest scopes, short of the whole, is quickly proved to clash."""
    for scope in _likely_scopes(oracle, deque()):
        if oracle.judge(scope, params.FIRST_SECONDS) is Satisfiability.UNSATISFIABLE:
            return True
        if not oracle.has_time:
            break
    return False


def _unsatisfiable_scope(oracle: Oracle) -> tuple[Ints, float] | None:
    """The first scope proved unsatisfiable, and the seconds to allow a question about a part."""
    others: deque[Ints] = deque()
    scopes: Iterable[Ints] = chain(_likely_scopes(oracle, others), [np.arange(len(oracle.terms))])
    for turn in range(params.ROUNDS):
        undecided, seconds = [], params.FIRST_SECONDS * params.GROWTH**turn
        for scope in chain(scopes, _for_a_while(others, seconds)):
            began = time.monotonic()
            verdict = oracle.judge(scope, seconds)
            if verdict is Satisfiability.UNSATISFIABLE:
                spent = time.monotonic() - began
                return scope, max(params.FIRST_SECONDS, params.PROOF_TIME_FACTOR * spent)
            if not oracle.has_time or oracle.least_breach == 0:
                return None
            if verdict is Satisfiability.UNKNOWN:
                undecided.append(scope)
        scopes = undecided
    return None


def _for_a_while(scopes: deque[Ints], seconds: float) -> Iterator[Ints]:
    until = time.monotonic() + seconds
    while scopes and time.monotonic() < until:
        yield scopes.popleft()


def _likely_scopes(oracle: Oracle, others: deque[Ints]) -> Iterator[Ints]:
    """The scopes to try first: one employee or nobody, one day, a window, and then the totals.

    Of each kind only the most violated scopes are yielded. The rest are appended to `others`.
    """
    employee, first, last = oracle.program.graph.scope(oracle.terms.ref)
    employees, days, _ = oracle.program.problem.shape
    window = params.WINDOW_DAYS
    starts = range(0, days - window // 2, window // 2) if days > window else ()
    kinds = (
        (employee == who for who in (NOBODY, *range(employees))),
        ((first == day) & (last == day) for day in range(days)),
        ((first >= day) & (last < day + window) for day in starts),
    )
    for kind in kinds:
        broken = oracle.program.graph.values(oracle.terms.ref, oracle.closest) != 0
        scopes = sorted(map(np.flatnonzero, kind), key=lambda scope: -broken[scope].sum())
        yield from scopes[: params.FIRST_SCOPES]
        others += scopes[params.FIRST_SCOPES :]
    # Most terms are patterns within a week, and totals often clash without them.
    is_pattern = (employee >= 0) & (first < last) & (last - first < params.LONGEST_PATTERN_DAYS)
    yield np.flatnonzero(~is_pattern)


def _shrink(
    oracle: Oracle, chosen: Ints, group: Ints, seconds: float, rounds: int
) -> tuple[Ints, bool]:
    """Delete groups from `chosen` in up to `rounds` passes. `group` labels every hard term.

    Returns the terms that are left, and whether every group among them is proved necessary.
    """
    members, sizes = np.unique(group[chosen], return_counts=True)
    undecided = members[np.argsort(-sizes, kind="stable")].tolist()  # the simplest go last
    for turn in range(rounds):
        chosen, undecided = _deletion_pass(
            oracle, chosen, group, undecided, seconds * params.GROWTH**turn
        )
    return chosen, not undecided


def _deletion_pass(
    oracle: Oracle, chosen: Ints, group: Ints, waiting: list[int], seconds: float
) -> tuple[Ints, list[int]]:
    """Try to delete each `waiting` group. Returns the terms left, and the undecided groups."""
    undecided: list[int] = []
    batch, rotates = max(len(waiting) // 2, 1), _Backoff()
    while waiting and oracle.has_time:
        needed = oracle.broken_alone(chosen, group)
        if newly := [member for member in waiting if member in needed]:
            waiting = [member for member in waiting if member not in needed]
            if len(waiting) >= params.WORTH_ROTATING and rotates.is_due():
                needed = _rotate_from(oracle, chosen, group, newly[0], seconds)
                left = [member for member in waiting if member not in needed]
                rotates.note(helped=left != waiting)
                # What rotation does not reach is often not needed at all.
                batch, waiting = len(left) if left != waiting else batch, left
            continue
        batch = min(batch, len(waiting))
        rest = chosen[~np.isin(group[chosen], waiting[:batch])]
        verdict = oracle.judge(rest, seconds)
        if verdict is Satisfiability.UNSATISFIABLE:
            chosen, waiting, batch = rest, waiting[batch:], 2 * batch
        elif verdict is Satisfiability.UNKNOWN:
            undecided, waiting = undecided + waiting[:batch], waiting[batch:]
        elif batch > 1:
            batch //= 2
        elif waiting[0] not in oracle.broken_alone(chosen, group):
            waiting = waiting[1:]  # only if HiGHS was wrong about a clash; asking again would loop
    return chosen, undecided + waiting


def _rotate_from(oracle: Oracle, chosen: Ints, group: Ints, first: int, seconds: float) -> set[int]:
    """The groups that model rotation shows to be necessary, starting from the group `first`.

    One change can repair `first` only on a roster that barely violates it, so HiGHS finds one.
    """
    is_other = group[chosen] != first
    nearest = oracle.ask(replace(oracle.terms[chosen], hard=is_other), seconds / params.GROWTH).grid
    return set() if nearest is None else rotate(oracle, chosen, group, first, nearest)


class _Backoff:
    """Exponential backoff: each failure in a row doubles the number of turns that are skipped."""

    def __init__(self) -> None:
        self._pause = self._left = 0

    def is_due(self) -> bool:
        self._left -= 1
        return self._left < 0

    def note(self, helped: bool) -> None:
        self._pause = self._left = 0 if helped else 2 * self._pause + 1
