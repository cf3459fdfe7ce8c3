"""Objective scaling: the solvers get the same numbers whatever the scale of the weights.

    penalty = offset + unit * cost,    unit = step * 2^k

Any two penalties differ by a multiple of the program's step. k is 0 unless a term's least change
would cost 2^HEAVIEST_BITS or more, and then is just large enough to prevent that.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from math import gcd, lcm

import numpy as np

from shiftspec.compiler.arrays import Floats
from shiftspec.compiler.ir.graph import Graph
from shiftspec.compiler.ir.program import Program, Terms
from shiftspec.compiler.problem import Grid

from .interface import Progress
from .tolerances import FINEST_STEP_BITS, HEAVIEST_BITS, LARGEST_DENOMINATOR, WEIGHT_BITS


@dataclass(frozen=True, eq=False)
class Objective:
    """A *cost* counts `unit`s of penalty, from the offset."""

    program: Program  # in costs, with no offset
    unit: Fraction
    offset: float

    @staticmethod
    def of(program: Program) -> "Objective":
        """The unit is the step, or a power of two of steps if the weights are far apart."""
        terms, soft = program.terms, ~program.terms.hard
        divisor = np.maximum(program.graph.gcd(terms.ref[soft]), 1)
        least_change = terms.weight[soft] * divisor
        steps = Fraction(least_change.max(initial=0) * (1 + 2.0**-WEIGHT_BITS)) / program.step
        bits = max(int(steps).bit_length() - HEAVIEST_BITS, 0)
        unit, weight = program.step * 2**bits, terms.weight.copy()
        weight[soft] = _rounded(least_change / float(unit)) / divisor
        step = Fraction(1, 2 ** min(bits, FINEST_STEP_BITS))
        scaled = replace(program, terms=replace(terms, weight=weight), offset=0.0, step=step)
        return Objective(scaled, unit, program.offset)

    def in_penalties(self, progress: Progress) -> Progress:
        unit, penalty, bound = float(self.unit), progress.penalty, progress.bound
        return replace(
            progress,
            penalty=None if penalty is None else self.offset + penalty * unit,
            bound=None if bound is None else self.offset + bound * unit,
        )


def cost_of(program: Program, grid: Grid) -> float:
    """The weighted sum of the soft terms on a roster, without the offset."""
    soft = program.terms[~program.terms.hard]
    return float(program.graph.values(soft.ref, grid) @ soft.weight)


def least_of(graph: Graph, terms: Terms) -> float:
    """A lower bound on the cost: each soft term at the least of its range."""
    soft = terms[~terms.hard]
    return float(graph.limits(soft.ref)[0] @ soft.weight)


def step_of(graph: Graph, terms: Terms) -> Fraction:
    """The gcd of what the soft terms can change by. Their weights must be simple fractions."""
    soft = terms[~terms.hard]
    sizes = np.unique(soft.weight * graph.gcd(soft.ref)).tolist()
    changes = [Fraction(size).limit_denominator(LARGEST_DENOMINATOR) for size in sizes]
    numerator = gcd(*(change.numerator for change in changes))
    return Fraction(numerator or 1, lcm(*(change.denominator for change in changes)))


def _rounded(values: Floats) -> Floats:
    """Round to `WEIGHT_BITS` significant bits, which removes the noise of dividing by the unit."""
    mantissa, exponent = np.frexp(values)
    rounded: Floats = np.ldexp(np.rint(np.ldexp(mantissa, WEIGHT_BITS)), exponent - WEIGHT_BITS)
    return rounded
