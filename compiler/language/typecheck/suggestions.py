"""What to say about a name that means nothing where it stands."""

from collections.abc import Sequence

from ...builtins import FUNCTIONS, SETS, attributes
from ...diagnostics import InputError, did_you_mean, input_error
from ...types import Type
from ..loading.files import RuleFile
from ..loading.namespace import Declarations
from ..syntax.ast import Identifier
from ..wordings import BY_POSITION
from .coercion import noun

_USUAL_SETS = {"e": "employees", "d": "period", "s": "shifts", "w": "weeks"}
# What people write, where the nearest spelling would mislead.
_NAME_HINTS = {
    **dict.fromkeys(("staff", "people", "nurses", "workers"), "the set of people is 'employees'"),
    **dict.fromkeys(("None", "null"), "given(x.field) tells whether a field has a value"),
}
_FUNCTION_HINTS = {
    **dict.fromkeys(("avg", "average", "mean"), "write sum(...) / len(SET)"),
    "none": "write 'not any(...)'",
    **dict.fromkeys(("enumerate", "zip"), BY_POSITION),
    "round": "write floor(x) or ceil(x)",
}
_ATTRIBUTE_HINTS = {
    ("day", "weekend"): "write d.weekday in [Sat, Sun]",
    ("day", "is_weekend"): "write d.weekday in [Sat, Sun]",
    ("span", "hours"): "the time worked in it is hours(e, w), and the longest unbroken work is"
    " longest_work(e, w); for its hours as instants write"
    " [w.start + k * 1h for k in range(24 * len(w))]",
    ("employee", "name"): "the name is e.id",
    ("shift", "name"): "the name is s.id",
    ("shift", "duration"): "its working time is s.length",
    ("shift", "hours"): "its working time is s.length",
    ("duty", "shift"): 'it may have several: write "N" in w.shifts, or take w.shifts[0]',
    ("duty", "length"): "its working time is w.hours, and its span w.end - w.start",
    ("duty", "duration"): "its working time is w.hours, and its span w.end - w.start",
    ("duty", "location"): 'each shift has one: any(s.location == "North" for s in w.shifts)',
    ("duty", "role"): 'ask works(e, w.day, shifts, "lead")',
    **{("duty", name): f"write w.day.{name}" for name in ("weekday", "date", "week", "holiday")},
}


def unknown_name(
    node: Identifier, local: Sequence[str], file: RuleFile, declared: Declarations
) -> InputError:
    name = node.name
    owners = [owner for owner, field in declared.fields.visible(file) if field == name]
    known = [*local, *declared.names.visible(file), *SETS]
    if homes := declared.names.homes(name):
        hint = _extend(homes[0])
    elif name in _USUAL_SETS:
        hint = f"bind it with 'for', as in '{name} in {_USUAL_SETS[name]}'"
    elif owners and name not in FUNCTIONS:
        hint = f"it is a field of {noun(owners[0])}: write x.{name}"
    elif name in _NAME_HINTS:
        hint = _NAME_HINTS[name]
    elif name.isupper() and len(name) <= 2:
        hint = f'the name of a shift goes in quotes: "{name}"'
    else:
        otherwise = f"bind it with 'for' or declare it; a shift or a person is quoted: \"{name}\""
        if name in FUNCTIONS:
            otherwise = f"it is a function: write {name}(...)"
        hint = did_you_mean(name[:3] if name.endswith("day") else name, known, otherwise)
    return _refuse("unknown-name", node, f"unknown name '{name}'", hint, file)


def unknown_function(node: Identifier, file: RuleFile, declared: Declarations) -> InputError:
    name = node.name
    if name in SETS or declared.names.find(file, name):
        hint = f"it is a value: write '{name}' with no ( ), or {name}[...] for a part of it"
    elif homes := declared.names.homes(name):
        hint = _extend(homes[0])
    else:
        known = [*FUNCTIONS, *declared.names.visible(file)]
        hint = _FUNCTION_HINTS.get(name) or _nested(name)
        hint = hint or did_you_mean(name, known, "declare it under 'define'")
    return _refuse("unknown-name", node, f"unknown function '{name}'", hint, file)


def _nested(name: str) -> str:
    """For a name that joins a reading of the roster with a function that takes such a reading."""
    for outer in FUNCTIONS.values():
        takes_reading = [each.may_read_roster for each in outer.parameters] == [True]
        for inner in (name.removeprefix(f"{outer.name}_"), name.removesuffix(f"_{outer.name}")):
            is_reading = inner in FUNCTIONS and FUNCTIONS[inner].reads_roster
            if is_reading and takes_reading and outer.kind != "aggregate":
                return f"put one inside the other: {outer.name}({inner}(...))"
    return ""


def unknown_attribute(
    node: Identifier, owner: Type, file: RuleFile, declared: Declarations
) -> InputError:
    fields = [name for kind, name in declared.fields.visible(file) if kind == owner]
    known = [*attributes(owner), *fields]
    if homes := declared.fields.homes((owner, node.name)):
        hint = _extend(homes[0])
    elif (owner.kind, node.name) in _ATTRIBUTE_HINTS:
        hint = _ATTRIBUTE_HINTS[owner.kind, node.name]
    elif owner.kind in ("employee", "shift", "role", "absence", "row"):
        section = owner.table or owner.kind
        hint = did_you_mean(node.name, known, f"declare it under 'fields: {section}:'")
    elif known:
        hint = did_you_mean(node.name, known, f"it has {', '.join(known)}")
    elif owner.item:
        hint = "take one item at a time with 'for x in ...'; its size is len(...)"
    else:
        hint = 'say what a quoted name is, as in shift("N").start' * (owner.kind == "text")
    return _refuse("unknown-field", node, f"{noun(owner)} has no '{node.name}'", hint, file)


def _extend(home: RuleFile) -> str:
    return f"'{home.pack}' declares it: add that file to 'extends'"


def _refuse(code: str, node: Identifier, message: str, hint: str, file: RuleFile) -> InputError:
    # The name may come from a file that could not be read, which is reported already.
    is_whole = all(each.whole for each in (file, *file.ancestors))
    return input_error(code, node.span, message, hint) if is_whole else InputError()
