"""How much one worker may still do: by the clock, or by counted work so that a run repeats."""

import time

from shiftspec.compiler.arrays import Floats

from ..solving.interface import Options
from . import params


class Budget:
    def __init__(self, options: Options, work: Floats) -> None:
        """`work` is the one-number array in which the kernels count."""
        self._options, self._work = options, work
        self._began, self._work_before = time.monotonic(), float(work[0])

    @property
    def spent(self) -> float:
        return float(self._work[0]) - self._work_before

    def charge(self, work: float) -> None:
        self._work[0] += work

    def left(self) -> float:
        """The work that is left, judged by the pace so far where the limit is on time."""
        seconds, limit = self._options.seconds_left(), self._options.work_limit
        if seconds <= 0:
            return 0.0
        if limit is not None:
            return limit * params.WORK_PER_UNIT - self.spent
        prior, elapsed = params.PACE_PRIOR_SECONDS, time.monotonic() - self._began
        pace = (self.spent + prior * params.WORK_PER_UNIT) / (elapsed + prior)
        return seconds * pace
