"""The roles in which, and the locations at which, each shift can be worked."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.problem.duties import Shift
from shiftspec.compiler.yaml_nodes import Mapping

from ..names import Names
from ..nodes import items, scalar
from .posts import Post
from .sections import Entry
from .shifts import DeclaredShift

T = TypeVar("T")
Asked = dict[int | None, dict[T, Mapping]]  # by shift or any: each thing, and a row that asks


def role_choices(
    shifts: Sequence[DeclaredShift], roles: Names, posts: Iterable[Post]
) -> list[Sequence[int | None]]:
    """By shift, with None for no role. One that lists its roles is always worked in one of them."""
    asked = _by_shift((post, post.role) for post in posts if post.role is not None)
    return [_roles(n, shift.entry, roles, asked) for n, shift in enumerate(shifts)]


def location_choices(
    shifts: Sequence[DeclaredShift], demand: Iterable[Post], fixed: Iterable[Post]
) -> list[Sequence[str]]:
    """By shift, with "" for nowhere. Only a row that names it moves a shift that has its own."""
    wanted = _by_shift((post, post.location) for post in demand)
    settled = _by_shift((post, post.location) for post in fixed if post.location)
    choices: list[Sequence[str]] = []
    for n, shift in enumerate(shifts):
        own = shift.code.location
        places = [*wanted.get(n, ()), *(() if own or shift.code.standby else wanted.get(None, ()))]
        at_home = [own] if own or "" in places or not places else []
        choices.append(list(dict.fromkeys([*at_home, *filter(None, places), *settled.get(n, ())])))
    return choices


def _by_shift(asking: Iterable[tuple[Post, T]]) -> Asked[T]:
    asked: Asked[T] = {}
    for post, thing in asking:
        codes: list[int | None] = [each.shift for each in post.shifts]
        for shift in codes or [None]:
            asked.setdefault(shift, {})[thing] = post.row
    return asked


def _roles(shift: int, entry: Entry, roles: Names, asked: Asked[int]) -> Sequence[int | None]:
    named = items(entry.fields.get("roles"))
    listed = sorted({roles.position(scalar(node).text, node.span) for node in named})
    if not listed:
        return [None, *sorted({*asked.get(shift, ()), *asked.get(None, ())})]
    for role, row in asked.get(shift, {}).items():
        if role not in listed:
            message = f"shift '{entry.name.text}' has no role '{roles.ids[role]}'"
            raise input_error(
                "unknown-role", row["role"].span, message, "add it to the shift's roles"
            )
    return listed


def has_work(shifts: Iterable[Shift]) -> bool:
    """An instance that declares none judges records, which may be at any time and place."""
    return not all(each.standby for each in shifts)


def check_locations(posts: Iterable[Post], shifts: Sequence[Shift]) -> None:
    """Refuses a row that nothing can meet, as none of its shifts is worked at its location."""
    timed = {each.code for each in shifts}
    worked: dict[str, set[int]] = {}
    for n, shift in enumerate(shifts):
        if n not in timed:
            worked.setdefault(shift.location, set()).add(n if shift.code is None else shift.code)
    takes_records = not has_work(shifts)
    for post in (each for each in posts if each.shifts or not takes_records):
        there = worked.get(post.location, set())
        if post.location and not (there & {s.shift for s in post.shifts} if post.shifts else there):
            message = f"no shift of this row is worked at '{post.location}'"
            hint = "check the name, or ask for the shift at that location in 'demand'"
            raise input_error("unknown-location", post.row.span, message, hint)
