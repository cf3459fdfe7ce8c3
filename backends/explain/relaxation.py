"""The smallest relaxation: the roster that minimises the weighted sum of the hard terms.

No term is ever negative, so the minimum over a subset of the terms is a lower bound for them all.
The steps go from cheap to dear, and stop once the closest roster meets the bound: HiGHS on the
conflict, HiGHS on the conflict's rules, the progressive solver, and HiGHS on all the hard terms.
"""

from dataclasses import replace

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints
from shiftspec.compiler.ir.program import Terms
from shiftspec.compiler.problem import Grid

from .. import progressive
from ..engine.highs.feasibility import within
from ..solving.interface import Options, Progress
from ..solving.objective import step_of
from ..solving.tolerances import RELAXATION_GAP
from . import params
from .oracle import Oracle


def relax(oracle: Oracle, conflict: Ints) -> tuple[Grid, bool]:
    """The closest roster found, and whether it is proved that none is closer."""
    oracle.options.report(Progress("looking for the smallest relaxation"))
    seconds = params.RELAXATION_SHARE * oracle.options.seconds_left()
    options = within(oracle.options, max(params.LEAST_RELAXATION_SECONDS, seconds))
    rule = oracle.program.rule_of(oracle.terms)
    blamed = np.isin(rule, rule[conflict])

    # What some terms must cost by themselves is a lower bound on what all of them cost.
    bound = _minimise(oracle, oracle.terms[conflict], options, params.SUBSET_SHARE)
    if oracle.least_breach > bound + RELAXATION_GAP:
        bound = max(bound, _minimise(oracle, oracle.terms[blamed], options, params.SUBSET_SHARE))
    if oracle.least_breach > bound + RELAXATION_GAP and options.seconds_left() > 0:
        terms = _softened(oracle.terms, blamed)
        lenient = replace(oracle.program, terms=terms, step=step_of(oracle.program.graph, terms))
        briefly = within(options, params.HEURISTIC_SHARE * params.LEAST_RELAXATION_SECONDS)
        oracle.remember(progressive.solve(lenient, briefly).grid)
    if oracle.least_breach > bound + RELAXATION_GAP:
        bound = max(bound, _minimise(oracle, oracle.terms, options, share=1))
    return oracle.closest, oracle.least_breach <= bound + RELAXATION_GAP


def _minimise(oracle: Oracle, terms: Terms, options: Options, share: float) -> float:
    """Minimise the violation of `terms` for a share of the time, and return a lower bound."""
    soft = _softened(terms, terms.hard)
    return oracle.ask(soft, share * options.seconds_left()).bound or 0.0


def _softened(terms: Terms, chosen: Bools) -> Terms:
    return replace(terms, hard=terms.hard & ~chosen)
