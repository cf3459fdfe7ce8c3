"""A `LinearModel` as a Pyomo model, indexed by employee, day, duty and rule id."""

import gc
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import product
from math import isfinite
from typing import Any

import numpy as np
import pyomo.core as pyo
from pyomo.core.expr import LinearExpression, MonomialTermExpression

from shiftspec.compiler.arrays import Floats, Ints
from shiftspec.compiler.ir.program import Program
from shiftspec.compiler.problem import Grid, Problem

from ..engine.linear import LinearModel
from ..engine.linear.standard_form import Milp, explicit, paid_sides
from ..solving.tolerances import BINARY_THRESHOLD

Key = tuple[str, int]  # a rule's id, and a number that counts from 0 for each rule


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause the garbage collector, whose scans make building a model several times slower."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@collector_paused()
def build(
    program: Program, linear: LinearModel, check_time: Callable[[], None] = lambda: None
) -> Any:
    """The Pyomo model. `check_time` is called before each row, and may raise to give up."""
    milp = explicit(linear, program.offset)
    rule_ids = np.array([rule.id for rule in program.rules], dtype=object)
    rule_of_term = rule_ids[program.rule_of(program.terms)]
    model = pyo.ConcreteModel(name="roster")
    variables = _add_assignments(model, program.problem, linear)
    variables += _add_auxiliaries(model, linear, milp, rule_of_term)

    def body(row: int) -> Any:
        check_time()
        entries = slice(*milp.matrix.indptr[row : row + 2])
        terms = _terms(variables, milp.matrix.indices[entries], milp.matrix.data[entries])
        return LinearExpression(terms or [model.zero])

    sides = list(_named_sides(linear, rule_of_term))
    keys = _numbered([rule for rule, *_ in sides])
    model.rule = pyo.Constraint(pyo.Any)
    for key, (_, row, lower, upper) in zip(keys, sides, strict=True):
        model.rule[key] = _relation(lower, body(row), upper)
    model.one_duty = pyo.Constraint(model.employees, model.days)
    for row, cell in enumerate(product(model.employees, model.days), len(linear.lower)):
        model.one_duty[cell] = body(row) == 1
    paid = np.flatnonzero(milp.cost)
    costs = _terms(variables, paid, milp.cost[paid]) or [model.zero]
    model.penalty = pyo.Objective(expr=LinearExpression([milp.offset, *costs]))
    return model


def assignment_variables(model: Any) -> Iterator[tuple[int, Any]]:
    """All the `assign` variables, each after its column in the linear model."""
    return zip(model.assign_columns.tolist(), model.assign.values(), strict=True)


def read_grid(model: Any, problem: Problem) -> Grid:
    values = np.zeros(problem.assignable.size)
    values[model.assign_columns] = [variable.value or 0.0 for variable in model.assign.values()]
    held = values.reshape(problem.shape) > BINARY_THRESHOLD
    if (held.sum(axis=2) != 1).any():
        raise ValueError("the model holds no roster: solve it and load the solution first")
    grid: Grid = held.argmax(axis=2).astype(np.int16)
    return grid


def _add_assignments(model: Any, problem: Problem, linear: LinearModel) -> list[Any]:
    """Add `assign`, and return the allowed variables. The others are fixed at 0."""
    calendar = problem.calendar
    model.employees = pyo.Set(initialize=problem.employees, dimen=1)
    model.days = pyo.Set(initialize=list(map(calendar.label, range(calendar.length))), dimen=1)
    ids = [duty.id for duty in problem.duties]
    model.duties = pyo.Set(initialize=list(dict.fromkeys(ids)), dimen=1)
    duty = problem.candidates.by_slot(np.arange(len(ids)), -1)
    if duty.shape[2] == len(ids) and (duty == np.arange(len(ids))).all():
        keys = model.employees * model.days * model.duties
    else:
        cells = zip(
            product(model.employees, model.days), duty.reshape(-1, duty.shape[2]), strict=True
        )
        held = [(*cell, ids[each]) for cell, row in cells for each in row[row >= 0].tolist()]
        keys = model.candidates = pyo.Set(initialize=held, dimen=3)
    model.assign = pyo.Var(keys, domain=pyo.Binary)
    model.assign_columns = np.flatnonzero(duty >= 0)
    variables, allowed = list(model.assign.values()), linear.allowed.ravel()[model.assign_columns]
    for barred in np.flatnonzero(~allowed):
        variables[barred].fix(0)
    return [variables[place] for place in np.flatnonzero(allowed)]


def _add_auxiliaries(model: Any, linear: LinearModel, milp: Milp, rule_of_term: Any) -> list[Any]:
    """Add `auxiliary`, `under` and `over`, and return the variables in column order."""
    short, extra = paid_sides(linear)
    variables = []
    for name, keys in (
        ("auxiliary", list(range(len(linear.low)))),
        ("under", _numbered(rule_of_term[linear.lower_term[short]])),
        ("over", _numbered(rule_of_term[linear.upper_term[extra]])),
    ):
        model.add_component(name, component := pyo.Var(pyo.Any, dense=False))
        variables += [component[key] for key in keys]
    for column, variable in enumerate(variables, len(milp.cost) - len(variables)):
        variable.domain = pyo.Integers if milp.integer[column] else pyo.Reals
        variable.bounds = float(milp.low[column]), float(milp.high[column])
    model.zero = pyo.Var(bounds=(0, 0), initialize=0)  # Pyomo takes no row without a variable
    return variables


def _named_sides(linear: LinearModel, rule_of_term: Any) -> Iterator[tuple[str, int, float, float]]:
    """(rule, row, lower, upper). Hard bounds that two rules put on one sum are kept apart."""
    below, above = rule_of_term[linear.term], rule_of_term[linear.upper_term]
    apart = np.isinf(linear.under) & np.isinf(linear.over) & (below != above)
    apart |= linear.lower > linear.upper  # which solvers refuse in a single row
    bounds = zip(linear.lower.tolist(), linear.upper.tolist(), strict=True)
    for row, (lower, upper) in enumerate(bounds):
        if apart[row]:
            yield below[row], row, lower, np.inf
            yield above[row], row, -np.inf, upper
        else:
            yield below[row], row, lower, upper


def _numbered(rules: Any) -> list[Key]:
    seen: Counter[str] = Counter()
    keys = []
    for rule in rules:
        keys.append((rule, seen[rule]))
        seen[rule] += 1
    return keys


def _terms(variables: list[Any], columns: Ints, values: Floats) -> list[Any]:
    return [
        variables[column] if value == 1 else MonomialTermExpression((value, variables[column]))
        for column, value in zip(columns.tolist(), values.tolist(), strict=True)
    ]


def _relation(lower: float, body: Any, upper: float) -> Any:
    if lower == upper:
        return body == lower
    return lower if isfinite(lower) else None, body, upper if isfinite(upper) else None
