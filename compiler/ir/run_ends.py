"""What lies beyond the two ends of each set that runs go along."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints, ints, reduce_by
from .program import RunCases

_WEEK = 7


@dataclass(frozen=True, eq=False)
class RunEnds:
    """By sequence. The set is taken to go on at the pace of its own items."""

    dated: Bools  # it has items, and they are days or spans; else the rest means nothing
    stride: Ints  # days from one item to the next
    before: Ints  # the day on which one more item in front would start
    after: Ints  # and one more behind


def run_ends(runs: RunCases) -> RunEnds:
    return ends_of(runs.start, runs.first_day, runs.last_day)


def ends_of(start: Ints, first_day: Ints, last_day: Ints) -> RunEnds:
    """`start` holds each sequence's offset, and the others the days of each item."""
    first_day, last_day = np.append(first_day, 0), np.append(last_day, -1)
    first, last, size = start[:-1], start[1:] - 1, np.diff(start)
    steps = np.diff(first_day)
    steps[last[size > 0]] = 0
    days = last_day[first] - first_day[first] + 1
    alone = np.where(days > 1, -(-days // _WEEK) * _WEEK, 1)
    stride = ints(np.where(size > 1, reduce_by(np.maximum, steps, start, 0), alone))
    dated = (size > 0) & (days > 0) & (stride > 0)
    return RunEnds(dated, stride, first_day[first] - stride, first_day[last] + stride)
