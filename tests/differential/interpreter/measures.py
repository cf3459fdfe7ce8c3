"""Measures, summed case by case."""

from dataclasses import replace
from fractions import Fraction

from shiftspec.compiler.typed_ast import For
from shiftspec.compiler.types import DAY, EMPLOYEE, SPAN

from .cases import _findings, is_active
from .expressions import Evaluator
from .readings import Roster


def interpret_measures(rules, problem, grid):
    """The total, the sums by name and the undecided cases of each measure in force, by id."""
    known = problem.candidates  # later days are for the next period to count
    problem = replace(problem, candidates=replace(known, future=known.future[:, :0]))
    actual, unplanned = Evaluator(Roster(problem, grid)), Evaluator(Roster(problem))
    return {
        rule.id: _summed(rule, actual, unplanned)
        for rule in rules.rules
        if rule.kind == "measure" and is_active(rule, actual)
    }


def _summed(rule, actual, unplanned):
    problem = actual.problem
    types = {c.name: c.source.type.item or DAY for c in rule.clauses if isinstance(c, For)}
    total, by_name, undecided = Fraction(), {}, 0
    for scope, guards in actual.bindings(rule.clauses, {}):
        starts = [scope[name] for name in types if types[name] == DAY]
        starts += [scope[name].start for name in types if types[name] == SPAN]
        for finding in _findings(rule, actual, rule.body, scope, guards):
            value = _nearest_zero(finding.amount)
            if starts and max(starts) < 0:
                if not any(0 <= cell.day < problem.calendar.length for cell in finding.cells):
                    continue
                (old,) = _findings(rule, unplanned, rule.body, scope, guards)
                value -= _nearest_zero(old.amount)
            total += value
            undecided += finding.amount.low != finding.amount.high
            if people := [scope[name] for name in types if types[name] == EMPLOYEE]:
                who = problem.employees[people[0]]
                by_name[who] = by_name.get(who, 0) + value
    return total, by_name, undecided


def _nearest_zero(amount):
    return sorted([amount.low, 0, amount.high])[1]
