"""The problem: who can hold which duty on which day, and the facts that rules read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from .calendar import Calendar
from .candidates import NO_SLOT, Candidates, DutyGrid, Grid
from .duties import OFF, Duty, Shift
from .duty_arrays import DutyArrays
from .register import DutyRegister
from .timeline import Timeline
from .typed_ast import FieldDecl, ParamDecl
from .types import Type, Value

__all__ = ["OFF", "AbsenceKind", "Duty", "DutyGrid", "Grid", "Problem", "Shift"]


@dataclass(frozen=True)
class AbsenceKind:
    id: str
    credit: int = 0  # minutes counted by `credited`


@dataclass(frozen=True, eq=False)
class Problem:
    """An instance, with its values read as the types that one rule set declares."""

    file: str
    calendar: Calendar
    employees: tuple[str, ...]
    shifts: tuple[Shift, ...]
    duties: tuple[Duty, ...]
    candidates: Candidates
    # By employee, period day and slot: what a solver may assign. Where the instance gives an
    # absence it is the only choice, and it is a choice nowhere else.
    assignable: NDArray[np.bool_]
    # One value per owner for each declared field, defaults filled in; None is missing. Of the
    # shifts, only the declared codes have values.
    fields: Mapping[FieldDecl, tuple[Value, ...]]
    table_sizes: Mapping[str, int]
    params: Mapping[ParamDecl, Value] = field(default_factory=dict)  # those the instance sets
    roles: tuple[str, ...] = ()
    absence_kinds: tuple[AbsenceKind, ...] = ()
    credits: Mapping[tuple[int, int], int] = field(default_factory=dict)  # (employee, day): minutes
    published: DutyGrid | None = None  # the roster being re-planned; -1 where it says nothing
    title: str = ""
    frozen: NDArray[np.bool_] | None = None  # by employee and day: settled, with one choice
    # By employee: a dated field's values, and a parameter's where they come before `params`.
    timelines: Mapping[FieldDecl | ParamDecl, tuple[Timeline[Value], ...]] = field(
        default_factory=dict
    )

    @property
    def shape(self) -> tuple[int, int, int]:
        """The number of employees, period days and slots."""
        return len(self.employees), self.calendar.length, self.candidates.slots

    @property
    def history_length(self) -> int:
        return int(self.candidates.history.shape[1])

    @cached_property
    def arrays(self) -> DutyArrays:
        return DutyArrays(self.shifts, self.duties)

    @cached_property
    def settled_duties(self) -> DutyGrid:
        """Each cell's first assignable duty: the only one where the cell is settled, else off."""
        return self.candidates.duties_of(self.assignable.argmax(axis=2).astype(np.int16))

    def register(self) -> DutyRegister:
        """A new register of the problem's shifts and duties, to add others to."""
        register = DutyRegister(self.shifts, self.duties, self.candidates)
        register.roles = self.roles
        return register

    def can_assign(self, duties: DutyGrid) -> NDArray[np.bool_]:
        """By employee and day: whether a solver may assign the duty."""
        slots = self.candidates.slots_of(duties)
        allowed = np.take_along_axis(self.assignable, slots[..., None], axis=2)[..., 0]
        return np.asarray(allowed & (slots != NO_SLOT))

    def ids(self, kind: Type) -> tuple[str, ...]:
        """The names of all employees, shifts, roles or absence kinds."""
        return self._ids[kind.kind]

    @cached_property
    def _ids(self) -> dict[str, tuple[str, ...]]:
        return {
            "employee": self.employees,
            "shift": tuple(shift.id for shift in self.shifts),
            "role": self.roles,
            "absence": tuple(kind.id for kind in self.absence_kinds),
        }
