"""The lengths that runs may have, and how far a run is from them."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Ints, ints

NO_LIMIT = 1 << 30


@dataclass(frozen=True, eq=False)
class Lengths:
    """By sequence. A list of lengths, such as `in [2, 5]`, leaves gaps between the two bounds."""

    shortest: Ints
    longest: Ints  # NO_LIMIT for none
    gaps: Ints  # by sequence and length: how far an allowed one is. The last column is 0.
    safe_from: Ints  # from this length on, only `longest` can be broken
    listed: tuple[str, ...] = ()  # in words, where the rule lists lengths

    def excess(self, sequence: Ints, length: Ints) -> Ints:
        """The items by which a run is too long."""
        return ints(np.maximum(length - self.longest[sequence], 0))

    def misfit(self, sequence: Ints, length: Ints | int) -> Ints:
        """How far a run is too short or within a gap. This counts only if both ends are known."""
        gap = self.gaps[sequence, np.minimum(length, self.gaps.shape[1] - 1)]
        misfit: Ints = np.maximum(self.shortest[sequence] - length, 0) + gap
        return misfit

    def to_settle(self, sequence: Ints, length: Ints) -> Ints:
        """How many more items beside a run would show whether it keeps the limits."""
        longest = self.longest[sequence]
        below = np.maximum(self.safe_from[sequence] - length, 0)
        return ints(np.where(longest < NO_LIMIT, np.maximum(longest - length, 0) + 1, below))

    def wanted(self, sequence: int, length: int | None = None) -> str:
        """All the limits in words or, given a run's length, the one that it breaks."""
        if self.listed:
            return self.listed[sequence]
        shortest, longest = self.shortest[sequence], self.longest[sequence]
        least, most = f"at least {shortest}", f"at most {longest}"
        if length is not None:
            return most if length > longest else least
        return " and ".join([least] * int(shortest > 1) + [most] * int(longest < NO_LIMIT))
