"""The duties that shifts, roles, locations, combinations and absences make, and their days."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product
from math import prod
from typing import NamedTuple

from shiftspec.compiler.diagnostics import InputError, Span, input_error
from shiftspec.compiler.problem.duties import OFF, Duty, Shift
from shiftspec.compiler.problem.register import DutyRegister
from shiftspec.compiler.yaml_nodes import Mapping, Scalar

from ..duties import OFF_ID, RESERVED
from ..findings import Findings
from ..names import Names
from ..nodes import given, items, scalar
from .limits import MAX_DUTIES
from .open_shifts import OpenShifts
from .shift_times import spelling
from .shifts import Choice, DeclaredShift

Placed = list[tuple[int, Span]]  # duties, each with where it is declared


@dataclass(frozen=True)
class Workable:
    """The ways in which a declared shift can be worked."""

    shift: DeclaredShift
    roles: Sequence[int | None]  # None is the shift in no role
    locations: Sequence[str]


class _Part(NamedTuple):
    id: str
    shift: int
    role: int | None


def register_duties(
    root: Mapping,
    shifts: Sequence[Workable],
    opened: OpenShifts,
    roles: Sequence[str],
    absences: Sequence[Scalar],
) -> DutyRegister:
    """Off, shifts, combinations, the marked rest day, absences, picked times, then open shifts.

    Those whose number differs by day come last, so that all others keep their slot on every day.
    """
    return _Offers(root, shifts, opened, roles, absences).registered()


class _Offers:
    def __init__(
        self,
        root: Mapping,
        shifts: Sequence[Workable],
        opened: OpenShifts,
        roles: Sequence[str],
        absences: Sequence[Scalar],
    ) -> None:
        self.shifts, self.opened, self.roles = shifts, opened, roles
        codes = [each.shift.code for each in shifts]
        self.register = DutyRegister([*codes, *opened.shifts], [Duty(OFF_ID)])
        self.groups: list[tuple[tuple[int, ...], Span]]
        self.groups = [((n,), each.shift.entry.name.span) for n, each in enumerate(shifts)]
        for node in items(root.get("combinations")):
            self.groups.append((_combination(scalar(node), codes, absences), node.span))
        self.resting = [(Duty(name.text, absence=n), name.span) for n, name in enumerate(absences)]
        if rest_day := given(root.get("rest_day")):
            self.resting.insert(0, (Duty(scalar(rest_day).text, rest_day=True), rest_day.span))
        # A day of each kind, by the times that the declared shifts have on it.
        self.kinds: dict[tuple[Choice, ...], int | None] = {self._kind(None): None}
        self.days = sorted({*opened.offered}.union(*(each.shift.by_day for each in shifts)))
        for day in self.days:
            self.kinds.setdefault(self._kind(day), day)
        for kind in self.kinds:
            self._check_count(kind)
        self.alike = self._spelt_alike()

    def registered(self) -> DutyRegister:
        declared = {kind: self._declared(kind) for kind in self.kinds}
        offers = {kind: self._checked(placed) for kind, placed in declared.items()}
        by_day = {day: offers[self._kind(day)] for day in self.days}
        for day in self.opened.offered:
            by_day[day] = self._checked([*declared[self._kind(day)], *self._open(day)])
        self.register.offer(offers[self._kind(None)], by_day)
        return self.register

    def _kind(self, day: int | None) -> tuple[Choice, ...]:
        return tuple(each.shift.on(day) for each in self.shifts)

    def _check_count(self, kind: tuple[Choice, ...]) -> None:
        pairs = zip(self.shifts, kind, strict=True)
        ways = [len(each.roles) * len(each.locations) * len(c.times) for each, c in pairs]
        counts = [prod(ways[n] for n in group) for group, _ in self.groups]
        total = len(self.resting)
        for count, (_, span) in zip(counts, self.groups, strict=True):
            if (total := total + count) > MAX_DUTIES:
                hint = "name each shift's roles"
                hint = "take a coarser 'step'" if any(each.ranged for each in kind) else hint
                raise _too_many(sum(counts) + len(self.resting), span, hint)

    def _spelt_alike(self) -> set[str]:
        """The picked times that some day would offer twice over, but for their codes."""
        alike, picked = set[str](), dict[tuple[Choice, ...], Counter[str]]()
        for kind in self.kinds:
            picked[kind] = Counter(
                _picked(replace(times, location=location))
                for each, choice in zip(self.shifts, kind, strict=True)
                if choice.ranged
                for times, location in product(choice.times, each.locations)
            )
            taken = {each.shift.code.id for each in self.shifts}
            alike |= {text for text, count in picked[kind].items() if count > 1 or text in taken}
        for day, offered in self.opened.offered.items():
            ids = (self.register.shifts[shift].id for shift, _ in offered)
            alike.update(filter(picked[self._kind(day)].__contains__, ids))
        return alike

    def _declared(self, kind: tuple[Choice, ...]) -> Placed:
        parts = [list(self._parts(n, choice)) for n, choice in enumerate(kind)]
        steady, picked = list[tuple[Duty, Span]](), list[tuple[Duty, Span]]()
        for group, span in self.groups:
            ranged = any(kind[n].ranged for n in group)
            duties = (self._joined(held, ranged) for held in product(*(parts[n] for n in group)))
            (picked if ranged else steady).extend((duty, span) for duty in duties)
        return [(self.register.duty(d), span) for d, span in (*steady, *self.resting, *picked)]

    def _parts(self, position: int, choice: Choice) -> Iterator[_Part]:
        each = self.shifts[position]
        code = each.shift.code
        is_plain = not code.varies and [*each.locations] == [code.location]
        for location, times in product(each.locations, choice.times):
            times = replace(times, location=location)
            shift = position if is_plain else self.register.timing(position, times)
            name = code.id + f"@{location}" * (location != code.location)
            if choice.ranged:
                name = _picked(times)
                name = f"{code.id} {name}" if name in self.alike else name
            yield from (self._part(name, shift, role) for role in each.roles)

    def _part(self, name: str, shift: int, role: int | None) -> _Part:
        return _Part(name if role is None else f"{name}/{self.roles[role]}", shift, role)

    def _joined(self, held: Sequence[_Part], ranged: bool = False) -> Duty:
        """Codes keep their order in the id, even on a day when their times change places."""
        in_order = sorted(held, key=lambda part: self.register.shifts[part.shift].start or 0)
        name = "+".join(part.id for part in (in_order if ranged else held))
        return Duty(name, tuple((part.shift, part.role) for part in in_order))

    def _open(self, day: int) -> Iterator[tuple[int, Span]]:
        for shift, role in self.opened.offered[day]:
            duty = self._joined([self._part(self.register.shifts[shift].id, shift, role)])
            yield self.register.duty(duty), self.opened.rows[shift - len(self.shifts)].span

    def _checked(self, placed: Placed) -> list[int]:
        if len(placed) > MAX_DUTIES:
            raise _too_many(len(placed), placed[MAX_DUTIES][1], "plan fewer sites at once")
        seen = set()
        for position, span in placed:
            name = self.register.duties[position].id
            if name in RESERVED:
                message = f"'{name}' has a meaning of its own in a roster"
                raise input_error("bad-value", span, message, "choose another name")
            if name in seen:
                hint = "each shift, combination, absence and the rest day needs its own code"
                raise input_error("repeated-key", span, f"two duties are called '{name}'", hint)
            seen.add(name)
        return [OFF, *(position for position, _ in placed)]


def check_parts(root: Mapping, register: DutyRegister, findings: Findings) -> None:
    """Time that two parts share counts once, but each part covers its own role and location."""
    for duty in register.duties:
        for (one, role), (two, other) in combinations(duty.parts, 2):
            first, second = register.shifts[one], register.shifts[two]
            two_roles = len({role, other} - {None}) == 2
            two_places = len({first.location, second.location} - {""}) == 2
            if (two_roles or two_places) and _overlap(first, second):
                what = "fills two roles" if two_roles else "is at two locations"
                message = f"the parts of '{duty.id}' overlap, so one person {what} at once"
                hint = "let one shift end when the other starts"
                findings.warn("overlapping-roles", root["combinations"].span, message, hint)
                return


def _too_many(count: int, span: Span, hint: str) -> InputError:
    message = f"shifts, roles, locations and combinations make {count:,} duties on one day"
    return input_error("too-large", span, f"{message}, and the limit is {MAX_DUTIES:,}", hint)


def _overlap(earlier: Shift, later: Shift) -> bool:
    if earlier.start is None or later.start is None:
        return False
    return later.start < earlier.start + earlier.extent


def _combination(
    node: Scalar, shifts: Sequence[Shift], absences: Sequence[Scalar]
) -> tuple[int, ...]:
    names = Names("shift", (shift.id for shift in shifts))
    kinds = Names("absence", (each.text for each in absences))
    for part in map(str.strip, node.text.split("+")):
        if names.find(part) is None and kinds.find(part) is not None:
            message = f"'{part}' is an absence, and a combination joins only shifts"
            hint = "for part of a day, list the absence under 'absences' with its 'start' and 'end'"
            raise input_error("unknown-shift", node.span, message, hint)
    parts = [names.position(part.strip(), node.span) for part in node.text.split("+")]
    if len(parts) < 2 or len(set(parts)) < len(parts):
        message = "a combination joins two or more different shifts"
        raise input_error("bad-value", node.span, message, "write it like a+b")
    return tuple(sorted(parts, key=lambda part: (shifts[part].start or 0, part)))


def _picked(times: Shift) -> str:
    """The range says that these times have no break, so the cell need not."""
    return spelling(replace(times, break_stated=times.break_length > 0))
