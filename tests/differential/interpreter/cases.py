"""Rules, split into cases and charged."""

from dataclasses import dataclass, replace
from fractions import Fraction

from shiftspec.compiler.problem.candidates import UNKNOWN as NOTHING_KNOWN
from shiftspec.compiler.typed_ast import Aggregate, Call, For
from shiftspec.compiler.types import BOOL, EMPLOYEE

from .expressions import Evaluator, run_in, unit_of
from .ranges import FALSE, UNKNOWN, Range, absolute, choose
from .readings import Roster
from .runs import runs_in
from .worsening import Worse


@dataclass
class Tally:
    breaches: int = 0
    penalty: Fraction = Fraction()
    undecided: int = 0


@dataclass(frozen=True)
class Finding:
    """One case on one roster."""

    amount: Fraction
    may_break: bool
    cells: frozenset
    items: range = range(1)  # a run's place in its sequence


def interpret(rules, problem, grid):
    """The tally of each rule in force, by id."""
    actual, unplanned = Evaluator(Roster(problem, grid)), Evaluator(Roster(problem))
    return {
        rule.id: _tally(rule, actual, unplanned)
        for rule in rules.rules
        if rule.kind != "measure" and is_active(rule, actual)
    }


def interpret_person(rules, problem, grid, employee):
    """One employee's tally of each rule in force whose `for` starts with an employee, by id."""
    actual, unplanned = Evaluator(Roster(problem, grid)), Evaluator(Roster(problem))
    tallies = {}
    for rule in rules.rules:
        if rule.kind != "measure" and is_personal(rule) and is_active(rule, actual):
            first, *rest = rule.clauses
            if employee in actual.value(first.source, {}):
                own = replace(rule, clauses=tuple(rest))
                tallies[rule.id] = _tally(own, actual, unplanned, {first.name: employee})
    return tallies


def is_personal(rule):
    first = rule.clauses[0] if rule.clauses else None
    return isinstance(first, For) and first.source.type.item == EMPLOYEE


def is_active(rule, evaluator):
    calendar = evaluator.problem.calendar
    return (rule.when is None or evaluator.value(rule.when, {})) and any(
        _in_force(rule, calendar, day) for day in range(calendar.length)
    )


def _in_force(rule, calendar, day):
    if not (rule.valid_from or rule.valid_until):
        return True
    today = calendar.date(min(max(day, 0), calendar.length - 1))
    return (rule.valid_from or today) <= today <= (rule.valid_until or today)


def _applies(rule, evaluator, cells):
    """Whether what reads these cells falls within the rule's dates."""
    calendar = evaluator.problem.calendar
    return not cells or any(_in_force(rule, calendar, c.day) for c in cells if not c.onward)


def _tally(rule, actual, unplanned, bound=None):
    tally = Tally()
    for scope, guards in actual.bindings(rule.clauses, bound or {}):
        weight = actual.value(rule.weight, scope)
        for case in _split(actual, rule.body, scope, guards):
            for finding in _findings(rule, actual, *case):
                is_broken_run = run_in(case[0]) and finding.amount
                if _is_dropped(actual.roster, finding) and not is_broken_run:
                    continue
                excuse = _excuse(rule, unplanned, case, finding)
                charge = _cost(rule, finding.amount) - excuse
                if rule.kind != "minimize":
                    charge = max(charge, 0)
                    is_once = rule.penalty == "once" and not rule.hard
                    if excuse and not (charge or is_once or run_in(case[0])):
                        charge = int(Worse(actual, unplanned).case(*case))
                tally.breaches += charge != 0
                tally.penalty += 0 if rule.hard else weight * charge
                tally.undecided += rule.hard and finding.may_break and not finding.amount
    return tally


