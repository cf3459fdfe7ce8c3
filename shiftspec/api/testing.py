"""Running the examples in rule files."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from shiftspec.compiler.diagnostics import (
    Diagnostic,
    InputError,
    Span,
    did_you_mean,
    input_error,
    warning,
)
from shiftspec.compiler.language import load_rules, rule_sources
from shiftspec.compiler.typed_ast import RuleSet
from shiftspec.examples.results import ExampleReport
from shiftspec.examples.running import run
from shiftspec.examples.written import own_rules, written_examples


def run_examples(
    *rules: str | Path,
    only: Sequence[str] = (),
    quick: bool = False,
    on_message: Callable[[str], None] | None = None,
) -> ExampleReport:
    """Runs the examples in packs, rule files and folders; with `only`, those of these rules.

    `quick` leaves out the solvers' forms. Raises InputError if a rule file has errors.
    """
    if not rules:
        raise ValueError("name a pack, a rule file or a folder")
    only = [only] if isinstance(only, str) else only
    rule_sets = _load_each(rule_sources(rules))
    _check_named(only, rule_sets)
    if not quick and any(any(written_examples(each)) for each in rule_sets):
        from shiftspec.backends.warmup import prepare

        prepare(on_message or (lambda _: None))
    return ExampleReport(
        tuple(result for each in rule_sets for result in run(each, quick=quick, only=only)),
        tuple(warning for each in rule_sets for warning in _lacking(each, only)),
    )


def _load_each(sources: list[str | Path]) -> list[RuleSet]:
    rule_sets: list[RuleSet] = []
    errors: list[Diagnostic] = []
    for source in sources:
        try:
            rule_sets.append(load_rules([source]))
        except InputError as error:
            errors += error.diagnostics
    if errors:
        raise InputError(*dict.fromkeys(errors))
    return rule_sets


def _check_named(only: Sequence[str], rule_sets: list[RuleSet]) -> None:
    known = {rule.id for each in rule_sets for rule in own_rules(each)}
    known |= {written.rule.id for each in rule_sets for written in written_examples(each)}
    for name in only:
        if name not in known:
            message = f"these files neither write nor test a rule '{name}'"
            raise input_error("unknown-rule", Span("--rule"), message, did_you_mean(name, known))


def _lacking(rules: RuleSet, only: Sequence[str]) -> Iterator[Diagnostic]:
    shown = {(written.rule, written.verdict) for written in written_examples(rules)}
    for rule in own_rules(rules):
        wanted = ("measures",) if rule.is_measure else ("keeps", "breaks")
        missing = [f"'{side}'" for side in wanted if (rule, side) not in shown]
        if missing and (not only or rule.id in only):
            message = f"'{rule.id}' has no {' and no '.join(missing)} example"
            yield warning("lacks-example", rule.span, message)
