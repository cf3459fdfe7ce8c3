"""Rules that would misread a row with several shifts or a location, as they do not look for one."""

from collections.abc import Iterator

from shiftspec.compiler.builtins import builtin_of
from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.traversal import parts_of, walk
from shiftspec.compiler.typed_ast import Expr, Field, FieldDecl, Rule, RuleSet

from .tables import Table


def check_readers(name: str, table: Table, rules: RuleSet) -> None:
    lists = zip(table.written, table.values("shifts"), strict=True)
    listing = next((row for row, each in lists if isinstance(each, tuple) and len(each) > 1), None)
    places = zip(table.written, table.values("location"), strict=True)
    placed = next((row for row, location in places if location), None)
    shift, location = table.decl("shift"), table.decl("location")
    telling = {table.decl(column) for column in ("day", "shift", "shifts", "at")} - {None}
    for rule in rules.rules if listing or placed else ():
        read = set(_fields(list(walk(parts_of(rule)))))
        if listing and shift in read:
            message = f"this row of '{name}' has several shifts, and '{rule.id}' reads only one"
            hint = "let the rule read the list '.shifts' in place of '.shift'"
            raise input_error("unread-column", listing.span, message, hint)
        if placed and location not in read and telling & _looked_up(rule):
            message = f"this row of '{name}' has a location, and '{rule.id}' counts work anywhere"
            hint = "let the rule read '.location', or use 'staffed' or 'on_shift' of basics"
            raise input_error("unread-column", placed.span, message, hint)


def _fields(exprs: list[Expr]) -> Iterator[FieldDecl]:
    return (expr.decl for expr in exprs if isinstance(expr, Field))


def _looked_up(rule: Rule) -> set[FieldDecl]:
    """The columns by which the rule looks into the roster."""
    calls = (e for e in walk(parts_of(rule)) if (each := builtin_of(e)) and each.reads_roster)
    return set(_fields(list(walk(list(calls)))))
