"""Collects diagnostics, so that one mistake does not hide the next."""

from collections.abc import Iterator
from contextlib import contextmanager

from ..diagnostics import Diagnostic, InputError, Span, warning


class Report:
    def __init__(self) -> None:
        self.diagnostics: list[Diagnostic] = []

    def error(self, code: str, span: Span, message: str, hint: str = "") -> None:
        self.diagnostics.append(Diagnostic(code, span, message, hint))

    def warn(self, code: str, span: Span, message: str, hint: str = "") -> None:
        self.diagnostics.append(warning(code, span, message, hint))

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Notes a refusal inside the block, and carries on after the block."""
        try:
            yield
        except InputError as error:
            self.diagnostics += error.diagnostics

    def failed(self, since: int = 0) -> bool:
        return any(each.severity == "error" for each in self.diagnostics[since:])

    def in_order(self) -> tuple[Diagnostic, ...]:
        """By place, and each once: a definition is checked anew wherever it is used."""
        distinct = {(d.span, d.code, d.message): d for d in reversed(self.diagnostics)}
        return tuple(distinct[key] for key in sorted(distinct))
