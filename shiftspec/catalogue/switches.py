"""Decides a rule's `when` with no instance, where the parameters' own values are enough."""

import numpy as np

from shiftspec.compiler.builtins import builtin_of
from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import InputError
from shiftspec.compiler.ground.bindings import BindingTable
from shiftspec.compiler.ground.instance_data import InstanceData
from shiftspec.compiler.ground.static_eval import StaticEvaluator
from shiftspec.compiler.problem import Duty, Problem
from shiftspec.compiler.problem.candidates import Candidates
from shiftspec.compiler.traversal import walk
from shiftspec.compiler.typed_ast import Call, Expr, Param, Rule


def is_switched_on(rule: Rule) -> bool | None:
    """None where only an instance can tell."""
    if rule.when is None:
        return True
    if any(map(_needs_instance, walk([rule.when]))):
        return None
    candidates, cells = Candidates.everywhere(0, 1, 1), np.ones((0, 1, 1), dtype=np.bool_)
    nobody = Problem("", Calendar(1), (), (), (Duty("."),), candidates, cells, {}, {})
    try:
        return bool(StaticEvaluator(InstanceData(nobody)).holds(rule.when, BindingTable())[0])
    except (InputError, OverflowError):
        return None


def _needs_instance(expr: Expr) -> bool:
    if isinstance(expr, Param):
        return any(since for since, _ in expr.decl.values)
    if builtin := builtin_of(expr):
        return builtin.kind == "set" or builtin.follows_history
    return isinstance(expr, Call) and expr.function == "table"