def _split(evaluator, body, scope, guards):
    """The cases of a rule's body, as (expression, scope, guards)."""
    match body:
        case Call(function="and", args=(left, right)):
            yield from _split(evaluator, left, scope, guards)
            if all(evaluator.value(test, scope) for test in _given_tests(left)):
                yield from _split(evaluator, right, scope, guards)
        case Call(function="implies", args=(left, right)):
            for inner, more in evaluator.bindings((left,), scope, guards):
                yield from _split(evaluator, right, inner, more)
        case Aggregate(function="all"):
            for inner, more in evaluator.bindings(body.clauses, scope, guards):
                yield from _split(evaluator, body.element, inner, more)
        case Call(function="not", args=(Aggregate(function="any") as some,)):
            denied = Call(BOOL, body.span, some.element.reads_roster, "not", (some.element,))
            for inner, more in evaluator.bindings(some.clauses, scope, guards):
                yield from _split(evaluator, denied, inner, more)
        case _:
            yield body, scope, guards


def _given_tests(condition):
    if isinstance(condition, Call) and condition.function == "given":
        yield condition
    elif isinstance(condition, Call) and condition.function == "and":
        for side in condition.args:
            yield from _given_tests(side)


def _watched(evaluator, compute, *arguments):
    """A result, and the cells that it read."""
    evaluator.roster.cells_read = set()
    return compute(*arguments), frozenset(evaluator.roster.cells_read)


def _findings(rule, evaluator, expr, scope, guards):
    guard, guard_cells = _watched(evaluator, evaluator.guard, guards)
    if run_in(expr):
        return _run_findings(rule, evaluator, expr, scope, guard, guard_cells)
    value, cells = _watched(evaluator, evaluator.range, expr, scope)
    if not _applies(rule, evaluator, cells | guard_cells):
        return []
    if expr.type != BOOL:
        unit = unit_of(expr)
        least, most = (Fraction(end, unit) for end in choose(guard, value, FALSE))
        return [Finding(Range(least, most), False, cells | guard_cells)]
    amount = evaluator.amount(expr, scope) if guard.low else 0
    return [Finding(amount, bool(guard.high and not value.low), cells | guard_cells)]


def _run_findings(rule, evaluator, compare, scope, guard, guard_cells):
    sequence = run_in(compare)
    items = [
        _watched(evaluator, evaluator.range, sequence.element, inner)
        for inner, _ in evaluator.bindings(sequence.clauses, scope)
    ]
    conditions = [holds if _applies(rule, evaluator, cells) else UNKNOWN for holds, cells in items]
    for run in runs_in(
        conditions, evaluator.run_bounds(compare, scope), evaluator.run_edges(compare, scope)
    ):
        with_closers = items[max(run.items.start - 1, 0) : run.items.stop + 1]
        cells = guard_cells.union(*(cells for _, cells in with_closers))
        may_break = bool(guard.high and not run.kept.low)
        yield Finding(run.amount if guard.low else 0, may_break, cells, run.items)


def _cost(rule, amount):
    """What an amount costs at weight 1. For `minimize` it is a range, charged at its kindest."""
    if rule.kind == "minimize":
        amount = absolute(amount).low if rule.penalty == "squared" else amount.low
    if rule.hard or rule.penalty == "linear":
        return amount
    return amount**2 if rule.penalty == "squared" else int(amount > 0)


def _is_dropped(roster, finding):
    days = [cell.day for cell in finding.cells]
    is_known = any(day < 0 for day in days) or _reads_history(roster, finding)
    is_known |= bool(days and roster.problem.future_length)
    return is_known and not any(0 <= d < roster.calendar.length for d in days)


def _reads_history(roster, finding):
    outside = ((e, day) for e, day, _ in finding.cells if not 0 <= day < roster.calendar.length)
    return any(roster.list_outside(*cell) != NOTHING_KNOWN for cell in outside)


def _excuse(rule, unplanned, case, finding):
    """What the case would cost with the whole period unknown, if history is to blame."""
    if not _reads_history(unplanned.roster, finding):
        return 0
    return sum(
        _cost(rule, old.amount)
        for old in _findings(rule, unplanned, *case)
        if old.items.start in finding.items and _reads_history(unplanned.roster, old)
    )
