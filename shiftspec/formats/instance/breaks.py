"""A shift's breaks: at set times or of a length, paid or not, always or only in a long shift."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from shiftspec.compiler.calendar import MINUTES_PER_DAY
from shiftspec.compiler.diagnostics import InputError, input_error
from shiftspec.compiler.problem.duties import Break, Shift
from shiftspec.compiler.types import DURATION
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar

from ..names import fold
from ..nodes import first_of, items, scalar
from .spellings import part_of, read_band, read_whole

BREAK_KEYS = ("break", "breaks", "paid_break")
_BREAK = re.compile(
    r"(?P<time>.*?) ?(?:\(?(?P<pay>(?:un)?paid)\)?)?(?: (?:if )?over (?P<over>.+))?", re.S
)
_DECIMAL_COMMA = re.compile(r"[^,:]*\d,\d+ ?h[^,]*", re.I)
_ALWAYS = -1


@dataclass(frozen=True)
class _SetBreak:
    start: int
    length: int
    paid: bool
    node: Scalar


@dataclass
class BreakPlan:
    """Lengths are kept by the working time over which they are due."""

    stated: bool = False
    set_times: list[_SetBreak] = field(default_factory=list)
    unpaid: dict[int, int] = field(default_factory=dict)
    paid: dict[int, int] = field(default_factory=dict)

    def extent(self, length: int) -> int:
        """From start to end, for so much working time."""
        at_set_times = sum(each.length for each in self.set_times if not each.paid)
        return length + at_set_times + _due(self.unpaid, length)

    def within(self, shift: Shift, length: int | None = None) -> Shift:
        """The shift with its breaks. Without a `length`, no longer a break is taken than is due."""
        unpaid = 0 if length is None else _due(self.unpaid, length)
        for over in sorted(self.unpaid) if length is None else ():
            if shift.extent - unpaid > over:
                unpaid = self.unpaid[over]
        return replace(
            shift,
            unpaid=unpaid,
            paid_break=_due(self.paid, shift.extent - unpaid),
            breaks=self._placed(shift),
            break_stated=self.stated,
        )

    def _placed(self, shift: Shift) -> tuple[Break, ...]:
        placed = []
        for each in self.set_times:
            if shift.start is None:
                fault = f"has set times, and the shift '{shift.id}' has none"
                raise _bad(each.node, fault, "give the shift a 'start', or the break a length")
            after = each.start - shift.start
            after = after if after >= 0 else after % MINUTES_PER_DAY
            if after + each.length > shift.extent:
                hint = "correct its times; under 'except', a day may have 'breaks' of its own"
                raise _bad(each.node, f"is not within its shift, {shift.clock_times}", hint)
            placed.append((Break(after, each.length, each.paid), each.node))
        placed.sort(key=lambda pair: pair[0].after)
        for (first, other), (second, node) in pairwise(placed):
            if second.after < first.after + first.length:
                raise _bad(node, f"overlaps '{other.text}'", "make one break of them")
        return tuple(each for each, _ in placed)


def read_breaks(fields: Mapping) -> BreakPlan:
    plan = BreakPlan()
    for key in BREAK_KEYS:
        if (node := first_of(fields, key)) is not None:
            plan.stated = True
            for item in _listed(node):
                _add(plan, item, key == "paid_break")
    if plan.set_times and any((*plan.unpaid.values(), *plan.paid.values())):
        hint = "give all of a shift's breaks their times, as in [12:00-12:30, 15:00-15:15 paid]"
        raise _bad(plan.set_times[0].node, "has set times, and another of its shift has none", hint)
    return plan


def _listed(node: Node) -> list[Scalar]:
    if isinstance(node, Scalar):
        if _DECIMAL_COMMA.fullmatch(node.text):
            return [node]
        node = part_of(node, node.text.strip("[]"))
    return [scalar(item) for item in items(node)]


def _add(plan: BreakPlan, node: Scalar, paid: bool) -> None:
    match = _BREAK.fullmatch(fold(node.text))
    assert match is not None
    paid = match["pay"] == "paid" if match["pay"] else paid
    time = node if match["time"] == fold(node.text) else part_of(node, match["time"])
    if band := read_band(time):
        if match["over"]:
            raise _bad(node, "has set times, so it is always taken", "write it like 30min over 6h")
        plan.set_times.append(_SetBreak(*band, paid, node))
        return
    over = read_whole(part_of(node, match["over"]), DURATION) if match["over"] else _ALWAYS
    lengths = plan.paid if paid else plan.unpaid
    if over in lengths:
        hint = "give their total, or the times of each"
        raise _bad(node, "is a second one with no set time", hint)
    lengths[over] = read_whole(time, DURATION)


def _due(lengths: dict[int, int], work: int) -> int:
    passed = [over for over in lengths if work > over]
    return lengths[max(passed)] if passed else 0


def _bad(node: Scalar, fault: str, hint: str) -> InputError:
    return input_error("bad-break", node.span, f"the break '{node.text[:60]}' {fault}", hint)
