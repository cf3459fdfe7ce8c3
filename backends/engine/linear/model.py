"""Terms as a mixed-integer linear model, in plain arrays."""

from dataclasses import dataclass

import numpy as np

from shiftspec.compiler.arrays import Bools, Floats, Ints


@dataclass(frozen=True, eq=False)
class LinearModel:
    """`lower <= row . columns <= upper`, at `under` or `over` per unit outside.

    Column `(employee * days + day) * duties + duty` is 1 when that duty is held; auxiliary columns
    follow. That each cell holds one allowed duty is taken for granted, and is not among the rows.
    With a roster fixed, the least cost over the auxiliaries is the terms' penalty, without
    `Program.offset`, and there is no solution exactly when a hard term is not 0.

    A hard side costs infinity. A missing side has an infinite bound and costs nothing.
    """

    allowed: Bools  # by employee, day and duty
    low: Floats  # by auxiliary column
    high: Floats
    integer: Bools
    cost: Floats  # by column, assignments first
    offset: float
    start: Ints  # row r has the entries start[r] .. start[r + 1]
    column: Ints
    value: Floats
    lower: Floats
    upper: Floats
    under: Floats
    over: Floats
    lower_term: Ints  # the position of the term that a side came from, or -1
    upper_term: Ints
    infeasible: bool  # a cell has no duty, or no roster comes within a hard row's bounds

    @property
    def assignments(self) -> int:
        """The number of columns before the auxiliaries."""
        return self.allowed.size

    @property
    def term(self) -> Ints:
        """One term that each row came from."""
        return np.where(self.lower_term >= 0, self.lower_term, self.upper_term)
