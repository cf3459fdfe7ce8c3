"""An instance file as a checked document, whichever format it is in."""

import json
import os
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from shiftspec.compiler.diagnostics import Diagnostic, InputError, Span, did_you_mean, input_error
from shiftspec.compiler.text import read_bytes
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar, Sequence, parse_document, validate

from ..code_pages import decode_among
from ..nodes import given, items, scalar
from .benchmark import is_benchmark, read_benchmark
from .limits import check_values

DEFAULT_RULES = "basics"
IN_A_FOLDER = Path("instance.yaml")  # what a folder stands for
_WITH_ROWS = (
    "employees",
    "open_shifts",
    "demand",
    "requests",
    "days_off",
    "fixed",
    "absences",
    "unavailable",
)


@dataclass(frozen=True)
class InstanceDocument:
    root: Mapping
    base: Path  # the folder that its paths start from
    generated: bool = False  # its keys come from a file format, so none is a slip of the pen

    @property
    def rules(self) -> list[Scalar]:
        node = given(self.root.get("rules")) or Scalar(DEFAULT_RULES, self.root.span)
        return [scalar(item) for item in items(node)]


@cache
def instance_schema() -> dict[str, Any]:
    schema: dict[str, Any] = json.loads(files(__package__).joinpath("schema.json").read_bytes())
    return schema


def open_instance(path: Path) -> InstanceDocument:
    if os.path.isfile(path / IN_A_FOLDER):
        path /= IN_A_FOLDER
    return parse_instance(decode_among(read_bytes(path), str(path), ()), str(path), path.parent)


def parse_instance(text: str, file: str, base: Path) -> InstanceDocument:
    check_values(text, file)
    if is_benchmark(text):
        return InstanceDocument(read_benchmark(text, file), base, generated=True)
    return check_instance(parse_document(text, file), base)


def check_instance(root: Node, base: Path) -> InstanceDocument:
    if not isinstance(root, Mapping) or not ("period" in root or "employees" in root):
        message = "this is no instance: it has no 'period' and no 'employees'"
        hint = "give a YAML instance or a Scheduling Benchmarks file; rule files follow --rules"
        raise input_error("not-an-instance", Span(root.span.file), message, hint)
    if errors := validate(root, instance_schema()):
        raise InputError(*(_with_table_hint(error, root) for error in errors))
    return InstanceDocument(root, base)


def _with_table_hint(error: Diagnostic, root: Mapping) -> Diagnostic:
    """Rows under an unknown key are a misspelt table, or else one that a rule file declares."""
    for key, value in root.entries:
        has_rows = isinstance(value, Sequence) and any(isinstance(r, Mapping) for r in value.items)
        if has_rows and (error.code, error.span) == ("unknown-key", key.span):
            hint = "a table that a rule file declares goes under 'tables'"
            return replace(error, hint=did_you_mean(key.text, _WITH_ROWS, hint))
    return error
