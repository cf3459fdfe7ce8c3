"""What reading has turned up so far, so that one run reports many mistakes."""

from pathlib import Path

from shiftspec.compiler.diagnostics import DiagnosticCollector, Span
from shiftspec.compiler.effects import Given

from .reading import Reading

MAX_ERRORS = 20


class Findings(DiagnosticCollector):
    """The diagnostics of reading an instance or a roster, with a record of what was read."""

    def __init__(self) -> None:
        super().__init__(MAX_ERRORS)
        self.files: list[Path] = []
        self.given = Given()  # by an instance
        self.reading: Reading | None = None  # of the roster that was read
        self.history: list[Reading] = []  # of each file of an instance's history
        # Rows of a published roster for people whom the instance lacks: a duty's id for each day.
        self.departed: dict[str, tuple[str, ...]] = {}

    def warn_of_rows(self, code: str, spans: list[Span], message: str, hint: str) -> None:
        """One warning, at the first of several rows with the same fault."""
        lines = list(dict.fromkeys(str(span.line) for span in spans[1:]))
        others = f"; see also line{'s' * (len(lines) > 1)} {some(lines)}" if lines else ""
        self.warn(code, spans[0], message + others, hint)


def some(words: list[str], shown: int = 5) -> str:
    """The first few of a list, for a message."""
    more = f" and {len(words) - shown} more" if len(words) > shown else ""
    return ", ".join(words[:shown]) + more
