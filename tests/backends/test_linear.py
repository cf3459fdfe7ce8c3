"""The linear rows against brute force, on IR graphs that are made by hand or at random."""

import itertools
import random
from fractions import Fraction
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import milp

from shiftspec.backends.engine.highs.solve import solve_linear
from shiftspec.backends.engine.linear import lower, params
from shiftspec.backends.engine.linear.encodings import nodes
from shiftspec.backends.engine.linear.standard_form import explicit
from shiftspec.backends.solving.interface import Options
from shiftspec.compiler.arrays import ints
from shiftspec.compiler.ir.graph import ONE, Graph, Op, cell_ref, constant, node_ref
from shiftspec.compiler.ir.program import Program, Terms

WIDE = 10**15  # node limits that are true but useless: the lowering must find its own


class Sketch:
    """A program, one node at a time."""

    def __init__(self, employees, days, duties):
        self.allowed = np.ones((employees, days, duties), dtype=bool)
        self.tables, self.nodes, self.terms = [], [], []

    def cell(self, cell, table):
        self.tables.append(table)
        return cell_ref(len(self.tables) - 1, cell)

    def node(self, op, children, coefficients=None, plus=0):
        self.nodes.append((op, plus, children, coefficients or [1] * len(children)))
        return node_ref(len(self.nodes) - 1)

    def require_zero(self, ref):
        self.terms.append((ref, 1.0, True))

    def charge(self, ref, weight):
        self.terms.append((ref, weight, False))

    def program(self):
        tables = ints(self.tables).reshape(-1, self.allowed.shape[2])
        op, plus, children, coefficients = zip(*self.nodes, strict=True) if self.nodes else [()] * 4
        zeros = np.zeros(len(op), dtype=np.int64)
        graph = Graph(
            *(self.allowed.shape[1], tables, tables.min(axis=1), tables.max(axis=1)),
            np.gcd.reduce(tables, axis=1),
            *(np.array(op, dtype=np.int8), ints(plus), ints(np.cumsum([0, *map(len, children)]))),
            *(ints(list(itertools.chain(*part))) for part in (children, coefficients)),
            *(zeros - WIDE, zeros + WIDE, zeros + 1, zeros, zeros, zeros),
            batches=tuple(range(len(op) + 1)),
        )
        ref, weight, hard = map(np.array, zip(*self.terms, strict=True))
        terms = Terms(ref, weight.astype(float), hard, 0 * ref, 0 * ref)
        problem = SimpleNamespace(assignable=self.allowed)
        return Program(
            problem, (), graph, (), terms, 0.0, Fraction(0), (), {}, (), {}, None, frozenset()
        )

    def lowered(self):
        program = self.program()
        return lower(program, program.terms, self.allowed)


class RandomSketch(Sketch):
    def __init__(self, seed):
        super().__init__(2, 2, 3)
        self.rng, self.conditions, self.numbers = random.Random(seed), [], []
        for cell in self.rng.choices(range(4), k=self.rng.randint(0, 3)):
            self.allowed.reshape(4, 3)[cell, self.rng.choice((0, 2))] = False
        for _ in range(self.rng.randint(0, 2)):
            self.require_zero(self.condition(2) if self.rng.random() < 0.7 else self.excess(2))
        for _ in range(self.rng.randint(1, 3)):
            cost = self.rng.choice((self.number, self.excess, self.condition, self.square))(3)
            self.charge(cost, self.rng.choice((1, 3, 0.5)))

    def leaf(self, values):
        return self.cell(self.rng.randrange(4), self.rng.choices(values, k=3))

    def several(self, make, depth):
        return [make(self.rng.randrange(depth)) for _ in range(self.rng.randint(2, 3))]

    def total(self, op, depth):
        children = self.several(self.number, depth)
        factors = self.rng.choices((-3, -1, 1, 2), k=len(children))
        return self.node(op, children, factors, self.rng.randint(-4, 3))

    def excess(self, depth):
        return self.total(Op.POSITIVE_PART, depth)

    def square(self, depth):
        return self.node(Op.SQUARE, [self.excess(depth)])

    def condition(self, depth):
        if depth == 0:
            return self.shared(self.conditions, self.leaf((0, 1)))
        op = self.rng.choice((Op.MIN, Op.MIN, Op.MAX, Op.POSITIVE))
        if op == Op.POSITIVE:
            return self.shared(self.conditions, self.total(op, depth))
        return self.shared(self.conditions, self.node(op, self.several(self.condition, depth)))

    def number(self, depth):
        op = self.rng.choice((Op.SUM, Op.POSITIVE_PART, Op.POSITIVE, Op.MIN, Op.MAX, Op.GATED))
        if depth == 0:
            ref = self.leaf(self.rng.choice(((-2, 0, 1, 3), (0, 4, 6))))
        elif op == Op.POSITIVE:
            ref = self.condition(depth)
        elif op == Op.GATED:
            ref = self.node(op, [self.condition(depth - 1), self.number(depth - 1)])
        elif op in (Op.MIN, Op.MAX):
            cap = [constant(2)] * (self.rng.random() < 0.2)
            ref = self.node(op, self.several(self.number, depth) + cap)
        else:
            ref = self.total(op, depth)
        return self.shared(self.numbers, ref)

    def shared(self, earlier, ref):
        """Reuse some refs, so that a node is needed from both sides."""
        earlier.append(ref)
        return self.rng.choice(earlier) if self.rng.random() < 0.2 else ref


