"""Shifts, and the duties that they, roles, combinations and absences make."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, product

from shiftspec.compiler.calendar import MINUTES_PER_DAY
from shiftspec.compiler.diagnostics import Span, input_error
from shiftspec.compiler.problem import Duty, Shift
from shiftspec.compiler.types import DURATION
from shiftspec.compiler.yaml_nodes import Mapping, Scalar

from ..duties import OFF_ID, RESERVED
from ..findings import Findings
from ..names import Names
from ..nodes import given, items, scalar
from .sections import Entry
from .spellings import read_time, read_whole, time_until

SHIFT_KEYS = ("start", "end", "length", "break", "roles")
MAX_DUTIES = 2000
MAX_EXTENT = 7 * MINUTES_PER_DAY

RoleChoices = Sequence[Sequence[int | None]]  # by shift; None is the shift in no role


def read_shift(entry: Entry) -> Shift:
    def minutes(key: str) -> int | None:
        node = given(entry.fields.get(key))
        if node is None:
            return None
        return read_time(node) if key in ("start", "end") else read_whole(node, DURATION)

    start, end, length, unpaid = map(minutes, SHIFT_KEYS[:4])
    name, where, unpaid = entry.name.text, entry.name.span, unpaid or 0
    if start is not None and end is not None:
        extent = time_until(start, end)
    elif length is not None and end is None:
        extent = length + unpaid
    else:
        hint = "give 'start' and 'end', 'start' and 'length', or 'length' alone"
        raise input_error("bad-shift", where, f"the times of shift '{name}' are not clear", hint)
    if length is not None and length != extent - unpaid:
        message = f"the 'length' of '{name}' is not the time from 'start' to 'end', less its break"
        raise input_error("bad-shift", where, message, "leave out 'length' or 'end'")
    if not unpaid < extent <= MAX_EXTENT:
        message = f"shift '{name}' must last longer than its break, and at most a week"
        raise input_error("bad-shift", where, message)
    return Shift(name, extent, start, unpaid, break_stated=minutes("break") is not None)


def list_duties(
    root: Mapping,
    shifts: Sequence[Entry],
    timed: Sequence[Shift],
    roles: Sequence[str],
    choices: RoleChoices,
    absences: Sequence[Scalar],
) -> tuple[Duty, ...]:
    """Off, the shifts, their combinations, the marked rest day, then the kinds of absence."""
    groups: list[tuple[tuple[int, ...], Span]]
    groups = [((n,), entry.name.span) for n, entry in enumerate(shifts)]
    groups += [(_combination(scalar(n), timed), n.span) for n in items(root.get("combinations"))]
    placed = [
        (duty, span)
        for group, span in groups
        for duty in islice(_in_roles(group, timed, roles, choices), MAX_DUTIES + 1)
    ]
    if node := given(root.get("rest_day")):
        placed.append((Duty(scalar(node).text, rest_day=True), node.span))
    placed += [(Duty(name.text, absence=n), name.span) for n, name in enumerate(absences)]
    _check(placed)
    return (Duty(OFF_ID), *(duty for duty, _ in placed))


def check_parts(
    root: Mapping, duties: Sequence[Duty], shifts: Sequence[Shift], findings: Findings
) -> None:
    """Time that two parts share counts once, but each part covers its own role."""
    for duty in duties:
        for (first, role), (second, other) in combinations(duty.parts, 2):
            two_roles = len({role, other} - {None}) == 2
            if two_roles and _overlap(shifts[first], shifts[second]):
                message = f"the parts of '{duty.id}' overlap, so one person fills two roles at once"
                hint = "let one shift end when the other starts"
                findings.warn("overlapping-roles", root["combinations"].span, message, hint)
                return


def _overlap(earlier: Shift, later: Shift) -> bool:
    if earlier.start is None or later.start is None:
        return False
    return later.start < earlier.start + earlier.extent


def _combination(node: Scalar, shifts: Sequence[Shift]) -> tuple[int, ...]:
    names = Names("shift", (shift.id for shift in shifts))
    parts = [names.position(part.strip(), node.span) for part in node.text.split("+")]
    if len(parts) < 2 or len(set(parts)) < len(parts):
        message = "a combination joins two or more different shifts"
        raise input_error("bad-value", node.span, message, "write it like a+b")
    return tuple(sorted(parts, key=lambda part: (shifts[part].start or 0, part)))


def _in_roles(
    group: tuple[int, ...], shifts: Sequence[Shift], roles: Sequence[str], choices: RoleChoices
) -> Iterator[Duty]:
    for held in product(*(choices[shift] for shift in group)):
        parts = tuple(zip(group, held, strict=True))
        ids = (shifts[s].id + ("" if role is None else f"/{roles[role]}") for s, role in parts)
        yield Duty("+".join(ids), parts)


def _check(placed: list[tuple[Duty, Span]]) -> None:
    if len(placed) > MAX_DUTIES:
        message = f"shifts, roles and combinations make over {MAX_DUTIES:,} duties"
        raise input_error("too-large", placed[MAX_DUTIES][1], message, "name each shift's roles")
    seen = set()
    for duty, span in placed:
        if duty.id in RESERVED:
            message = f"'{duty.id}' has a meaning of its own in a roster"
            raise input_error("bad-value", span, message, "choose another name")
        if duty.id in seen:
            hint = "each shift, combination, absence and the rest day needs its own code"
            raise input_error("repeated-key", span, f"two duties are called '{duty.id}'", hint)
        seen.add(duty.id)
