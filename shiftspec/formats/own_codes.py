"""A workplace's own spellings, and what each stands for."""

import re
from collections.abc import Callable, Iterable, Mapping
from fnmatch import fnmatchcase

from .names import Names, fold

_STAR = "\\*"  # in a code, a star that stands for itself


class OwnCodes:
    """`given` maps the spellings to duty ids or to clock times.

    A `*` in one stands for any text, unless it is escaped or one of `cells` is that very code.
    An id that is spelt exactly comes before a code that is not, and any duty before a wildcard.
    """

    def __init__(
        self,
        given: Mapping[str, str],
        cells: Iterable[str],
        ids: Iterable[str],
        is_duty: Callable[[str], object],
    ) -> None:
        self.given, self._ids, self._is_duty = given, set(ids), is_duty
        self.exact = {code.replace(_STAR, "*"): duty for code, duty in given.items()}
        self._spellings = Names("code", self.exact)
        starred = [code for code in given if "*" in code.replace(_STAR, "")]
        written = {fold(text) for text in set(cells)} if starred else set()
        self._literal = [code for code in starred if fold(code) in written]
        self.patterns = [code for code in starred if code not in self._literal]

    def meant(self, text: str) -> str:
        """What the text stands for, or else the text."""
        pattern = self._pattern(text)
        return self.given[pattern] if pattern else self.spelt(text)

    def spelt(self, text: str) -> str:
        """The same, with no help from a wildcard."""
        code = self._spellings.find(text) if self.exact else None
        if code is not None and (text in self.exact or text not in self._ids):
            return self.exact[self._spellings.ids[code]]
        return text

    def wildcards(self, texts: Iterable[str]) -> dict[str, tuple[str, ...]]:
        """Each pattern among the codes, and which of these texts it takes."""
        taken: dict[str, list[str]] = {}
        for text in sorted(set(texts)) if self.patterns else ():
            if pattern := self._pattern(text):
                taken.setdefault(pattern, []).append(text)
        return {pattern: tuple(each) for pattern, each in taken.items()}

    def literal_like(self, text: str) -> str | None:
        """A code that would take the text, but that its star stands for itself."""
        return _matching(text, self._literal)

    def _pattern(self, text: str) -> str | None:
        if not self.patterns or self._spellings.find(text) is not None or self._is_duty(text):
            return None
        return _matching(text, self.patterns)


def _matching(text: str, patterns: Iterable[str]) -> str | None:
    """The first pattern that takes the text. Only `*` is special in it."""
    for pattern in patterns:
        escaped = re.sub(r"[\[?]", r"[\g<0>]", fold(pattern)).replace(_STAR, "[*]")
        if fnmatchcase(fold(text), escaped):
            return pattern
    return None
