"""What reading has turned up so far, so that one run reports many mistakes."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from shiftspec.compiler.diagnostics import Diagnostic, InputError, Span, warning
from shiftspec.compiler.effects import Given

from .reading import Reading

MAX_ERRORS = 20


class Findings:
    """The errors and warnings met, and the files opened."""

    def __init__(self) -> None:
        self.errors: list[Diagnostic] = []
        self.warnings: list[Diagnostic] = []
        self.files: list[Path] = []
        self.given = Given()  # by an instance
        self.reading: Reading | None = None  # of the roster or history that was read
        # Rows of a published roster for people whom the instance lacks: a duty's id for each day.
        self.departed: dict[str, tuple[str, ...]] = {}

    def warn(self, code: str, span: Span, message: str, hint: str = "") -> None:
        self.warnings.append(warning(code, span, message, hint))

    def warn_of_rows(self, code: str, spans: list[Span], message: str, hint: str) -> None:
        """One warning, at the first of several rows with the same fault."""
        lines = list(dict.fromkeys(str(span.line) for span in spans[1:]))
        others = f"; see also line{'s' * (len(lines) > 1)} {some(lines)}" if lines else ""
        self.warn(code, spans[0], message + others, hint)

    def fail(self, code: str, span: Span, message: str, hint: str = "") -> None:
        self._add(Diagnostic(code, span, message, hint))

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Note a refusal within the block, and carry on after it."""
        try:
            yield
        except InputError as error:
            self._add(*(each for each in error.diagnostics if each.severity == "error"))

    def raise_errors(self) -> None:
        """The warnings go along, since a misspelt key often explains a missing one."""
        if self.errors:
            raise InputError(*sorted(self.errors + self.warnings, key=lambda each: each.span))

    def _add(self, *errors: Diagnostic) -> None:
        self.errors += [error for error in errors if error not in self.errors]
        if len(self.errors) >= MAX_ERRORS:
            self.raise_errors()


def some(words: list[str], shown: int = 5) -> str:
    """The first few of a list, for a message."""
    more = f" and {len(words) - shown} more" if len(words) > shown else ""
    return ", ".join(words[:shown]) + more
