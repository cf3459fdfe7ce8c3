"""The codes in a roster's cells, read as duties."""

from collections.abc import Iterable, Mapping, Sequence
from fnmatch import fnmatchcase

from shiftspec.compiler.diagnostics import InputError, Span, did_you_mean, refusal
from shiftspec.compiler.model import OFF, Duty

from .findings import some
from .names import Names, fold

OFF_ID, UNKNOWN, SOME_SHIFT = ".", "?", "*"
RESERVED = ("", OFF_ID, "-", UNKNOWN, SOME_SHIFT)
DECLARE_OTHERS = "list others under 'shifts', 'absence_kinds' or 'codes'"
_OFF_SPELLINGS = ("", OFF_ID, "-", "off")


class DutyReader:
    """`codes` maps a workplace's own spellings, which may hold `*`, to duty ids."""

    def __init__(
        self, duties: Sequence[Duty], shifts: Sequence[str], codes: Mapping[str, str]
    ) -> None:
        self.duties = duties
        self._names = Names("duty", (duty.id for duty in duties))
        self._shifts = Names("shift", shifts)
        self._codes = codes
        self._spellings = Names("code", codes)
        self._options: dict[str, tuple[int, ...]] = {}

    def wildcards(self, texts: Iterable[str]) -> dict[str, tuple[str, ...]]:
        """Each pattern among the codes, and which of these texts it takes."""
        taken: dict[str, tuple[str, ...]] = {}
        for text in sorted(set(texts)):
            if self._spellings.find(text) is None and not self._by_id(text):
                for pattern in self._patterns(text)[:1]:
                    taken[pattern] = (*taken.get(pattern, ()), text)
        return taken

    def one(self, text: str, span: Span) -> int:
        options = self.options(text)
        if len(options) == 1:
            return options[0]
        if not options:
            raise self.unknown(text, span)
        hint = f"write one of {some([self.duties[duty].id for duty in options])}"
        raise refusal("unknown-duty", span, f"'{text}' does not say in which role", hint)

    def past(self, text: str, span: Span) -> tuple[int, ...]:
        """What a past day may have held: `?` anything, `*` some shift, `E|L` one of these."""
        if self._is_exact(text) or not (text in (UNKNOWN, SOME_SHIFT) or "|" in text):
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
        elif "+" in text and all(self.options(part) for part in text.split("+")):
            hint = "list it under 'combinations' in the instance"
        elif len(text) > 2 and all(letter in (*ids, OFF_ID, UNKNOWN) for letter in text):
            hint = f"if these are several days, part them: {' '.join(text[:14])}"
        else:
            hint = did_you_mean(text, ids, hint)
        return refusal("unknown-duty", span, f"there is no duty '{text[:60]}'", hint)

    def _is_exact(self, text: str) -> bool:
        return text in self._names.ids or text in self._codes

    def _resolve(self, text: str) -> tuple[int, ...]:
        code = self._spellings.find(text)
        if code is not None and (text in self._codes or text not in self._names.ids):
            return self._by_id(self._codes[self._spellings.ids[code]])
        matching = (self._by_id(self._codes[pattern]) for pattern in self._patterns(text))
        return self._by_id(text) or next(matching, ())

    def _patterns(self, text: str) -> list[str]:
        return [p for p in self._codes if fnmatchcase(fold(text), fold(p).replace("[", "[[]"))]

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