def rosters(allowed):
    choices = [np.flatnonzero(cell) for cell in allowed.reshape(-1, allowed.shape[2])]
    shape = allowed.shape[:2]
    return [np.array(row, dtype=np.int16).reshape(shape) for row in itertools.product(*choices)]


def penalty(program, grid):
    """Infinite for a roster that is not legal."""
    graph, terms = program.graph, program.terms
    values = graph.read(terms.ref, grid, graph.node_values(grid))
    return np.inf if values[terms.hard].any() else values[~terms.hard] @ terms.weight[~terms.hard]


def lower_bound(model, grid):
    """What the rows alone make of a roster, by another solver interface than the product's."""
    if model.infeasible:
        return np.inf
    full = explicit(model, 0.0)
    held = np.eye(model.allowed.shape[2])[grid].ravel()[full.assignment]
    low = np.where(full.assignment >= 0, held, full.low)
    result = milp(
        full.cost,
        integrality=full.integer,
        bounds=(low, full.high),
        constraints=(full.matrix, full.lower, full.upper),
        options={"mip_rel_gap": 0},
    )
    return result.fun + full.offset if result.success else np.inf


def disagreements(sketch, sample=None):
    program, model, grids = sketch.program(), sketch.lowered(), rosters(sketch.allowed)
    if sample and len(grids) > sample:
        grids = random.Random(0).sample(grids, sample)
    return [
        g for g in grids if lower_bound(model, g) != pytest.approx(penalty(program, g), 1e-6, 1e-4)
    ]


def rows_of(model):
    """Each row as ({column: coefficient}, lower, upper)."""
    return [
        (dict(zip(model.column[a:b], model.value[a:b], strict=True)), low, high)
        for (a, b), low, high in zip(
            itertools.pairwise(model.start), model.lower, model.upper, strict=True
        )
    ]


@pytest.mark.parametrize("seed", range(80))
def test_random_graphs_cost_what_their_terms_cost(seed):
    sketch = RandomSketch(seed)
    assert disagreements(sketch, sample=6) == []
    program = sketch.program()
    best = min(penalty(program, grid) for grid in rosters(sketch.allowed))
    outcome = solve_linear(program, program.terms, sketch.allowed, Options(), None)
    assert outcome.infeasible == (best == np.inf)
    if not outcome.infeasible:
        assert penalty(program, outcome.grid) == outcome.bound == best


@pytest.mark.parametrize(
    "encoding", ["_positive_part", "_positive", "_gated", "_clause", "_by_selected_child"]
)
def test_random_graphs_notice_a_missing_encoding(monkeypatch, encoding):
    monkeypatch.setattr(nodes, encoding, lambda *_: None)
    assert any(disagreements(RandomSketch(seed), sample=6) for seed in range(120))


