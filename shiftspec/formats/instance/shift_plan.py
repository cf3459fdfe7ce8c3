"""Shifts, open shifts and locations, and the duties that the tables' rows make of them."""

from shiftspec.compiler.problem.duties import Shift
from shiftspec.compiler.problem.register import DutyRegister
from shiftspec.compiler.traversal import parts_of, walk
from shiftspec.compiler.typed_ast import Field, RuleSet
from shiftspec.compiler.types import ABSENCE, ROLE, SHIFT, row_of
from shiftspec.compiler.yaml_nodes import Mapping

from ..nodes import first_of
from .fields import FieldReader, declared
from .locations import Locations
from .offered_duties import Workable, check_parts, register_duties
from .open_shifts import open_form, read_open_shifts
from .owners import Owners
from .posts import POST_TABLES, Post, PostReader, with_posts
from .rows import Rows
from .sections import Sections
from .shifts import read_shift
from .tables import Table, written_keys
from .workable import check_locations, location_choices, role_choices

Posts = dict[str, list[Post]]  # by table and row


def open_shift_rows(root: Mapping, rules: RuleSet, sections: Sections) -> list[Mapping]:
    keys = written_keys(declared(rules, row_of("demand")), open_form(declared(rules, SHIFT)))
    return sections.rows(root.get("open_shifts"), "open_shifts", keys)


class ShiftPlan:
    def __init__(
        self,
        root: Mapping,
        rules: RuleSet,
        owners: Owners,
        open_rows: list[Mapping],
        reader: FieldReader,
    ) -> None:
        self._root, self._rules, self._owners, self._reader = root, rules, owners, reader
        self._findings = findings = reader.findings
        self.locations = Locations(root.get("locations"), findings)
        fields = declared(rules, SHIFT)
        taken, calendar = [decl.name for decl in fields], reader.values.calendar
        self.declared = [
            read_shift(entry, taken, self.locations, calendar, findings)
            for entry in owners.entries[SHIFT]
        ]
        columns = declared(rules, row_of("demand"))
        self.opened = read_open_shifts(
            Rows(open_rows), columns, fields, len(self.declared), self.locations, reader
        )
        if "open_shifts" in root and not (self.declared or self.opened.shifts):
            message, hint = "no open shift lies in the period", "correct the days or the period"
            findings.error("missing-key", root.key("open_shifts").span, message, hint)
            findings.raise_errors()

    def all_times(self) -> list[Shift]:
        """Each shift at each of the times that it may have."""
        return [*(times for s in self.declared for times in s.all_times()), *self.opened.shifts]

    def posts(self, tables: dict[str, Table]) -> Posts:
        names = self._owners.names[SHIFT]
        reader = PostReader(self.declared, self.opened, names, self.locations, self._findings)
        posts = {name: reader.read(name, tables[name]) for name in POST_TABLES}
        self.locations.check_spellings()
        return posts

    def register(self, posts: Posts) -> DutyRegister:
        demand, fixed = (dict.fromkeys(posts[name]) for name in ("demand", "fixed"))
        roles = self._owners.names[ROLE]
        in_roles = role_choices(self.declared, roles, (*demand, *fixed))
        at_locations = location_choices(self.declared, demand, fixed)
        shifts = list(map(Workable, self.declared, in_roles, at_locations))
        absences = [entry.name for entry in self._owners.entries[ABSENCE]]
        register = register_duties(self._root, shifts, self.opened, roles.ids, absences)
        check_parts(self._root, register, self._findings)
        check_locations((*demand, *fixed, *posts["requests"]), register.shifts)
        return register

    def filled_in(
        self, tables: dict[str, Table], posts: Posts, register: DutyRegister
    ) -> dict[str, Table]:
        filled = {name: with_posts(tables[name], posts[name], register.shifts) for name in posts}
        for name, table in filled.items():
            self._note_given(table, posts[name])
        return filled

    def _note_given(self, table: Table, posts: list[Post]) -> None:
        """For the warning of columns that no rule reads. For shifts, either column will do."""
        named = next((post.row for post in posts if post.shifts), None)
        placed = next((post.row for post in posts if post.location), None)
        shift, shifts, location = map(table.decl, ("shift", "shifts", "location"))
        if named and shift and (node := first_of(named, "shift", "shifts")):
            exprs = (expr for rule in self._rules.rules for expr in walk(parts_of(rule)))
            if not any(isinstance(expr, Field) and expr.decl is shifts for expr in exprs):
                self._reader.given[shift] = node.span
        if placed and location:
            self._reader.given[location] = placed.span
