"""Rows of text that know where they came from."""

import re
import unicodedata
from dataclasses import dataclass, field

from shiftspec.compiler.diagnostics import Span

MAX_CELLS = 4_000_000
NOTE_MARK = "# "  # starts the name of a row, or the heading of a column, that is not to be read
_LIKE_A_FORMULA = re.compile(r"'*[=+\-@\t\r]")


@dataclass(frozen=True)
class Sheet:
    """Cells are trimmed. Rows and columns count from 0, and rows may differ in length."""

    file: str
    rows: list[list[str]]
    name: str = ""  # in a workbook
    delimiter: str = ""  # in a text file
    # Where each row starts, and its text.
    lines: list[tuple[int, str]] = field(default_factory=list)
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    struck: frozenset[tuple[int, int]] = frozenset()  # the cells that are struck through

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def span(self, row: int, column: int = 0) -> Span:
        """A line and a character in a text file; a row and a column in a workbook."""
        if not self.delimiter:
            return Span(f"{self.file}#{self.name}", row + 1, column + 1)
        number, line = self.lines[row]
        at = 0
        for before in self.rows[row][:column]:
            end = max(line.find(before, at), at) + len(before)
            at = line.find(self.delimiter, end) + 1 or len(line)
        text = self.cell(row, column)
        return Span(self.file, number, max(line.find(text, at), at) + 1, max(1, len(text)))


def tidied(cell: str) -> str:
    return unicodedata.normalize("NFC", cell.strip().replace("\xa0", " "))


def guarded(text: str) -> str:
    """The text as a CSV cell that a spreadsheet does not run as a formula."""
    return f"'{text}" if _LIKE_A_FORMULA.match(text) else text


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _LIKE_A_FORMULA.match(cell) else cell
