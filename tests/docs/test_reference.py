import ast
import re
from textwrap import dedent

import pytest

import shiftspec
from shiftspec.compiler.language import RuleText, load_rules

from ..support import ROOT
from . import function_tables

REFERENCE = (ROOT / "docs/reference/language.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```yaml\n(shiftspec: 1\n.*?)```", REFERENCE, re.S)
REPORTERS = {"BadTimes", "Diagnostic", "input_error", "_refuse", "error", "fail", "report"}
REPORTERS |= {"warn", "warning", "warn_of_rows"}


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_an_example_loads_without_a_warning(example):
    rules = load_rules([RuleText(example)])
    assert set(re.findall(r"- id: (\S+)", example)) <= {rule.id for rule in rules.rules}
    assert rules.warnings == ()


def test_the_tables_of_functions_are_those_of_the_registry():
    page = function_tables.PAGE.read_text(encoding="utf-8")
    assert page == function_tables.with_current_tables(page), (
        "docs/reference/functions.md is stale: run python -m tests.docs.function_tables"
    )


def test_the_reference_names_every_built_in_field():
    names = {field.name for field in load_rules([]).fields}
    assert {name for name in names if not re.search(rf"`{name}[`(]", REFERENCE)} == set()


def codes_in(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        match node:
            case ast.Call(
                func=ast.Name(id=name) | ast.Attribute(attr=name),
                args=[ast.Constant(value=str(code)), _, *_],
            ) if name in REPORTERS and re.fullmatch(r"[a-z-]+", code):
                yield code


def test_the_documented_codes_are_those_in_the_source():
    folders = (ROOT / name for name in ("compiler", "backends", "shiftspec"))
    used = {code for folder in folders for path in folder.rglob("*.py") for code in codes_in(path)}
    page = (ROOT / "docs/reference/diagnostics.md").read_text(encoding="utf-8")
    assert set(re.findall(r"^\| `([a-z-]+)` \|", page, re.M)) == used


@pytest.mark.parametrize(
    ("says", "rule", "keeps", "breaks"),
    [
        ("No work from", "d.weekday == Mon implies {}", "08:00-13:00 . E", "08:00-13:01 . E"),
        ("In the eight weeks", "{} implies off(e, d)", "D .", "D D"),
        ("On Sundays", "{} implies off(e, d)", "D . D", "D D D"),
        ("A shift of over", "all({} for s in shifts)", "08:00-16:00~30min", "08:00-16:00~29min"),
    ],
)
def test_the_guides_phrases_mean_what_it_says(save, says, rule, keeps, breaks):
    guide = (ROOT / "docs" / "guides" / "adapt-a-pack.md").read_text(encoding="utf-8")
    (phrase,) = re.findall(rf"^\| {says}[^|]*\| `([^`]+)`", guide, re.M)
    text = f"""
        shiftspec: 1
        extends: [eu-working-time]
        setting: {{holidays: AT, start: 2027-10-25, employee: {{childbirth: 2027-12-21}}}}
        rules:
          - id: phrase
            for: e in employees, d in period
            require: {rule.format(phrase)}
            examples: [keeps: {keeps}, breaks: {breaks}]
    """
    report = shiftspec.run_examples(save("a.yaml", dedent(text)), quick=True)
    assert [result.problems for result in report.results] == [(), ()]
