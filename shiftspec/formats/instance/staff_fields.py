"""The employees' fields, which may change on a date."""

from collections.abc import Iterator
from typing import cast

from shiftspec.compiler.timeline import ALWAYS, Timeline, layered
from shiftspec.compiler.typed_ast import FieldDecl
from shiftspec.compiler.types import DATE, DAY, Value
from shiftspec.compiler.yaml_nodes import Node

from ..nodes import given
from .fields import FieldReader, missing_field
from .rows import Rows
from .staff_terms import StaffTerms, Terms, is_dated


def has_dates(decl: FieldDecl, staff: StaffTerms, rows: Rows) -> bool:
    if any(len(each.contracts) > 1 or each.rows[-1][0] > ALWAYS for each in staff.people):
        return decl.name in rows.keys
    return any(map(is_dated, rows.distinct(decl.name)[0]))


def read_dated_field(
    decl: FieldDecl, staff: StaffTerms, rows: Rows, fields: FieldReader
) -> tuple[Timeline[Value], ...]:
    """One timeline for each employee. `rows` holds their fields as written."""
    written = list(_written(decl, staff))
    nodes = [node for steps in written for _, node in steps if node]
    read = fields.values.reader(decl.type, nodes)
    if nodes:
        fields.given[decl] = rows.keys[decl.name].span
    lacking = [n for n, steps in enumerate(written) if not any(node for _, node in steps)]
    if lacking and decl.default is None and not decl.optional:
        raise missing_field(decl, rows, lacking, [person.name.text for person in staff.people])
    default = fields.values.constant(decl.default) if decl.default else None
    timelines = []
    for person, steps in zip(staff.people, written, strict=True):
        own = layered([tuple((first, read(node) if node else None) for first, node in steps)])
        if decl.type in (DAY, DATE) and _is_in_one_row(decl, person, own):
            own = ((ALWAYS, own[-1][1]),)  # a date of joining or of birth is true before its row's
        timelines.append(layered([own, ((ALWAYS, default),)]))
    return tuple(timelines)


def _is_in_one_row(decl: FieldDecl, person: Terms, own: Timeline[Value]) -> bool:
    cells = [given(row.get(decl.name)) for _, row in person.rows]
    is_plain = any(cells) and not any(map(is_dated, cells))
    return is_plain and sum(value is not None for _, value in own) == 1


def _written(decl: FieldDecl, staff: StaffTerms) -> Iterator[Timeline[Node]]:
    for person in staff.people:
        if decl.name == "contract" and staff.contracts:  # as the contract spells its name
            names = (
                (day, n if n is None else staff.contracts[n].name) for day, n in person.contracts
            )
            yield cast(Timeline[Node], tuple(names))
        else:
            yield staff.timeline(person, lambda row: row.get(decl.name))
