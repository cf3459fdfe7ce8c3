"""The functions that measure time away from work. ground/rests.py holds their method."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..types import DAY, DURATION, INTERVAL, REST, SHIFT, SPAN
from .entry import ON_DAY, WHO, Builtin, Parameter, one_or_list

if TYPE_CHECKING:
    from ..ground.calls import RosterCall
    from ..ground.interval_arithmetic import Range
    from ..ir.arrays import Ints

_WHEN = Parameter("when", DAY, SPAN, INTERVAL)


def _rest_after(call: RosterCall, employee: Ints, day: Ints, *among: Ints) -> Range:
    call.require_clock_times(call.listed(among[0], 2) if among else None)
    assert call.cap is not None
    return call.rests.rest_after(call.expr, employee, day, call.cap, call.admitted_work, *among)


ENTRIES = (
    Builtin(
        "rest_after",
        (WHO, ON_DAY, Parameter("shifts", *one_or_list(SHIFT), optional=True)),
        REST,
        "The time from that day's work to the next; endless if it has none. Only `shifts` count.",
        lower=_rest_after,
        reads_roster=True,
    ),
    Builtin(
        "longest_rest",
        (WHO, _WHEN),
        DURATION,
        "The longest time without work, cut at the edges of `when`.",
        lower=lambda call, e, when: call.rests.longest_rest(call.expr, e, when),
        reads_roster=True,
        never_negative=True,
    ),
    Builtin(
        "total_rest",
        (WHO, _WHEN, Parameter("least", DURATION)),
        DURATION,
        "The sum of the rests, cut at the edges of `when`, that last at least `least`.",
        lower=lambda call, e, when, least: call.rests.total_rest(call.expr, e, when, least),
        reads_roster=True,
        never_negative=True,
    ),
)
