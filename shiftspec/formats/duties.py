"""The codes in a roster's cells, read as duties."""

import re
from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase

from shiftspec.compiler.diagnostics import InputError, Span, did_you_mean, input_error
from shiftspec.compiler.problem import OFF
from shiftspec.compiler.register import DutyRegister

from .findings import some
from .names import Names, fold

OFF_ID, UNKNOWN, SOME_SHIFT = ".", "?", "*"
RESERVED = ("", OFF_ID, "-", UNKNOWN, SOME_SHIFT)
DECLARE_OTHERS = "list others under 'shifts', 'absence_kinds' or 'codes'"
_OFF_SPELLINGS = ("", OFF_ID, "-", "off")
_STAR = "\\*"  # in a code, a star that stands for itself
_CLOCK_TIMES = re.compile(r"\d[:.h]\d\d ?(?:[ap]m ?)?- ?\d\d?[:.h]\d\d")
_HOUR = r"([01]?\d|2[0-4])(?:[:.h]?[0-5]\d)? ?(?:[ap]m?|h)?"
_HOURS = re.compile(f"{_HOUR} ?- ?{_HOUR}")
_SHORTEST_SHIFT_HOURS = 4  # `2-3` is more likely a number of people


class DutyReader:
    """`codes` maps a workplace's own spellings to duty ids.

    A `*` in one stands for any text, unless it is escaped or one of `cells` is that very code.
    """

    def __init__(
        self,
        register: DutyRegister,
        codes: Mapping[str, str],
        cells: Iterable[str] = (),
    ) -> None:
        self.register, self.duties = register, register.duties
        self._names = Names("duty", (duty.id for duty in self.duties))
        self._shifts = Names("shift", (shift.id for shift in register.shifts))
        self._given = codes
        self._codes = {code.replace(_STAR, "*"): duty for code, duty in codes.items()}
        self._spellings = Names("code", self._codes)
        starred = [code for code in codes if "*" in code.replace(_STAR, "")]
        written = {fold(text) for text in set(cells)} if starred else set()
        self._literal = [code for code in starred if fold(code) in written]
        self._patterns = [code for code in starred if code not in self._literal]
        self._options: dict[str, tuple[int, ...]] = {}

    def among(self, cells: Iterable[str]) -> "DutyReader":
        """The reader for a file that has these cells."""
        return DutyReader(self.register, self._given, cells)

    def wildcards(self, texts: Iterable[str]) -> dict[str, tuple[str, ...]]:
        """Each pattern among the codes, and which of these texts it takes."""
        taken: dict[str, tuple[str, ...]] = {}
        for text in sorted(set(texts)):
            if not self._spelt(text) and (pattern := _matching(text, self._patterns)):
                taken[pattern] = (*taken.get(pattern, ()), text)
        return taken

    def shadowed(self) -> list[str]:
        """The ids of shifts that are codes for something else, and have no code of their own."""
        spelt = {duty for code in self._given.values() for duty in self._by_id(code)}
        return [
            duty.id
            for n, duty in enumerate(self.duties)
            if duty.parts and n not in spelt and n not in self.options(duty.id)
        ]

    def spells_duty(self, text: str) -> bool:
        """Whether it is a duty's id or code, with no help from a wildcard. A day off is none."""
        return bool(text) and any(self.options(text)) and any(self._spelt(text))

    def resembles_duty(self, text: str) -> bool:
        """Whether it is a duty, also among others or with a remark, or a shift's times."""
        parts = [text, *(part.strip() for part in re.split(r"[+|()?!*]", text))]
        return any(any(self.options(part)) for part in parts) or _is_clock_times(fold(text))

    def one(self, text: str, span: Span) -> int:
        options = self.options(text)
        if len(options) == 1:
            return options[0]
        if not options:
            raise self.unknown(text, span)
        hint = f"write one of {some([self.duties[duty].id for duty in options])}"
        raise input_error("unknown-duty", span, f"'{text}' does not say in which role", hint)

    def past(self, text: str, span: Span) -> tuple[int, ...]:
        """What a past day may have held: `?` anything, `*` some shift, `E|L` one of these."""
        if not self.is_vague(text):
            options = self.options(text)
        elif "|" in text:
            options = tuple(d for part in text.split("|") for d in self.past(part.strip(), span))
        else:
            options = tuple(
                n for n, duty in enumerate(self.duties) if duty.parts or text == UNKNOWN
            )
        if not options:
            raise self.unknown(text, span)
        return options

    def is_vague(self, text: str) -> bool:
        """Whether, in a history, it leaves open what the day held."""
        is_exact = text in self._names.ids or text in self._codes
        return not is_exact and (text in (UNKNOWN, SOME_SHIFT) or "|" in text)

    def options(self, text: str) -> tuple[int, ...]:
        """The duties that a code may mean: several where it leaves out a role that is needed."""
        if text not in self._options:
            self._options[text] = self._resolve(text)
        return self._options[text]

    def unknown(self, text: str, span: Span) -> InputError:
        ids = list(self._names.ids[1:])
        hint = f"the duties are {some(ids, 12)}; {DECLARE_OTHERS}"
        if text.startswith("="):
            hint = "a formula needs its result: open the workbook and save it again"
        elif code := _matching(text, self._literal):
            hint = (
                f"the code '{code}' stands only for itself, as a cell is spelt so; "
                f"give this a code of its own, or write '{code.replace('*', '**')}' for any text"
            )
        elif "+" in text and all(self.options(part) for part in text.split("+")):
            hint = "list it under 'combinations' in the instance"
        elif len(text) > 2 and all(letter in (*ids, OFF_ID, UNKNOWN) for letter in text):
            hint = f"if these are several days, part them: {' '.join(text[:14])}"
        else:
            hint = did_you_mean(text, ids, hint)
        return input_error("unknown-duty", span, f"there is no duty '{text[:60]}'", hint)

    def _resolve(self, text: str) -> tuple[int, ...]:
        if spelt := self._spelt(text):
            return spelt
        pattern = _matching(text, self._patterns)
        return self._by_id(self._given[pattern]) if pattern else ()

    def _spelt(self, text: str) -> tuple[int, ...]:
        code = self._spellings.find(text)
        if code is not None and (text in self._codes or text not in self._names.ids):
            return self._by_id(self._codes[self._spellings.ids[code]])
        return self._by_id(text)

    def _by_id(self, text: str) -> tuple[int, ...]:
        if (position := self._names.find(text)) is not None:
            return (position,)
        if fold(text) in _OFF_SPELLINGS:
            return (OFF,)
        parts = sorted(fold(part).replace(" /", "/").replace("/ ", "/") for part in text.split("+"))
        worked = [(n, duty) for n, duty in enumerate(self.duties) if duty.parts]
        reordered = [n for n, duty in worked if sorted(fold(duty.id).split("+")) == parts]
        shifts = {self._shifts.find(part) for part in parts}
        in_any_role = [
            n
            for n, duty in worked
            if len(duty.parts) == len(parts) and {shift for shift, _ in duty.parts} == shifts
        ]
        return tuple(reordered or in_any_role)


def _is_clock_times(text: str) -> bool:
    """Such as `06:00-14:00`, `6-14`, `0600-1400` or `6am-2pm`."""
    if hours := _HOURS.fullmatch(text):
        return (int(hours[2]) - int(hours[1])) % 24 >= _SHORTEST_SHIFT_HOURS or ":" in text
    return bool(_CLOCK_TIMES.search(text))


def _matching(text: str, patterns: Iterable[str]) -> str | None:
    """The first pattern that takes the text. Only `*` is special in it."""
    for pattern in patterns:
        escaped = re.sub(r"[\[?]", r"[\g<0>]", fold(pattern)).replace(_STAR, "[*]")
        if fnmatchcase(fold(text), escaped):
            return pattern
    return None
