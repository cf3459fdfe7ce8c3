"""The day of a spell that is written after another, but lies earlier on the clock."""

from collections.abc import Sequence

from shiftspec.compiler.calendar import MINUTES_PER_DAY as DAY

from .clock_times import BadTimes, Times
from .offers import Offers, times_of
from .spells import Spell, spelling

_SHORT_GAP = 5 * 60  # work that resumes within this time goes on with the same duty
_NIGHTS_REST = 8 * 60
_MORNING = 5 * 60  # what starts before it may well be a call-out in the night to come


def in_order(spells: list[Spell], offers: Offers, day: int) -> list[Spell]:
    """As written, unless some spell comes before the first. Raises BadTimes."""
    if len(spells) < 2:
        return spells
    found = placed(spells, offers, day)
    first = start_of(found[0], offers, day)
    if any(each.times and each.times.end <= first for each in found):
        return sorted(found, key=lambda each: start_of(each, offers, day))
    return spells


def placed(spells: Sequence[Spell], offers: Offers, day: int) -> list[Spell]:
    """With a start past 24:00 for each that is after midnight. Raises BadTimes."""
    found, times = list(spells), [_times(each, offers, day) for each in spells]
    if (first := times[0]) is None:
        return found
    standby = [
        each
        for each, spell in zip(times, spells, strict=True)
        if each and spell.code and offers.shift(spell.code).standby
    ]
    end = first.end
    for n, spell in enumerate(spells):
        if (own := spell.times) and own.start < first.start:
            late = own._replace(start=own.start + DAY)
            is_call_out = any(each.start <= late.start < each.end for each in standby)
            is_late = is_call_out or _is_after_midnight(own, first.start, end)
            if is_late is None:
                raise _either_day(spells, n, late, offers, day)
            if is_late:
                found[n], times[n] = spell._replace(times=late), late
        end = max(end, (times[n] or first).end)
    return found


def start_of(spell: Spell, offers: Offers, day: int) -> int:
    times = _times(spell, offers, day)
    return times.start if times else 0


def _is_after_midnight(times: Times, start: int, end: int) -> bool | None:
    """Beside work from `start` to `end`. None if neither reading is the plain one."""
    gap_before, gap_after = start - times.end, times.start + DAY - end
    if gap_before < 0:
        return False  # it runs into the first spell
    is_by_night = times.start < _MORNING
    if gap_after <= _SHORT_GAP and (is_by_night or 2 * gap_after < gap_before):
        return True
    if gap_after >= _NIGHTS_REST and gap_before < gap_after and not is_by_night:
        return False
    return None


def _either_day(spells: Sequence[Spell], n: int, late: Times, offers: Offers, day: int) -> BadTimes:
    same_day = spelling(sorted(spells, key=lambda each: start_of(each, offers, day)))
    next_day = spelling([*spells[:n], spells[n]._replace(times=late), *spells[n + 1 :]])
    message = f"{spells[n].text} may be before {spells[0].text}, or after it on the next day"
    hint = f"write '{same_day}' for the same day, or '{next_day}' for the next"
    return BadTimes("ambiguous-time", message, hint)


def _times(spell: Spell, offers: Offers, day: int) -> Times | None:
    if spell.times:
        return spell.times
    offered = offers.on(day).by_code.get(spell.code)
    return times_of(offered[0].shift if offered else offers.shift(spell.code))
