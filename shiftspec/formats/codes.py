"""A workplace's own roster codes, mapped to duties."""

import os
from collections.abc import Mapping

from shiftspec.compiler.diagnostics import Span, input_error
from shiftspec.compiler.problem import Problem
from shiftspec.compiler.problem.register import DutyRegister
from shiftspec.compiler.text import read_text
from shiftspec.compiler.yaml_nodes import Node, parse_document

from .duties import DutyReader
from .nodes import pairs, scalar

_OPTION = Span("--codes")


def read_codes(node: Node | None, register: DutyRegister) -> dict[str, str]:
    reader = DutyReader(register, {})
    return {code.text: _checked(scalar(duty).text, duty.span, reader) for code, duty in pairs(node)}


def check_codes(codes: Mapping[str, str], problem: Problem) -> None:
    reader = DutyReader(problem.register(), {})
    for duty in codes.values():
        _checked(duty, _OPTION, reader)


def parse_codes(text: str, problem: Problem) -> dict[str, str]:
    """From `H=off,CA=leave`, or from the YAML file of that name."""
    if "=" not in text or os.path.isfile(text):
        document = parse_document(read_text(text), text)
        return read_codes(document, problem.register())
    entries = [part.partition("=") for part in text.split(",") if part.strip()]
    for code, sign, _ in entries:
        if not sign:
            hint = "write them like H=off,CA=leave"
            raise input_error("bad-value", _OPTION, f"'{code}' is mapped to nothing", hint)
    return {code.strip(): duty.strip() for code, _, duty in entries}


def _checked(duty: str, span: Span, reader: DutyReader) -> str:
    reader.check(duty, span)
    return duty
