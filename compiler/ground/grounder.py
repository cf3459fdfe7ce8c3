"""Grounds each rule that is in force, and gathers the results into a program."""

from fractions import Fraction
from functools import cache, partial

from ..diagnostics import Diagnostic, InputError
from ..ir.builder import GraphBuilder
from ..ir.program import ConstraintCases, Program, RunCases
from ..problem import Problem
from ..typed_ast import Rule, RuleSet
from .bindings import BindingTable
from .cases import RuleGrounder
from .instance_data import InstanceData
from .measures import MeasureGrounder
from .published import NothingPublishedError
from .static_eval import StaticEvaluator
from .terms import TermCollector
from .timed_weeks import with_timed_weeks
from .views import with_views

NEEDS_PUBLISHED = "it reads the published roster, and none is given (--from)"


def ground(rule_set: RuleSet, problem: Problem) -> Program:
    """Raises InputError with the first problem of every rule that has one."""
    static = StaticEvaluator(InstanceData(problem))
    builder = GraphBuilder(problem.calendar.length, problem.candidates.slots)
    outside: list[ConstraintCases] = []
    grounder = cache(partial(RuleGrounder, static, builder, outside))
    collector = TermCollector(builder)
    measuring = MeasureGrounder(problem)
    rules: list[Rule] = []
    families: list[ConstraintCases | RunCases] = []
    case_counts: list[int] = []
    errors: list[Diagnostic] = []
    not_in_force = dict(rule_set.switched_off)
    for rule in rule_set.rules:
        try:
            rule = with_timed_weeks(with_views(rule, static), static)
            days, reason = _days_in_force(rule, static)
            if reason:
                not_in_force[rule.id] = reason
            if days and rule.is_measure:
                measuring.add(rule, days)
            elif days:
                own = grounder(days, rule.hard and problem.frozen is not None)
                found = list(own.families(rule, len(rules)))
                rules.append(rule)
                case_counts.append(sum(cases for _, cases in found))
                for family, _ in found:
                    collector.add(family, rule)
                    families.append(family)
        except NothingPublishedError:
            not_in_force[rule.id] = NEEDS_PUBLISHED
            outside[:] = (family for family in outside if family.rule < len(rules))
        except InputError as error:
            errors += error.diagnostics
        except OverflowError:
            message = f"a number or date in '{rule.id}' is too large or too fine to be kept exact"
            hint = "use smaller numbers, or fewer different divisors"
            errors.append(Diagnostic("number-too-large", rule.body.span, message, hint))
    if errors:
        raise InputError(*dict.fromkeys(errors))
    return Program(
        problem,
        tuple(rules),
        builder.graph,
        tuple(families),
        collector.terms,
        collector.offset,
        collector.step or Fraction(1),
        tuple(case_counts),
        not_in_force,
        tuple(outside),
        static.data.rows_used,
        measuring.measures,
        params_read=frozenset(static.data.params_read | measuring.params_read),
    )


def _days_in_force(rule: Rule, static: StaticEvaluator) -> tuple[range, str]:
    """The days of the period on which the rule applies and, unless that is all, the reason."""
    length = static.data.calendar.length
    if rule.when is not None and not static.holds(rule.when, BindingTable())[0]:
        return range(0), "its `when` is false with these settings"
    first, end, limits = 0, length, []
    if rule.valid_from and (day := (rule.valid_from - static.data.first_date(rule.span)).days) > 0:
        first = day
        limits.append(f"before {rule.valid_from}")
    if rule.valid_until:
        end = min(end, (rule.valid_until - static.data.first_date(rule.span)).days + 1)
        if end < length:
            limits.append(f"after {rule.valid_until}")
    return range(first, end), " or ".join(limits) and f"not in force {' or '.join(limits)}"
