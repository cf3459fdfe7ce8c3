"""The times that a shift's fields give it: one pair, or each pair within its ranges."""

from dataclasses import replace

from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.problem.duties import Shift
from shiftspec.compiler.types import BOOL, DURATION
from shiftspec.compiler.yaml_nodes import Mapping, Scalar

from ..nodes import first_of
from ..offers import times_of
from ..spells import Spell
from .breaks import BreakPlan, read_breaks
from .limits import MAX_EXTENT
from .shift_ranges import expand, has_range
from .spellings import read_plain, read_time, read_whole, time_until


def read_times(name: Scalar, fields: Mapping) -> tuple[Shift, ...]:
    breaks = read_breaks(fields)
    if has_range(fields):
        shifts = [
            breaks.within(Shift(name.text, extent, start), length)
            for start, extent, length in expand(name, fields, breaks)
        ]
    else:
        shifts = [_one_pair(name, fields, breaks)]
    if not all(each.break_length < each.extent <= MAX_EXTENT for each in shifts):
        message = f"shift '{name.text}' must last longer than its break, and at most a week"
        raise input_error("bad-shift", name.span, message)
    return _on_standby(name, fields, shifts)


def spelling(shift: Shift) -> str:
    """What a roster's cell holds for a shift that goes by its times: `06:15-14:30~30min@North`."""
    return Spell(times_of(shift), location=shift.location).text


def _one_pair(name: Scalar, fields: Mapping, breaks: BreakPlan) -> Shift:
    start, end = (read_time(n) if (n := first_of(fields, k)) else None for k in ("start", "end"))
    length = read_whole(node, DURATION) if (node := first_of(fields, "length")) else None
    if start is not None and end is not None:
        extent = time_until(start, end)
    elif length is not None and end is None:
        extent = breaks.extent(length)
    else:
        message = f"the times of shift '{name.text}' are not clear"
        hint = "give 'start' and 'end', 'start' and 'length', or 'length' alone"
        raise input_error("bad-shift", name.span, message, hint)
    if length is not None and breaks.extent(length) != extent:
        message = f"the 'length' of '{name.text}' is not the time from 'start' to 'end'"
        hint = "leave out 'length' or 'end'"
        raise input_error("bad-shift", name.span, f"{message}, less its break", hint)
    return breaks.within(Shift(name.text, extent, start), length)


def _on_standby(name: Scalar, fields: Mapping, shifts: list[Shift]) -> tuple[Shift, ...]:
    standby, node = first_of(fields, "standby"), first_of(fields, "counts")
    counts = 0 if node is None else read_whole(node, DURATION)
    where = (node or name).span
    if standby is None or not read_plain(standby, BOOL):
        if counts:
            message = f"'counts' is for standby, and '{name.text}' is work"
            raise input_error("bad-shift", where, message, "add 'standby: true', or take it out")
        return tuple(shifts)
    if any(each.break_length for each in shifts):
        message = f"'{name.text}' is standby, which has no breaks"
        raise input_error("bad-break", name.span, message, "say under 'counts' what it counts as")
    if any(counts > each.extent for each in shifts):
        message = f"'{name.text}' counts for more than it lasts"
        raise input_error("bad-shift", where, message, "'counts' is the part that counts as hours")
    return tuple(replace(each, standby=True, counts=counts) for each in shifts)
