"""The generated rules reach the whole language, and most of them bite."""

from typing import get_args, get_type_hints

from shiftspec.compiler.builtins import BUILTINS, builtin_of
from shiftspec.compiler.language.typecheck.operators import OPERATORS
from shiftspec.compiler.typed_ast import Aggregate, Call, Compare, For, children

from .brute_force import optimum
from .interpreter.functions import interprets
from .scenarios import SCORED, SOLVED, generated

# The checker rewrites `%` and `not in`, and makes calls for a table and for a condition's 0 or 1.
# A loop over `duties` becomes the last two.
OPERATOR_CALLS = OPERATORS.keys() - {"%", "not in"} | {"table", "number", "candidates", "holds"}


def corpus():
    return [generated(seed, tiny) for seed in range(SCORED) for tiny in (True, False)]


def every_expression():
    pending = []
    for rule in (rule for scenario in corpus() for rule in scenario.rules.rules):
        pending += [rule.body, rule.weight]
        pending += [clause.source if isinstance(clause, For) else clause for clause in rule.clauses]
    while pending:
        yield (expr := pending.pop())
        pending += children(expr)


def test_every_built_in_is_generated():
    generated = set(map(builtin_of, every_expression()))
    missing = [each.signature for each in BUILTINS if each.is_call and each not in generated]
    assert not missing, (
        f"No generated rule uses {', '.join(missing)}. Add a choice that writes it, in"
        " tests/differential/generator/: to expressions.py if it can read the roster, and else to"
        " fixed.py. If there is one, these seeds never draw it: repeat it, or move it further out."
    )


def test_the_interpreter_knows_every_built_in():
    missing = [each.signature for each in BUILTINS if each.is_call and not interprets(each)]
    assert not missing, (
        f"The reference interpreter lacks {', '.join(missing)}. Add it to"
        " tests/differential/interpreter/functions.py, whose docstring says to which table."
    )


def test_every_operator_is_generated():
    calls = (x for x in every_expression() if isinstance(x, Call) and not builtin_of(x))
    assert {call.function for call in calls} == OPERATOR_CALLS


def test_every_aggregate_and_comparison_is_generated():
    expressions = list(every_expression())
    aggregates = {expr.function for expr in expressions if isinstance(expr, Aggregate)}
    assert aggregates == set(get_args(get_type_hints(Aggregate)["function"]))
    operators = {name for x in expressions if isinstance(x, Compare) for name in x.operators}
    assert operators == {"<", "<=", "==", "!=", ">=", ">", "in", "not in"}


def test_most_rules_score_differently_on_different_rosters():
    bites = [
        any(scenario.tallies(grid)[name] != tally for grid in scenario.rosters)
        for scenario in corpus()
        for name, tally in scenario.tallies(scenario.stray_roster).items()
    ]
    assert sum(bites) > 0.55 * len(bites)


def test_most_solved_scenarios_have_a_legal_roster_and_some_have_none():
    impossible = sum(optimum(generated(seed, True)) is None for seed in range(SOLVED))
    assert 0 < impossible < SOLVED / 2
