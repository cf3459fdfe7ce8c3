"""Implication between two sets of hard rules, checked by looking for counterexamples.

The *allowing* side A implies a rule r of the *forbidding* side just when `A and not r` has no
roster. Such a roster is a *witness*. The question is split by employee, and is first asked of that
employee's terms in A alone: if a subset of A already implies r, then so does A.

A witness is reduced to few shifts, and counts only once the evaluator confirms that A allows it and
r forbids it. An implication rests on HiGHS's verdict of infeasibility.
"""

from collections import deque
from dataclasses import dataclass, field

import numpy as np

from shiftspec.compiler.arrays import Ints
from shiftspec.compiler.ir.graph import CONSTANT, NOBODY, SEVERAL, tag
from shiftspec.compiler.ir.program import Program, Terms
from shiftspec.compiler.problem import Grid

from ..engine.highs.feasibility import Answer, find_roster
from ..engine.presolve.domains import first_allowed
from ..evaluator.evaluate import evaluate
from ..solving.interface import Options, Progress
from . import params
from .goals import least_work, must_break
from .joint import Side


@dataclass
class Witnesses:
    """The result for one direction. A hard rule neither found nor undecided is implied."""

    found: dict[str, Grid] = field(default_factory=dict)
    undecided: list[str] = field(default_factory=list)
    vacuous: bool = False  # proved: the allowing side has no legal roster at all


@dataclass(frozen=True, eq=False)
class _Question:
    rule: str
    refs: Ints  # terms of one employee, or terms across people
    seconds: float


class Search:
    """The search in one direction. `ask_next` takes one step, so two searches can take turns."""

    def __init__(
        self, program: Program, allowing: Side, forbidding: Side, options: Options
    ) -> None:
        self._program, self._options = program, options
        self._allowing, self._forbidding = allowing.own, forbidding.own
        self._kept = allowing.terms[allowing.terms.hard]
        self._employee_of_term = program.graph.scope(self._kept.ref)[0]
        self._blank = first_allowed(program.problem.assignable)
        self._found: dict[str, Grid] = {}
        self._failed: list[str] = []
        self._waiting = deque(self._questions(forbidding))
        self._vacuous = self._has_roster = False
        self._vacuity_seconds = params.FIRST_SECONDS
        self._ask_for_any_roster()

    @property
    def is_done(self) -> bool:
        is_known = self._vacuous or self._has_roster or bool(self._found)
        return not self._waiting and (
            is_known or self._vacuity_seconds > params.LAST_VACUITY_SECONDS
        )

    @property
    def result(self) -> Witnesses:
        unsettled = dict.fromkeys((*self._failed, *(question.rule for question in self._waiting)))
        undecided = [rule for rule in unsettled if rule not in self._found]
        in_order = {r.id: self._found[r.id] for r in self._forbidding.rules if r.id in self._found}
        return Witnesses(in_order, undecided, self._vacuous)

    def ask_next(self) -> None:
        if not self._waiting:
            self._ask_for_any_roster()
            return
        question = self._waiting.popleft()
        if question.rule in self._found:
            return
        self._options.report(Progress(f"trying to break {question.rule}"))
        answer = self._answer(question)
        if answer.grid is not None and self._is_confirmed(question.rule, answer.grid):
            self._found[question.rule] = answer.grid
        elif answer.grid is not None or question.seconds > params.LAST_SECONDS:
            self._failed.append(question.rule)
        elif not answer.impossible:
            halves = np.array_split(question.refs, min(len(question.refs), 2))
            seconds = params.GROWTH * question.seconds
            self._waiting += (_Question(question.rule, half, seconds) for half in halves)

    def _ask_for_any_roster(self) -> None:
        answer = find_roster(
            self._program, self._kept, self._blank, self._options, self._vacuity_seconds
        )
        self._vacuous, self._has_roster = answer.impossible, answer.grid is not None
        self._vacuity_seconds *= params.VACUITY_GROWTH
        if self._vacuous:
            self._waiting.clear()

    def _questions(self, side: Side) -> list[_Question]:
        """One question for each rule and employee, without the terms that both sides have."""
        own = side.terms.hard & ~np.isin(side.terms.ref, self._kept.ref)
        refs, rule = side.terms.ref[own], side.rule[own]
        employee = self._program.graph.scope(refs)[0]
        return [
            _Question(
                side.own.rules[r].id, refs[(employee == e) & (rule == r)], params.FIRST_SECONDS
            )
            for e, r in np.unique(np.column_stack((employee, rule)), axis=0).tolist()
        ]

    def _answer(self, question: _Question) -> Answer:
        """Ask with one employee's terms first, which often suffice, and then with all terms."""
        employee = int(self._program.graph.scope(question.refs[:1])[0][0])
        scopes = [self._kept]
        if employee not in (SEVERAL, NOBODY):
            scopes.insert(0, self._kept[self._employee_of_term == employee])
        for kept in scopes:
            answer = self._breaking(kept, question)
            if answer.grid is None or evaluate(self._allowing, answer.grid).legal:
                break
        return answer

    def _breaking(self, kept: Terms, question: _Question) -> Answer:
        """Look for a roster with little work that keeps `kept` and breaks a term in question."""
        goal = self._program.with_terms(kept)
        if (tag(question.refs) != CONSTANT).all():
            goal = must_break(goal, kept, question.refs)
        answer = find_roster(goal, goal.terms, self._blank, self._options, question.seconds)
        if answer.grid is None:
            return answer
        goal = least_work(goal)
        smaller = find_roster(goal, goal.terms, answer.grid, self._options, params.SHRINK_SECONDS)
        return Answer(self._thinned(goal, answer.grid if smaller.grid is None else smaller.grid))

    def _thinned(self, goal: Program, grid: Grid) -> Grid:
        """Greedily remove shifts that the goal does not need, in case HiGHS ran out of time."""
        required = goal.terms.ref[goal.terms.hard]
        for cell in np.flatnonzero(grid != self._blank):
            if self._options.seconds_left() <= 0:
                break
            thinner = grid.copy()
            thinner.flat[cell] = self._blank.flat[cell]
            if not goal.graph.values(required, thinner).any():
                grid = thinner
        return grid

    def _is_confirmed(self, rule: str, grid: Grid) -> bool:
        breaks = evaluate(self._forbidding, grid).rules[rule].breaches > 0
        return breaks and evaluate(self._allowing, grid).legal
