"""What each rule became for the progressive solver, in words, for `compile --to weights`."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from shiftspec.compiler.arrays import Bools, Ints
from shiftspec.compiler.ir.graph import CELL, NODE, tag
from shiftspec.compiler.ir.lengths import NO_LIMIT
from shiftspec.compiler.ir.program import Program

from ..engine.automata.partition import build_automata
from . import params
from .assignment import Tasks
from .weights import capped_gates, literal_runs, schedule_sums

_URGENT, _WELCOME = (f"x1/{1 / f:g}" for f in (params.URGENT_FACTOR, params.WELCOME_FACTOR))


def describe_weights(program: Program) -> Iterator[str]:
    yield "Each day, an employee's weight for a duty is the geometric mean of these functions."
    yield "The look-ahead, which --single-pass leaves out, stands in for those that it covers."
    functions, rule_of = _functions(program), program.rule_of(program.terms)
    runs = Counter(
        (rule, shortest, longest) for rule, _, shortest, longest in literal_runs(program)
    )
    for position, rule in enumerate(program.rules):
        yield ""
        yield f"{rule.id}  ({rule.kind}: {' '.join(rule.text.split())})"
        mine = rule_of == position
        if not mine.any():
            yield "  nothing: no roster on this instance can break it"
        for name, meaning, chosen in functions:
            if count := int((chosen & mine).sum()):
                weights = program.terms.weight[chosen & mine]
                cost = "" if rule.hard else f", weight {_range(weights.min(), weights.max())}"
                yield f"  {name:<11}{meaning} [{count} terms{cost}]"
        for (of, shortest, longest), count in runs.items():
            if of == position:
                yield f"  {'run':<11}{_run_meaning(shortest, longest)} [{count} rows]"


def _functions(program: Program) -> list[tuple[str, str, Bools]]:
    """Each kind of weight function, with the terms that feed it."""
    terms, automata, sums = program.terms, build_automata(program), schedule_sums(program)
    cell, node = tag(terms.ref) == CELL, tag(terms.ref) == NODE
    task = Tasks(program.graph, terms, automata.allowed, 1.0).covered
    of_cells = np.bincount(sums.owner, tag(sums.leaf) == NODE, len(sums)) == 0

    def marked(positions: Ints) -> Bools:
        return np.isin(np.arange(len(terms)), positions)

    return [
        ("filter", "the duty leaves the matching", cell & terms.hard),
        ("tasks", "a column for each holder, at what that holder adds or saves", task),
        ("veto", "refuses a duty that would break it for certain", node & terms.hard & ~task),
        ("nudge", "dearer or cheaper by the penalty that the duty settles", ~terms.hard & ~task),
        (
            "pace",
            "cheaper the more of the days left the minimum needs",
            marked(sums.lower_term[of_cells]),
        ),
        ("ration", "dearer the less of the maximum is left", marked(sums.upper_term[of_cells])),
        (
            "reuse",
            f"{_WELCOME} under a gate already paid for; dearer to open one in part",
            marked(capped_gates(program, sums)[0]),
        ),
        ("look-ahead", "cost to go in the row's automaton; vetoes dead ends", automata.unrolled),
        (
            "look-ahead",
            "a priced counter; vetoes a duty that puts it out of reach",
            automata.counted,
        ),
    ]


def _run_meaning(shortest: int, longest: int) -> str:
    parts = [f"{_URGENT} to carry on a run shorter than {shortest}"] * (shortest > 1)
    parts += [f"{_WELCOME} to carry on up to {longest}"] * (longest < NO_LIMIT)
    return "; ".join([*parts, "dearer to start where a full run has no room"])


def _range(least: float, most: float) -> str:
    return f"{least:g}" if least == most else f"{least:g} to {most:g}"
