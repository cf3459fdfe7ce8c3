"""Employees, shifts, roles and kinds of absence: the things that have names and fields."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import input_error, stem
from shiftspec.compiler.timeline import ALWAYS
from shiftspec.compiler.typed_ast import RuleSet
from shiftspec.compiler.types import ABSENCE, EMPLOYEE, ROLE, SHIFT, Type
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar

from ..findings import Findings, some
from ..names import Names, fold
from ..nodes import first_of, items, scalar
from .fields import declared
from .params import PARAMS
from .sections import FROM, Entry, Sections
from .shifts import SHIFT_KEYS
from .staff_terms import StaffTerms, is_dated
from .workweeks import WORKWEEK_KEYS

_OWN_KEYS = {
    EMPLOYEE: (PARAMS, *WORKWEEK_KEYS),
    SHIFT: SHIFT_KEYS,
    ABSENCE: ("credit", "credit_on"),
}


@dataclass(frozen=True)
class Owners:
    entries: dict[Type, list[Entry]]
    names: dict[Type, Names]
    staff: StaffTerms


def owner_keys(rules: RuleSet, owner: Type) -> list[str]:
    names = (decl.name for decl in declared(rules, owner))
    return list(dict.fromkeys([*_OWN_KEYS.get(owner, ()), *names]))


def read_owners(
    root: Mapping,
    rules: RuleSet,
    sections: Sections,
    absences: list[Mapping],
    calendar: Calendar,
    findings: Findings,
) -> Owners:
    """Roles and kinds of absence that are not listed are taken from where they are used."""
    keys = owner_keys(rules, EMPLOYEE)
    staff = sections.entries("employees", "employee", keys, may_repeat=FROM not in keys)
    contracts = sections.entries("contracts", "contract", keys)
    shifts = sections.entries("shifts", "shift", owner_keys(rules, SHIFT))
    if not staff:
        raise input_error("missing-key", root.key("employees").span, "there are no employees")
    terms = StaffTerms(staff, contracts, calendar, findings)
    _check_contracts(terms, findings)
    staff = list(map(terms.entry, terms.people))
    lists = [entry.fields.get("roles") for entry in shifts]
    for person in terms.people:
        lists += (node for _, node in terms.timeline(person, lambda row: row.get("roles")))
    held = (role for node in lists for role in items(node))
    taken = (kind for row in absences if (kind := first_of(row, "kind")))
    roles = sections.entries("roles", "role", owner_keys(rules, ROLE))
    kinds = sections.entries("absence_kinds", "kind", owner_keys(rules, ABSENCE))
    entries = {
        EMPLOYEE: staff,
        SHIFT: shifts,
        ROLE: roles or _taken_from_use(held, "roles", findings),
        ABSENCE: kinds or _taken_from_use(taken, "absence_kinds", findings),
    }
    return Owners(
        entries,
        {kind: Names(kind.kind, (e.name.text for e in listed)) for kind, listed in entries.items()},
        terms,
    )


def _check_contracts(staff: StaffTerms, findings: Findings) -> None:
    """Warns of a contract that nobody has, and of a value that all who have it replace."""
    holders: dict[int | None, list[Mapping]] = {}
    for person in staff.people:
        first, row = person.rows[0]
        for _, position in person.contracts:
            holders.setdefault(position, []).append(
                row if first == ALWAYS else Mapping((), row.span)
            )
    if unheld := [each.name for n, each in enumerate(staff.contracts) if n not in holders]:
        message = f"no employee has the contract {some([repr(name.text) for name in unheld])}"
        hint = "name it under an employee's 'contract', or take it out"
        findings.warn("no-effect", unheld[0].span, message, hint)
    for position, contract in enumerate(staff.contracts):
        for key in _replaced(contract.fields, holders[position]) if position in holders else ():
            message = f"everyone under '{contract.name.text}' has a '{key.text}' of their own"
            hint = "an employee's field comes first, so take one of the two out"
            findings.warn("no-effect", key.span, f"{message}, so this changes nothing", hint)


def _replaced(terms: Mapping, holders: list[Mapping]) -> Iterator[Scalar]:
    for key, node in terms.entries:
        own = [first_of(holder, key.text) for holder in holders]
        if key.text == PARAMS and isinstance(node, Mapping):
            if len(settings := [each for each in own if isinstance(each, Mapping)]) == len(own):
                yield from _replaced(node, settings)
        elif all(each and not is_dated(each) for each in own):
            yield key


def _taken_from_use(nodes: Iterable[Node], section: str, findings: Findings) -> list[Entry]:
    entries: dict[str, Entry] = {}
    for name in map(scalar, nodes):
        entries.setdefault(fold(name.text), Entry(name, Mapping((), name.span)))
    spellings: dict[str, str] = {}
    for name in (entry.name for entry in entries.values()):
        if (first := spellings.setdefault(stem(name.text), name.text)) != name.text:
            message = f"'{name.text}' is not '{first}', and a rule about one misses the other"
            hint = f"spell it one way, or list both under '{section}'"
            findings.warn("two-spellings", name.span, message, hint)
    return list(entries.values())
