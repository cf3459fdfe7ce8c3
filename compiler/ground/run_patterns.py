"""Limits on the lengths of runs, as forbidden patterns of neighbouring items.

With 1 for an item that surely holds and 0 for one that surely fails:

    each_run(...) <= 3   ->  1111 at every position
    each_run(...) >= 3   ->  010 and 0110 at every position

A run that is n items too long contains n overlong windows, so counting the windows gives its
amount. A short pattern needs both closing items, so a run at an end of its set, or beside an
unknown item, is never too short.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Ints, full, offsets, ranges
from ..ir.builder import GraphBuilder
from ..ir.graph import ONE, ZERO, Op
from ..ir.lengths import NO_LIMIT, Lengths
from ..ir.reads import joined_by
from ..ir.thresholds import negated
from ..types import Type
from .interval_arithmetic import IntervalArithmetic, Range


@dataclass(frozen=True, eq=False)
class Sequences:
    """The ordered items of an `each_run`, one sequence for each binding."""

    owner: Ints  # by item
    items: Range
    lengths: Lengths
    subject: Ints  # by item: the code of the day or span that it is about
    subject_type: Type

    def pattern_items(self) -> int:
        """About how many items their patterns hold, which grows with the square of a minimum."""
        longest, safe_from = self.lengths.longest, self.lengths.safe_from
        size = np.bincount(self.owner, minlength=len(longest)).astype(float)
        most, least = np.clip(longest, 0, size), np.clip(safe_from - 1, 0, size)
        return int(((size - most) * (most + 1) + least**2 * (size / 2 - least / 3)).sum())


@dataclass(frozen=True, eq=False)
class Pattern:
    """By occurrence: `holds` says that `length` items from `first` hold, with any closing items."""

    sequence: Ints
    first: Ints
    length: Ints
    holds: Ints


class Patterns:
    def __init__(self, builder: GraphBuilder, start: Ints, surely: Ints, possibly: Ints) -> None:
        self._builder, self._start, self._surely, self._possibly = builder, start, surely, possibly
        self._size = np.diff(start)

    def too_long(self, longest: Ints, guard: Ints) -> Pattern:
        """Windows of one item more than is allowed."""
        length = np.maximum(longest, 0) + 1
        sequence, first = ranges(self._start[:-1], np.maximum(self._size - length + 1, 0))
        return self._pattern(sequence, first, length[sequence], guard[sequence])

    def misfits(self, lengths: Lengths, guard: Ints) -> Iterator[Pattern]:
        """Whole runs, with both closing items, of each length that is too short or in a gap."""
        for length in range(1, int(np.minimum(lengths.safe_from, self._size - 1).max(initial=0))):
            is_misfit = lengths.misfit(np.arange(len(self._size)), length) > 0
            places = np.maximum(self._size - length - 1, 0) * is_misfit
            sequence, first = ranges(self._start[:-1] + 1, places)
            closers = (
                negated(self._builder, self._possibly[at]) for at in (first - 1, first + length)
            )
            yield self._pattern(
                sequence, first, full(len(first), length), guard[sequence], *closers
            )

    def breaks(self, lengths: Lengths) -> list[Pattern]:
        always = full(len(self._size), ONE)
        return [self.too_long(lengths.longest, always), *self.misfits(lengths, always)]

    def opens_run(self, pattern: Pattern) -> Ints:
        """Whether each occurrence starts its run: no item that surely holds comes just before."""
        inside = pattern.first > self._start[pattern.sequence]
        return negated(self._builder, np.where(inside, self._surely[pattern.first - 1], ZERO))

    def streak_before(self, pattern: Pattern) -> Ints:
        """How many items in a row hold just before each occurrence."""
        streak = full(len(self._surely), ZERO)
        for place in range(1, int(self._size.max(initial=0))):
            item = self._start[:-1][self._size > place] + place
            longer = self._builder.combine(Op.SUM, 1, (1, streak[item - 1]))
            streak[item] = self._builder.gated(self._surely[item - 1], longer)
        return streak[pattern.first]

    def all_hold(self, first: Ints, length: Ints, *also: Ints) -> Ints:
        owner, items = ranges(first, length)
        owner = np.concatenate((owner, *(np.arange(len(first)) for _ in also)))
        order = np.argsort(owner, kind="stable")
        child = np.concatenate((self._surely[items], *also))[order]
        return self._builder.extreme(Op.MIN, len(first), owner[order], child)

    def _pattern(self, sequence: Ints, first: Ints, length: Ints, *also: Ints) -> Pattern:
        return Pattern(sequence, first, length, self.all_hold(first, length, *also))


def count_breaks(builder: GraphBuilder, sequences: Sequences) -> Ints:
    """By sequence: its misfits, and the items by which its runs are too long."""
    items, size = sequences.items, len(sequences.lengths.longest)
    patterns = Patterns(builder, offsets(sequences.owner, size), items.low, items.high)
    counts = (
        builder.linear(Op.SUM, full(size, 0), each.sequence, each.holds, full(len(each.holds), 1))
        for each in patterns.breaks(sequences.lengths)
    )
    return builder.combine(Op.SUM, 0, *((1, count) for count in counts))


def runs_hold(intervals: IntervalArithmetic, sequences: Sequences) -> Range:
    """The limits on runs as a three-valued condition, for use inside `or`, `not` and the like."""
    builder, items, lengths = intervals.builder, sequences.items, sequences.lengths
    size = len(lengths.longest)
    start = offsets(sequences.owner, size)
    patterns = Patterns(builder, start, items.low, items.high)
    found = patterns.breaks(lengths)
    broken = builder.most(*(builder.extreme(Op.MAX, size, p.sequence, p.holds) for p in found))
    unknown = builder.least(items.high, negated(builder, items.low))
    unknown[items.low == items.high] = ZERO
    doubts = [broken, builder.extreme(Op.MAX, size, sequences.owner, unknown)]
    # A run at either end is closed by an unknown item.
    length = np.diff(start)
    needed, edge = np.clip(lengths.safe_from, 0, length), np.minimum(length, 1)
    may_suffice = np.where((lengths.longest == NO_LIMIT) & (lengths.safe_from <= length), ONE, ZERO)
    for touching, first in ((start[:-1], start[:-1]), (start[1:] - edge, start[1:] - needed)):
        at_edge = patterns.all_hold(touching, edge, np.where(length > 0, ONE, ZERO))
        settled = patterns.all_hold(first, needed, may_suffice)
        doubts.append(builder.least(at_edge, negated(builder, settled)))
    low, high = negated(builder, builder.most(*doubts)), negated(builder, broken)
    return Range(low, high, full(size, 1), joined_by(items.reads, start))
