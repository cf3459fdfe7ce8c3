"""The problem: who can hold which duty on which day, and the facts that rules read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..arrays import Ints
from ..calendar import Calendar
from ..timeline import Timeline, value_on
from ..typed_ast import FieldDecl, ParamDecl
from ..types import Type, Value
from .absences import Absence, AbsenceKind, Workweek
from .candidates import NO_SLOT, Candidates, DutyGrid
from .duties import OFF, Duty, Shift
from .duty_arrays import DutyArrays
from .register import DutyRegister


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
    locations: tuple[str, ...] = ()  # all that the instance names, with a shift there or not
    absence_kinds: tuple[AbsenceKind, ...] = ()
    # By employee and day, in the period or not: those that the instance gives.
    absences: Mapping[tuple[int, int], tuple[Absence, ...]] = field(default_factory=dict)
    workweeks: tuple[Timeline[Workweek], ...] = ()  # by employee, if any
    scored_absences: Ints | None = None  # `absent_as`, where a roster differs from the instance
    published: DutyGrid | None = None  # the roster being re-planned; -1 where it says nothing
    published_off: NDArray[np.bool_] | None = None  # its empty cells, which absences now fill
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

    @property
    def future_length(self) -> int:
        """The days after the period, up to the last of which something is known."""
        return int(self.candidates.future.shape[1])

    @cached_property
    def absent_as(self) -> Ints:
        """By employee and day: the kind of the absence that the cell holds, or NOT_ABSENT."""
        scored = self.scored_absences
        return self.arrays.absence[self.settled_duties] if scored is None else scored

    def workweek(self, employee: int, day: int) -> Workweek:
        own = value_on(self.workweeks[employee], day) if self.workweeks else None
        return own or Workweek(self.calendar.workdays)

    def planned_duty(self, employee: int, day: int) -> int | None:
        """The published duty, unless there is none or it is itself an absence."""
        if self.published is None or not 0 <= day < self.calendar.length:
            return None
        if self.published_off is not None and self.published_off[employee, day]:
            return OFF
        duty = int(self.published[employee, day])
        return duty if duty >= 0 and self.duties[duty].absence is None else None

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
        register.roles, register.locations = self.roles, self.locations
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
