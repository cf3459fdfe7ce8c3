"""A problem's shifts and duties as arrays, so that thousands of them are measured at once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints, ints, ranges
from .duties import Duty, Shift

NO_ROLE = -1


@dataclass(frozen=True, eq=False)
class Parts:
    """The shifts of `size` duties, flat and sorted by `owner`."""

    size: int
    owner: Ints
    shift: Ints
    role: Ints

    def __getitem__(self, kept: Bools) -> "Parts":
        return Parts(self.size, self.owner[kept], self.shift[kept], self.role[kept])

    @classmethod
    def alone(cls, shift: Ints) -> "Parts":
        """Each shift as a duty of its own."""
        return cls(len(shift), np.arange(len(shift)), shift, 0 * shift + NO_ROLE)

    def count(self) -> Ints:
        return ints(np.bincount(self.owner, minlength=self.size))


class DutyArrays:
    """Each attribute is by shift, as in `Shift`, unless it says otherwise."""

    def __init__(self, shifts: Sequence[Shift], duties: Sequence[Duty]) -> None:
        self.timed: Bools = ints([s.start is not None for s in shifts]) > 0
        self.start = ints([s.start or 0 for s in shifts])
        self.extent = ints([s.extent for s in shifts])
        self.unpaid = ints([s.unpaid for s in shifts])
        self.paid_break = ints([s.paid_break for s in shifts])
        self.break_stated: Bools = ints([s.break_stated for s in shifts]) > 0
        self.standby: Bools = ints([s.standby for s in shifts]) > 0
        self.counts = ints([s.counts for s in shifts])
        self.varies: Bools = ints([s.varies for s in shifts]) > 0
        # A code is its own code.
        self.code = ints([n if s.code is None else s.code for n, s in enumerate(shifts)])
        self.has_timings = any(s.code is not None for s in shifts)

        self._breaks = _Ragged([len(s.breaks) for s in shifts])
        breaks = [(b.after, b.length, b.paid) for s in shifts for b in s.breaks]
        self._break_columns = ints(breaks).reshape(-1, 3)
        self._parts = _Ragged([len(duty.parts) for duty in duties])
        self._part_shift = ints([shift for duty in duties for shift, _ in duty.parts])
        self._part_role = ints([NO_ROLE if r is None else r for d in duties for _, r in d.parts])

        # By duty.
        every = np.arange(len(duties))
        self.absence = ints([-1 if d.absence is None else d.absence for d in duties])
        self.rest_day: Bools = ints([duty.rest_day for duty in duties]) > 0
        self.has_shift: Bools = self.parts(every).count() > 0
        self.is_work: Bools = self.work(self.parts(every)).count() > 0

    def parts(self, duty: Ints) -> Parts:
        owner, part = self._parts.items(duty)
        return Parts(len(duty), owner, self._part_shift[part], self._part_role[part])

    def work(self, parts: Parts) -> Parts:
        """The parts that are not standby."""
        return parts[~self.standby[parts.shift]]

    def breaks(self, shift: Ints) -> tuple[Ints, Ints, Ints, Bools]:
        """The breaks with set times, as (owner, after, length, paid)."""
        owner, place = self._breaks.items(shift)
        after, length, paid = self._break_columns[place].T
        return owner, after, length, paid > 0

    def timings(self, shift: Ints) -> tuple[Ints, Ints]:
        """The timings of each code that has some, or else the shift itself, as (owner, shift)."""
        every = np.arange(len(self.code))
        timings = every[self.code != every]
        plain = every[~np.isin(every, self.code[timings])]
        key, item = np.append(self.code[timings], plain), np.append(timings, plain)
        owner, place = _Ragged(np.bincount(key, minlength=len(every))).items(shift)
        return owner, item[np.argsort(key, kind="stable")][place]


class _Ragged:
    def __init__(self, sizes: Sequence[int] | Ints) -> None:
        self._size = ints(sizes)
        self._first = np.cumsum(self._size) - self._size

    def items(self, rows: Ints) -> tuple[Ints, Ints]:
        return ranges(self._first[rows], self._size[rows])
