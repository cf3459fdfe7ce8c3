"""How large an instance may be. Past these it is refused before memory is spent."""

from math import prod

from shiftspec.compiler.calendar import MINUTES_PER_DAY
from shiftspec.compiler.diagnostics import Span, input_error

MAX_DUTIES = 2000  # that one day offers
MAX_EXTENT = 7 * MINUTES_PER_DAY  # of a shift
MAX_CHOICES = 200_000_000
MAX_TABLE_ROWS = 2_000_000
MAX_VALUES = 2_000_000
_SEPARATORS = ("\n", ",", ": ", "- ", "[", "{", "|")


def check_values(text: str, file: str) -> None:
    """A value takes some hundred bytes once read, so the file's size alone is no guard."""
    if sum(map(text.count, _SEPARATORS)) > MAX_VALUES:
        message = f"the file has over {MAX_VALUES:,} values"
        raise input_error(
            "file-too-large", Span(file), message, "plan fewer people or days at once"
        )


def check_cells(shape: tuple[int, int, int], span: Span) -> None:
    if prod(shape) > MAX_CHOICES:
        size = "{:,} employees by {:,} days by {:,} duties".format(*shape)
        message = f"{size} is over the limit of {MAX_CHOICES:,}"
        raise input_error("too-large", span, message, "plan fewer people or days at once")


def check_rows(count: int, table: str, span: Span) -> None:
    if count > MAX_TABLE_ROWS:
        message = f"'{table}' has over {MAX_TABLE_ROWS:,} rows, counting one for each day"
        raise input_error("too-large", span, message, "plan fewer people or days at once")
