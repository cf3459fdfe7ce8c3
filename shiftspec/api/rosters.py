"""Reading a roster, and scoring it."""

import os
import warnings
from collections.abc import Mapping
from pathlib import Path

from shiftspec.compiler.problem import DutyGrid
from shiftspec.formats.codes import check_codes
from shiftspec.formats.duties import DutyReader
from shiftspec.formats.findings import Findings
from shiftspec.formats.rosters.grid import read_grid
from shiftspec.formats.sheets import split_reference
from shiftspec.instance import Instance, check_loaded, compiled
from shiftspec.reports.report import Report, report_on
from shiftspec.roster import Roster

RosterSource = Roster | str | Path
Codes = Mapping[str, str]


def read_roster(
    instance: Instance, path: str | Path, *, sheet: str | None = None, codes: Codes | None = None
) -> Roster:
    """A roster from CSV, xlsx or the benchmark's XML. `codes` maps the file's own to duty ids.

    What is passed over in the file is told through `warnings.warn`.
    """
    instance, grid, read = take_grid(instance, path, sheet, codes, partial=False)
    for warning in read.warnings:
        warnings.warn(str(warning), stacklevel=2)
    return compiled(instance).roster_of(grid)


def score(
    instance: Instance,
    roster: RosterSource,
    *,
    sheet: str | None = None,
    codes: Codes | None = None,
) -> Report:
    """Judges a roster, or a roster file, by the instance's rules."""
    return report_on(*take_grid(instance, roster, sheet, codes, partial=False))


def take_grid(
    instance: Instance, roster: RosterSource, sheet: str | None, codes: Codes | None, partial: bool
) -> tuple[Instance, DutyGrid, Findings]:
    """A roster or roster file as a grid, after an instance whose cells can hold the grid.

    Last come the warnings and notes from reading it. A `partial` roster is one to plan again from.
    Its file may lack people and days, whose cells are then `UNSAID`. Empty cells stay empty.
    """
    check_loaded(instance)
    view, findings = compiled(instance), Findings()
    register = view.problem.register()
    if isinstance(roster, Roster):
        grid = view.grid_of(roster, DutyReader(register, {}), findings)
    elif isinstance(roster, str | os.PathLike):
        path, named = split_reference(str(roster), Path())
        check_codes(codes or {}, view.problem)
        grid = read_grid(
            path,
            view.problem,
            DutyReader(register, {**view.codes, **(codes or {})}, absences=view.problem.absences),
            findings,
            sheet=sheet or named,
            partial=partial,
            history=view.history_read,
        )
    else:
        raise TypeError(f"give a Roster or a path, not a {type(roster).__name__}")
    grid = grid if partial else (view.as_loaded or view).with_absences(grid)
    holding = view.holding(register, grid, to_replan=partial)
    return instance if holding is view else Instance(holding), grid, findings
