"""The codes and clock times in a roster's cells, read as duties."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property

from shiftspec.compiler.diagnostics import InputError, Span, did_you_mean, input_error
from shiftspec.compiler.problem import OFF
from shiftspec.compiler.problem.absences import Absence
from shiftspec.compiler.problem.register import DutyRegister

from .clock_times import BadTimes
from .findings import some
from .names import Names, fold
from .offers import DayOffer, Offers
from .own_codes import OwnCodes
from .records import Records
from .spell_order import in_order
from .spells import MAX_LENGTH, Spell, SpellReader, has_times

OFF_ID, UNKNOWN, SOME_SHIFT = ".", "?", "*"
ANYTHING = -1  # in place of a duty, on a past day of which nothing is known
RESERVED = ("", OFF_ID, "-", UNKNOWN, SOME_SHIFT)
DECLARE_OTHERS = "list others under 'shifts', 'absence_kinds' or 'codes'"
_OFF_SPELLINGS = ("", OFF_ID, "-", "off")
_CLOCK_TIMES = re.compile(r"\d[:.h]\d\d ?(?:[ap]m ?)?- ?\d\d?[:.h]\d\d")
_HOUR = r"([01]?\d|2[0-4])(?:[:.h]?[0-5]\d)? ?(?:[ap]m?|h)?"
_HOURS = re.compile(f"{_HOUR} ?- ?{_HOUR}")
_SHORTEST_SHIFT_HOURS = 4  # `2-3` is more likely a number of people
_ONE_RECORD = re.compile(r"[0-9:-]{11}(?:~[0-9]+min)?")

Where = Span | Callable[[], Span]  # finding a cell in its file takes time, so it may be put off
_Index = dict[tuple[object, ...], list[int]]


class DutyReader:
    """`codes` and `cells` are as in `OwnCodes`. Only `one` and `past` add to the register."""

    def __init__(
        self,
        register: DutyRegister,
        codes: Mapping[str, str],
        cells: Iterable[str] = (),
        absences: Mapping[tuple[int, int], Iterable[Absence]] | None = None,
    ) -> None:
        self._absences = absences or {}  # that the instance gives, by employee and day
        self.register, self.duties = register, register.duties
        self.offers, roles = Offers(register), Names("role", register.roles)
        self._with_id: dict[str, tuple[int, ...]] = {}
        for n in self.offers.duties:
            self._with_id[self.duties[n].id] = (*self._with_id.get(self.duties[n].id, ()), n)
        self._names = Names("duty", self._with_id)
        self.codes = OwnCodes(codes, cells, self._with_id, self._by_id)
        self.meant = self.codes.meant
        self._spells = SpellReader(self.offers, roles, self.codes.spelt)
        self.records = Records(register, self.offers, roles)
        self.remarks: dict[str, None] = {}  # that stood beside times, in the order met
        self._read: dict[tuple[DayOffer, bool], dict[str, tuple[int, ...]]] = defaultdict(dict)
        self._folded = {fold(text) for text in (*self._with_id, *self.offers.codes.ids, *codes)}
        self._options: dict[str, tuple[int, ...]] = {}

    def among(self, cells: Iterable[str]) -> "DutyReader":
        """The reader for a file that has these cells."""
        return DutyReader(self.register, self.codes.given, cells, self._absences)

    def beside_absences(self, text: str, employee: int, day: int) -> str:
        """A cell such as `leave+pm`, less the absences that the instance gives for its day."""
        if "+" not in text or (employee, day) not in self._absences or self.options(text):
            return text
        given = {each.kind for each in self._absences[employee, day]}
        return "+".join(part for part in text.split("+") if self._kind(part) not in given).strip()

    def _joins_an_absence(self, text: str) -> bool:
        return "+" in text and any(self._kind(part) is not None for part in text.split("+"))

    def _kind(self, text: str) -> int | None:
        """Of the absence that a text names."""
        return next((self.duties[duty].absence for duty in self.options(text.strip())), None)

    def shadowed(self) -> list[str]:
        """The ids of shifts that are codes for something else, and have no code of their own."""
        spelt = {duty for code in self.codes.given.values() for duty in self._by_id(code)}
        return [
            name
            for name, (n, *_) in self._with_id.items()
            if self.duties[n].parts and n not in spelt and n not in self.options(name)
        ]

    def spells_duty(self, text: str) -> bool:
        """Whether it is a duty's id or code, with no help from a wildcard. A day off is none."""
        spelt = self.codes.spelt(text)
        return any(self._by_id(spelt)) or (spelt != text and has_times(spelt))

    def has_times(self, text: str) -> bool:
        """Whether it has clock times, or is a code for some."""
        return has_times(self.meant(text))

    def is_record(self, text: str) -> bool:
        """Whether it has clock times that could be read. `2-3` is more likely a head count."""
        try:
            return self.has_times(text) and bool(self._spells.read(self.meant(text), -1))
        except BadTimes:
            return _is_clock_times(fold(text))

    def is_filled(self, text: str) -> bool:
        """Whether it holds a duty, by its code or by its times. A day off is none."""
        return any(options) if (options := self.options(text)) else self.is_record(text)

    def check(self, text: str, span: Span) -> None:
        """That it can be read on some day. Nothing is added to the register."""
        if not (self.options(text) or self.has_times(text)):
            raise self.unknown(text, span)
        try:
            if not self.options(text):
                self._spells.read(text, 0)
        except BadTimes as fault:
            raise fault.at(span) from None

    def resembles_duty(self, text: str) -> bool:
        """Whether it is a duty, also among others or with a remark, or a shift's times."""
        parts = [text, *(part.strip() for part in re.split(r"[+|()?!*]", text))]
        return any(any(self.options(part)) for part in parts) or _is_clock_times(fold(text))

    def one(self, text: str, where: Where, day: int = 0) -> int:
        """The duty that a cell holds on that day. One that is new is added to the register."""
        options = self._held(text, where, day)
        if len(options) > 1:
            ids = [self.duties[duty].id for duty in options]
            shifts = {tuple(shift for shift, _ in self.duties[duty].parts) for duty in options}
            lacking = "in which role" if len(shifts) == 1 else "when or where"
            message = f"'{text}' does not say {lacking}"
            raise input_error("unknown-duty", _span(where), message, f"write one of {some(ids)}")
        return options[0]

    def past(self, text: str, where: Where, day: int = -1) -> tuple[int, ...]:
        """What a past day may have held: `?` ANYTHING, `*` some shift, `E|L` one of these."""
        if not self.is_vague(text):
            return self._held(text, where, day)
        if "|" in text:
            return tuple(d for part in text.split("|") for d in self.past(part.strip(), where, day))
        return (text == SOME_SHIFT and self._shifts_on_offer) or (ANYTHING,)

    def spells(self, text: str, day: int) -> list[Spell]:
        """Raises BadTimes."""
        spells = in_order(self._spells.read(text, day), self.offers, day)
        for spell in spells:
            if spell.remark:
                self.remarks[spell.remark] = None
        return spells

    def is_vague(self, text: str) -> bool:
        """Whether, in a history, it leaves open what the day held."""
        is_exact = text in self._with_id or text in self.codes.exact
        return not is_exact and (text in (UNKNOWN, SOME_SHIFT) or "|" in text)

    def options(self, text: str) -> tuple[int, ...]:
        """The duties on offer that a code may mean on any day, such as one for each role."""
        if self._is_only_times(text):
            return ()
        if text not in self._options:
            self._options[text] = self._by_id(self.meant(text))
        return self._options[text]

    def unknown(self, text: str, span: Span) -> InputError:
        ids = list(self._names.ids[1:])
        hint = f"the duties are {some(ids, 12)}; {DECLARE_OTHERS}"
        if not ids or re.search(r"\d[:.h]\d|\d ?-", text):
            hint = f"write times like 07:00-15:30 or 07:00-15:30~30min; {DECLARE_OTHERS}"
        if text.startswith("="):
            hint = "a formula needs its result: open the workbook and save it again"
        elif code := self.codes.literal_like(text):
            hint = (
                f"the code '{code}' stands only for itself, as a cell is spelt so; "
                f"give this a code of its own, or write '{code.replace('*', '**')}' for any text"
            )
        elif self._joins_an_absence(text):
            hint = "for part of a day, list the absence under 'absences' with its 'start' and 'end'"
        elif "+" in text and all(self.options(part) for part in text.split("+")):
            hint = "list it under 'combinations' in the instance"
        elif len(text) > 2 and all(letter in (*ids, OFF_ID, UNKNOWN) for letter in text):
            hint = f"if these are several days, part them: {' '.join(text[:14])}"
        else:
            hint = did_you_mean(text, ids, hint)
        return input_error("unknown-duty", span, f"there is no duty '{text[:60]}'", hint)

    def _held(self, text: str, where: Where, day: int) -> tuple[int, ...]:
        """The duties that a cell may mean on that day: one at least."""
        read = self._read[self.offers.on(day), day < 0]
        if text not in read:
            try:
                read[text] = self._resolve(text, day)
            except BadTimes as fault:
                if fault.args[0] == "unknown-duty" and not self.has_times(text):
                    raise self.unknown(text, _span(where)) from None
                raise fault.at(_span(where)) from None
        if not read[text]:
            raise self.unknown(text, _span(where))
        return read[text]

    def _resolve(self, text: str, day: int) -> tuple[int, ...]:
        options, offer, meant = self.options(text), self.offers.on(day), self.meant(text)
        if options and (offered := tuple(duty for duty in options if duty in offer.duties)):
            return offered
        if not options and self._joins_an_absence(meant):
            return ()
        # The past may hold roles, places and combinations that are no longer on offer.
        may_be_new = not options and len(meant) <= MAX_LENGTH
        if has_times(meant) or (may_be_new and (day < 0 or self._names_a_location(meant))):
            return (self.records.duty(self.spells(meant, day), day),)
        return tuple({self.duties[duty].id: duty for duty in reversed(options)}.values())

    def _names_a_location(self, text: str) -> bool:
        """Whether it is one shift at a place of the instance, where it need not be on offer."""
        place = text.partition("@")[2].partition("/")[0]
        return "+" not in text and self.offers.locations.find(place) is not None

    @cached_property
    def _shifts_on_offer(self) -> tuple[int, ...]:
        return tuple(n for n in self.offers.duties if self.duties[n].parts)

    def _is_only_times(self, text: str) -> bool:
        """A quick way past the loose look-ups, for the thousands of records of an audit."""
        return (
            _ONE_RECORD.fullmatch(text) is not None
            and text not in self._folded
            and not self.codes.patterns
        )

    def _by_id(self, text: str) -> tuple[int, ...]:
        if (position := self._names.find(text)) is not None:
            return self._with_id[self._names.ids[position]]
        if fold(text) in _OFF_SPELLINGS:
            return (OFF,)
        parts = sorted(fold(part).replace(" /", "/").replace("/ ", "/") for part in text.split("+"))
        by_parts, by_codes = self._worked
        if reordered := by_parts.get(tuple(parts)):
            return tuple(reordered)
        codes = tuple(map(self.offers.codes.find, parts))
        return () if None in codes else tuple(by_codes.get(codes, ()))

    @cached_property
    def _worked(self) -> tuple[_Index, _Index]:
        """The duties with shifts: by the parts of their id, and by their codes in any role."""
        by_parts: _Index = defaultdict(list)
        by_codes: _Index = defaultdict(list)
        for n in self.offers.duties:
            if (duty := self.duties[n]).parts:
                by_parts[tuple(sorted(fold(duty.id).split("+")))].append(n)
                codes = (self.register.shifts[self.register.code_of(s)].id for s, _ in duty.parts)
                by_codes[tuple(map(self.offers.codes.find, sorted(codes, key=fold)))].append(n)
        return by_parts, by_codes


def _span(where: Where) -> Span:
    return where if isinstance(where, Span) else where()


def _is_clock_times(text: str) -> bool:
    """Such as `06:00-14:00`, `6-14`, `0600-1400` or `6am-2pm`."""
    if hours := _HOURS.fullmatch(text):
        return (int(hours[2]) - int(hours[1])) % 24 >= _SHORTEST_SHIFT_HOURS or ":" in text
    return bool(_CLOCK_TIMES.search(text))
