"""Absences, which settle a day before any solver sees it."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from shiftspec.compiler.candidates import Candidates
from shiftspec.compiler.problem import AbsenceKind, Duty
from shiftspec.compiler.types import DURATION
from shiftspec.compiler.yaml_nodes import Mapping

from ..findings import Findings
from ..nodes import first_of
from .sections import Entry
from .spellings import read_whole
from .tables import Table

Absences = dict[tuple[int, int], tuple[int, Mapping]]  # (employee, day): the kind, and its row


def read_kind(entry: Entry) -> AbsenceKind:
    return AbsenceKind(entry.name.text, _credit(entry.fields) or 0)


def absences_by_cell(table: Table, findings: Findings) -> Absences:
    absences: Absences = {}
    overruled: dict[int, tuple[Mapping, Mapping]] = {}
    columns = map(table.numbers, ("employee", "day", "kind"))
    for row, employee, day, kind in zip(table.written, *columns, strict=True):
        assert employee is not None and day is not None and kind is not None
        other_kind, other = absences.setdefault((employee, day), (kind, row))
        if other_kind != kind:
            message = f"this absence shares a day with another kind, on line {other.span.line}"
            findings.error("repeated-day", row.span, message, "shorten one of them")
        elif other is not row and _credit(other) != _credit(row):
            overruled[id(row)] = row, other
    for row, other in overruled.values():
        message = f"this absence shares a day with line {other.span.line}, whose credit holds"
        findings.warn("no-effect", row.span, message, "shorten one of them")
    return absences


def check_fixed_shifts(fixed: Table, absences: Absences, findings: Findings) -> None:
    """One warning for all the fixed shifts that absences override."""
    cells = zip(fixed.written, fixed.numbers("employee"), fixed.numbers("day"), strict=True)
    rows: dict[object, Mapping] = {cell: row for cell, (_, row) in absences.items()}
    if overridden := [(row, rows[e, d]) for row, e, d in cells if (e, d) in rows]:
        (row, absence), others = overridden[0], len(overridden) - 1
        place = f"line {absence.span.line} of {absence.span.file}"
        message = f"the absence on {place} overrides this fixed shift"
        message += f", and absences override {others} more" * bool(others)
        hint = "if someone else must work it, fix it for them or put it in the demand"
        findings.warn("fixed-while-absent", row.span, message, hint)


def assignable(
    absences: Absences, candidates: Candidates, duties: Sequence[Duty]
) -> NDArray[np.bool_]:
    """An absence is the only choice on its days, and no choice on others."""
    kinds = np.array([-1 if duty.absence is None else duty.absence for duty in duties])
    choices: NDArray[np.bool_] = candidates.by_slot(kinds < 0, False)
    for cell, (kind, _) in absences.items():
        held = kinds[list(candidates.lists[candidates.period[cell]])]
        choices[cell] = np.pad(held == kind, (0, candidates.slots - len(held)))
    return choices


def own_credits(absences: Absences) -> dict[tuple[int, int], int]:
    """The minutes that rows credit in place of their kind's."""
    credits = {cell: _credit(row) for cell, (_, row) in absences.items()}
    return {cell: minutes for cell, minutes in credits.items() if minutes is not None}


def _credit(row: Mapping) -> int | None:
    node = first_of(row, "credit")
    return None if node is None else read_whole(node, DURATION)
