"""The shifts and the location that each row of `demand`, `requests` and `fixed` names."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from shiftspec.compiler.diagnostics import InputError, input_error
from shiftspec.compiler.problem.duties import Shift
from shiftspec.compiler.typed_ast import FieldDecl
from shiftspec.compiler.types import Value
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar

from ..findings import Findings
from ..names import Names
from ..nodes import first_of, items, scalar
from .fields import is_built_in
from .locations import Locations
from .open_shifts import OpenShifts
from .shifts import DeclaredShift
from .spellings import part_of, read_band
from .tables import Table

POST_TABLES = ("demand", "requests", "fixed")
POST_COLUMNS = ("shift", "shifts", "location")
_READ = frozenset((*POST_COLUMNS, "start"))
_SHIFT_AND_TIMES = (
    "demand is for a shift or for a time of day, not both",
    "leave out 'shift', or 'start' and 'end'",
)
_CODE_AND_TIMES = re.compile(r"(.+?) (\d.*)")


class Named(NamedTuple):
    shift: int  # a code, or an open shift
    band: tuple[int, int] | None = None  # of a code with several times: the start and the extent


class Post(NamedTuple):
    row: Mapping
    shifts: tuple[Named, ...]  # none for any
    location: str
    role: int | None


@dataclass(frozen=True)
class PostReader:
    declared: Sequence[DeclaredShift]
    opened: OpenShifts
    names: Names
    locations: Locations
    findings: Findings

    def read(self, name: str, table: Table) -> list[Post]:
        """By row. A column that a rule file declares is left to that file's rules."""
        taken = {decl.name for decl in table.columns if not is_built_in(decl)}
        keys = ("shift",) if "shifts" in taken else ("shift", "shifts")
        place = self.locations.introduce if name == "demand" else self.locations.known
        roles = table.numbers("role") if name != "requests" else [None] * len(table.written)
        posts, last = list[Post](), None
        # Thousands of rows say the same, and only the first of them is read.
        by_words: dict[tuple[object, ...], Post] = {}
        for row, day, role in zip(table.written, table.numbers("day"), roles, strict=True):
            if last is None or last.row is not row or self._goes_by_day(last):
                if alike := by_words.get(words := (role, *_words(row))):
                    posts.append(last := Post(row, alike.shifts, alike.location, role))
                    continue
                last = Post(row, (), "", role)
                with self.findings.collecting():
                    node = None if "location" in taken else first_of(row, "location")
                    last = last._replace(location="" if node is None else place(node))
                    last = self._with_shifts(last, keys, day, place)
                    if last.shifts and name == "demand" and first_of(row, "start"):
                        raise input_error(
                            "bad-value", (first_of(row, *keys) or row).span, *_SHIFT_AND_TIMES
                        )
                    if name == "fixed" and not last.shifts:
                        message, hint = "'shift' is missing for this row", "name the shift"
                        raise input_error("missing-field", row.span, message, hint)
                    if not self._goes_by_day(last):
                        by_words[words] = last
            posts.append(last)
        return posts

    def _goes_by_day(self, post: Post) -> bool:
        return any(each.band or each.shift >= len(self.declared) for each in post.shifts)

    def _with_shifts(
        self, post: Post, keys: tuple[str, ...], day: int | None, place: Callable[[Node], str]
    ) -> Post:
        if (node := first_of(post.row, *keys)) is None:
            return post
        if len(keys) > 1 and all(first_of(post.row, key) for key in keys):
            message = "'shift' and 'shifts' both name this row's shifts"
            raise input_error("repeated-key", node.span, message, "keep one of them")
        if isinstance(node, Scalar):
            if (code := self.names.find(node.text)) is not None:
                return Post(post.row, (Named(code),), post.location, post.role)
            node = part_of(node, node.text.strip("[]"))
        named: list[Named] = []
        for item in map(scalar, items(node)):
            text, sign, where = item.text.rpartition("@")
            if sign and self.names.find(item.text) is None:
                location, item = place(part_of(item, where)), part_of(item, text)
                if post.location not in ("", location) or len(items(node)) > 1:
                    hint = "name it once, under 'location', and write a row for each location"
                    raise input_error("bad-value", item.span, "a row has one location", hint)
                post = post._replace(location=location)
            named += self._named(item, day, post)
        if not named:
            hint = "name a shift, or leave 'shift' out for any"
            raise input_error("bad-value", node.span, "this list of shifts is empty", hint)
        return post._replace(shifts=tuple(dict.fromkeys(named)))

    def _named(self, item: Scalar, day: int | None, post: Post) -> list[Named]:
        """A code, or whatever the day offers at these times."""
        if (code := self.names.find(item.text)) is not None:
            return [Named(code)]
        text = item.text.partition("~")[0]
        match = _CODE_AND_TIMES.fullmatch(text)
        code = self.names.find(match[1]) if match else None
        try:
            band = read_band(part_of(item, match[2] if match and code is not None else text))
        except InputError:
            band = None
        if band is None:
            raise self.names.unknown(item.text, item.span)
        found = [each for each in self._at(band, day, post) if code in (None, each.shift)]
        if not found:
            message = f"no shift has the times '{item.text[:60]}' on a day of this row"
            hint = "name a shift, or times that a range or an open shift offers"
            raise input_error("unknown-shift", item.span, message, hint)
        return found

    def _at(self, band: tuple[int, int], day: int | None, post: Post) -> Iterator[Named]:
        for code, shift in enumerate(self.declared):
            if band in map(_band, shift.on(day).times):
                yield Named(code, band)
        for position, role in [] if day is None else self.opened.offered.get(day, []):
            times = self.opened.shifts[position - len(self.declared)]
            fits = post.location in ("", times.location) and post.role in (None, role)
            if fits and _band(times) == band:
                yield Named(position)


def _words(row: Mapping) -> Iterator[object]:
    for key, node in row.entries:
        if key.text in _READ:
            yield key.text, (node.text, node.style) if isinstance(node, Scalar) else id(node)


def with_posts(table: Table, posts: Sequence[Post], shifts: Sequence[Shift]) -> Table:
    """The table with its columns of shifts and location filled in."""
    timings: dict[Named, list[int]] = {}
    for position, shift in enumerate(shifts):
        if shift.code is not None:
            timings.setdefault(Named(shift.code, _band(shift)), []).append(position)
    lists = {
        named: tuple(s for each in named for s in timings.get(each, [each.shift]))
        for named in {post.shifts for post in posts}
    }
    listed = [lists[post.shifts] for post in posts]
    made: dict[str, tuple[Value, ...]] = {
        "shift": tuple(each[0] if len(each) == 1 else None for each in listed),
        "shifts": tuple(listed),
        "location": tuple(post.location or None for post in posts),
    }
    columns: dict[FieldDecl, tuple[Value, ...]] = {
        decl: made.get(decl.name, values) if is_built_in(decl) else values
        for decl, values in table.columns.items()
    }
    return replace(table, columns=columns)


def _band(shift: Shift) -> tuple[int, int]:
    return -1 if shift.start is None else shift.start, shift.extent
