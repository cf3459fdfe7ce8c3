"""Weekdays over a roster's columns, in any language, and whether they fit its days."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from shiftspec.compiler.calendar import Calendar

from ..calendar_names import WIDESPREAD, WORD, letters, other_languages, weekdays

_MOST = 0.7  # the share of the days that must have a weekday; a holiday's name may replace one
_BESIDE_A_DATE = re.compile(rf"^({WORD})[.,]*\s+\d|\d[.,]?\s+\(?({WORD})\.?\)?$|\(({WORD})\.?\)$")


@dataclass(frozen=True)
class Weekdays:
    misfit: int | None  # the first day that has another weekday than the calendar's
    all_known: bool = True


def read_weekdays(texts: Mapping[int, str], calendar: Calendar) -> Weekdays | None:
    """`texts` are a row's cells, by day. None unless they are weekdays."""
    words = {day: letters(text) for day, text in texts.items() if any(map(str.isalpha, text))}
    if len(words) < _MOST * len(texts) or len(set(words.values())) < min(4, len(texts)):
        return None
    found = _in_one_of(WIDESPREAD, words, len(texts), calendar)
    # Any language is slow to load, and has a meaning for nearly any single letter.
    if not (found and found.all_known) and _may_be_names(words):
        rare = _in_one_of(other_languages(), words, len(texts), calendar)
        return rare if rare and rare.all_known else found
    return found


def weekday_beside(heading: str) -> str:
    """The word that may be a weekday in `Mon 1 March`, `1 Mon` or `1 (Mon)`."""
    match = _BESIDE_A_DATE.search(heading)
    return next(filter(None, match.groups())) if match else ""


def _may_be_names(words: Mapping[int, str]) -> bool:
    repeats = all(words.get(day + 7, word) == word for day, word in words.items())
    return repeats and len(set(words.values())) == 7 and max(map(len, words.values())) > 1


def _in_one_of(
    languages: Sequence[str], words: Mapping[int, str], days: int, calendar: Calendar
) -> Weekdays | None:
    """By the language that knows the most of the words, and of those the one that fits best."""
    verdicts = []
    for language in languages:
        names = weekdays(language)
        known = [day for day, word in words.items() if word in names]
        misfits = [day for day in known if calendar.weekday(day) not in names[words[day]]]
        if len(known) == len(words) and not misfits:
            return Weekdays(None)
        if len(known) >= _MOST * days:
            verdicts.append((len(words) - len(known), len(misfits), misfits))
    if not verdicts:
        return None
    unknown, _, misfits = min(verdicts)
    return Weekdays(min(misfits, default=None), all_known=not unknown)
