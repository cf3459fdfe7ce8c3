"""Finding a name whatever its letter case, spacing or Unicode form."""

import unicodedata
from collections import Counter
from collections.abc import Iterable

from shiftspec.compiler.diagnostics import InputError, Span, did_you_mean, input_error

from .findings import some

_TYPED_ALIKE = str.maketrans({"‘": "'", "’": "'", "–": "-", "—": "-", "\u200b": "", "\ufeff": ""})


def fold(text: str) -> str:
    if text.isascii():
        return " ".join(text.lower().split())
    return " ".join(unicodedata.normalize("NFKC", text).translate(_TYPED_ALIKE).casefold().split())


class Names:
    """An exact match wins. A loose one counts only where it fits a single name."""

    def __init__(self, noun: str, ids: Iterable[str]) -> None:
        self.noun = noun
        self.ids = tuple(ids)
        self._exact = {name: position for position, name in enumerate(self.ids)}
        folded = [fold(name) for name in self.ids]
        times = Counter(folded)
        self._loose = {name: position for position, name in enumerate(folded) if times[name] == 1}

    def find(self, text: str) -> int | None:
        position = self._exact.get(text)
        return self._loose.get(fold(text)) if position is None else position

    def position(self, text: str, span: Span) -> int:
        position = self.find(text)
        if position is None:
            raise self.unknown(text, span)
        return position

    def unknown(self, text: str, span: Span) -> InputError:
        code = f"unknown-{self.noun.replace(' ', '-')}"
        return input_error(code, span, f"there is no {self.noun} '{text[:60]}'", self.hint(text))

    def hint(self, text: str) -> str:
        return did_you_mean(text, self.ids, f"the instance has {some(list(self.ids), 8) or 'none'}")
