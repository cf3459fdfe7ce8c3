"""Planning again from a published roster."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

import numpy as np

from shiftspec.compiler.arrays import Bools
from shiftspec.compiler.diagnostics import Diagnostic, Span, warning
from shiftspec.compiler.problem import OFF
from shiftspec.formats.findings import some
from shiftspec.formats.rosters.grid import UNSAID
from shiftspec.instance import Instance, compiled
from shiftspec.reports.words import days_in_words

from .days import day_position
from .rosters import Codes, RosterSource, take_grid

_FREEZE = Span("--freeze-until")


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
    Hard rules treat the frozen days as history, and nobody new gets a shift on them.
    """
    instance, grid, read = take_grid(instance, published, sheet, codes, partial=True)
    view = compiled(instance)
    was_off, grid = grid == OFF, view.with_absences(grid)
    asked = np.arange(grid.shape[1]) <= _last_frozen_day(instance, freeze_until)
    frozen = np.broadcast_to(asked & (grid != UNSAID).any(axis=0), grid.shape)
    held, free = np.where(grid == UNSAID, OFF, grid), view.absences == OFF
    own_absences = view.is_absence[held] & free
    settled = own_absences | (frozen & free)
    assignable, slots = view.problem.assignable.copy(), view.problem.candidates.slots_of(held)
    assignable[settled] = np.arange(assignable.shape[2]) == slots[settled][:, None]
    problem = replace(view.problem, assignable=assignable, published=grid, published_off=was_off)
    where = Span(read.reading.file if read.reading else "<roster>")
    replanned = replace(
        view,
        problem=replace(problem, frozen=frozen.copy() if frozen.any() else None),
        files=(*view.files, *read.files),
        reading_warnings=(
            *view.reading_warnings,
            *read.warnings,
            *_warn_of_absences(instance, own_absences & ~frozen, where),
            *_warn_of_unfrozen(instance, asked & ~frozen[0]),
        ),
        departed=read.departed,
    )
    return Instance(replanned)


def _warn_of_absences(instance: Instance, cells: Bools, where: Span) -> Iterator[Diagnostic]:
    calendar = compiled(instance).problem.calendar
    who = [
        f"{name} ({days_in_words(np.flatnonzero(row).tolist(), calendar)})"
        for name, row in zip(instance.employees, cells, strict=True)
        if row.any()
    ]
    if who:
        message = f"these absences are kept, though only this roster has them: {some(who)}"
        hint = "add them to the instance's 'absences' or, if they have ended, clear their cells"
        yield warning("absence-in-roster", where, message, hint)


def _warn_of_unfrozen(instance: Instance, days: Bools) -> Iterator[Diagnostic]:
    if days.any():
        when = days_in_words(np.flatnonzero(days).tolist(), compiled(instance).problem.calendar)
        message = f"the published roster does not have {when}, which is planned afresh"
        yield warning("outside-period", _FREEZE, message, "add what was worked to the roster")


def _last_frozen_day(instance: Instance, until: date | str | int | None) -> int:
    """The position of the last day to freeze, or -1 for none."""
    return -1 if until is None else day_position(instance, until, _FREEZE, earliest=-1)
