"""Why there is no legal roster."""

import threading
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from shiftspec.backends import explain as backend
from shiftspec.backends import progressive
from shiftspec.backends.engine.highs.feasibility import within
from shiftspec.backends.evaluator.evaluate import evaluate
from shiftspec.backends.solving.interface import Options, Outcome, Progress
from shiftspec.backends.solving.proofs import decide
from shiftspec.backends.warmup import prepare
from shiftspec.compiler.ir.program import Program
from shiftspec.compiler.problem import Grid
from shiftspec.instance import Instance, check_loaded, compiled
from shiftspec.reports.explanation import Clash, Explanation, Given
from shiftspec.reports.report import Report, ScoredRoster

from .choices import DEFAULT_PROOF_SECONDS, check_time_limit
from .timing import judging_seconds

_START_SHARE = 1 / 4  # of the time, at most, goes to the starting roster
_RESERVE_FACTOR = 2  # times `judging_seconds`: wording the conflict takes as long as judging


def explain(
    instance: Instance,
    *,
    time_limit: float = DEFAULT_PROOF_SECONDS,
    stop: threading.Event | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    on_message: Callable[[str], None] | None = None,
) -> Explanation:
    """Whether there is a legal roster, and if not, which cases clash and what would mend that.

    The arguments are those of `solve`.
    """
    started = time.monotonic()
    check_loaded(instance)
    check_time_limit(time_limit)
    options = Options(stop=stop or threading.Event())
    options.report = on_progress or options.report
    options.deadline = started + time_limit + prepare(on_message or options.announce)
    start = _start(compiled(instance).program, options, time_limit)
    return replace(explain_from(instance, start, options), seconds=time.monotonic() - started)


def proves_infeasible(instance: Instance, options: Options) -> bool:
    """Whether a short search proves that no roster is legal. False proves nothing."""
    program = compiled(instance).program
    return backend.proves_clash(program, _start(program, options, options.seconds_left()), options)


def _start(program: Program, options: Options, seconds: float) -> Grid:
    """The progressive solver's roster for the hard rules alone."""
    hard_only = program.with_terms(program.terms[program.terms.hard])
    return progressive.solve(hard_only, within(options, _START_SHARE * seconds)).grid


def explain_from(instance: Instance, start: Grid, options: Options) -> Explanation:
    """As `explain`, starting from the best roster that a solver has found."""
    started, program = time.monotonic(), compiled(instance).program
    reserve = _RESERVE_FACTOR * judging_seconds(len(program.terms))
    options = replace(options, deadline=started + options.seconds_left() - reserve)
    finding = backend.explain(program, start, options)
    score = evaluate(program, finding.grid)
    status = decide(Outcome(finding.grid, infeasible=bool(finding.conflict)), score).status
    assert status != "optimal"  # no bound was claimed
    return Explanation(
        status=status,
        conflict=tuple(_clash(instance, case) for case in finding.conflict),
        minimal=finding.minimal,
        given=tuple(_given(instance, finding.settled)),
        closest=Report(
            instance, ScoredRoster(program.problem.candidates.duties_of(finding.grid), score)
        ),
        smallest=finding.smallest,
        seconds=time.monotonic() - started,
    )


def _clash(instance: Instance, case: backend.Case) -> Clash:
    return Clash(
        rule=case.rule.id,
        employees=tuple(instance.employees[employee] for employee in case.employees),
        days=tuple(map(compiled(instance).problem.calendar.label, case.days)),
        binding=case.binding,
        limit=case.limit,
        text=" ".join((case.rule.about or case.rule.text).split()),
        source=case.rule.source,
        span=case.span,
    )


def _given(instance: Instance, cells: Sequence[tuple[int, int]]) -> Iterator[Given]:
    """The fixed cells that a conflict rests on, grouped by employee and duty."""
    settled = compiled(instance).problem.settled_duties
    days: dict[tuple[int, int], list[str]] = defaultdict(list)
    for employee, day in cells:
        days[employee, int(settled[employee, day])].append(instance.days[day])
    for (employee, duty), labels in days.items():
        yield Given(instance.employees[employee], tuple(labels), compiled(instance).duty_ids[duty])
