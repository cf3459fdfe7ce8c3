"""What `explain`, `diff` and the exported models must have in common with brute force."""

import random
from pathlib import Path
from tempfile import TemporaryDirectory

import highspy
import numpy as np
from pyomo.contrib.solver.solvers.highs import Highs

from shiftspec.backends import mip, progressive
from shiftspec.backends.compare import Joint, Search, compare_penalties
from shiftspec.backends.explain import explain
from shiftspec.backends.solving.interface import Options
from shiftspec.compiler.ir.printer import describe

from .brute_force import every_roster, optimum, term_values
from .checks import close_to
from .generator.rules import RuleWriter
from .scenarios import Scenario


def _is_assignable(scenario, grid):
    return np.take_along_axis(scenario.problem.assignable, grid[..., None], 2).all()


def _broken(program, terms, rosters):
    """By roster: whether it breaks one of these terms."""
    return term_values(program.with_terms(terms), rosters).any(axis=0)


def check_explain(scenario):
    """No roster keeps a conflict, and some roster keeps all its cases but any one."""
    program, rosters = scenario.program, every_roster(scenario.problem.assignable)
    with scenario.shown_on_failure():
        finding = explain(program, scenario.rosters[0], Options())
        assert _is_assignable(scenario, finding.grid)
        assert bool(finding.conflict) == (optimum(scenario) is None)
        assert scenario.verdict(finding.grid)[0] != bool(finding.conflict)
        if finding.conflict:
            broken = np.array([_broken(program, case.terms, rosters) for case in finding.conflict])
            assert broken.any(axis=0).all()
            assert finding.minimal
            assert (broken & (broken.sum(axis=0) == 1)).any(axis=1).all()


def check_diff(old):
    """A hard rule has a witness just when some roster that the old rules allow breaks it."""
    text = RuleWriter(random.Random(old.seed), old.workplace).rules(["require"] * 2 + ["prefer"])
    new = Scenario(old.workplace, text, old.declarations, old.seed)
    with old.shown_on_failure(), new.shown_on_failure():
        joint = Joint.of(old.program, new.program)
        search = Search(joint.program, joint.old, joint.new, Options())
        while not search.is_done:
            search.ask_next()
        rosters, kept, asked = every_roster(old.problem.assignable), old.program, new.program
        allowed = ~_broken(kept, kept.terms[kept.terms.hard], rosters)
        hard = asked.terms[asked.terms.hard]
        breaks = term_values(asked.with_terms(hard), rosters)[:, allowed].any(axis=1)
        assert set(search.result.found) == {asked.rules[r].id for r in asked.rule_of(hard)[breaks]}
        assert search.result.vacuous != allowed.any()
        for rule, grid in search.result.found.items():
            assert _is_assignable(old, grid)
            assert old.verdict(grid)[0] and new.tallies(grid)[rule].breaches
        if compare_penalties(joint) == "same":
            assert all(old.verdict(grid)[1] == new.verdict(grid)[1] for grid in old.rosters)


def check_exports(scenario):
    """The LP file has the optimum, and the roster read from the Pyomo model attains it."""
    program, best = scenario.program, optimum(scenario)
    with scenario.shown_on_failure():
        listing = "\n".join(describe(program))
        assert all(rule.id in listing for rule in program.rules)
        assert list(progressive.describe_weights(program))
        assert _optimum_of_lp_file(program) == close_to(best)
        if best is not None:
            Highs().solve(model := mip.build_model(program), rel_gap=0)
            assert scenario.verdict(mip.read_grid(model, program)) == (True, close_to(best))


def _optimum_of_lp_file(program):
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("mip_rel_gap", 0)
    with TemporaryDirectory() as folder:
        mip.write_model(program, path := Path(folder, "model.lp"))
        highs.readModel(str(path))
    highs.run()
    is_solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs.getObjectiveValue() if is_solved else None
