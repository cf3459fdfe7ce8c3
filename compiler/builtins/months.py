"""Steps and blocks of whole months."""

from __future__ import annotations

from calendar import monthrange
from datetime import MAXYEAR, MINYEAR, date
from typing import TYPE_CHECKING

from ..diagnostics import input_error
from ..types import DAY, INT, SPAN, list_of
from .entry import ON_DAY, Builtin, Parameter

if TYPE_CHECKING:
    from ..ground.calls import StaticCall

_MONTHS = Parameter("n", INT)


def _month_number(when: date) -> int:
    return 12 * when.year + when.month - 1


def _add_months(call: StaticCall, day: int, months: int) -> int:
    today = call.date(day)
    year, month = divmod(_month_number(today) + months, 12)
    if not MINYEAR < year < MAXYEAR:
        message = f"{months:,} months from {today} is outside the calendar"
        raise input_error("bad-value", call.expr.span, message, "give fewer months")
    moved = date(year, month + 1, min(today.day, monthrange(year, month + 1)[1]))
    return day + (moved - today).days


def _month_blocks(call: StaticCall, length: int, anchor: int) -> list[tuple[int, int]]:
    if length < 1:
        message = f"a span cannot be {length} months long"
        raise input_error("empty-window", call.expr.span, message, "give a length of 1 or more")

    def start(block: int) -> int:
        return _add_months(call, anchor, block * length)

    def block_of(day: int) -> int:
        block = (_month_number(call.date(day)) - _month_number(call.date(anchor))) // length
        return block - (day < start(block))

    first, last = map(block_of, call.known_days)
    return [(start(block), start(block + 1) - 1) for block in range(first, last + 1)]


ENTRIES = (
    Builtin(
        "add_months",
        (ON_DAY, _MONTHS),
        DAY,
        "The same day of the month, `n` months on or back. A month too short gives its last day.",
        evaluate=_add_months,
    ),
    Builtin(
        "month_blocks",
        (_MONTHS, ON_DAY),
        list_of(SPAN),
        "Successive blocks of `n` months that touch `days`, counted from one that starts on `d`.",
        evaluate=_month_blocks,
        follows_history=True,
    ),
)
