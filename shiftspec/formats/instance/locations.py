"""The places where shifts are worked."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from shiftspec.compiler.diagnostics import did_you_mean, input_error, stem
from shiftspec.compiler.types import Value
from shiftspec.compiler.yaml_nodes import Node, Scalar

from ..findings import Findings
from ..names import Names, fold
from ..nodes import items, scalar

_SIGNS = "+/~@|"  # each has a meaning in a roster's cell
_MOST_COMPARED = 200  # each name is compared with each


class Locations:
    """Those listed under `locations` or, failing that, those that shifts, demand and staff name."""

    def __init__(self, listed: Node | None, findings: Findings) -> None:
        self._findings, self._is_closed = findings, False
        self._first: dict[str, Scalar] = {}  # by folded name
        for node in items(listed):
            self.introduce(node)
        self._is_closed = bool(self._first)

    @property
    def names(self) -> Names:
        return Names("location", (name.text for name in self._first.values()))

    def introduce(self, node: Node) -> str:
        """The name in its first spelling."""
        name = scalar(node)
        if not self._is_closed and fold(name.text) not in self._first:
            text = name.text
            if not text.isprintable() or not text or text != text.strip() or {*text} & {*_SIGNS}:
                hint = f"a location's name is one line of text, with none of {' '.join(_SIGNS)}"
                raise input_error("bad-value", name.span, f"{text[:60]!r} cannot be a name", hint)
            self._first[fold(text)] = name
        return self.known(name)

    def known(self, node: Node) -> str:
        if (first := self._first.get(fold(scalar(node).text))) is None:
            raise self.names.unknown(scalar(node).text, node.span)
        return first.text

    def respelt(self, names: Value) -> Value:
        """An employee's list, in the spelling that shifts have."""
        if not isinstance(names, tuple):
            return names
        firsts = (self._first.get(fold(str(name))) for name in names)
        return tuple(f.text if f else name for name, f in zip(names, firsts, strict=True))

    def add_from_staff(self, lists: Iterable[Node | None], *, has_shifts: bool) -> None:
        """A site may have no work this period, so without the list of all it is no error."""
        named = {fold(scalar(item).text): scalar(item) for node in lists for item in items(node)}
        known = self.names
        for key, name in named.items():
            if key in self._first:
                continue
            if self._is_closed:
                raise known.unknown(name.text, name.span)
            if has_shifts or known.ids:
                message = f"no shift is worked at '{name.text[:60]}'"
                hint = did_you_mean(name.text, known.ids, "list all sites under 'locations'")
                self._findings.warn("unknown-location", name.span, message, hint)
            self._first[key] = name

    def check_spellings(self) -> None:
        names = [] if self._is_closed else list(self._first.values())[:_MOST_COMPARED]
        for position, name in enumerate(names):
            if other := next((o for o in names[:position] if _alike(name.text, o.text)), None):
                message = f"'{name.text}' is not '{other.text}', so these are two locations"
                hint = "spell it one way, or list both under 'locations'"
                self._findings.warn("two-spellings", name.span, message, hint)


def _alike(one: str, other: str) -> bool:
    """As after a slip of one letter. `Ward 1` and `Ward 2`, or `Site A` and `Site B`, are not."""
    if stem(one) == stem(other):
        return True
    marks = (re.findall(r"\d+|\b\w{1,2}\b|\b[ivx]+\b", fold(name)) for name in (one, other))
    if next(marks) != next(marks):
        return False
    one, other = fold(one), fold(other)
    shared = sum(block.size for block in SequenceMatcher(None, one, other).get_matching_blocks())
    return shared >= max(len(one) - 1, len(other) - 1, 3)
