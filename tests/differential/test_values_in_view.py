"""A read that leaves out its person and day means what the interpreter makes of it written out."""

import random
import re

import pytest

from shiftspec.compiler.ground import ground

from . import checks
from .generator.rules import DECLARATIONS, rules_section
from .generator.workplaces import random_workplace
from .scenarios import Scenario, seeds

# What stands between « and » is left out for the compiler.
RULES = {
    "daily": {
        "for": "e in employees, d in days",
        "require": "hours(e, d) <= 4h * (own«[e][d]» + e.level«[d]»)",
    },
    "summed": {
        "for": "w in weeks",
        "minimize": "sum(own«[e][d]» for d in w for e in employees if works(e, d))",
    },
    "rows": {
        "for": "r in wishes if own«[r.who][r.on]» > 0",
        "prefer": "works(r.who, r.on)",
        "weight": "r.who.level«[r.on]»",
    },
    "split": {
        "for": "e in employees",
        "prefer": "all(e.level«[d]» > 1 implies off(e, d) for w in period.weeks for d in w)",
    },
}


@pytest.mark.parametrize("seed", seeds(12))
def test_what_is_in_view_picks_the_value(seed):
    workplace, text = random_workplace(random.Random(seed), tiny=False), rules_section(RULES)
    short = Scenario(workplace, re.sub("«.*?»", "", text), DECLARATIONS, seed)
    written_out = Scenario(workplace, re.sub("[«»]", "", text), DECLARATIONS, seed)
    written_out.program = ground(short.rules, short.problem)
    checks.check_evaluate(written_out)
