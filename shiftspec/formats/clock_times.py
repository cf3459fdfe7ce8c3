"""From when to when someone worked, and their breaks, as people type them."""

import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from shiftspec.compiler.calendar import MINUTES_PER_DAY as DAY
from shiftspec.compiler.diagnostics import InputError, Span, input_error
from shiftspec.compiler.problem.duties import Break

HALF_DAY = DAY // 2
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−〜→", "-") | {"\u200b": "", "\r": "\n"})
_TIME = (
    r"(?:noon|midnight|(?:\d\d?(?:[:.]\d\d(?::\d\d)?|h\d\d)?|\d{3,4})"
    r"(?: ?(?:[ap]\.?m\.?|uhr|hrs)|[aph](?![a-z])| [aph](?= ?-))?)"
)
_RANGE = rf"({_TIME})(?:\s*(?:--?|~)\s*| ?(?:to|till?|until|bis|à) ?)({_TIME})"
_LENGTH = r"\d{1,2}:\d\d|\d{1,2}(?:\.\d{1,2})? ?h(?: ?\d\d?(?:min|m)?)?|\d{1,4}(?: ?(?:mins?|m))?"
_BREAK = rf" ?~ ?(?:{_RANGE.replace('|~', '')}|({_LENGTH}))(?: ?((?:un)?paid))?"
# Its groups 1 to 3 are the start, the end and all the breaks.
TIMES = re.compile(rf"(?<![\w.~-])(?<!\d:){_RANGE}((?:{_BREAK})*)(?![\w-]|[:.]\d)", re.IGNORECASE)
_BREAKS = re.compile(_BREAK)
_PARTS = re.compile(r"(\d\d??)(?:[:.h]?(\d\d)(?::(\d\d))?)? ?(?:([ap])[.m]*|(uhr|hrs|h))?")
_IN_FULL = re.compile(r"\d\d[:.]?\d\d")
_WORDS = {"noon": "12pm", "midnight": "12am"}


class BadTimes(Exception):
    """A diagnostic's code, message and hint, for whoever knows the cell."""

    def at(self, span: Span) -> InputError:
        code, message, hint = self.args
        return input_error(code, span, message, hint)


class Times(NamedTuple):
    """As in `Shift`."""

    start: int
    extent: int
    unpaid: int = 0
    paid_break: int = 0
    breaks: tuple[Break, ...] = ()
    break_stated: bool = False

    @property
    def end(self) -> int:
        return self.start + self.extent

    @property
    def text(self) -> str:
        """The normal spelling."""
        end = "24:00" if self[:2] == (0, DAY) else _clock(self.end % DAY)
        text = f"{_clock(self.start)}-{end}"
        for each in self.breaks:
            start = self.start + each.after
            text += f"~{_clock(start % DAY)}-{_clock((start + each.length) % DAY)}"
            text += "paid" * each.paid
        if self.unpaid or (self.break_stated and not self.breaks and not self.paid_break):
            text += f"~{self.unpaid}min"
        return f"{text}~{self.paid_break}minpaid" if self.paid_break else text


class Readings(NamedTuple):
    """What two times may mean. There are several where they may be on a 12-hour clock."""

    each: tuple[Times, ...]
    has_usual: bool = True  # the first is what anyone would mean


class _Time(NamedTuple):
    minutes: int
    has_half: bool  # it says am or pm
    is_loose: bool  # it may be on a 12-hour clock


def plainly(text: str) -> str:
    """With one kind of dash, digit and line break."""
    if text.isascii():
        return text.replace("\r", "\n")
    text = unicodedata.normalize("NFKC", text).translate(_DASHES)
    return re.sub(r"\d", lambda digit: str(int(digit[0])), text)


