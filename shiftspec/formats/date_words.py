"""The names of months and weekdays in a date, in English and six more languages of Europe."""

import re
from functools import cache

from .calendar_names import plain

_YEARS = (
    "january february march april may june july august september october november december",
    "januar februar marz april mai juni juli august september oktober november dezember",
    "janner feber mrz april mai juni juli august september oktober november dezember",
    "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "januari februari maart april mei juni juli augustus september oktober november december",
    "januari februari mrt april mei juni juli augustus september oktober november december",
    "januar februar marcius aprilis majus junius julius augusztus szeptember oktober november dec",
)
_WEEKS = (
    "monday tuesday wednesday thursday friday saturday sunday",
    "montag dienstag mittwoch donnerstag freitag samstag sonntag",
    "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "lunes martes miercoles jueves viernes sabado domingo",
    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
    "hetfo kedd szerda csutortok pentek szombat vasarnap",
)
_WEEKDAYS = {day[:n] for week in _WEEKS for day in week.split() for n in range(2, len(day) + 1)}
_WORD = re.compile(r"[a-z]+")
_DAY_AND_MONTH = re.compile(r"\d[./]\d")


def without_weekday(text: str) -> str:
    """The date's text in plain lower case, less its weekday and the Spanish 'de'."""
    text = plain(text)
    # 'mar' is a Tuesday only where the month is given besides.
    has_month = _DAY_AND_MONTH.search(text) or sum(map(bool, map(month, _WORD.findall(text)))) > 1
    text = re.sub(r"^mar\b", "", text) if has_month else text
    return _WORD.sub(lambda word: "" if _is_spare(word[0]) else word[0], text)


def named_weekdays(text: str) -> set[int]:
    """The weekdays that the name beside a date may mean; none if it has no such name."""
    words = {*re.findall(r"\b[a-z]{2,}\b", plain(text))} - {*_WORD.findall(without_weekday(text))}
    names = ((n, name) for week in _WEEKS for n, name in enumerate(week.split()))
    return {n for n, name in names if any(map(name.startswith, words))}


def is_weekday(word: str) -> bool:
    return plain(word).removesuffix(".") in _WEEKDAYS


@cache
def month(word: str) -> int:
    """The month that a name or its first three letters or more can only mean; else 0."""
    names = ((n, name) for year in _YEARS for n, name in enumerate(year.split(), 1))
    found = {n for n, name in names if len(word) >= 3 and name.startswith(word)}
    return found.pop() if len(found) == 1 else 0


def _is_spare(word: str) -> bool:
    return word == "de" or (word in _WEEKDAYS and not month(word))
