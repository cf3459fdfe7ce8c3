"""The months, dates and years that a title names."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from shiftspec.compiler.calendar import DateOrder

from ..calendar_names import WORD, months, plain
from ..date_words import month

_YEAR = r"(?:19|20|21)\d\d"
_MONTH = "(?:month|monat|mois|mese?|maand|miesiac|thang)"
_DAY = r"(?P<{}>\d\d?)(?:st|nd|rd|th|er)?"
_IN_DIGITS = tuple(
    re.compile(rf"(?<![\d:]){form}(?![\d:])")
    for form in (
        rf"(?:(?P<y>{_YEAR}) ?[年년] ?)?(?P<m>\d\d?) ?[月월](?: ?(?P<d>\d\d?) ?[日일])?",
        rf"(?P<y>{_YEAR})(?P<m>[01]\d)(?P<d>[0-3]\d)?",
        rf"\b{_MONTH}:? (?P<m>\d\d?)(?:(?:/| nam | )(?P<y>{_YEAR}))?",
        rf"(?P<y>{_YEAR})(?P<mark>[-/._])(?P<m>\d\d?)(?:(?P=mark)(?P<d>\d\d?))?",
        rf"(?P<y>{_YEAR})\. (?P<m>\d\d?)\.(?: (?P<d>\d\d?))?",
        rf"(?P<a>\d\d?)(?P<mark>[-/]|\. ?)(?P<b>\d\d?)(?P=mark)(?P<y>{_YEAR}|\d\d)",
        rf"(?P<m>\d\d?)[-/._](?P<y>{_YEAR})",
        r"(?P<a>\d\d?)(?:/|\.(?=\d\d?\.))(?P<b>\d\d?)\.?",
    )
)
_NAME = re.compile(WORD)
_BEFORE_A_NAME = re.compile(
    rf"(?<![\d:])(?:(?P<y>{_YEAR})[-/._ ]*|{_DAY.format('d')}[-. ]*(?:de |of )?)$"
)
_AFTER_A_NAME = re.compile(
    rf"\.?(?:[-'](?P<short>\d\d)|(?: {_DAY.format('d')})?(?:(?:[-/._, ]*| del? )(?P<y>{_YEAR}))?)"
    r"(?![\d:])"
)
_LONE_YEAR = re.compile(rf"(?<![\d:])(?<!\d{{4}}-)({_YEAR})(?:[-/](?:20)?(\d\d))?(?![\d:]|-\d)")
_SHORT_IN_ENGLISH = (
    "jan",
    "feb",
    "mar",
    "apr",
    "jun",
    "jul",
    "aug",
    "sep",
    "sept",
    "oct",
    "nov",
    "dec",
)
_CHINESE_MONTH = re.compile("(?:十[一二]?|[一二三四五六七八九])月")
_TO = re.compile(r"\W*(?:to|till?|until|through|and|bis|und|au?|et|al|tot|t/m|do|до|по)?\W*")
# Words before a date that make it another one than the roster's: a stamp, a deadline.
_ASIDE = re.compile(
    r"\b(?:updated?|printed|created|revised|issued|approved|published|exported|generated|edited"
    r"|modified|saved|version|rev|as of|as at|since|due|stand|erstellt|gedruckt|geandert|seit"
    r"|mise? a jour|edite|imprime|actualizado|aggiornato|bijgewerkt|frissitve|keszult"
    r"|(?:next|previous|last) \w+)(?: (?:on|in|by|am|le|el|il|op))?\W*$"
)
_WEEK_FROM = re.compile(r"\b(?:w/?[cbe]|week (?:of|\w+ing))\W*$")
_A_PERSON = re.compile(r"\b(?:by|dr|med|mrs?|ms|manager|planner|contact)\W*$")
_A_WEEK = re.compile(r"\b(?:week|wk|w|kw|woche|semaine|semana|vecka|v|nr|no)\W*$")


@dataclass(frozen=True)
class Mention:
    start: int  # in the title
    end: int
    readings: tuple[tuple[int, int | None], ...]  # each month, and day of it, that may be meant
    year: int | None
    in_words: bool
    firm: bool  # it can be nothing but a date; 'April' alone may be a person


@dataclass(frozen=True)
class Title:
    claims: list[tuple[Mention, ...]]  # one mention, or the two ends of a range
    years: set[int]
    other_words: int


def read_title(text: str, order: DateOrder | None) -> Title:
    text = _CHINESE_MONTH.sub(lambda name: f"{min(months('wide')[name[0]])}月", plain(text))
    rest, found = text, []
    for form in _IN_DIGITS:
        for match in form.finditer(rest):
            if (mention := _in_digits(match, order)).readings:
                found.append(mention)
                rest = _without(rest, mention)
    for mention in list(_in_words(rest)):
        found.append(mention)
        rest = _without(rest, mention)
    mentions = sorted((each for each in found if not _is_aside(each, text)), key=lambda m: m.start)
    years = {each.year for each in mentions if each.year} | set(_lone_years(rest))
    return Title(_joined(mentions, text), years, len(_NAME.findall(rest)))


def _without(text: str, mention: Mention) -> str:
    return text[: mention.start] + "·" * (mention.end - mention.start) + text[mention.end :]


def _year(digits: str | None) -> int | None:
    return None if digits is None else int(digits) + 2000 * (len(digits) == 2)


def _in_digits(match: re.Match[str], order: DateOrder | None) -> Mention:
    parts = match.groupdict()
    readings: list[tuple[int, int | None]] = []
    if "m" in parts:
        readings.append((int(parts["m"]), int(parts["d"]) if parts.get("d") else None))
    else:
        first, second = int(parts["a"]), int(parts["b"])
        if order != "month-first":
            readings.append((second, first))
        if order == "month-first" or (order is None and "." not in match[0]):
            readings.append((first, second))
    possible = tuple((m, d) for m, d in readings if 1 <= m <= 12 and (d is None or 1 <= d <= 31))
    # 1/2 and 24/7 are dates only as the ends of a range, or of a week.
    firm = "y" in parts or bool(_WEEK_FROM.search(match.string, 0, match.start()))
    return Mention(*match.span(), possible, _year(parts.get("y")), in_words=False, firm=firm)


def _in_words(text: str) -> Iterator[Mention]:
    taken = 0
    for name in _NAME.finditer(text):
        word = name[0]
        in_full = months("wide").get(word)
        meant = in_full or ({month(word)} - {0}) or months("abbreviated").get(word)
        if not meant:
            continue
        before = _BEFORE_A_NAME.search(text, taken, name.start())
        after = _AFTER_A_NAME.match(text, name.end())
        parts = {k: v for m in (after, before) if m for k, v in m.groupdict().items() if v}
        start, end = (before or name).start(), (after or name).end()
        year = _year(parts.get("y") or parts.get("short"))
        others = len(_NAME.findall(text)) - 1
        is_alone = not others and end <= name.end() + 1
        if not (in_full or year or is_alone or word in _SHORT_IN_ENGLISH):
            continue  # short names are words in other languages
        if word == "may" and not parts and re.match(r" (?:be|not|change|swap|\w+ \w+)", text[end:]):
            continue
        # As in 'Roster for March'.
        closes = bool(in_full) and others <= 3 and not _NAME.search(text, end)
        day = int(parts["d"]) if "d" in parts else None
        readings = tuple((each, day) for each in sorted(meant))
        yield Mention(start, end, readings, year, True, firm=bool(year) or not others or closes)
        taken = end


def _is_aside(mention: Mention, text: str) -> bool:
    before = text[: mention.start]
    is_a_week = not mention.in_words and mention.readings[0][1] is None and _A_WEEK.search(before)
    is_a_name = mention.year is None and _A_PERSON.search(before)
    return bool(is_a_week or is_a_name or _ASIDE.search(before))


def _lone_years(text: str) -> Iterator[int]:
    for match in _LONE_YEAR.finditer(text):
        if not _ASIDE.search(text, 0, match.start()):
            yield from filter(None, map(_year, match.groups()))


def _joined(mentions: list[Mention], text: str) -> list[tuple[Mention, ...]]:
    claims: list[tuple[Mention, ...]] = []
    for mention in mentions:
        last = claims[-1] if claims else ()
        if len(last) == 1 and _TO.fullmatch(text[last[0].end : mention.start]):
            claims[-1] = (replace(last[0], firm=True), replace(mention, firm=True))
        else:
            claims.append((mention,))
    return [claim for claim in claims if claim[0].firm or claim[0].in_words]
