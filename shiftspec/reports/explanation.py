"""Why no roster is legal, and why one assignment was not made."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from shiftspec.compiler.diagnostics import Span

from .report import Breach, Change, Report


@dataclass(frozen=True)
class Clash:
    """One case of a hard rule that takes part in a conflict."""

    rule: str
    employees: tuple[str, ...]
    days: tuple[str, ...]
    binding: Mapping[str, str]  # the rule's variables, by name
    limit: str  # empty unless the case compares with a fixed number
    text: str  # the rule's `about`, or else its condition
    source: str
    span: Span


@dataclass(frozen=True)
class Given:
    """Days on which no solver may change someone's duty: an absence, or a frozen plan."""

    employee: str
    days: tuple[str, ...]
    duty: str


@dataclass(frozen=True, eq=False)
class Explanation:
    """Made by `explain`."""

    status: Literal["feasible", "infeasible", "unknown"]
    conflict: tuple[Clash, ...]  # no roster keeps them all
    minimal: bool  # proved: without any one of them, a roster keeps the rest
    given: tuple[Given, ...]  # those that the conflict rests on
    closest: Report  # on the roster that breaks the hard rules least
    smallest: bool  # proved: no roster breaks them less
    seconds: float

    @property
    def relaxation(self) -> tuple[Breach, ...]:
        """Allowing these would make the closest roster legal."""
        return tuple(breach for breach in self.closest.breaches if breach.hard)


@dataclass(frozen=True, eq=False)
class WhyNot:
    """Made by `why_not`: what changing cells of a roster would do. It names the first."""

    employee: str
    day: str
    before: str
    after: str
    breaks: tuple[Breach, ...]  # new or made worse
    mends: tuple[Breach, ...]  # gone or made better, as they stood before
    cost: Fraction  # the rise in the penalty
    assignable: bool  # false where the instance leaves a solver no such choice
    changes: tuple[Change, ...] = ()  # all of them, in the order given

    @property
    def allowed(self) -> bool:
        return self.assignable and not any(breach.hard for breach in self.breaks)
