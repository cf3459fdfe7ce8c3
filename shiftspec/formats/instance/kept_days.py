"""The days of a table's rows that are kept, with a warning for whatever picks none."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.yaml_nodes import Mapping

from ..days import Selection, seems_wrong_year
from ..findings import Findings

_CODE = "outside-period"


@dataclass(frozen=True)
class DayKeeper:
    table: str
    margin: int | None  # days further than this from the period are left out; None keeps all
    reach: tuple[int, int]  # unless they lie within so many days before or after it
    calendar: Calendar
    findings: Findings

    def keep(
        self, rows: Sequence[Mapping], selections: Sequence[Selection | None]
    ) -> list[Sequence[int]]:
        kept = [self._near(each.days) if each else () for each in selections]
        read = [(row, each) for row, each in zip(rows, selections, strict=True) if each]
        distinct = {id(each): each for _, each in read}  # most rows share theirs with others
        idle = {key for key, each in distinct.items() if self._misses(each.days)}
        if self.margin is None and not any(self._near(days, 1) for days in kept):
            idle = set(distinct)
        self._warn_of_rows([pair for pair in read if id(pair[1]) in idle])
        slips = {key: self._slip(each) for key, each in distinct.items() if key not in idle}
        if found := [(row, slip) for row, each in read if (slip := slips.get(id(each)))]:
            message, hint = found[0][1]
            self.findings.warn_of_rows(_CODE, [row.span for row, _ in found], message, hint)
        return kept

    def _near(self, days: Sequence[int], margin: int | None = None) -> Sequence[int]:
        margin = self.margin if margin is None else margin
        if margin is None:
            return days
        before, after = (max(margin, each) for each in self.reach)
        return days[bisect_left(days, -before) : bisect_left(days, self.calendar.length + after)]

    def _misses(self, days: Sequence[int]) -> bool:
        """A table that keeps every date may well look back or ahead, but hardly by a whole year."""
        return not self._near(days) or seems_wrong_year(self.calendar, self._near(days))

    def _warn_of_rows(self, idle: list[tuple[Mapping, Selection]]) -> None:
        if idle:
            first = idle[0][1]
            fault = "is outside the period" if first.days else "picks no day of the period"
            message = f"this row of '{self.table}' {fault}"
            spans = [row.span for row, _ in idle]
            self.findings.warn_of_rows(_CODE, spans, message, self._hint(*first.parts))

    def _slip(self, selection: Selection) -> tuple[str, str] | None:
        """The first part of a list of days that adds or takes away nothing, and a hint."""
        if len(selection.parts) > 1:
            for text, days in selection.parts.items():
                picked = sorted({*days}.intersection(selection.days))
                if self._misses(picked) and not self._is_quiet_spell(text):
                    message = f"'{text}' in this row of '{self.table}' picks no day of the period"
                    return message, self._hint(text)
        for text in selection.idle_exceptions:
            if any(map(str.isdigit, text)) or (_is_holidays(text) and not self._knows_holidays):
                message = f"'except {text}' in this row of '{self.table}' takes no day away"
                return message, self._hint(text)
        return None

    def _is_quiet_spell(self, text: str) -> bool:
        """`[Sun, holidays]` is no slip in a month that happens to have no holiday."""
        return _is_holidays(text) and self._knows_holidays

    @property
    def _knows_holidays(self) -> bool:
        return any(each.year == self.calendar.date(0).year for each in self.calendar.holidays)

    def _hint(self, *parts: str) -> str:
        calendar = self.calendar
        if any(map(_is_holidays, parts)) and not self._knows_holidays:
            return "give the instance the 'holidays' of the period's year"
        period = f"{calendar.label(0)}..{calendar.label(calendar.length - 1)}"
        return f"the period is {period}; correct the days, or take them out"


def _is_holidays(text: str) -> bool:
    return text in ("holiday", "holidays")
