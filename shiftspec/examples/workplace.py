"""The instance and the roster that an example stands for."""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path
from typing import cast

import numpy as np

from shiftspec.compiler.diagnostics import InputError, input_error
from shiftspec.compiler.language.loading.files import entries, items, scalar
from shiftspec.compiler.problem import DutyGrid, Grid, Problem
from shiftspec.compiler.problem.records import holding
from shiftspec.compiler.traversal import parts_of, walk
from shiftspec.compiler.typed_ast import Field, Rule, RuleSet
from shiftspec.compiler.types import ABSENCE, DATE, EMPLOYEE, ROLE, SHIFT
from shiftspec.compiler.values import read_value
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar
from shiftspec.formats.duties import DutyReader
from shiftspec.formats.findings import Findings
from shiftspec.formats.instance.document import check_instance
from shiftspec.formats.instance.problem import read_problem
from shiftspec.formats.nodes import mapping
from shiftspec.instance import CompiledInstance

from .duties import duty_sections
from .nodes import node_of
from .rows import Row, read_rows
from .written import Example, merged

DEFAULT_START = date(2027, 3, 1)  # a Monday, and the first of its month
DEFAULT_EMPLOYEE = "p1"
_OWN_KEYS = ("start", "employee", "published")
# In an instance these are warnings. Here they would leave the example testing something else.
_SLIPS = ("unknown-field", "unknown-table")


def build(example: Example, rules: RuleSet) -> tuple[CompiledInstance, Grid]:
    """The example's workplace under its rule alone, and its roster."""
    rows = _named(example.rows, example.setting)
    published = example.setting.get("published")
    old_rows = _named(read_rows(published), example.setting) if published else {}
    alone, findings = _alone(example.rule, rules), Findings()
    root = _document(example, rows, list(old_rows.values()))
    problem = read_problem(check_instance(root, Path()), alone, findings)
    if slips := [replace(w, severity="error") for w in findings.warnings if w.code in _SLIPS]:
        raise InputError(*slips)
    reader = DutyReader(problem.register(), {})
    old_grid, grid = _grid(old_rows, problem, reader), _grid(rows, problem, reader)
    for each in (old_grid, grid):  # a cell may hold times that no shift was declared for
        problem = holding(problem, reader.register, each, to_replan=True)
    instance = CompiledInstance(alone, replace(problem, published=old_grid if old_rows else None))
    return instance, problem.candidates.slots_of(instance.with_absences(grid))


def _named(rows: tuple[Row, ...], setting: Mapping) -> dict[str, Row]:
    first = next((key.text for key, _ in entries(setting.get("employees"))), DEFAULT_EMPLOYEE)
    return {row.name.text if row.name else first: row for row in rows}


def _alone(rule: Rule, rules: RuleSet) -> RuleSet:
    """The fields that only other rules read need no value."""
    read = {expr.decl for expr in walk(parts_of(rule)) if isinstance(expr, Field)}
    fields = (
        replace(decl, default=None, optional=True)
        if decl not in read and decl.owner in (EMPLOYEE, SHIFT, ROLE, ABSENCE)
        else decl
        for decl in rules.fields
    )
    return replace(rules, rules=(rule,), fields=tuple(fields), switched_off={})


def _document(example: Example, rows: dict[str, Row], published: list[Row]) -> Node:
    setting, start = example.setting, _start(example.setting)
    sections = {key.text: value for key, value in setting.entries if key.text not in _OWN_KEYS}
    duties = duty_sections(example, [*rows.values(), *published])
    kinds = duties.get("absence_kinds", {})
    absences = [
        {"employee": name, "day": str(start + timedelta(day)), "kind": cell}
        for name, row in rows.items()
        for day, cell in enumerate(row.period)
        if cell.text in kinds
    ]
    own = {
        "shiftspec": "1",
        "period": {"start": str(start), "days": str(len(example.rows[0].period))},
        "employees": {name: _fields(name, setting) for name in rows},
        "history": {name: list(row.history) for name, row in rows.items()},
        "absences": [*items(setting.get("absences")), *absences],
    }
    return node_of(sections | duties | own, example.span)


def _start(setting: Mapping) -> date:
    if (node := scalar(setting, "start")) is None:
        return DEFAULT_START
    start = cast(date, read_value(node.text, DATE, node.span))
    if not 1900 <= start.year <= 2200:
        raise input_error("bad-value", node.span, "an example starts between 1900 and 2200")
    return start


def _fields(name: str, setting: Mapping) -> Mapping:
    nothing = Scalar("", setting.span)
    own = mapping(setting.get("employees") or nothing).get(name) or nothing
    return merged(mapping(setting.get("employee") or nothing), mapping(own))


def _grid(rows: dict[str, Row], problem: Problem, reader: DutyReader) -> DutyGrid:
    """-1 for whoever has no row, as a published roster may leave people out."""
    grid = np.full(problem.shape[:2], -1, dtype=np.int32)
    for name, row in rows.items():
        if name not in problem.employees or len(row.period) != grid.shape[1]:
            message = "this row does not match the example's people and days"
            raise input_error("bad-example", row.span, message)
        grid[problem.employees.index(name)] = [
            reader.one(c.text, c.span, day) for day, c in enumerate(row.period)
        ]
    return grid
