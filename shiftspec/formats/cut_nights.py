"""A night that is cut at midnight, over two cells, is one night and belongs to its first day."""

import re
from collections.abc import Container
from dataclasses import replace

from shiftspec.compiler.calendar import MINUTES_PER_DAY as DAY

from .clock_times import BadTimes, Times
from .duties import DutyReader
from .spell_order import start_of
from .spells import Spell, spelling

Row = dict[int, str]  # one person's cells, by day

_MAY_START_AT_MIDNIGHT = re.compile(
    r"(?<![\d:.h-])(?:0{1,4}(?:[:.h]00)*(?![\d:.])|12(?:[:.]00)* ?a|midnight)", re.IGNORECASE
)


def join_nights(row: Row, duties: DutyReader, seams: Container[int] = ()) -> int:
    """Rewrites the cells, and says how many nights it joined.

    On a day of `seams` another file starts. The one before may already hold the whole night.
    """
    joined = 0
    for day in sorted(row):
        if row.get(day - 1) and _MAY_START_AT_MIDNIGHT.search(row[day]):
            cells = _joined(row[day - 1], row[day], day, duties, at_seam=day in seams)
            if cells:
                row[day - 1], row[day] = cells
                joined += 1
    return joined


def join_to_history(employee: int, text: str, duties: DutyReader) -> int | None:
    """The duty of the period's first day, if its cell ends a night that began in the history.

    It keeps the whole cell as its id, so that a roster that is written reads back the same.
    """
    register = duties.register
    if (past := register.last_known(employee)) is None:
        return None
    row = {-1: (before := register.duties[past].id), 0: text}
    if not join_nights(row, duties, seams=(0,)):
        return None
    try:
        if row[-1] != before:
            register.amend_last(employee, duties.records.duty(duties.spells(row[-1], -1), -1))
        rest = duties.records.duty(duties.spells(row[0], 0), 0) if row[0] else 0
    except BadTimes:
        return None
    whole = spelling(duties.spells(duties.meant(text), 0))
    return register.duty(replace(register.duties[rest], id=whole))


def ends_at_midnight(text: str, day: int, duties: DutyReader) -> bool:
    """At its own times, so that it may be the first part of a night."""
    spells = _spells(text, day, duties)
    return any(_is_first_part(each) and not _is_offered(each, day, duties) for each in spells)


def starts_at_midnight(text: str, day: int, duties: DutyReader) -> bool:
    """At its own times, so that it may be the second part of a night."""
    spells = _spells(text, day, duties)[:1] if _MAY_START_AT_MIDNIGHT.search(text) else []
    return any(s.times and not s.times.start and not _is_offered(s, day, duties) for s in spells)


def passes_midnight(text: str, day: int, duties: DutyReader) -> bool:
    """Whether it has the times of a whole night of work."""
    spells = _spells(text, day, duties)
    work = (s.times for s in spells if not (s.code and duties.offers.shift(s.code).standby))
    return any(times and times.start < DAY < times.end for times in work)


def _joined(
    earlier: str, later: str, day: int, duties: DutyReader, *, at_seam: bool
) -> tuple[str, str] | None:
    morning, *others = _spells(later, day, duties) or [Spell(None)]
    if not morning.times or morning.times.start:
        return None
    others.sort(key=lambda each: start_of(each, duties.offers, day))
    is_offered = _is_offered(morning, day, duties)
    if at_seam and not is_offered and _ends(earlier, day - 1, duties, DAY + morning.times.end):
        return earlier, spelling(others)
    spells = _spells(earlier, day - 1, duties)
    for n, evening in enumerate(spells):
        # Two shifts that are on offer stay two, as a solver may have given both.
        is_cut = _is_first_part(evening) and not (
            is_offered and _is_offered(evening, day - 1, duties)
        )
        if is_cut and (night := _night(evening, morning, duties)):
            return spelling([*spells[:n], night, *spells[n + 1 :]]), spelling(others)
    return None


def _night(evening: Spell, morning: Spell, duties: DutyReader) -> Spell | None:
    """Unless the two are different work, or no one shift can hold them."""
    first, second = evening.times, morning.times
    assert first and second
    names = list(zip(evening[1:4], morning[1:4], strict=True))
    if any(one and other and one != other for one, other in names):
        return None
    if len({bool(s.code) and duties.offers.shift(s.code).standby for s in (evening, morning)}) > 1:
        return None
    before = DAY - first.start
    night = Times(
        first.start,
        before + second.extent,
        first.unpaid + second.unpaid,
        first.paid_break + second.paid_break,
        (*first.breaks, *(replace(each, after=before + each.after) for each in second.breaks)),
        first.break_stated or second.break_stated,
    )
    if night.extent > DAY or (night.breaks and night.unpaid + night.paid_break):
        return None
    return Spell(night, *(one or other for one, other in names))


def _spells(text: str, day: int, duties: DutyReader) -> list[Spell]:
    """None of a cell that is faulty, which is refused when it is read."""
    try:
        return duties.spells(duties.meant(text), day) if duties.has_times(text) else []
    except BadTimes:
        return []


def _is_first_part(spell: Spell) -> bool:
    return spell.times is not None and spell.times.end in (DAY, DAY - 1)  # some write 23:59


def _is_offered(spell: Spell, day: int, duties: DutyReader) -> bool:
    return spell.times is not None and bool(duties.offers.on(day).at(spell.times))


def _ends(text: str, day: int, duties: DutyReader, end: int) -> bool:
    """Whether a shift of the cell ends then."""
    if spells := _spells(text, day, duties):
        return any(each.times and each.times.end == end for each in spells)
    held = (duties.duties[n] for n in duties.options(text) if n in duties.offers.on(day).duties)
    shifts = (duties.register.shifts[shift] for duty in held for shift, _ in duty.parts)
    return any(each.start is not None and each.start + each.extent == end for each in shifts)
