"""Tables. A row that names several days becomes one row for each."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from shiftspec.compiler.typed_ast import FieldDecl
from shiftspec.compiler.types import DAY, EMPLOYEE, SHIFT, Value
from shiftspec.compiler.yaml_nodes import Mapping

from ..findings import Findings
from .fields import FieldReader, is_built_in
from .kept_days import DayKeeper
from .limits import check_rows
from .row_days import DAY_KEYS, RANGE_KEYS, days_by_row
from .rows import Rows

# The rows that one written row makes on one day, as the values of `TableForm.derived`.
Split = Callable[[Mapping, int], list[tuple[int | None, ...]]]


@dataclass(frozen=True)
class TableForm:
    """How a table is written, where that differs from the columns that rules read."""

    every_day: bool = False  # a row that names no days holds on all
    margin: int | None = 0  # days further than this from the period are left out
    reach: tuple[int, int] = (0, 0)  # but dates are kept for so many days before and after it
    keys: tuple[str, ...] = ()  # written, but no columns
    derived: tuple[str, ...] = ()  # columns, but not written
    unwritten: tuple[str, ...] = ()  # built-in columns that are left empty, to be filled in later
    split: Split | None = None
    always_split: bool = False  # else only in a table that uses `keys`


@dataclass(frozen=True)
class Table:
    written: list[Mapping]  # by row: where it came from
    columns: dict[FieldDecl, tuple[Value, ...]]
    unread: Sequence[str] = ()  # the columns that no rule file declares

    def decl(self, name: str) -> FieldDecl | None:
        """The built-in column of this name."""
        return next((decl for decl in self.columns if decl.name == name), None)

    def values(self, name: str) -> tuple[Value, ...]:
        return next(values for decl, values in self.columns.items() if decl.name == name)

    def followed_by(self, other: "Table") -> "Table":
        columns = {decl: values + other.columns[decl] for decl, values in self.columns.items()}
        return Table([*self.written, *other.written], columns, self.unread)

    def numbers(self, name: str) -> list[int | None]:
        """A built-in column of days, counts or positions."""
        return [value if isinstance(value, int) else None for value in self.values(name)]

    def within(self, days: range) -> "Table":
        """The rows of these days."""
        rows = [row for row, day in enumerate(self.numbers("day")) if day in days]
        if len(rows) == len(self.written):
            return self
        columns = {decl: tuple(values[n] for n in rows) for decl, values in self.columns.items()}
        return replace(self, written=[self.written[n] for n in rows], columns=columns)


def written_keys(decls: Sequence[FieldDecl], form: TableForm) -> list[str]:
    names = [decl.name for decl in decls if not _is_made(decl, form)]
    days = (*DAY_KEYS, *RANGE_KEYS) if _has_days(decls) else ()
    return list(dict.fromkeys([*names, *form.keys, *days]))


def read_table(
    name: str, rows: Rows, decls: Sequence[FieldDecl], form: TableForm, reader: FieldReader
) -> Table:
    known, calendar, findings = written_keys(decls, form), reader.values.calendar, reader.findings
    reader.check_keys(rows, known, f"'{name}'")
    source, made = list(range(len(rows.written))), dict[str, Sequence[Value]]()
    if _has_days(decls):
        taken = {decl.name for decl in decls} - {"day"}
        picked = days_by_row(
            name, rows, taken, form.every_day, form.margin or 0, form.reach, calendar, findings
        )
        days = DayKeeper(name, form.margin, form.reach, calendar, findings).keep(
            rows.written, picked
        )
        source, made = _spread(name, rows, days, form, reader)
    columns = {}
    for decl in decls:
        if decl.name in made:
            columns[decl] = tuple(made[decl.name])
        elif _is_made(decl, form):
            columns[decl] = (None,) * len(source)
        else:
            values = reader.column(decl, rows)
            _warn_of_empty_lists(name, rows, decl, values, findings)
            columns[decl] = tuple(map(values.__getitem__, source))
    unread = [key for key in rows.keys if key not in known]
    return Table([rows.written[position] for position in source], columns, unread)


def _is_made(decl: FieldDecl, form: TableForm) -> bool:
    return decl.name in form.derived or (decl.name in form.unwritten and is_built_in(decl))


def _has_days(decls: Sequence[FieldDecl]) -> bool:
    return any(d.name == "day" and d.type == DAY and not (d.optional or d.default) for d in decls)


def _warn_of_empty_lists(
    name: str, rows: Rows, decl: FieldDecl, values: list[Value], findings: Findings
) -> None:
    """Where a list of people or shifts must be given, it is what the row is about."""
    if decl.type.kind == "list" and decl.type.item in (EMPLOYEE, SHIFT):
        spans = [row.span for row, value in zip(rows.written, values, strict=True) if value == ()]
        if spans and not (decl.optional or decl.default):
            message = f"this row of '{name}' names no {decl.type.item} under '{decl.name}'"
            findings.warn_of_rows("empty-row", spans, message, "fill it in, or take the row out")


def _spread(
    name: str, rows: Rows, days: list[Sequence[int]], form: TableForm, reader: FieldReader
) -> tuple[list[int], dict[str, Sequence[Value]]]:
    """Which written row each row comes from, and the columns that are made on the way."""
    if days:
        check_rows(sum(map(len, days)), name, rows.written[0].span)
    source = [row for row, each in enumerate(days) for _ in each]
    splitting = {*form.keys} - {*form.unwritten}
    if form.split is None or not (form.always_split or rows.keys.keys() & splitting):
        return source, {"day": [day for each in days for day in each]}
    source, made = [], list[tuple[int | None, ...]]()
    for row, written in enumerate(rows.written):
        with reader.findings.collecting():
            made += [(day, *part) for day in days[row] for part in form.split(written, day)]
        source += [row] * (len(made) - len(source))
        check_rows(len(made), name, written.span)
    names = enumerate(("day", *form.derived))
    return source, {key: [each[n] for each in made] for n, key in names}
