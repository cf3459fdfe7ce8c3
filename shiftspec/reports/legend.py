"""How duties and days look, alike on the page and in the workbook."""

import colorsys
from bisect import bisect
from dataclasses import dataclass

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.problem import Problem, Shift
from shiftspec.compiler.types import DURATION, WEEKDAY_NAMES
from shiftspec.compiler.values import show

# Pale enough for black text. Red is kept for breaches, and grey for absences.
_MORNING_TO_NIGHT = ("#FDECB2", "#CDEBD3", "#C6E2F7", "#D9CFF2")
_LATER_FROM = (9 * 60, 13 * 60, 18 * 60)  # the starts from which each next colour is taken
_MORE = ("#FBD9B9", "#BFEAE6", "#F4D3EA", "#E2EDB4")
_AWAY = "#E1E4E8"
_GOLDEN_TURN = 0.382  # keeps any number of hues apart


@dataclass(frozen=True)
class Key:
    id: str
    about: str
    colour: str


@dataclass(frozen=True)
class DayHead:
    weekday: str
    weekend: bool
    holiday: bool
    opens_week: bool


def duty_colours(problem: Problem) -> list[str]:
    """Empty for a plain day off. A combination takes the colour of its first shift."""
    shifts = _shift_colours(problem)
    return [
        shifts[duty.parts[0][0]] if duty.parts else _AWAY if position else ""
        for position, duty in enumerate(problem.duties)
    ]


def named_codes(problem: Problem) -> list[int]:
    """The declared shifts. Open shifts and records have only their times for a name."""
    return [n for n, shift in enumerate(problem.shifts) if shift.code is None and _is_named(shift)]


def keys(problem: Problem, held: set[int]) -> list[Key]:
    """Every declared shift, and the absences and rest days among the duties held."""
    shifts, colours = problem.shifts, _shift_colours(problem)
    others = (problem.duties[duty] for duty in sorted(held) if duty)
    return [
        *(Key(shifts[n].id, _times(shifts[n]), colours[n]) for n in named_codes(problem)),
        *(Key(d.id, "rest day" if d.rest_day else "absence", _AWAY) for d in others if not d.parts),
    ]


def day_heads(calendar: Calendar) -> list[DayHead]:
    return [
        DayHead(
            WEEKDAY_NAMES[calendar.weekday(day)],
            weekend=calendar.weekday(day) in calendar.weekend,
            holiday=calendar.start is not None and calendar.date(day) in calendar.holidays,
            opens_week=calendar.weekday(day) == calendar.week_start,
        )
        for day in range(calendar.length)
    ]


def pages(calendar: Calendar) -> list[range]:
    """The days, in stretches that fit across a sheet of paper."""
    step = calendar.length if calendar.length <= 35 else 28
    return [range(at, min(at + step, calendar.length)) for at in range(0, calendar.length, step)]


def _is_named(shift: Shift) -> bool:
    return shift.start is None or not (shift.is_open or shift.id.startswith(shift.clock_times))


def _shift_colours(problem: Problem) -> list[str]:
    """A timing has its code's colour, and a shift with no name that of its time of day."""
    codes = sorted(named_codes(problem), key=lambda code: problem.shifts[code].start or 0)
    palette = [*_MORNING_TO_NIGHT, *_MORE]
    palette += (_pale(turn * _GOLDEN_TURN, turn % 2) for turn in range(len(codes) - len(palette)))
    colours = dict(zip(codes, palette, strict=False))
    return [
        colours.get(code) or _MORNING_TO_NIGHT[bisect(_LATER_FROM, shift.start or 0)]
        for code, shift in zip(problem.arrays.code.tolist(), problem.shifts, strict=True)
    ]


def _pale(turn: float, darker: int) -> str:
    channels = colorsys.hls_to_rgb(0.08 + 0.8 * (turn % 1), 0.88 - 0.07 * darker, 0.6)
    return "#" + "".join(f"{round(channel * 255):02X}" for channel in channels)


def _times(shift: Shift) -> str:
    words = [shift.clock_times.replace("-", "–") or show(shift.extent - shift.unpaid, DURATION)]
    if shift.varies:
        words[0] += ", or other times"
    if shift.start is not None and shift.break_length:
        words.append(f"{show(shift.break_length, DURATION)} break")
    return ", ".join(filter(None, [*words, "standby" * shift.standby, shift.location]))
