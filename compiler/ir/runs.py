"""Finds the runs in sequences of three-valued conditions, and the amount of each run.

A run is a longest stretch of items that surely hold. Its amount is its excess over the longest
length allowed plus, if both closing items surely fail, how far it is too short or within a gap.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Ints, offsets, ranges
from .program import RunCases
from .reads import READS_HISTORY, joined, joined_by


@dataclass(frozen=True, eq=False)
class Runs:
    sequence: Ints
    first: Ints  # the run's first item
    length: Ints
    amount: Ints  # the distance to an allowed length
    open_: Bools  # an unknown closing item leaves room for a breach
    reads: Ints  # of its items, the two that close it, and its guard

    def __getitem__(self, chosen: NDArray[Any]) -> "Runs":
        return Runs(*(column[chosen] for column in vars(self).values()))


def find_runs(runs: RunCases, holds: Bools, fails: Bools) -> Runs:
    """The runs of items that hold. An item that neither holds nor fails is unknown."""
    sequence = np.repeat(np.arange(len(runs.start) - 1), np.diff(runs.start))
    linked = holds[:-1] & holds[1:] & (sequence[:-1] == sequence[1:])
    first = np.flatnonzero(holds & ~np.append(False, linked)[: len(holds)])
    last = np.flatnonzero(holds & ~np.append(linked, False)[: len(holds)])
    sequence, length = sequence[first], last - first + 1
    before = np.maximum(first - 1, runs.start[sequence])
    after = np.minimum(last + 1, runs.start[sequence + 1] - 1)
    closed = fails[before] & fails[after]
    lengths = runs.lengths
    amount = lengths.excess(sequence, length) + closed * lengths.misfit(sequence, length)
    owner, items = ranges(before, after - before + 1)
    reads = joined_by(runs.reads[items], offsets(owner, len(first)))
    open_ = ~closed & (lengths.to_settle(sequence, length) > 0)
    return Runs(sequence, first, length, amount, open_, joined(reads, runs.guard_reads[sequence]))


def old_breaches(runs: RunCases) -> Runs:
    """The runs that history alone breaks, whatever the period holds."""
    found = find_runs(runs, runs.past == 1, runs.past == 0)
    reads_history = (found.reads & READS_HISTORY) > 0
    return found[(found.amount > 0) & runs.past_guard[found.sequence] & reads_history]


def charge(amount: Any, penalty: str) -> Any:
    """What an amount costs at a weight of 1."""
    if penalty == "once":
        return (amount > 0) * 1
    return amount * amount if penalty == "squared" else amount
