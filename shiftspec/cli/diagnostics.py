"""Diagnostics, drawn with their source line, a caret and a hint."""

import os
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache

import typer

from shiftspec.compiler.diagnostics import Diagnostic, InputError, Span
from shiftspec.compiler.text import read_text

_EXCERPT_WIDTH = 100
_COLOURS = {"error": "red", "warning": "yellow"}
# Such a file is not what was asked for, so none of it is shown.
_NO_EXCERPT = frozenset(
    {
        "bad-output",
        "edited-output",
        "file-too-large",
        "foreign-link",
        "not-an-instance",
        "shared-title",
        "untitled-calendar",
    }
)


def print_diagnostics(diagnostics: Iterable[Diagnostic], *, err: bool = True) -> None:
    lines_of = cache(_lines)
    for diagnostic in diagnostics:
        typer.echo(draw(diagnostic, lines_of), err=err)


def print_lines(lines: Iterable[str]) -> None:
    typer.echo("\n".join(map(printable, lines)))


def draw(diagnostic: Diagnostic, lines_of: Callable[[str], list[str]]) -> str:
    span, colour = diagnostic.span, _COLOURS[diagnostic.severity]
    label = typer.style(f"{diagnostic.severity}[{diagnostic.code}]", fg=colour, bold=True)
    place = span.file if span.file.startswith("--") else span
    drawn = [f"{printable(str(place))}: {label}: {printable(diagnostic.message)}"]
    margin = " " * len(str(span.line))
    lines = [] if diagnostic.code in _NO_EXCERPT else lines_of(span.file)
    if span.line <= len(lines) and lines[span.line - 1].strip():
        excerpt, carets = _excerpt(lines[span.line - 1], span)
        drawn += [f" {span.line} | {excerpt}", f" {margin} | {typer.style(carets, fg=colour)}"]
    if diagnostic.hint:
        drawn.append(f" {margin} = hint: {printable(diagnostic.hint)}")
    return "\n".join(drawn)


def printable(text: str) -> str:
    """Without the control characters by which a file could write on the terminal itself."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def width(text: str) -> int:
    """In columns of a terminal."""
    if text.isascii():
        return len(text)
    spacing = (c for c in text if not unicodedata.combining(c))
    return sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in spacing)


def _lines(file: str) -> list[str]:
    try:
        text = read_text(file) if os.path.isfile(file) else ""
    except InputError:
        return []
    # A link in a stranger's pull request may lead anywhere.
    return [] if os.path.islink(file) and "shiftspec" not in text else text.split("\n")


def _excerpt(line: str, span: Span) -> tuple[str, str]:
    """A long line is cut down to the part around the mark."""
    at = span.column - 1
    start = at - _EXCERPT_WIDTH // 2 if at + 20 > _EXCERPT_WIDTH < len(line) else 0
    end = start + _EXCERPT_WIDTH
    before = "..." * (start > 0) + printable(line[start:at])
    marked = printable(line[at : min(at + span.length, end)])
    excerpt = before + printable(line[at:end]) + "..." * (end < len(line))
    return excerpt, " " * width(before) + "^" * max(1, width(marked))
