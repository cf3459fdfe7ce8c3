"""Unrolls diagrams into a layered automaton, one layer a day, sharing layers that are equal.

A state is what is left of all open terms, and of each open *piece*: a short function, such as
"this weekend is worked", whose value a resource adds up. A *symbol* is a duty together with what
each piece gains by it. Symbols that move every state alike form a *group*.

Invariant: the arc costs along a path add up to the unrolled terms' cost, and a schedule that breaks
a hard one has no path. Reference: Pesant, "A regular language membership constraint for finite
sequences of variables", 2004, for the layered graph of an automaton.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf

from .decision_diagrams import FLAT, Diagrams, TooLarge

Piece = tuple[int, int]  # its node, and how many days it reads
State = tuple[int, tuple[int, ...]]
Frontier = tuple[tuple[State, ...], tuple[int, ...]]  # the states; each open piece's days left
Entering = tuple[int, tuple[Piece, ...]]  # the terms and the pieces whose first day this is
Move = tuple[float, int, tuple[int, ...]]  # cost, next state, gains


@dataclass(frozen=True, eq=False)
class Layer:
    moves: list[list[Move | None]]  # by state and duty
    days_left: tuple[int, ...]  # by open piece, this day included
    after: int  # the frontier that it leads to

    def groups(self) -> list[tuple[list[int], tuple[int, ...]]]:
        """Each group's duties and gains."""
        alike: dict[tuple[Move | None, ...], list[int]] = {}
        for duty, column in enumerate(zip(*self.moves, strict=True)):
            alike.setdefault(column, []).append(duty)
        return [
            (duties, gains)
            for column, duties in alike.items()
            for gains in sorted({move[2] for move in column if move})
        ]


class Unroller:
    def __init__(self, diagrams: Diagrams) -> None:
        self._diagrams = diagrams
        self._frontiers: list[Frontier] = [(((FLAT, ()),), ())]
        self._frontier_ids = {self._frontiers[0]: 0}
        self._layers: dict[tuple[int, Entering], Layer] = {}
        self._shared: Callable[[Move], Move] = cache(lambda move: move)  # few are different

    def unroll(self, days: Sequence[Entering], widest: int) -> list[Layer]:
        layers, frontier = [], 0
        for entering in days:
            if (frontier, entering) not in self._layers:
                self._layers[frontier, entering] = self._layer(self._frontiers[frontier], entering)
            layers.append(self._layers[frontier, entering])
            frontier = layers[-1].after
            if len(self._frontiers[frontier][0]) > widest:
                raise TooLarge
        return layers

    def _layer(self, frontier: Frontier, entering: Entering) -> Layer:
        edges, (states, days_left), (terms, pieces) = self._diagrams.edges, frontier, entering
        days_left += tuple(days for _, days in pieces)
        staying = [place for place, days in enumerate(days_left) if days > 1]
        steps = []
        for node, open_pieces in states:
            self._diagrams.allowance -= 1
            base, node = self._diagrams.add((0, node), (0, terms))
            open_pieces += tuple(piece for piece, _ in pieces)
            by_duty = []
            for duty, (cost, after) in enumerate(edges[node]):
                taken = [edges[piece][duty] for piece in open_pieces]
                state = after, tuple([taken[place][1] for place in staying])
                by_duty.append((base + cost, state, tuple([int(gain) for gain, _ in taken])))
            steps.append(by_duty)
        reached = sorted({state for step in steps for cost, state, _ in step if cost < inf})
        number = {state: place for place, state in enumerate(reached)}
        shared = self._shared
        moves: list[list[Move | None]] = [
            [shared((cost, number[to], gains)) if cost < inf else None for cost, to, gains in step]
            for step in steps
        ]
        following = tuple(reached), tuple(days_left[place] - 1 for place in staying)
        if self._frontier_ids.setdefault(following, len(self._frontiers)) == len(self._frontiers):
            self._frontiers.append(following)
        return Layer(moves, days_left, self._frontier_ids[following])
