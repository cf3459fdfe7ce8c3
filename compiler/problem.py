"""The problem: who can hold which duty on which day, and the facts that rules read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from .calendar import Calendar
from .timeline import Timeline
from .typed_ast import FieldDecl, ParamDecl
from .types import Type, Value

Grid = NDArray[np.int16]  # a roster: the duty's position, by employee and day of the period
OFF = 0  # the position of the plain day off among the duties


@dataclass(frozen=True)
class Shift:
    """`extent` is clock minutes from start to end. The unpaid break lies in the middle."""

    id: str
    extent: int
    start: int | None = None  # minutes after its day's midnight, below 48h; None if untimed
    unpaid: int = 0


@dataclass(frozen=True)
class Duty:
    """What one employee does on one day: nothing, an absence, or shifts, each in a role or none."""

    id: str
    parts: tuple[tuple[int, int | None], ...] = ()  # (shift, role), in order of start
    absence: int | None = None
    rest_day: bool = False  # a day off that is marked as a weekly rest day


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
    # By employee, period day and duty: what a solver may assign. Where the instance gives an
    # absence it is the only choice, and it is a choice nowhere else.
    assignable: NDArray[np.bool_]
    # By employee, past day (oldest first) and duty: what may have been held. Unknown is all true.
    history: NDArray[np.bool_]
    # One value per owner for each declared field, defaults filled in; None is missing.
    fields: Mapping[FieldDecl, tuple[Value, ...]]
    table_sizes: Mapping[str, int]
    params: Mapping[ParamDecl, Value] = field(default_factory=dict)  # those the instance sets
    roles: tuple[str, ...] = ()
    absence_kinds: tuple[AbsenceKind, ...] = ()
    credits: Mapping[tuple[int, int], int] = field(default_factory=dict)  # (employee, day): minutes
    published: Grid | None = None  # the roster being re-planned; -1 where it says nothing
    title: str = ""
    frozen: NDArray[np.bool_] | None = None  # by employee and day: settled, with one choice
    # By employee: a dated field's values, and a parameter's where they come before `params`.
    timelines: Mapping[FieldDecl | ParamDecl, tuple[Timeline[Value], ...]] = field(
        default_factory=dict
    )

    @property
    def shape(self) -> tuple[int, int, int]:
        """The number of employees, period days and duties."""
        return len(self.employees), self.calendar.length, len(self.duties)

    @property
    def history_length(self) -> int:
        return int(self.history.shape[1])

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
