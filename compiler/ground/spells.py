"""Spells of time for many owners at once, each from one instant to another, in minutes."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Ints, ints, offsets, reduce_by

_APART = 1 << 32  # minutes that keep one owner's spells from the next one's


@dataclass(frozen=True, eq=False)
class Spells:
    """Flat, and sorted by `owner`."""

    size: int  # the number of owners
    owner: Ints
    start: Ints
    end: Ints

    def __getitem__(self, kept: Bools | Ints) -> "Spells":
        return Spells(self.size, self.owner[kept], self.start[kept], self.end[kept])

    @classmethod
    def each(cls, start: Ints, end: Ints) -> "Spells":
        """One spell for each owner."""
        return cls(len(start), np.arange(len(start)), start, end)

    @property
    def length(self) -> Ints:
        return ints(np.maximum(self.end - self.start, 0))

    def grouped(self, owner: Ints, size: int) -> "Spells":
        """The spells, with each owner's handed to its own owner."""
        return Spells(size, owner[self.owner], self.start, self.end)

    def merged(self, least_gap: Ints | None = None) -> "Spells":
        """The same time, in order and apart. Gaps below an owner's `least_gap` are filled too."""
        spells = self[self.start < self.end]  # else the clocks skip it
        if (np.diff(spells.owner) > 0).all():
            return spells
        spells = spells[np.argsort(spells.owner * _APART + spells.start, kind="stable")]
        shift = spells.owner * _APART
        reached = np.maximum.accumulate(spells.end + shift)
        gap = (spells.start + shift)[1:] - reached[:-1]
        least = 1 if least_gap is None else np.maximum(least_gap[spells.owner[1:]], 1)
        opens = np.append(True, gap >= least)
        ends = (reached - shift)[np.append(opens[1:], True)]
        return Spells(self.size, spells.owner[opens], spells.start[opens], ends)

    def without(self, cuts: "Spells") -> "Spells":
        """What is left of each owner's one spell, around cuts that are in order and within it."""
        if not len(cuts.owner):
            return self
        starts = offsets(cuts.owner, self.size)
        return Spells(
            self.size,
            np.repeat(self.owner, np.diff(starts) + 1),
            np.insert(cuts.end, starts[:-1], self.start),
            np.insert(cuts.start, starts[1:], self.end),
        )

    def gaps(self) -> "Spells":
        """The time between spells that are in order and apart."""
        inner = self.owner[1:] == self.owner[:-1]
        return Spells(self.size, self.owner[1:][inner], self.end[:-1][inner], self.start[1:][inner])

    def within(self, opens: Ints, closes: Ints) -> "Spells":
        """The spells, cut to each owner's interval. One that lies outside has no length."""
        start = np.maximum(self.start, opens[self.owner])
        return Spells(self.size, self.owner, start, np.minimum(self.end, closes[self.owner]))

    # Each of these gives one number for each owner.

    def minutes(self) -> Ints:
        return self.reduced(np.add, self.length)

    def longest(self) -> Ints:
        return self.reduced(np.maximum, self.length)

    def first_start(self) -> Ints:
        return self.reduced(np.minimum, self.start)

    def last_end(self) -> Ints:
        return self.reduced(np.maximum, self.end)

    def reduced(self, ufunc: np.ufunc, values: Any) -> Ints:
        """0 for an owner with no spell."""
        return reduce_by(ufunc, values, offsets(self.owner, self.size), 0)
