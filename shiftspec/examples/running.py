"""Runs examples through the evaluator, and through what the solvers make of their rule."""

import math
import time
from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction

import numpy as np

from shiftspec.backends.evaluator.evaluate import evaluate
from shiftspec.backends.evaluator.measuring import measure
from shiftspec.backends.solving.score import Breach, Score
from shiftspec.compiler.diagnostics import Diagnostic, InputError
from shiftspec.compiler.ir.program import Program
from shiftspec.compiler.problem import Grid
from shiftspec.compiler.typed_ast import RuleSet
from shiftspec.compiler.types import NUMBER
from shiftspec.compiler.values import show
from shiftspec.formats.duties import DECLARE_OTHERS

from .results import ExampleResult
from .workplace import build
from .written import Example, Written, read_example, written_examples

_BREACHES_SHOWN = 3


def run(
    rules: RuleSet, *, quick: bool = False, only: Collection[str] = ()
) -> Iterator[ExampleResult]:
    """The examples of the last file loaded, each run as it is asked for."""
    for written in written_examples(rules):
        if not only or written.rule.id in only:
            yield run_one(written, rules, quick)


def run_one(written: Written, rules: RuleSet, quick: bool) -> ExampleResult:
    started = time.perf_counter()
    try:
        example = read_example(written)
        instance, grid = build(example, rules)
        score = evaluate(instance.program, grid)
        if example.rule.is_measure:
            problems = tuple(_mismeasured(example, instance.program, grid))
        else:
            problems = tuple(_misjudged(example, instance.program, score))
            if not (problems or quick):
                problems = tuple(_disagreements(example, instance.program, grid, score))
    except InputError as error:
        problems = tuple(map(_for_an_example, error.diagnostics))
    seconds = time.perf_counter() - started
    return ExampleResult(
        written.rule.id, written.verdict, written.note, written.node.span, problems, seconds
    )


def _for_an_example(problem: Diagnostic) -> Diagnostic:
    remedy = "declare others like 'setting: {shifts: {A: {start: 07:00, end: 19:00}}}'"
    return replace(problem, hint=problem.hint.replace(DECLARE_OTHERS, remedy))


def _misjudged(example: Example, program: Program, score: Score) -> Iterator[Diagnostic]:
    verdict, finding, hint = _verdict(example, program, score)
    if verdict != example.verdict and (example.verdict, verdict) != ("keeps", "undecided"):
        message = f"the example says '{example.verdict}', but '{example.rule.id}' {finding}"
        yield Diagnostic("example-fails", example.span, message, hint)
        return
    found = {
        "breaches": Fraction(len(score.breaches)),
        "amount": sum((breach.amount for breach in score.breaches), Fraction()),
        "penalty": score.penalty,
    }
    yield from _unexpected(example, found, hint)


def _mismeasured(example: Example, program: Program, grid: Grid) -> Iterator[Diagnostic]:
    name = example.rule.id
    found = measure(program, grid).get(name)
    if found is None or not program.measures.cases[0].count:
        reason = program.not_in_force.get(name, "it has no case here")
        verdicts, finding = ["exempt"], f"does not apply: {reason}"
    elif found.undecided:
        verdicts, finding = ["measures", "undecided"], "applies"
    else:
        verdicts, finding = ["measures"], "applies, with no case undecided"
    if example.verdict in verdicts:
        yield from _unexpected(example, {"amount": found.total if found else Fraction()}, "")
    else:
        message = f"the example says '{example.verdict}', but '{name}' {finding}"
        yield Diagnostic("example-fails", example.span, message)


def _unexpected(example: Example, found: dict[str, Fraction], hint: str) -> Iterator[Diagnostic]:
    for key, expected in example.expected.items():
        if found[key] != expected:
            said, measured = show(expected, NUMBER), show(found[key], NUMBER)
            message = f"'{example.rule.id}' gives {key} {measured}, not {said}"
            yield Diagnostic("example-fails", example.span, message, hint)


def _verdict(example: Example, program: Program, score: Score) -> tuple[str, str, str]:
    """The verdict that is true of the example, the same in words, and details."""
    if score.breaches:
        shown = [_describe(breach) for breach in score.breaches[:_BREACHES_SHOWN]]
        more = len(score.breaches) - len(shown)
        return "breaks", "is broken", "; ".join(shown) + (f"; and {more} more" if more else "")
    if not any(program.case_counts):
        reason = score.not_in_force.get(example.rule.id)
        finding = f"does not apply: {reason or 'it has no case here'}"
        return "exempt", finding, "give the example a 'setting', or write 'exempt' if this is meant"
    if score.undecided:
        hint = "days outside the rows are unknown, never off: a longer row may decide more"
        return "undecided", f"is not broken (undecided cases: {score.undecided})", hint
    return "keeps", "is kept, with no case undecided", ""


def _describe(breach: Breach) -> str:
    case = ", ".join(f"{name} = {value}" for name, value in breach.binding.items())
    measured = breach.found and f"found {breach.found}, limit {breach.limit}"
    return ": ".join(filter(None, (case, measured or breach.message))) or "its only case"


def _disagreements(
    example: Example, program: Program, grid: Grid, score: Score
) -> Iterator[Diagnostic]:
    from shiftspec.backends.cross_check import judge_by_forms

    assignable = np.take_along_axis(program.problem.assignable, grid[..., None], 2).all()
    expected = float(score.penalty) if score.legal and assignable else math.inf
    for form, found in judge_by_forms(program, grid):
        if not math.isclose(found, expected, rel_tol=1e-6, abs_tol=1e-4):
            message = (
                f"for '{example.rule.id}' {form} gives {_in_words(found)}, "
                f"and the evaluator {_in_words(expected)}"
            )
            hint = "this is a fault in shiftspec: please report it with the example"
            yield Diagnostic("back-ends-disagree", example.span, message, hint)


def _in_words(penalty: float) -> str:
    return "a hard breach" if penalty == math.inf else f"the penalty {penalty:g}"
