"""Packs layers into the automaton's flat arrays. A layer that recurs is stored once."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from shiftspec.compiler.arrays import Floats, Ints, ints

from .arrays import Automaton, int32s
from .builder import LayeredAutomata
from .unroll import Layer


@dataclass(frozen=True, eq=False)
class Packed:
    automaton: Automaton
    gains: list[Ints]  # by layer: by symbol and open piece
    days_left: list[tuple[int, ...]]  # by layer: by open piece


def pack(layered: LayeredAutomata, duty_cost: Floats, step: float) -> Packed:
    """`step` is the cost of one unit of the diagrams' values."""
    numbers: dict[Layer, int] = {}
    layer_of = [
        [numbers.setdefault(layer, len(numbers)) for layer in days] for days in layered.layers
    ]
    groups = [layer.groups() for layer in numbers]
    sizes = [[len(duties) for duties, _ in layer] for layer in groups]
    ends = [list(accumulate(layer)) for layer in sizes]
    arcs = [
        [
            (group, move[1], move[0] * step)
            for group, (duties, gains) in enumerate(layer_groups)
            if (move := moves[duties[0]]) and move[2] == gains
        ]
        for layer, layer_groups in zip(numbers, groups, strict=True)
        for moves in layer.moves
    ]
    symbols = [[(duty, gains) for duties, gains in layer for duty in duties] for layer in groups]
    steps: Floats = np.fromiter(  # type: ignore[assignment]
        (
            (move[1], move[0] * step, symbol[duty, move[2]]) if move else (-1, np.inf, 0)
            for layer, named in zip(numbers, symbols, strict=True)
            for symbol in [{name: number for number, name in enumerate(named)}]
            for moves in layer.moves
            for duty, move in enumerate(moves)
        ),
        np.dtype((np.float64, 3)),
    ).reshape(-1, duty_cost.shape[2], 3)
    flat_arcs = np.array([arc for state in arcs for arc in state]).reshape(-1, 3)
    group_end = int32s([end for layer in ends for end in layer])
    automaton = Automaton(
        layer=int32s(layer_of).reshape(duty_cost.shape[:2]),
        state_base=int32s([0, *accumulate(len(layer.moves) for layer in numbers)]),
        group_base=int32s([0, *accumulate(map(len, groups))]),
        symbol_base=int32s([0, *accumulate(map(len, symbols))]),
        arc_start=int32s([0, *accumulate(map(len, arcs))]),
        arc_group=int32s(flat_arcs[:, 0]),
        arc_next=int32s(flat_arcs[:, 1]),
        arc_cost=flat_arcs[:, 2].copy(),
        group_first=group_end - int32s([size for layer in sizes for size in layer]),
        group_end=group_end,
        symbol_duty=int32s([duty for layer in symbols for duty, _ in layer]),
        step_next=int32s(steps[:, :, 0]),
        step_cost=steps[:, :, 1].copy(),
        step_symbol=int32s(steps[:, :, 2]),
        start_cost=layered.start_cost * step,
        duty_cost=duty_cost,
    )
    gains = [
        ints([gained for _, gained in named]).reshape(len(named), len(layer.days_left))
        for layer, named in zip(numbers, symbols, strict=True)
    ]
    return Packed(automaton, gains, [layer.days_left for layer in numbers])
