"""The satisfiability oracle for sets of hard terms, with a cache of the rosters seen.

A cached roster answers for every set that the roster keeps, so HiGHS gets only the other questions.
The cache also gives `closest`, the roster with the least weighted violation so far.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum, auto

import numpy as np

from shiftspec.compiler.arrays import Ints
from shiftspec.compiler.ir.program import Program, Terms
from shiftspec.compiler.problem import Grid

from ..engine.highs.feasibility import Answer, find_roster, within
from ..solving.interface import Options
from .subprogram import subprogram


class Satisfiability(Enum):
    SATISFIABLE = auto()
    UNSATISFIABLE = auto()
    UNKNOWN = auto()


class Oracle:
    """A set of terms is given by their positions in `terms`, which holds the hard ones only."""

    def __init__(self, program: Program, start: Grid, options: Options) -> None:
        self.program, self.options = program, options
        self.terms = program.terms[program.terms.hard]
        self._hard = subprogram(program, self.terms)
        self.closest, self.least_breach = start, np.inf
        self._seen: list[tuple[Grid, Ints]] = []  # each roster, and the terms that it breaks
        self.remember(start)

    @property
    def has_time(self) -> bool:
        return self.options.seconds_left() > 0

    @contextmanager
    def hurried(self, seconds: float) -> Iterator[None]:
        """Limit all the questions inside the block to `seconds` in total."""
        whole, self.options = self.options, within(self.options, seconds)
        try:
            yield
        finally:
            self.options = whole

    def remember(self, grid: Grid) -> None:
        """Cache a roster with the terms that it violates, and update `closest`."""
        values = self._hard.graph.values(self._hard.terms.ref, grid)
        self._seen.append((grid, np.flatnonzero(values)))
        if (breach := float(values @ self.terms.weight)) < self.least_breach:
            self.closest, self.least_breach = grid, breach

    def judge(self, chosen: Ints, seconds: float) -> Satisfiability:
        """Whether some roster keeps the `chosen` terms: from the cache, or else from HiGHS."""
        if self.roster_keeping(chosen) is not None:
            return Satisfiability.SATISFIABLE
        answer = self.ask(self.terms[chosen], seconds)
        if answer.grid is None:
            return Satisfiability.UNSATISFIABLE if answer.impossible else Satisfiability.UNKNOWN
        return Satisfiability.SATISFIABLE

    def ask(self, terms: Terms, seconds: float) -> Answer:
        """Ask HiGHS for the cheapest roster by `terms`, of which some may have been made soft."""
        if not self.has_time:
            return Answer()
        part = subprogram(self.program, terms)
        answer = find_roster(part, part.terms, self.closest, self.options, seconds)
        if answer.grid is not None:
            self.remember(answer.grid)
        return answer

    def roster_keeping(self, chosen: Ints) -> Grid | None:
        """A cached roster that keeps all the `chosen` terms, if there is one."""
        wanted = np.zeros(len(self.terms), dtype=np.bool_)
        wanted[chosen] = True
        return next((grid for grid, broken in self._seen if not wanted[broken].any()), None)

    def broken_alone(self, chosen: Ints, group: Ints) -> set[int]:
        """The necessary groups: each is the only one of `chosen` that some cached roster breaks."""
        label = np.full(len(self.terms), -1)
        label[chosen] = group[chosen]
        labels = (label[broken] for _, broken in self._seen)
        sets = (set(each[each >= 0].tolist()) for each in labels)
        return {member for members in sets if len(members) == 1 for member in members}