def readings(start_text: str, end_text: str) -> Readings:
    first, last = _time(start_text), _time(end_text)
    start, end = first.minutes, last.minutes
    short = (end - start) % HALF_DAY or HALF_DAY
    if first.has_half and last.is_loose:
        return Readings((Times(start, short),))
    if first.is_loose and last.has_half:
        return Readings((Times((end - short) % DAY, short),))
    if first.is_loose and last.is_loose and not all(map(_IN_FULL.match, (start_text, end_text))):
        return _on_either_clock(start, end, short)
    if start == end and start_text != end_text and start_text.count(":") == 2:
        raise BadTimes("bad-time", f"{start_text}-{end_text} lasts less than a minute", "clear it")
    extent = end - start if end > start else (end - start) % DAY or DAY
    # Exports write 00:00-00:00 for a day off.
    return Readings((Times(start, extent),), has_usual=first.has_half or (start, end) != (0, 0))


def _on_either_clock(start: int, end: int, short: int) -> Readings:
    """`9-5` is by day, but `11-7` is many a ward's night, and `3-11` its evening."""
    by_day = Times(start, short)
    each = (by_day, Times((start + HALF_DAY) % DAY, short))
    if short == HALF_DAY:
        return Readings((*each, Times(start, DAY)), has_usual=False)
    may_be_night = start >= 10 * 60 and 6 * 60 <= end < start
    return Readings(each, has_usual=start >= 6 * 60 and not may_be_night)


@lru_cache(maxsize=4096)
def _time(text: str) -> _Time:
    parts = _PARTS.fullmatch(_WORDS.get(text.lower(), text.lower()))
    if not parts:
        raise no_clock_time(text)
    hour, minute, second = (int(number or 0) for number in parts.groups()[:3])
    half = parts[4]
    if max(minute, second) > 59 or hour > {"a": 12, "p": 23}.get(half, 47):
        raise no_clock_time(text)
    is_loose = not half and 1 <= hour <= 12 and text[0] != "0" and "h" not in text.lower()
    hour = hour % 12 + 12 * (half == "p") if half else hour
    return _Time(hour * 60 + minute + (second >= 30), bool(half), is_loose)


def is_past_midnight(text: str) -> bool:
    """Such as `25:00`, which is a slip unless the workplace counts its hours so."""
    return text[0] in "234" and _time(text).minutes > DAY


def no_clock_time(text: str) -> BadTimes:
    return BadTimes("bad-time", f"'{text}' is not a clock time", "write it like 07:00-15:30")


def with_breaks(times: Times, written: str) -> Times:
    """`written` is such as `~30min` or `~11:30-12:00~15:00-15:15 paid`."""
    if not written:
        return times
    lengths, breaks = {False: 0, True: 0}, []
    for start, end, length, pay in _BREAKS.findall(written.lower()):
        if length:
            lengths[pay == "paid"] += _minutes(length)
        else:
            breaks.append(_break_within(times, start, end, pay == "paid"))
    breaks.sort(key=lambda each: each.after)
    if breaks and any(lengths.values()):
        message = f"some breaks of {times.text} have times, and some only a length"
        raise BadTimes("bad-break", message, "give them all in one way")
    if any(one.after + one.length > other.after for one, other in pairwise(breaks)):
        raise BadTimes("bad-break", f"two breaks of {times.text} overlap", "join them into one")
    if sum(lengths.values()) + sum(each.length for each in breaks) >= times.extent:
        message = f"the break leaves nothing of {times.text}"
        raise BadTimes("bad-break", message, "write its length like ~30min")
    return Times(times.start, times.extent, lengths[False], lengths[True], tuple(breaks), True)


def _break_within(times: Times, start: str, end: str, paid: bool) -> Break:
    for each in readings(start, end).each:
        if (after := (each.start - times.start) % DAY) + each.extent <= times.extent:
            return Break(after, each.extent, paid)
    message = f"the break {start}-{end} is not within {times.text}"
    raise BadTimes("bad-break", message, "correct its times, or give its length, like ~30min")


@lru_cache(maxsize=256)
def _minutes(length: str) -> int:
    numbers = [Fraction(number) for number in re.findall(r"[\d.]+", length)]
    minutes = numbers[0] * 60 + sum(numbers[1:]) if re.search("[h:]", length) else numbers[0]
    if minutes.denominator > 1 or (length.isdigit() and 0 < minutes < 5):
        message = f"the break '{length}' is not clearly a number of minutes"
        raise BadTimes("bad-break", message, "write it like ~30min or ~1h")
    return int(minutes)


def _clock(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"
