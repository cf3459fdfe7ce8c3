"""The roster that breaks the hard rules least, by the weighted sum of the hard terms."""

from dataclasses import replace

import numpy as np

from shiftspec.compiler.ir.arrays import Bools, Ints
from shiftspec.compiler.ir.program import Terms
from shiftspec.compiler.model import Grid

from .. import progressive
from ..linear.probe import within
from ..objective import step_of
from ..solving import Options, Progress
from .trials import Trials

LEAST_SECONDS, SHARE = 3.0, 0.05  # of the time left: a proof can take far longer than the conflict
TOLERANCE = 1e-6


def relax(trials: Trials, conflict: Ints) -> tuple[Grid, bool]:
    """The closest roster found, and whether it is proved that none is closer."""
    trials.options.report(Progress("looking for the smallest relaxation"))
    options = within(trials.options, max(LEAST_SECONDS, SHARE * trials.options.seconds_left()))
    rule = trials.program.rule_of(trials.terms)
    blamed = np.isin(rule, rule[conflict])

    # What some terms must cost by themselves is a lower bound on what all of them cost.
    bound = _minimise(trials, trials.terms[conflict], options, share=1 / 4)
    if trials.least_breach > bound + TOLERANCE:
        bound = max(bound, _minimise(trials, trials.terms[blamed], options, share=1 / 4))
    if trials.least_breach > bound + TOLERANCE and options.seconds_left() > 0:
        terms = _softened(trials.terms, blamed)
        lenient = replace(trials.program, terms=terms, step=step_of(trials.program.graph, terms))
        trials.remember(progressive.solve(lenient, within(options, LEAST_SECONDS / 4)).grid)
    if trials.least_breach > bound + TOLERANCE:
        bound = max(bound, _minimise(trials, trials.terms, options, share=1))
    return trials.closest, trials.least_breach <= bound + TOLERANCE


def _minimise(trials: Trials, terms: Terms, options: Options, share: float) -> float:
    """Look for the roster that breaks these terms least, and return a bound on that."""
    soft = _softened(terms, terms.hard)
    return trials.ask(soft, share * options.seconds_left()).bound or 0.0


def _softened(terms: Terms, chosen: Bools) -> Terms:
    return replace(terms, hard=terms.hard & ~chosen)
