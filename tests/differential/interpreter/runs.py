"""Runs in a sequence of conditions. Beyond the sequence's ends all is unknown."""

from dataclasses import dataclass
from itertools import groupby
from math import ceil, floor, inf

from .ranges import FALSE, UNKNOWN, Range

MIRRORED = {"<": ">", "<=": ">=", "==": "==", ">=": "<=", ">": "<", "!=": "!="}
LISTING = ("in", "not in", "!=")
FAR = 60  # longer than any sequence or listed length


@dataclass(frozen=True)
class Run:
    items: range
    kept: Range  # a condition
    amount: int
    breaks: int  # the items by which it is too long, and 1 if it is too short or in a gap


def runs_in(conditions, bounds, edges=(UNKNOWN, UNKNOWN)):
    """Each longest stretch that surely holds, judged by `bounds`: pairs of operator and limit."""
    shortest, longest = _lengths_allowed(bounds)
    allowed = [n for n in range(max(shortest, 1), min(longest, FAR) + 1) if _listed(n, bounds)]
    if any(operator in LISTING for operator, _ in bounds):
        shortest, longest = _tightened(shortest, longest, bounds)
    padded = [edges[0], *conditions, edges[1]]
    for holds, group in groupby(range(len(conditions)), lambda item: conditions[item].low):
        if holds:
            members = list(group)
            items = range(members[0], members[-1] + 1)
            closed = padded[items.start] == padded[items.stop + 1] == FALSE
            least, most = len(items), len(items) if closed else inf
            amount = max(shortest - most, 0) + max(least - longest, 0)
            if closed and not amount:
                amount = min(abs(n - least) for n in [least] * _listed(least, bounds) or allowed)
            surely = all(_listed(n, bounds) for n in range(least, min(most, FAR) + 1))
            kept = surely and shortest <= least and most <= longest
            excess = max(least - longest, 0)
            breaks = min(excess, least) + (amount > excess)
            yield Run(items, Range(kept, not amount), amount, breaks)


def _listed(length, bounds):
    lists = [(op, [limit] if op == "!=" else limit) for op, limit in bounds if op in LISTING]
    return all((length in lengths) == (op == "in") for op, lengths in lists)


def _tightened(shortest, longest, bounds):
    """The bounds, moved in to the first and the last length that the lists allow."""
    if bounds[0][0] == "in":
        lengths = [n for n in range(1, FAR) if _listed(n, bounds)] or [0]
        return lengths[0], lengths[-1]
    shortest = max(shortest, 1)
    while not _listed(shortest, bounds):
        shortest += 1
    while longest > 0 and not _listed(longest, bounds):
        longest -= 1
    return shortest, longest


def _lengths_allowed(bounds):
    shortest, longest = 0, inf
    for operator, limit in bounds:
        if operator in (">", ">=", "=="):
            shortest = max(shortest, floor(limit) + 1 if operator == ">" else ceil(limit))
        if operator in ("<", "<=", "=="):
            longest = min(longest, ceil(limit) - 1 if operator == "<" else floor(limit))
    return shortest, longest
