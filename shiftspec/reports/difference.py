"""What differs between two rule sets."""

from dataclasses import dataclass
from typing import Literal

from shiftspec.compiler.diagnostics import Diagnostic
from shiftspec.instance import Instance
from shiftspec.roster import Roster

from .report import Breach


@dataclass(frozen=True)
class Edit:
    """Something that is written differently. `old` or `new` is None on a side that lacks it."""

    kind: Literal["rule", "param", "field"]
    name: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Witness:
    """A roster that one set allows, and its breaches of one hard rule of the other."""

    rule: str
    roster: Roster
    breaches: tuple[Breach, ...]


@dataclass(frozen=True)
class Stricter:
    """Where one set forbids what the other allows. Each hard rule not named is proved not to."""

    witnesses: tuple[Witness, ...]
    unsettled: tuple[str, ...]  # rules for which there is neither a witness nor a proof
    vacuous: bool  # the other set allows no roster at all


@dataclass(frozen=True, eq=False)
class Difference:
    """Made by `diff`. All but `edits` holds for one instance only."""

    edits: tuple[Edit, ...]
    new_forbids: Stricter
    old_forbids: Stricter
    soft_rules: Literal["same", "different", "unknown"]  # the penalty of any roster, legal or not
    unexercised: tuple[str, ...]  # rules whose change this instance does not put to the test
    warnings: tuple[Diagnostic, ...]  # about the instance, under both sets
    instance: Instance  # under the old rules
    # False where hard rules changed and no legal roster has a shift; None where none was found.
    _allows_work: bool | None = True
    changed_measures: tuple[str, ...] = ()  # compared as written, and not by their values

    @property
    def hard_rules(self) -> Literal["same", "different", "unknown"]:
        """Whether the two sets allow the same rosters."""
        both = self.new_forbids, self.old_forbids
        if any(side.witnesses for side in both):
            return "different"
        is_settled = self._allows_work and not any(side.unsettled for side in both)
        return "same" if is_settled else "unknown"

    @property
    def same(self) -> bool:
        """Every change was compared, and is proved to alter no verdict and no penalty."""
        is_compared = not (self.unexercised or self.changed_measures)
        return self.hard_rules == self.soft_rules == "same" and is_compared
