"""Rows that say the same, or would but for a column that nobody reads."""

from collections.abc import Hashable, Iterator, Sequence

from shiftspec.compiler.traversal import parts_of, walk
from shiftspec.compiler.typed_ast import Field, RuleSet
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar
from shiftspec.compiler.yaml_nodes import Sequence as Items

from ..findings import Findings
from ..names import fold
from ..nodes import given
from .tables import Table

# Headings that tell about a row, and do not set one post apart from another.
_REMARKS = ("id", "note", "notes", "comment", "comments", "remark", "remarks", "reason", "about")
# One person's time off is the same for whatever reason it is listed.
_PERSONAL = ("requests", "days_off", "absences", "unavailable")

Twins = tuple[Mapping, Mapping]  # the earlier row, and the later


def check_twins(tables: dict[str, Table], rules: RuleSet, findings: Findings) -> None:
    for name, table in tables.items():
        _check_table(name, table, findings)
    _check_posts(tables["demand"], rules, findings)


def _check_table(name: str, table: Table, findings: Findings) -> None:
    repeats = []
    for first, second in _alike(table):
        column = _differing(first, second, table.unread)
        if column and name not in _PERSONAL:
            _refuse_twins(name, first, second, column, findings)
        elif _text(first) == _text(second):
            repeats.append((first, second))
    if repeats:
        message = f"this row of '{name}' repeats line {repeats[0][0].span.line}, and both apply"
        spans = [row.span for _, row in repeats]
        findings.warn_of_rows("repeated-row", spans, message, "keep one of them")


def _check_posts(demand: Table, rules: RuleSet, findings: Findings) -> None:
    """Rows of demand for two sites count the same people, whatever numbers they ask for."""
    columns = (*demand.unread, *sorted(_declared_in_vain(demand, rules)))
    unread = [column for column in columns if fold(column) not in _REMARKS]
    for first, second in _same_post(demand) if unread else ():
        if column := _differing(first, second, unread):
            _refuse_twins("demand", first, second, column, findings)


def _declared_in_vain(table: Table, rules: RuleSet) -> set[str]:
    """The columns that a rule file adds to a built-in table, and that no rule reads."""
    built_in = next(iter(table.columns)).span.file
    added = {decl.name for decl in table.columns if decl.span.file != built_in}
    exprs = (expr for rule in rules.rules for expr in walk(parts_of(rule))) if added else ()
    return added - {e.decl.name for e in exprs if isinstance(e, Field) and e.decl in table.columns}


def _alike(table: Table) -> list[Twins]:
    """Written rows that give equal rows on some day."""
    columns = [list(map(_hashable, values)) for values in table.columns.values()]
    firsts: dict[Hashable, Mapping] = {}
    twins: dict[int, Twins] = {}
    for row, values in zip(table.written, zip(*columns, strict=True), strict=False):
        if (first := firsts.setdefault(values, row)) is not row:
            twins.setdefault(id(row), (first, row))
    return list(twins.values())


def _same_post(demand: Table) -> Iterator[Twins]:
    """Pairs that ask for one role on one shift of a day, or at one time."""
    places = zip(demand.values("shifts"), demand.values("location"), strict=True)
    columns = map(demand.numbers, ("day", "role", "at", "length"))
    posts: dict[Hashable, list[tuple[int, int, Mapping]]] = {}
    for row, place, day, role, at, length in zip(demand.written, places, *columns, strict=True):
        post = (role, place) if at is not None else (role, day, place)
        posts.setdefault(post, []).append((at or 0, (at or 0) + (length or 1), row))
    for spells in posts.values():
        spells.sort(key=lambda spell: spell[0])
        _, until, longest = spells[0]
        for start, end, row in spells[1:]:
            if start < until:  # the row that runs longest stands for all that it has met
                yield longest, row
            if end > until:
                until, longest = end, row


def _refuse_twins(
    name: str, first: Mapping, second: Mapping, column: str, findings: Findings
) -> None:
    if any(error.code == "unread-column" for error in findings.errors):
        return
    message = (
        f"only '{column}' tells this row of '{name}' from line {first.span.line}, and no rule "
        "reads it, so the same people would count for both"
    )
    hint = f"make a location or a role of each '{column}', join the rows, or take the column out"
    findings.error("unread-column", second.span, message, hint)


def _differing(first: Mapping, second: Mapping, columns: Sequence[str]) -> str:
    return next((key for key in columns if _text(first.get(key)) != _text(second.get(key))), "")


def _text(node: Node | None) -> Hashable:
    match given(node):
        case Scalar(text=text):
            return fold(text)
        case Items(items=items):
            return tuple(map(_text, items))
        case Mapping(entries=entries):
            return frozenset((key.text, _text(value)) for key, value in entries if given(value))
    return None


def _hashable(value: object) -> Hashable:
    if isinstance(value, dict):
        return frozenset((key, _hashable(item)) for key, item in value.items())
    return tuple(map(_hashable, value)) if isinstance(value, tuple) else value
