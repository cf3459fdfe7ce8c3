"""A plain, slow reading of the typed rules. It shares no code with the IR or the back ends."""

from .cases import Tally, interpret, interpret_person
from .measures import interpret_measures

__all__ = ["Tally", "interpret", "interpret_measures", "interpret_person"]
