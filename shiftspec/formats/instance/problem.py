"""Puts the parts of an instance together."""

from dataclasses import replace

from shiftspec.compiler.arrays import Ints
from shiftspec.compiler.diagnostics import did_you_mean
from shiftspec.compiler.effects import Given
from shiftspec.compiler.problem import Problem
from shiftspec.compiler.problem.absences import Absence
from shiftspec.compiler.problem.register import DutyRegister
from shiftspec.compiler.timeline import Timeline, value_on
from shiftspec.compiler.typed_ast import FieldDecl, ParamDecl, RuleSet
from shiftspec.compiler.types import ABSENCE, EMPLOYEE, ROLE, SHIFT, Type, Value, row_of
from shiftspec.compiler.yaml_nodes import Mapping

from ..codes import read_codes
from ..duties import DutyReader
from ..findings import Findings
from ..nodes import first_of, pairs, scalar
from ..rosters.layout import LayoutFinder
from .absences import (
    Cell,
    absences_by_cell,
    assignable,
    check_fixed_shifts,
    is_for_part_of_a_day,
    read_kind,
)
from .builtin_tables import (
    BUILT_IN,
    DECLARED_FORM,
    as_rules_see,
    check_demand,
    check_times,
    table_forms,
    with_default,
    with_part_days,
)
from .clock_changes import check_packs
from .document import InstanceDocument
from .fields import FieldReader, declared, is_built_in
from .history import read_history
from .known_days import with_known_days
from .limits import check_cells
from .owners import owner_keys, read_owners
from .params import ParamReader, Params
from .period import is_closed, read_calendar
from .posts import POST_TABLES
from .rows import Rows
from .sections import Sections
from .shift_plan import ShiftPlan, open_shift_rows
from .staff_fields import has_dates, read_dated_field
from .tables import Table, TableForm, read_table, written_keys
from .twin_rows import check_twins
from .unaware_rules import check_readers
from .values import ValueReader
from .workable import has_work
from .workweeks import read_workweeks

_PLAIN_ABSENCE = "absent"
_LOCATIONS = "locations"


def read_problem(
    document: InstanceDocument, rules: RuleSet, findings: Findings, *, own_rules: bool = True
) -> Problem:
    """Warnings and the files opened are left in `findings`; errors are raised."""
    return _Reader(document, rules, findings).problem(own_rules)


