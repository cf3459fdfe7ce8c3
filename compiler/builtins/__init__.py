"""The registry of built-in functions, sets and attributes, with one entry for each.

    entry.py        `Builtin` and `Parameter`: what an entry says
    numbers.py      abs, min, floor...
    collections.py  the instance's lists, names, and the aggregates
    calendar.py     days, spans and instants
    months.py       steps and blocks of whole months
    shifts.py       the times of shifts
    roster.py       what an employee does: works, hours...
    absences.py     absences, and averages that leave them out
    duties.py       the day's work as a value
    published.py    the published roster
    rest.py         rest, unbroken work, and debts with their credits

The type checker, the lints, the grounder and docs/reference/functions.md all read the registry.
Operators are syntax, and are not in it. An entry imports neither NumPy nor the grounder, so that
checking a rule file starts fast: its implementation works through the `call` that it is handed.
"""

from ..typed_ast import Call, Expr
from ..types import Type
from . import (
    absences,
    calendar,
    collections,
    duties,
    months,
    numbers,
    published,
    rest,
    roster,
    shifts,
)
from .entry import Builtin, Parameter

__all__ = [
    "BUILTINS",
    "FUNCTIONS",
    "SECTIONS",
    "SETS",
    "Builtin",
    "Parameter",
    "attributes",
    "builtin_of",
    "hides_field",
]

# By the heading in the reference.
SECTIONS = {
    "Numbers": numbers.ENTRIES,
    "Sets and names": collections.ENTRIES,
    "Aggregates": collections.AGGREGATES,
    "Days, spans and instants": (*calendar.ENTRIES, *months.ENTRIES),
    "Shifts": shifts.ENTRIES,
    "The roster": (*roster.ENTRIES, *published.ENTRIES),
    "Absences and averages": absences.ENTRIES,
    "The day's work": duties.ENTRIES,
    "Rest": rest.ENTRIES,
}
BUILTINS = tuple(entry for entries in SECTIONS.values() for entry in entries)
SETS = {entry.name: entry for entry in BUILTINS if entry.kind == "set"}
# All that is written with ( ), aggregates and casts too.
FUNCTIONS = {entry.name: entry for entry in BUILTINS if entry.kind not in ("set", "attribute")}
_RESERVED = ("id", "start", "end", "length", "timed", "credit")
_ATTRIBUTES = {
    (owner.kind, entry.name): entry
    for entry in BUILTINS
    if entry.kind == "attribute"
    for owner in entry.parameters[0].types
}


def attributes(owner: Type) -> dict[str, Builtin]:
    """The built-in attributes of a type, by their names without the dot."""
    return {name[1:]: entry for (kind, name), entry in _ATTRIBUTES.items() if kind == owner.kind}


def hides_field(owner: Type, name: str) -> bool:
    """Whether a built-in attribute comes before a declared field. Others give way to one."""
    return name in _RESERVED and name in attributes(owner)


def builtin_of(expr: Expr) -> Builtin | None:
    """The built-in that an expression calls; None for an operator, or for anything but a `Call`."""
    if not isinstance(expr, Call):
        return None
    if expr.function.startswith("."):
        return _ATTRIBUTES[expr.args[0].type.kind, expr.function]
    return FUNCTIONS.get(expr.function) or SETS.get(expr.function)
