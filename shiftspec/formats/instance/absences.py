"""Absences. One for a whole day settles that day before any solver sees it."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from shiftspec.compiler.diagnostics import InputError, input_error
from shiftspec.compiler.problem import Duty
from shiftspec.compiler.problem.absences import Absence, AbsenceKind, Credit
from shiftspec.compiler.problem.candidates import Candidates
from shiftspec.compiler.types import DURATION
from shiftspec.compiler.yaml_nodes import Mapping, Node

from ..findings import Findings
from ..names import fold
from ..nodes import first_of, scalar
from .builtin_tables import clock_times
from .sections import Entry
from .spellings import read_whole
from .tables import Table

Cell = tuple[int, int]  # employee and day
Absences = dict[Cell, list[tuple[Absence, Mapping]]]  # each with its row; whole days come first
_PLANNED = re.compile(r"(?:as )?planned(?: or (.+))?")
_CREDITED_DAYS = {"workdays": True, "all": False}


def read_kind(entry: Entry, declared: Collection[str]) -> AbsenceKind:
    """`declared` are the fields that rule files give a meaning of their own."""
    credit, workdays_only = _credit(entry.fields), _workdays_only(entry.fields, declared)
    return AbsenceKind(entry.name.text, credit or Credit(), bool(workdays_only))


def is_for_part_of_a_day(row: Mapping, declared: Collection[str]) -> bool:
    return {"start", "end"}.isdisjoint(declared) and first_of(row, "start", "end") is not None


def absences_by_cell(whole: Table, partial: Table, days: int, findings: Findings) -> Absences:
    """Rows may clash outside the period's `days`, where the first then holds."""
    absences: Absences = {}
    overruled: dict[int, tuple[Mapping, Mapping]] = {}
    declared = {decl.name for decl in whole.columns}
    for table in (whole, partial):
        terms: dict[int, Absence] = {}
        columns = map(table.numbers, ("employee", "day", "kind"))
        for row, employee, day, kind in zip(table.written, *columns, strict=True):
            assert employee is not None and day is not None and kind is not None
            if id(row) not in terms:
                times = clock_times(row) if table is partial else None
                terms[id(row)] = Absence(kind, _credit(row), _workdays_only(row, declared), times)
            absence, earlier = terms[id(row)], absences.setdefault((employee, day), [])
            rival = next((each for each in earlier if _clash(each[0], absence)), None)
            if rival is None:
                earlier.append((absence, row))
            elif 0 <= day < days and (rival[0].kind != kind or absence.times):
                _refuse_shared_day(row, rival[1], bool(rival[0].times), findings)
            elif 0 <= day < days and rival[0] != absence:
                overruled[id(row)] = row, rival[1]
    for row, other in overruled.values():
        message = f"this absence shares a day with line {other.span.line}, whose credit holds"
        findings.warn("no-effect", row.span, message, "shorten one of them")
    return absences


def whole_days(absences: Absences) -> dict[Cell, tuple[int, Mapping]]:
    """The kind that each cell holds, and its row."""
    firsts = ((cell, *rows[0]) for cell, rows in absences.items())
    return {cell: (absence.kind, row) for cell, absence, row in firsts if not absence.times}


def check_fixed_shifts(fixed: Table, absences: Absences, findings: Findings) -> None:
    """One warning for all the fixed shifts that absences override."""
    cells = zip(fixed.written, fixed.numbers("employee"), fixed.numbers("day"), strict=True)
    rows: dict[object, Mapping] = {cell: row for cell, (_, row) in whole_days(absences).items()}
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
    for cell, (kind, _) in whole_days(absences).items():
        if 0 <= cell[1] < choices.shape[1]:
            held = kinds[list(candidates.lists[candidates.period[cell]])]
            choices[cell] = np.pad(held == kind, (0, candidates.slots - len(held)))
    return choices


def _clash(earlier: Absence, later: Absence) -> bool:
    """Absences share a day by their times or, where they have none, by credits of their own."""
    if earlier.times and later.times:
        return earlier.times[0] < later.times[1] and later.times[0] < earlier.times[1]
    is_repeat = earlier.kind == later.kind and not later.times
    return is_repeat or not all(each.times or each.credit for each in (earlier, later))


def _refuse_shared_day(row: Mapping, other: Mapping, by_times: bool, findings: Findings) -> None:
    line = other.span.line
    if by_times:
        message, hint = f"this absence overlaps the one on line {line}", "change its times"
    else:
        message = f"this absence shares a day with another, on line {line}"
        hint = "shorten one of them, or give each its 'start' and 'end', or its own 'credit'"
    findings.error("repeated-day", row.span, message, hint)


def _credit(row: Mapping) -> Credit | None:
    if (node := first_of(row, "credit")) is None:
        return None
    if not (planned := _PLANNED.fullmatch(fold(scalar(node).text))):
        return Credit(_duration(node))
    return Credit(_duration(replace(scalar(node), text=planned[1])) if planned[1] else None, True)


def _duration(node: Node) -> int:
    try:
        return read_whole(node, DURATION)
    except InputError as error:
        if any(map(str.isdigit, scalar(node).text[:1])):
            raise
        hint = "write it like 8h, or 'planned', or 'planned or 8h'"
        raise InputError(*(replace(each, hint=hint) for each in error.diagnostics)) from None


def _workdays_only(row: Mapping, declared: Collection[str]) -> bool | None:
    if "credit_on" in declared or (node := first_of(row, "credit_on")) is None:
        return None
    if (text := fold(scalar(node).text)) not in _CREDITED_DAYS:
        hint = "write 'workdays' or 'all'; an employee's or a contract's 'workdays' lists the days"
        raise input_error("bad-value", node.span, f"'{text[:60]}' is no choice of days", hint)
    return _CREDITED_DAYS[text]
