"""The names of months and weekdays in the world's languages. Babel is loaded on first use."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import product

from .names import fold

# A word, with the vowel signs of the scripts of India and Thailand, which are not letters.
WORD = r"(?:[^\W\d_]|[\u0900-\u0963\u0981-\u09e3\u0b82-\u0bd7\u0e31-\u0e4e])+"
WIDESPREAD = (
    *("en", "de", "fr", "es", "it", "nl", "hu", "pt", "pl", "cs", "sk", "sl", "hr", "sr", "bs"),
    *("ro", "bg", "mk", "sq", "el", "ru", "uk", "be", "lt", "lv", "et", "fi", "sv", "no", "da"),
    *("is", "ca", "gl", "eu", "cy", "tr", "az", "kk", "ka", "hy", "ar", "he", "fa", "ur", "hi"),
    *("bn", "ta", "th", "vi", "id", "ms", "fil", "sw", "af", "ja", "ko", "zh", "de_AT", "zh_Hant"),
)
_ACCENT = re.compile("[\u0300-\u036f]")
_NOT_A_LETTER = re.compile(r"[\s.,'()\[\]׳-]")
_LONGEST_ABBREVIATION = 4


def plain(text: str) -> str:
    """In lower case and without accents."""
    bare = _ACCENT.sub("", unicodedata.normalize("NFD", fold(text)))
    return unicodedata.normalize("NFC", bare).replace("ı", "i")


def letters(text: str) -> str:
    """As a weekday is looked up."""
    return _NOT_A_LETTER.sub("", plain(text))


def other_languages() -> list[str]:
    from babel.localedata import locale_identifiers

    return sorted(
        each for each in locale_identifiers() if each.isalpha() and each not in WIDESPREAD
    )


@cache
def weekdays(language: str) -> Mapping[str, set[int]]:
    """The weekdays that each name, or the start of one, may mean."""
    meanings: dict[str, set[int]] = {}
    for weekday, name in _names(language, "days", ("wide", "abbreviated", "short", "narrow")):
        word = letters(name)
        for length in (*range(1, _LONGEST_ABBREVIATION + 1), len(word)):
            meanings.setdefault(word[:length], set()).add(weekday)
    return meanings


@cache
def months(width: str) -> Mapping[str, set[int]]:
    """The months that each 'wide' or 'abbreviated' name may mean, in any widespread language."""
    meanings: dict[str, set[int]] = {}
    for language in WIDESPREAD:
        for number, name in _names(language, "months", (width,)):
            meanings.setdefault(plain(name).rstrip("."), set()).add(number)
    return meanings


def _names(language: str, field: str, widths: tuple[str, ...]) -> Iterator[tuple[int, str]]:
    from babel import Locale

    names = getattr(Locale.parse(language), field)
    for context, width in product(("format", "stand-alone"), widths):
        yield from names[context][width].items()
