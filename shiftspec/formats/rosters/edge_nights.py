"""Nights that are cut at midnight where a period starts or ends, so that none is judged whole."""

from collections.abc import Callable

from shiftspec.compiler.diagnostics import Span

from ..cut_nights import Row, ends_at_midnight, passes_midnight, starts_at_midnight
from ..duties import DutyReader
from ..findings import Findings

Place = Callable[[int, int], Span]  # of an employee's cell on a day


class EdgeNights:
    def __init__(self, duties: DutyReader, last: int) -> None:
        self._duties, self._last = duties, last
        self._written: dict[str, int] = {}  # each text, and a day that has it
        # Employees whose night:
        self._lengthened: list[int] = []  # the history ends too early
        self._may_have_begun: list[int] = []
        self._may_go_on: list[int] = []
        self.needs_next_day = False

    def note(self, employee: int, row: Row) -> None:
        """To be called before its nights are joined."""
        duties, last = self._duties, self._last
        self._written.update(zip(row.values(), row, strict=True))
        is_open = not duties.register.is_closed
        is_unknown = is_open and duties.register.last_known(employee) is None
        if is_unknown and starts_at_midnight(row.get(0, ""), 0, duties):
            self._may_have_begun.append(employee)
        if ends_at_midnight(row.get(last, ""), last, duties):
            self.needs_next_day = True
            if is_open and last + 1 not in row:
                self._may_go_on.append(employee)

    def note_lengthened(self, employee: int) -> None:
        self._lengthened.append(employee)

    def warn(self, place: Place, findings: Findings, *, has_cut_nights: bool) -> None:
        def at(employees: list[int], day: int, message: str, hint: str) -> None:
            if employees:
                findings.warn_of_rows(
                    "cut-night", [place(e, day) for e in employees], message, hint
                )

        message = "these hours end a night of the day before the period, "
        message += "so they are neither judged nor counted here"
        hint = "add a column for this day to the earlier sheet, or write the whole night there, "
        at(self._lengthened, 0, message, hint + "and score that period again")
        if (self._may_have_begun or self._may_go_on) and (has_cut_nights or self._may_cut()):
            message = "this starts at midnight, so it may end a night that began before the period"
            at(self._may_have_begun, 0, message, "give the day before under 'history'")
            message = "this ends at midnight, so the night may go on after the period"
            hint = "add a column for the next day, empty if the work ended here, "
            at(self._may_go_on, self._last, message, hint + "or write the whole night in this cell")

    def _may_cut(self) -> bool:
        """A sheet that writes some night in one cell does not cut them."""
        return not any(passes_midnight(*cell, self._duties) for cell in self._written.items())
