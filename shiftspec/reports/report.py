"""The verdict on a roster, with people and days by name."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, cached_property
from typing import Literal

import numpy as np

from shiftspec.backends.score import RuleScore, Score
from shiftspec.compiler.diagnostics import Diagnostic, Span
from shiftspec.compiler.model import Grid
from shiftspec.formats.findings import Findings
from shiftspec.instance import Instance
from shiftspec.roster import Roster

Status = Literal["optimal", "feasible", "infeasible", "unknown"]


@dataclass(frozen=True)
class Breach:
    """One broken case of a rule. `found` and `limit` are empty where it compares nothing."""

    rule: str
    hard: bool
    employees: tuple[str, ...]
    days: tuple[str, ...]
    binding: Mapping[str, str]  # the rule's variables, by name
    found: str
    limit: str
    amount: Fraction  # durations in hours
    penalty: Fraction
    message: str
    span: Span  # in the rule file


@dataclass(frozen=True)
class Change:
    """A cell that differs from the published roster."""

    employee: str
    day: str
    before: str
    after: str


@dataclass(frozen=True, eq=False, repr=False)
class Report:
    """Made by `score`. Names that start with `_` are for the rest of shiftspec, not for users."""

    instance: Instance
    _grid: Grid
    _score: Score
    _read: Findings = field(default_factory=Findings, kw_only=True)  # in the roster's file
    _advice: tuple[Diagnostic, ...] = field(default=(), kw_only=True)  # on a solver's plan

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.hard} hard, penalty {self.penalty}>"

    @cached_property
    def roster(self) -> Roster:
        return self.instance._roster(self._grid)

    @property
    def legal(self) -> bool:
        """No hard case is provably broken."""
        return self._score.legal

    @property
    def hard(self) -> int:
        return self._score.hard

    @property
    def penalty(self) -> Fraction:
        return self._score.penalty

    @property
    def undecided(self) -> int:
        return self._score.undecided

    @property
    def lacking_history(self) -> int:
        """The undecided cases that read an unknown past day."""
        return self._score.lacking_history

    @property
    def rules(self) -> Mapping[str, RuleScore]:
        return self._score.rules

    @property
    def not_in_force(self) -> Mapping[str, str]:
        return self._score.not_in_force

    @property
    def warnings(self) -> tuple[Diagnostic, ...]:
        return (*self.instance.warnings, *self._read.warnings, *self._advice)

    @cached_property
    def breaches(self) -> tuple[Breach, ...]:
        label = cache(self.instance._problem.calendar.label)
        return tuple(
            Breach(
                rule=breach.rule,
                hard=breach.hard,
                employees=tuple(self.instance.employees[e] for e in breach.employees),
                days=tuple(map(label, breach.days)),
                binding=breach.binding,
                found=breach.found,
                limit=breach.limit,
                amount=breach.amount,
                penalty=breach.penalty,
                message=breach.message,
                span=breach.span,
            )
            for breach in self._score.breaches
        )

    @cached_property
    def changes(self) -> tuple[Change, ...] | None:
        """By day; None unless the instance came from `replan`."""
        instance, published = self.instance, self.instance._problem.published
        if published is None:
            return None
        return tuple(
            Change(
                instance.employees[employee],
                instance.days[day],
                instance.duties[published[employee, day]],
                instance.duties[self._grid[employee, day]],
            )
            for day, employee in np.argwhere(((published >= 0) & (published != self._grid)).T)
        )


@dataclass(frozen=True, eq=False, repr=False)
class Solution(Report):
    """Made by `solve`. `optimal` and `infeasible` are proved; `bound` is a proved least penalty."""

    status: Status
    bound: float | None
    seconds: float
    notes: tuple[str, ...] = ()
