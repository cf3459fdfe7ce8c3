"""Single values as spreadsheets and other countries spell them."""

import re
from dataclasses import replace
from fractions import Fraction

from shiftspec.compiler.calendar import MINUTES_PER_DAY
from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.types import BOOL, CLOCK, DURATION, INT, NUMBER, TEXT, Type, Value
from shiftspec.compiler.values import read_value
from shiftspec.compiler.yaml_nodes import Node, Scalar

from ..clock_times import TIMES, BadTimes, plainly, readings
from ..names import fold
from ..nodes import scalar
from ..sheets.table import Cell

_YES = ("y", "x", "on", "✓", "wahr", "ja", "vrai", "oui", "igaz", "igen", "prawda", "tak", "waar")
_NO = ("n", "off", "falsch", "nein", "faux", "non", "hamis", "nem", "fałsz", "nie", "onwaar", "nee")
_BOOLS = dict.fromkeys(_YES, "true") | dict.fromkeys(_NO, "false")
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
# Two marks, or one mark twice, leave no doubt which one parts the thousands.
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(?=[.,])(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ '](?=\d{3}\b)")
_HOURS_AND_MINUTES = re.compile(r"(-?\d{1,6})[:h]([0-5]\d)(?::00)?")
_CLOCK = re.compile(r"(\d\d?)(?:[:.h](\d\d))?(?::00)? ?(?:([ap])\.?m\.?)?")


def read_plain(node: Node, type: Type) -> Value:
    """A bool, number, duration, clock time, weekday or text."""
    cell = scalar(node)
    if type == TEXT:
        return cell.text
    text = cell.text
    if type == INT and text.isdecimal() and len(text) < 10:  # most cells of a large instance
        return int(text)
    if type in (INT, NUMBER):
        text = _number(cell, type)
    elif type == BOOL:
        text = _BOOLS.get(fold(text), text)
    elif type == DURATION:
        match = _HOURS_AND_MINUTES.fullmatch(fold(text))
        text = f"{match[1]}h{match[2]}min" if match else fold(text).replace(",", ".")
    elif type == CLOCK:
        text = _clock(text)
    return read_value(text, type, cell.span, snap=isinstance(cell, Cell))


def read_whole(node: Node, type: Type) -> int:
    """A count, a clock time, a weekday or a duration in minutes: whole, and not negative."""
    value = read_plain(node, type)
    if not isinstance(value, int) or value < 0:
        fault = "negative" if isinstance(value, int) else "no whole number of minutes"
        raise input_error("bad-value", node.span, f"'{scalar(node).text}' is {fault}")
    return value


def read_time(node: Node) -> int:
    """Minutes from a day's midnight. 24:00 to 47:59 lie in the next day, and belong to this one."""
    text = scalar(node).text
    match = re.fullmatch(r"(\d\d):([0-5]\d)", _clock(text))
    if not match:
        return read_whole(node, CLOCK)
    minutes = int(match[1]) * 60 + int(match[2])
    if minutes >= 2 * MINUTES_PER_DAY:
        hint = "write it like 06:00, or 25:00 for one in the night after; the latest is 47:59"
        raise input_error("bad-value", node.span, f"'{text}' is not a clock time", hint)
    return minutes


def read_band(node: Scalar) -> tuple[int, int] | None:
    """The start and the length of such as `11:30-12:00`, if that is what it is."""
    match = TIMES.fullmatch(plainly(node.text))
    if not match or match[3]:
        return None
    try:
        meant = readings(match[1], match[2])
    except BadTimes as error:
        raise error.at(node.span) from None
    if not meant.has_usual:
        message = f"'{node.text}' may be by day or by night"
        raise input_error("ambiguous-time", node.span, message, "write it like 02:00-02:30")
    return meant.each[0].start, meant.each[0].extent


def part_of(node: Scalar, text: str) -> Scalar:
    """Some of a value's text, as a value in the same place."""
    return replace(node, text=text.strip(), style='"')


def time_until(start: int, end: int) -> int:
    """An end at or before the start is the next time that the clock shows it."""
    return end - start if end > start else (end - start) % MINUTES_PER_DAY or MINUTES_PER_DAY


def _number(cell: Scalar, type: Type) -> str:
    text = _SPACED_THOUSANDS.sub("", fold(cell.text).replace("−", "-"))
    if match := _GROUPED.fullmatch(text):
        return text.replace(match[1], "").replace(",", ".")
    if match := _THOUSANDS_OR_DECIMALS.fullmatch(text):
        local = isinstance(cell, Cell) and cell.decimal_comma
        if match[1] == "," or local or type == INT:
            whole, decimal = text.replace(match[1], ""), text.replace(",", ".").rstrip("0")
            message = f"'{cell.text}' may be {whole} or {decimal.rstrip('.')}"
            hint = "write thousands with no separator, and decimals with other than three places"
            raise input_error("ambiguous-number", cell.span, message, hint)
    if text.count(",") == 1 and "." not in text:
        text = text.replace(",", ".")
    if percent := re.fullmatch(r"(\d{1,9}(?:\.\d{1,9})?) ?%", text):
        return str(Fraction(percent[1]) / 100)
    return text


def _clock(text: str) -> str:
    match = _CLOCK.fullmatch(fold(text))
    if not match or not (match[2] or match[3]) or (match[3] and int(match[1]) > 12):
        return text
    hour = int(match[1]) % 12 + 12 * (match[3] == "p") if match[3] else int(match[1])
    return f"{hour}:{match[2] or '00'}"
