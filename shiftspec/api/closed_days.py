"""The warning that a solver has put people on days for which the instance states no demand."""

from collections.abc import Iterator
from typing import cast

import numpy as np

from shiftspec.compiler.diagnostics import Diagnostic, Span, warning
from shiftspec.compiler.problem import DutyGrid, Problem
from shiftspec.compiler.types import row_of
from shiftspec.instance import Instance, compiled
from shiftspec.reports.words import days_in_words

_PACK, _PARAMETER = "basics", "only_demanded_shifts"


def closed_day_warnings(instance: Instance, grid: DutyGrid) -> Iterator[Diagnostic]:
    """At most one warning. Setting `only_demanded_shifts`, to either value, silences it."""
    problem = compiled(instance).problem
    unset = (
        p
        for p in compiled(instance).rules.params
        if not p.set_at and p not in {*problem.params, *problem.timelines}
    )
    if not problem.table_sizes.get("demand"):
        return
    if (_PACK, _PARAMETER) not in {(param.pack, param.name) for param in unset}:
        return
    chosen = problem.arrays.has_shift[grid]
    chosen &= problem.assignable.sum(axis=2) > 1
    chosen[_column(problem, "fixed", "employee"), _column(problem, "fixed", "day")] = False
    if problem.published is not None:
        chosen &= problem.published != grid
    if days := sorted(set(np.flatnonzero(chosen.any(axis=0)).tolist()) - _open_days(problem)):
        when = days_in_words(days, problem.calendar)
        message = f"people are planned where no demand asks for anyone: {when}"
        hint = f"to keep such days free, set '{_PARAMETER}: true' under 'params'; or else false"
        yield warning("work-without-demand", Span(problem.file), message, hint)


def _open_days(problem: Problem) -> set[int]:
    """The days with demand. Demand by the hour also opens the days before and after its own."""
    rows = zip(_column(problem, "demand", "day"), _column(problem, "demand", "at"), strict=True)
    return {day + near for day, at in rows for near in ((0,) if at is None else (-1, 0, 1))}


def _column(problem: Problem, table: str, name: str) -> list[int]:
    fields = problem.fields.items()
    values = next((v for f, v in fields if (f.owner, f.name) == (row_of(table), name)), ())
    return cast(list[int], list(values))
