"""One person's cells as duties, whether they come from a file or from a `Roster`."""

from collections import Counter
from functools import partial

from shiftspec.compiler.diagnostics import InputError, Span
from shiftspec.compiler.problem import OFF

from ..cut_nights import Row, join_nights, join_to_history
from ..duties import DutyReader
from ..findings import Findings
from .edge_nights import EdgeNights, Place


class CellReader:
    """Errors and warnings are left in the findings. A text that is refused is refused once."""

    def __init__(self, duties: DutyReader, days: range, place: Place, findings: Findings) -> None:
        self._duties, self._days, self._place, self._findings = duties, days, place, findings
        self._refused: set[str] = set()
        self._first_cells: dict[int, tuple[int, int]] = {}  # by duty
        self._outside_code: list[tuple[str, int, int]] = []  # with the employee and the day
        self.edges = EdgeNights(duties, days[-1])
        self.held: Counter[int] = Counter()
        self.joined_nights = 0

    def read(self, employee: int, row: Row) -> dict[int, int]:
        """The duty of each of its days in the period. The row's cut nights are joined in place."""
        duties = self._duties
        self.edges.note(employee, row)
        self.joined_nights += join_nights(row, duties)
        read, before = {}, duties.register.last_known(employee)
        if row.get(0) and (first := join_to_history(employee, row[0], duties)) is not None:
            read[0] = first
            self.joined_nights += 1
            if duties.register.last_known(employee) != before:
                self.edges.note_lengthened(employee)
        for day, text in row.items():
            if day in self._days and day not in read:
                read[day] = duty = self._duty(text, employee, day)
                if duty in duties.records.without_break:
                    self._first_cells.setdefault(duty, (employee, day))
                if code := duties.records.outside_code.get(duty):
                    self._outside_code.append((code, employee, day))
        self.held.update(read.values())
        return read

    def warn(self) -> None:
        """To be called after the last row."""
        if self._first_cells:
            duty, cell = next(iter(self._first_cells.items()))
            count = sum(self.held[each] for each in self._first_cells)
            code = self._duties.records.without_break[duty]
            warn_of_unstated_break(code, count, self._place(*cell), self._findings)
        if self._outside_code:
            code, employee, day = self._outside_code[0]
            more = len(self._outside_code) - 1
            message = f"these times share none with those of '{code}' on this day"
            message += f", here and in {more:,} more" * (more > 0)
            hint = f"correct the code or leave it out; for both, write '{code}+' before the times"
            self._findings.warn("outside-shift", self._place(employee, day), message, hint)
        self.edges.warn(self._place, self._findings, has_cut_nights=self.joined_nights > 0)

    def _duty(self, text: str, employee: int, day: int) -> int:
        if text not in self._refused:
            try:
                return self._duties.one(text, partial(self._place, employee, day), day)
            except InputError:
                self._refused.add(text)
                with self._findings.collecting():
                    raise
        return OFF


def warn_of_unstated_break(code: str, count: int, where: Span, findings: Findings) -> None:
    others = f", here and in {count - 1:,} more" * (count > 1)
    message = f"'{code}' has a break, but this cell states none, so none is taken off{others}"
    hint = "write the break that was taken, like ~30min, or ~0min for none"
    findings.warn("unstated-break", where, message, hint)
