"""One instance as arrays: who can hold which duty on which day, and the facts that rules read.

records.py      a problem whose cells can hold a roster's own times
problem.py      `Problem`
register.py     gathers shifts, duties and lists of candidates as they are read
candidates.py   the duties that each cell can hold, by slot
duty_arrays.py  shifts and duties as arrays
duties.py       `Shift` and `Duty`; codes and their timings
absences.py     kinds of absence, and what they credit
"""

from .absences import AbsenceKind
from .candidates import DutyGrid, Grid
from .duties import OFF, Duty, Shift
from .problem import Problem

__all__ = ["OFF", "AbsenceKind", "Duty", "DutyGrid", "Grid", "Problem", "Shift"]
