"""A cell that holds clock times, taken apart into its spells of work. Nothing is registered."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from shiftspec.compiler.calendar import MINUTES_PER_DAY as DAY
from shiftspec.compiler.diagnostics import did_you_mean

from .cell_words import changes_meaning
from .clock_times import (
    TIMES,
    BadTimes,
    Times,
    is_past_midnight,
    no_clock_time,
    plainly,
    readings,
    with_breaks,
)
from .names import Names
from .offers import DayOffer, Offers

MAX_LENGTH = 400  # characters in a cell with times
_NORMAL = re.compile(r"([01]\d|2[0-3]):([0-5]\d)-([01]\d|2[0-3]):([0-5]\d)(?:~(\d{1,3})min)?")
_BETWEEN = re.compile(r"[,;&\n]|/(?=\s|$)|\b(?:and|und|et)\s*$")
_PHRASE = re.compile(r"(@\s*|/(?!\s))?([^@/,;&\n()\[\]]+)")


class Spell(NamedTuple):
    """One shift of a cell. Without times it is its code, as the day offers it."""

    times: Times | None
    code: str = ""
    location: str = ""
    role: str = ""
    remark: str = ""

    @property
    def text(self) -> str:
        """The normal spelling, which leaves the remark out."""
        text = f"{self.code} {self.times.text}".lstrip() if self.times else self.code
        text += f"@{self.location}" if self.location else ""
        return f"{text}/{self.role}" if self.role else text


def spelling(spells: Sequence[Spell]) -> str:
    return "+".join([spell.text for spell in spells])


def has_times(text: str) -> bool:
    return len(text) <= MAX_LENGTH and bool(_NORMAL.fullmatch(text) or TIMES.search(plainly(text)))


class SpellReader:
    """`meant` gives the duty's id for a workplace's own code, and any other text as it is."""

    def __init__(self, offers: Offers, roles: Names, meant: Callable[[str], str]) -> None:
        self._offers, self._roles, self._meant = offers, roles, meant
        self._said: dict[tuple[str, str, bool], Spell] = {}  # by the words around some times

    def read(self, text: str, day: int) -> list[Spell]:
        """Raises BadTimes. A past day may name roles and locations that are no more."""
        if normal := _NORMAL.fullmatch(text):
            start = int(normal[1]) * 60 + int(normal[2])
            extent = (int(normal[3]) * 60 + int(normal[4]) - start) % DAY
            if (unpaid := int(normal[5] or 0)) < extent:
                return [Spell(Times(start, extent, unpaid, 0, (), normal[5] is not None))]
        offer, spells = self._offers.on(day), list[Spell]()
        after = None  # the end of the spell before, if that may be on a 12-hour clock
        for part in plainly(text).split("+"):
            whole = self._meant(part.strip())
            if self._offers.codes.find(whole) is not None or not has_times(whole):
                spells += (self._code_alone(each, day) for each in whole.split("+"))
                continue
            for match, before, behind in _with_their_words(whole):
                times, is_loose = self._times(match, offer, after, day, follows=bool(spells))
                after = times.end if is_loose else None
                if (words := (before, behind, day < 0)) not in self._said:
                    self._said[words] = self._labelled(Spell(None), before, behind, day)
                spell = Spell(times, *self._said[words][1:])
                if spell.code and _BETWEEN.search(before + behind):
                    _check_is_one_shift(spell, offer)
                spells.append(spell)
        return spells

    def _times(
        self, match: re.Match[str], offer: DayOffer, after: int | None, day: int, *, follows: bool
    ) -> tuple[Times, bool]:
        each, has_usual = readings(match[1], match[2])
        declared = [times for times in each if offer.at(times)]
        if after is not None:
            times = min(each, key=lambda times: (times.start - after) % DAY)
        elif len(declared) == 1:
            times = declared[0]
        elif has_usual and not declared:
            times = each[0]
        else:
            meanings = " or ".join(times.text for times in each) + " or a day off" * (len(each) < 2)
            hint = "write the one that is meant, or give it under 'codes'"
            raise BadTimes("ambiguous-time", f"'{match[1]}-{match[2]}' may be {meanings}", hint)
        may_be_late = self._offers.has_late_starts or (day < 0 and times.extent <= DAY // 2)
        may_be_late |= follows and times.start >= DAY
        for written in match.group(1, 2):
            if not may_be_late and is_past_midnight(written):
                raise no_clock_time(written)
        if times.extent > DAY:
            raise no_clock_time(match[2])
        return with_breaks(times, match[3]), len(each) > 1

    def _code_alone(self, text: str, day: int) -> Spell:
        if (code := self._code(text)) is not None:
            return Spell(None, code)
        name = re.split("[@/]", text)[0]
        if (code := self._code(name)) is not None:
            spell = self._labelled(Spell(None, code), "", text[len(name) :], day)
            if not spell.remark:
                return spell
        hint = "on each side of a '+', write a shift's code or times like 07:00-15:30"
        hint = did_you_mean(text, self._offers.codes.ids, hint)
        raise BadTimes("unknown-duty", f"there is no shift '{text[:60]}'", hint)

    def _code(self, text: str) -> str | None:
        codes = self._offers.codes
        return (
            None if (found := codes.find(self._meant(text.strip()))) is None else codes.ids[found]
        )

    def _labelled(self, spell: Spell, before: str, behind: str, day: int) -> Spell:
        said: dict[str, str] = {"code": spell.code} if spell.code else {}
        remarks: list[str] = []
        for mark, phrase in _PHRASE.findall(f"{before}\n{behind}"):
            if not (phrase := " ".join(phrase.split()).strip(" -:.")):
                continue
            # In `Bar/Desk`, the stroke is part of a remark.
            marked = {"@": "location", "/": "" if remarks else "role"}.get(mark.strip(), "")
            for key, name in self._labels(phrase, marked, day):
                if not key:
                    remarks.append(name)
                elif said.setdefault(key, name) != name:
                    message = f"these times have both '{said[key]}' and '{name}' beside them"
                    raise BadTimes("bad-time", message, "give each its own times, joined by '+'")
        remark = " ".join(remarks)
        if remark and (changes_meaning(remark) or any(map(self._is_no_work, (remark, *remarks)))):
            message = f"'{remark[:60]}' may mean that the times beside it were not worked so"
            hint = "keep only what was worked, write a break like ~30min, "
            hint += "or give the whole text under 'codes'"
            raise BadTimes("unclear-remark", message, hint)
        return spell._replace(**said, remark=remark)  # type: ignore[arg-type]

    def _labels(self, phrase: str, marked: str, day: int) -> list[tuple[str, str]]:
        """Each word as a code, a role or a location, or with no key, as a remark."""
        known = {"code": self._offers.codes, "role": self._roles}
        known["location"] = self._offers.locations
        for key in [marked] if marked else known:
            name = self._meant(phrase) if key == "code" else phrase
            if (found := known[key].find(name)) is not None:
                return [(key, known[key].ids[found])]
        first, _, rest = phrase.partition(" ")
        if marked and not (rest and known[marked].find(first) is not None):
            return [self._unlisted(phrase, marked, known[marked], day)]
        if not rest:
            return [("", phrase)]
        labels = self._labels(first, marked, day)
        labels += (label for word in rest.split() for label in self._labels(word, "", day))
        # In `Ward E`, the letter is no shift.
        is_name = not labels[0][0] and any(key == "code" for key, _ in labels)
        return [("", phrase)] if is_name and not self._names_standby(labels) else labels

    def _unlisted(self, name: str, noun: str, known: Names, day: int) -> tuple[str, str]:
        """A role or a location that the instance lacks."""
        if self._code(name) is not None:
            message = f"the shift '{name}' stands where a {noun} would"
            raise BadTimes("unknown-duty", message, "join the shifts of one day with '+'")
        if changes_meaning(name) or self._is_no_work(name):
            return "", name
        if day >= 0 and known.ids:
            raise BadTimes(f"unknown-{noun}", f"there is no {noun} '{name[:60]}'", known.hint(name))
        return noun if day < 0 or noun == "location" else "", name

    def _names_standby(self, labels: list[tuple[str, str]]) -> bool:
        return any(key == "code" and self._offers.shift(name).standby for key, name in labels)

    def _is_no_work(self, word: str) -> bool:
        return self._offers.no_work.find(self._meant(word)) is not None


def _with_their_words(text: str) -> Iterator[tuple[re.Match[str], str, str]]:
    """Each range of times, with what stands before it and behind it."""
    matches = list(TIMES.finditer(text))
    before, last = text[: matches[0].start()], text[matches[-1].end() :]
    words_lead = bool(before.strip()) and not last.strip()
    for match, following in pairwise(matches):
        gap = text[match.end() : following.start()]
        marks = list(_BETWEEN.finditer(gap))
        if "(" in gap.rpartition(")")[2] or (not marks and gap.strip()):
            message = f"it is not clear whether '{following[0]}' is more work"
            hint = "join spells with '+', and write a break like ~12:00-12:30"
            raise BadTimes("unclear-remark", message, hint)
        cut = marks[0 if words_lead else -1].span() if marks else (0, 0)
        yield match, before, gap[: cut[0]]
        before = gap[cut[1] :]
    yield matches[-1], before, last


def _check_is_one_shift(spell: Spell, offer: DayOffer) -> None:
    """A code on a line of its own may name the times, or be a shift beside them."""
    assert spell.times
    if not offer.lies_within(spell.times, spell.code):
        times = spell.times.text
        message = f"this may be '{spell.code} {times}' alone, or '{spell.code}+{times}'"
        raise BadTimes("ambiguous-time", message, "write the one that is meant")