class _Reader:
    def __init__(self, document: InstanceDocument, rules: RuleSet, findings: Findings) -> None:
        self.document, self.root, self.rules = document, document.root, rules
        self.findings = findings
        self.calendar = read_calendar(self.root, findings)
        check_packs(rules, self.calendar, self.root["period"].span, findings)
        self.sections = Sections(document, findings)
        self.absence_rows = self._absence_rows()
        open_rows = open_shift_rows(self.root, rules, self.sections)
        self.owners = read_owners(
            self.root, rules, self.sections, self.absence_rows, self.calendar, findings
        )
        self.names = self.owners.names
        self.values = ValueReader(self.calendar, self.names, findings)
        self.fields = FieldReader(
            self.values, findings, self.root.span.file, not document.generated
        )
        self.plan = ShiftPlan(self.root, rules, self.owners, open_rows, self.fields)
        self.shifts = self.plan.all_times()
        self.timelines: dict[FieldDecl | ParamDecl, tuple[Timeline[Value], ...]] = {}

    def problem(self, own_rules: bool) -> Problem:
        shape = len(self.names[EMPLOYEE].ids), self.calendar.length
        check_cells((*shape, len(self.plan.declared)), self.root["period"].span)
        fields, tables = self._owner_fields(), self._tables()
        forms = table_forms(self.calendar, self.shifts)
        part_days = self._part_days(forms)
        posts = self.plan.posts(tables)
        self.sections.warn_of_unread_sheets()
        settings = ParamReader(self.rules, self.values, self.findings, own_rules=own_rules)
        params = settings.read(self.root.get("params"), self.owners.staff)
        self.timelines.update(params.timelines.items())
        self.findings.raise_errors()
        register = self.plan.register(posts)
        tables |= self.plan.filled_in(tables, posts, register)
        self._check_staff_locations(fields)
        dated = tables | {
            "unavailable": with_part_days(
                tables["unavailable"], part_days, self.calendar, self.values
            )
        }
        tables = {
            name: as_rules_see(name, table, forms.get(name, DECLARED_FORM), self.calendar.length)
            for name, table in dated.items()
        }
        if own_rules and not self.document.generated:
            check_twins(tables, self.rules, self.findings)
            self.findings.raise_errors()
        check_demand(tables["demand"], self.findings)
        check_times(tables, self.shifts, self.findings)
        tables["demand"] = tables["demand"].followed_by(self.plan.opened.demand)
        for name in POST_TABLES:
            check_readers(name, tables[name], self.rules)
        check_cells((*shape, max(map(len, register.lists))), self.root["period"].span)
        absences = absences_by_cell(dated["absences"], part_days, shape[1], self.findings)
        check_fixed_shifts(tables["fixed"], absences, self.findings)
        for table in tables.values():
            fields |= table.columns
        if not self.document.generated:
            self.findings.given = self._given(tables, params)
        given = {cell: tuple(each for each, _ in rows) for cell, rows in absences.items()}
        history = self._history(register, fields, given)
        candidates = with_known_days(
            register,
            register.period(*shape),
            history,
            dated,
            absences,
            self.calendar,
            is_closed(self.root),
        )
        return Problem(
            file=self.root.span.file,
            calendar=self.calendar,
            employees=self.names[EMPLOYEE].ids,
            shifts=tuple(register.shifts),
            duties=tuple(register.duties),
            candidates=candidates,
            assignable=assignable(absences, candidates, register.duties),
            fields=fields,
            table_sizes={name: len(table.written) for name, table in tables.items()},
            params=params.common,
            timelines=self.timelines,
            roles=self.names[ROLE].ids,
            locations=self.plan.locations.names.ids,
            absence_kinds=tuple(
                read_kind(entry, self._declared(ABSENCE)) for entry in self.owners.entries[ABSENCE]
            ),
            absences=given,
            workweeks=read_workweeks(self.owners.staff, self.calendar, self._declared(EMPLOYEE)),
            title=scalar(title).text if (title := self.root.get("title")) else "",
        )

    def _given(self, tables: dict[str, Table], params: Params) -> Given:
        rows = {name: [row.span for row in table.written] for name, table in tables.items()}
        remedy = "add 'basics' to the instance's 'rules', or to 'extends' in a rule file"
        return Given(
            rows, self.fields.given, params.places, BUILT_IN, remedy, own_values=params.own
        )

    def _owner_fields(self) -> dict[FieldDecl, tuple[Value, ...]]:
        fields: dict[FieldDecl, tuple[Value, ...]] = {}
        for owner, entries in self.owners.entries.items():
            rows = Rows([entry.fields for entry in entries])
            self.fields.check_keys(rows, owner_keys(self.rules, owner), f"{owner}s")
            names = self.names[owner].ids
            if owner == SHIFT and (opened := self.plan.opened).rows:
                rows = Rows([*rows.written, *opened.rows])
                names += tuple(shift.id for shift in opened.shifts)
            for decl in declared(self.rules, owner):
                if self._gives_way(decl):
                    fields[decl] = ((),) * len(names)
                elif owner == EMPLOYEE and has_dates(decl, self.owners.staff, rows):
                    with self.findings.collecting():
                        fields[decl] = self._dated_field(decl, rows)
                else:
                    fields[decl] = tuple(self.fields.column(decl, rows, names))
        return fields

    def _gives_way(self, decl: FieldDecl) -> bool:
        """Whether it is the built-in `locations`, and a rule file has a field of that name."""
        rivals = (d for d in declared(self.rules, decl.owner) if d.name == decl.name)
        return decl.name == _LOCATIONS and is_built_in(decl) and len(list(rivals)) > 1

    def _check_staff_locations(self, fields: dict[FieldDecl, tuple[Value, ...]]) -> None:
        """Also puts them in the spelling that shifts have."""
        decl = next(d for d in declared(self.rules, EMPLOYEE) if d.name == _LOCATIONS)
        if decl not in self.fields.given and decl not in self.timelines:
            return
        staff, locations = self.owners.staff, self.plan.locations
        lists = (staff.timeline(each, lambda row: row.get(_LOCATIONS)) for each in staff.people)
        nodes = (node for steps in lists for _, node in steps)
        locations.add_from_staff(nodes, has_shifts=has_work(self.shifts))
        fields[decl] = tuple(map(locations.respelt, fields[decl]))
        if decl in self.timelines:
            self.timelines[decl] = tuple(
                tuple((day, locations.respelt(value)) for day, value in steps)
                for steps in self.timelines[decl]
            )

    def _dated_field(self, decl: FieldDecl, rows: Rows) -> tuple[Value, ...]:
        """Notes its timelines, and gives its values on the period's first day."""
        timelines = read_dated_field(decl, self.owners.staff, rows, self.fields)
        if any(len(steps) > 1 for steps in timelines):
            self.timelines[decl] = timelines
        return tuple(value_on(steps, 0) for steps in timelines)

    def _absence_rows(self) -> list[Mapping]:
        rows = self._rows("absences", table_forms(self.calendar, ())["absences"])
        if first_of(self.root, "absence_kinds"):
            return rows
        return [with_default(row, "kind", _PLAIN_ABSENCE) for row in rows]

    def _declared(self, owner: Type) -> set[str]:
        return {decl.name for decl in declared(self.rules, owner)}

    def _absences(self, *, for_part_of_a_day: bool) -> list[Mapping]:
        own = self._declared(row_of("absences"))
        return [
            row for row in self.absence_rows if is_for_part_of_a_day(row, own) == for_part_of_a_day
        ]

    def _part_days(self, forms: dict[str, TableForm]) -> Table:
        """The absences that have times. One that recurs reaches as far as `unavailable` does."""
        form = replace(forms["absences"], margin=forms["unavailable"].margin)
        rows, columns = (
            self._absences(for_part_of_a_day=True),
            declared(self.rules, row_of("absences")),
        )
        return read_table("absences", Rows(rows), columns, form, self.fields)

    def _rows(self, table: str, form: TableForm) -> list[Mapping]:
        keys = written_keys(declared(self.rules, row_of(table)), form)
        holder = self.root if table in BUILT_IN else self.root.get("tables")
        node = holder.get(table) if isinstance(holder, Mapping) else None
        return self.sections.rows(node, table, keys)

    def _tables(self) -> dict[str, Table]:
        own = [name for name in self.rules.tables if name not in BUILT_IN]
        for key, _ in pairs(self.root.get("tables")):
            if key.text not in own:
                message = f"no rule file declares a table '{key.text}', so it is not read"
                hint = "it goes at the top level" if key.text in BUILT_IN else ""
                hint = did_you_mean(key.text, own, hint)
                self.findings.warn("unknown-table", key.span, message, hint)
        forms = table_forms(self.calendar, self.shifts) | dict.fromkeys(own, DECLARED_FORM)
        return {
            name: read_table(
                name,
                Rows(
                    self._absences(for_part_of_a_day=False)
                    if name == "absences"
                    else self._rows(name, form)
                ),
                declared(self.rules, row_of(name)),
                form,
                self.fields,
            )
            for name, form in forms.items()
        }

    def _history(
        self,
        register: DutyRegister,
        fields: dict[FieldDecl, tuple[Value, ...]],
        absences: dict[Cell, tuple[Absence, ...]],
    ) -> Ints:
        """Kinds of absence that only the history has are added, with their `fields`."""
        register.roles, register.locations = self.names[ROLE].ids, self.plan.locations.names.ids
        codes = read_codes(self.root.get("codes"), register)
        reader = DutyReader(register, codes, absences=absences)
        staff = self.names[EMPLOYEE]
        finder = LayoutFinder(self.calendar, staff, reader, self.findings)
        kinds, listed = self.owners.entries[ABSENCE], len(self.names[ABSENCE].ids)
        history = read_history(self.root.get("history"), self.document.base, finder, kinds)
        if added := kinds[listed:]:
            rows, names = Rows([each.fields for each in added]), [each.name.text for each in added]
            for decl in declared(self.rules, ABSENCE):
                fields[decl] += tuple(self.fields.column(decl, rows, names))
            self.findings.raise_errors()
        return history