def test_a_bounded_sum_is_one_elastic_row_without_barred_or_settled_duties():
    sketch = Sketch(4, 1, 3)
    sketch.allowed[2, 0] = [True, False, True]
    sketch.allowed[3, 0] = [False, True, False]
    staffed = [sketch.cell(cell, [0, 1, 0]) for cell in range(4)]
    sketch.charge(sketch.node(Op.POSITIVE_PART, staffed, [-1] * 4, plus=2), 100)
    sketch.charge(sketch.node(Op.POSITIVE_PART, staffed, plus=-2), 1)
    model = sketch.lowered()
    assert rows_of(model) == [({1: 1, 4: 1}, 1, 1)]
    assert (model.under, model.over, model.lower_term, model.upper_term) == (100, 1, 0, 1)
    assert len(model.low) == 0


def test_hard_bounds_are_rounded_and_literals_take_their_smaller_side():
    sketch = Sketch(1, 3, 4)
    minutes = [sketch.cell(cell, [0, 480, 480, 480]) for cell in range(3)]
    sketch.require_zero(sketch.node(Op.POSITIVE_PART, minutes, plus=-1000))
    assert rows_of(sketch.lowered()) == [({0: -1, 4: -1, 8: -1}, -np.inf, -1)]


def test_terms_on_the_same_two_cells_merge_into_a_clique():
    sketch = Sketch(1, 2, 5)
    for late in np.eye(5, dtype=int)[3:]:
        early = sketch.cell(1, [0, 1, 0, 0, 0])
        sketch.require_zero(sketch.node(Op.MIN, [sketch.cell(0, late), early]))
    ends, starts = sketch.cell(0, [0, 0, 0, 22, 30]), sketch.cell(1, [99, 30, 32, 99, 99])
    sketch.require_zero(sketch.node(Op.POSITIVE_PART, [ends, starts], [1, -1], plus=11))
    assert rows_of(sketch.lowered()) == [({3: 1, 4: 1, 6: 1, 7: 1}, -np.inf, 1)]
    assert disagreements(sketch) == []


def test_minimum_runs_need_only_three_literals_a_row():
    sketch = Sketch(1, 6, 2)
    for length in (1, 2, 3):
        for first in range(5 - length):
            pattern = [[1, 0], *[[0, 1]] * length, [1, 0]]
            literals = [sketch.cell(first + day, table) for day, table in enumerate(pattern)]
            sketch.require_zero(sketch.node(Op.MIN, literals))
    assert set(np.diff(sketch.lowered().start)) == {3}
    assert disagreements(sketch) == []


@pytest.mark.parametrize("most_secants", [2048, 4])
def test_squares_are_exact_on_fine_grids(monkeypatch, most_secants):
    monkeypatch.setattr(params, "MOST_SECANTS", most_secants)
    monkeypatch.setattr(params, "FEW_SECANTS", 2)
    sketch = Sketch(1, 3, 3)
    minutes = [sketch.cell(cell, [0, 450, 720]) for cell in range(3)]
    sketch.charge(
        sketch.node(Op.SQUARE, [sketch.node(Op.POSITIVE_PART, minutes, plus=-601)]), 1 / 3600
    )
    assert disagreements(sketch) == []
    assert len(sketch.lowered().lower) < 30


def test_large_numbers_are_scaled():
    sketch = Sketch(1, 3, 3)
    shares = [sketch.cell(cell, [0, 7_000_003 + cell, 11_000_001]) for cell in range(3)]
    spread = [sketch.node(Op.MAX, shares), sketch.node(Op.MIN, shares)]
    sketch.charge(sketch.node(Op.POSITIVE_PART, spread, [1, -1]), 1e-6)
    model = sketch.lowered()
    assert max(np.abs(model.value).max(), model.high.max()) <= 4096
    assert disagreements(sketch) == []


def test_plain_impossibilities_are_flagged():
    never, empty, odd = Sketch(1, 2, 2), Sketch(1, 2, 2), Sketch(1, 2, 2)
    never.require_zero(ONE)
    empty.charge(empty.cell(0, [0, 1]), 1)
    assert not empty.lowered().infeasible
    empty.allowed[0, 1] = False
    even = [odd.cell(cell, [0, 2]) for cell in range(2)]
    odd.require_zero(odd.node(Op.POSITIVE_PART, even, plus=-1))
    odd.require_zero(odd.node(Op.POSITIVE_PART, even, [-1, -1], plus=1))
    assert all(sketch.lowered().infeasible for sketch in (never, empty, odd))
