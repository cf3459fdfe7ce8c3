"""Shifts whose times a solver picks: `{start: 07:00..17:00, length: 4h..9h, step: 15min}`."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from shiftspec.compiler.calendar import MINUTES_PER_DAY
from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.types import DURATION
from shiftspec.compiler.values import show
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar

from ..nodes import first_of, scalar
from .breaks import BreakPlan
from .limits import MAX_DUTIES, MAX_EXTENT
from .spellings import part_of, read_time, read_whole, time_until

_DOTS = re.compile(r"\.\.+|…")  # a spreadsheet makes one character of three dots
_STEP = 15
_ROUND_STEPS = (5, 10, 15, 20, 30, 60, 120, 240, 480)

Times = tuple[int, int, int | None]  # start, extent, and the working time if that was given
Limits = tuple[int, int]


def has_range(fields: Mapping) -> bool:
    nodes = map(fields.get, ("start", "end", "length"))
    return any(isinstance(node, Scalar) and _DOTS.search(node.text) for node in nodes)


def expand(name: Scalar, fields: Mapping, breaks: BreakPlan) -> list[Times]:
    """Each pair of times, counted before it is made."""
    ranges, node = _read(name, fields, breaks), first_of(fields, "step")
    step = _STEP if node is None else read_whole(node, DURATION)
    if step == 0:
        raise input_error("bad-shift", name.span, "a 'step' cannot be 0", "write it like 15min")
    if (count := ranges.count(step)) > MAX_DUTIES:
        fitting = (s for s in _ROUND_STEPS if s > step and ranges.count(s) <= MAX_DUTIES)
        message = f"the ranges of '{name.text}' make {count:,} pairs of times"
        hint = "narrow them"
        if coarser := next(fitting, None):
            hint = f"'step: {show(coarser, DURATION)}' makes {ranges.count(coarser):,}"
        message += f", and the limit is {MAX_DUTIES:,}"
        raise input_error("too-large", (node or name).span, message, hint)
    if count == 0:
        message = f"no times fit the 'start', 'length' and 'end' of '{name.text}'"
        raise input_error("bad-shift", name.span, message, "widen a range, or shorten the 'step'")
    return list(ranges.times(step))


@dataclass(frozen=True)
class _Ranges:
    starts: Limits
    ends: Limits
    lengths: Limits | None
    breaks: BreakPlan

    def count(self, step: int) -> int:
        return sum(len(fitting) for _, fitting in self._by_start(step))

    def times(self, step: int) -> Iterator[Times]:
        for start, fitting in self._by_start(step):
            for each in fitting:
                if self.lengths:
                    yield start, self.breaks.extent(each), each
                else:
                    yield start, each - start, None

    def _by_start(self, step: int) -> Iterator[tuple[int, range]]:
        """The lengths that fit each start or, if none are given, the ends."""
        for start in _steps(self.starts, step):
            if self.lengths:
                lengths, extent = _steps(self.lengths, step), self.breaks.extent
                first = bisect_left(lengths, self.ends[0] - start, key=extent)
                last = bisect_right(lengths, self.ends[1] - start, key=extent)
                yield start, lengths[first:last]
            else:
                ends = _steps(self.ends, step)
                yield start, ends[bisect_right(ends, start + self.breaks.extent(0)) :]


def _steps(limits: Limits, step: int) -> range:
    return range(limits[0], limits[1] + 1, step)


def _read(name: Scalar, fields: Mapping, breaks: BreakPlan) -> _Ranges:
    start, end, length = (first_of(fields, key) for key in ("start", "end", "length"))
    if start is None or (end is None and length is None):
        message = f"the times of shift '{name.text}' are not clear"
        hint = "a shift with a range needs 'start', and 'length' or 'end'"
        raise input_error("bad-shift", name.span, message, hint)
    first, last = _ends(start, read_time)
    starts = first, last if last >= first else first + time_until(first, last)
    if starts[1] >= 2 * MINUTES_PER_DAY:
        raise input_error("bad-shift", start.span, "no shift starts after 47:59", "write A..B")
    lengths = None if length is None else _ends(length, lambda each: read_whole(each, DURATION))
    if length is not None and lengths and not 0 < lengths[0] <= lengths[1] <= MAX_EXTENT:
        message = "a range of lengths runs upwards, from above 0h to at most a week"
        raise input_error("bad-shift", length.span, message, "write it like 4h..9h")
    ends = first, starts[1] + 2 * MAX_EXTENT
    if end is not None:
        early, late = _ends(end, read_time)
        latest = first + time_until(first, late)
        is_limit = lengths and not _DOTS.search(scalar(end).text)
        width = late - early if late >= early else time_until(early, late)
        ends = first if is_limit else latest - width, latest
    return _Ranges(starts, ends, lengths, breaks)


def _ends(node: Node, read: Callable[[Node], int]) -> Limits:
    cell = scalar(node)
    ends = [read(part_of(cell, text)) for text in _DOTS.split(cell.text, maxsplit=1)]
    return ends[0], ends[-1]
