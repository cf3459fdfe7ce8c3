"""Open shifts: rows that each bring their own times, and so make both shifts and demand."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.problem.duties import Shift
from shiftspec.compiler.typed_ast import FieldDecl
from shiftspec.compiler.types import INT, Value
from shiftspec.compiler.yaml_nodes import Mapping, Scalar

from ..nodes import first_of, texts_in
from .breaks import BREAK_KEYS
from .fields import FieldReader, is_built_in
from .locations import Locations
from .rows import Rows
from .shift_ranges import has_range
from .shift_times import read_times, spelling
from .spellings import read_whole
from .tables import Table, TableForm, read_table

_KEYS = ("start", "end", "length", *BREAK_KEYS, "standby", "counts", "location", "count")
_MADE = ("shift", "shifts", "location", "at", "length", "min", "max", "ideal", "ideal_weight")

Row = dict[FieldDecl, Value]


@dataclass(frozen=True)
class OpenShifts:
    """In `offered`, a shift is its position among the problem's, where these follow the codes."""

    shifts: list[Shift]
    rows: list[Mapping]  # by shift: the first that asks for it
    offered: dict[int, list[tuple[int, int | None]]]  # by day: (shift, role)
    demand: Table


def open_form(shift_fields: Sequence[FieldDecl]) -> TableForm:
    """The rows of demand, with the keys of a shift in place of its name."""
    return TableForm(keys=(*_KEYS, *(decl.name for decl in shift_fields)), unwritten=_MADE)


def read_open_shifts(
    rows: Rows,
    columns: Sequence[FieldDecl],
    shift_fields: Sequence[FieldDecl],
    codes: int,
    locations: Locations,
    reader: FieldReader,
) -> OpenShifts:
    table = read_table("open_shifts", rows, columns, open_form(shift_fields), reader)
    read: dict[int, tuple[Shift, int]] = {}
    for row in rows.written:
        with reader.findings.collecting():
            node = first_of(row, "count")
            read[id(row)] = _shift(row, locations), 1 if node is None else read_whole(node, INT)
    reader.findings.raise_errors()

    positions: dict[Hashable, int] = {}
    made = OpenShifts([], [], {}, Table([], {}))
    posts: dict[tuple[int, int, int | None], list[tuple[Mapping, int, Row]]] = {}
    days, roles = table.numbers("day"), table.numbers("role")
    for n, (row, day, role) in enumerate(zip(table.written, days, roles, strict=True)):
        assert day is not None
        shift, count = read[id(row)]
        own = (tuple(texts_in(row[d.name])) if d.name in row else () for d in shift_fields)
        # A row of demand with no role counts people in any, so it cannot share its shift.
        position = positions.setdefault((shift, role is None, *own), codes + len(positions))
        if position == codes + len(made.shifts):
            made.shifts.append(shift)
            made.rows.append(row)
        values = {decl: column[n] for decl, column in table.columns.items()}
        posts.setdefault((day, position, role), []).append((row, count, values))

    by_name = {decl.name: decl for decl in columns if is_built_in(decl)}
    demand: list[tuple[Mapping, Row]] = []
    for (day, position, role), same in posts.items():
        made.offered.setdefault(day, []).append((position, role))
        place = made.shifts[position - codes].location or None
        named: dict[str, Value] = {"shift": position, "shifts": (position,), "location": place}
        for row, values, limits in _added_up(same, by_name["hard"]):
            demand.append((row, values | {by_name[k]: v for k, v in (named | limits).items()}))
    made_columns = {decl: tuple(values[decl] for _, values in demand) for decl in columns}
    return replace(made, demand=Table([row for row, _ in demand], made_columns))


def _shift(row: Mapping, locations: Locations) -> Shift:
    if first_of(row, "start") is None or has_range(row):
        hint = "give 'start', and 'end' or 'length'; a shift with ranges goes under 'shifts'"
        raise input_error("bad-shift", row.span, "an open shift needs one pair of times", hint)
    (shift,) = read_times(Scalar("open shift", row.span), row)
    if place := first_of(row, "location"):
        shift = replace(shift, location=locations.introduce(place))
    return replace(shift, id=spelling(shift), is_open=True)


def _added_up(
    same: list[tuple[Mapping, int, Row]], hard: FieldDecl
) -> list[tuple[Mapping, Row, dict[str, Value]]]:
    """One row for them all, and a floor below it if only some of them are hard."""
    musts = [each for each in same if each[2][hard]]
    (first, _, values), *others = [each for each in same if not each[2][hard]] or musts
    for row, _, other in others:
        if differing := next((decl for decl in values if other[decl] != values[decl]), None):
            message = f"this open shift adds to line {first.span.line}, whose '{differing.name}'"
            hint = "give both the same, or make one row of them with a 'count'"
            raise input_error("repeated-key", row.span, f"{message} differs", hint)
    total = sum(count for _, count, _ in same)
    rows: list[tuple[Mapping, Row, dict[str, Value]]]
    rows = [(first, values, {"min": total, "max": total})]
    if 0 < len(musts) < len(same):
        rows.append((musts[0][0], musts[0][2], {"min": sum(count for _, count, _ in musts)}))
    return rows
