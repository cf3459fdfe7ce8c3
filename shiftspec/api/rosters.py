"""Reading a roster, scoring it, and planning again from it."""

import os
import warnings
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np

from shiftspec.backends.evaluate import evaluate
from shiftspec.compiler.diagnostics import Span, refusal
from shiftspec.compiler.model import Grid
from shiftspec.formats.codes import check_codes
from shiftspec.formats.days import DayReader
from shiftspec.formats.findings import Findings
from shiftspec.formats.rosters.grid import UNSAID, read_grid
from shiftspec.formats.sheets import split_reference
from shiftspec.instance import Instance, check_loaded
from shiftspec.reports.report import Report
from shiftspec.roster import Roster

RosterSource = Roster | str | Path
Codes = Mapping[str, str]


def read_roster(
    instance: Instance, path: str | Path, *, sheet: str | None = None, codes: Codes | None = None
) -> Roster:
    """A roster from CSV, xlsx or the benchmark's XML. `codes` maps the file's own to duty ids.

    What is passed over in the file is told through `warnings.warn`.
    """
    grid, read = take_grid(instance, path, sheet, codes, partial=False)
    for warning in read.warnings:
        warnings.warn(str(warning), stacklevel=2)
    return instance._roster(grid)


def score(
    instance: Instance,
    roster: RosterSource,
    *,
    sheet: str | None = None,
    codes: Codes | None = None,
) -> Report:
    """Judges a roster, or a roster file, by the instance's rules."""
    grid, read = take_grid(instance, roster, sheet, codes, partial=False)
    return Report(instance, grid, evaluate(instance._program, grid), _read=read)


def replan(
    instance: Instance,
    published: RosterSource,
    *,
    freeze_until: date | str | int | None = None,
    sheet: str | None = None,
    codes: Codes | None = None,
) -> Instance:
    """The instance with a published roster to keep to, and unchanged up to `freeze_until`.

    Absences stand, whether the instance gives them or the roster does, and frozen or not.
    """
    grid, read = take_grid(instance, published, sheet, codes, partial=True)
    frozen = np.arange(grid.shape[1]) <= _last_frozen_day(instance, freeze_until)
    settled = (grid != UNSAID) & (frozen | instance._is_absence[grid]) & (instance._absences == 0)
    assignable = instance._problem.assignable.copy()
    assignable[settled] = np.arange(len(instance.duties)) == grid[settled][:, None]
    return replace(
        instance,
        _problem=replace(instance._problem, assignable=assignable, published=grid),
        _files=(*instance._files, *read.files),
        _reading_warnings=(*instance._reading_warnings, *read.warnings),
        _departed=read.departed,
    )


def take_grid(
    instance: Instance, roster: RosterSource, sheet: str | None, codes: Codes | None, partial: bool
) -> tuple[Grid, Findings]:
    check_loaded(instance)
    if isinstance(roster, Roster):
        return instance._grid(roster), Findings()
    if not isinstance(roster, str | os.PathLike):
        raise TypeError(f"give a Roster or a path, not a {type(roster).__name__}")
    path, named = split_reference(str(roster), Path())
    check_codes(codes or {}, instance._problem)
    findings, codes = Findings(), {**instance._codes, **(codes or {})}
    grid = read_grid(
        path,
        instance._problem,
        findings,
        sheet=sheet or named,
        codes=codes,
        partial=partial,
        history=instance._history_read,
    )
    return instance._with_absences(grid), findings


def _last_frozen_day(instance: Instance, until: date | str | int | None) -> int:
    if until is None:
        return -1
    where, calendar = Span("--freeze-until"), instance._problem.calendar
    day = (
        until
        if isinstance(until, int)
        else DayReader(calendar, [str(until)]).day(str(until), where)
    )
    if not -1 <= day < calendar.length:
        hint = f"the period runs from {instance.days[0]} to {instance.days[-1]}"
        raise refusal("outside-period", where, f"{until} is outside the period", hint)
    return day
