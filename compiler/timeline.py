"""A value that changes on some days."""

from collections.abc import Iterable
from typing import TypeAlias, TypeVar

T = TypeVar("T")

ALWAYS = -(1 << 30)  # the first day of a value that has no date
# Each value with the day from which it applies, oldest first. None: no value is given from then.
Timeline: TypeAlias = tuple[tuple[int, T | None], ...]


def value_on(timeline: Timeline[T], day: int) -> T | None:
    return next((value for first, value in reversed(timeline) if first <= day), None)


def layered(timelines: Iterable[Timeline[T]]) -> Timeline[T]:
    """On each day, the value of the first timeline that gives one. It starts at `ALWAYS`."""
    layers = list(timelines)
    steps: list[tuple[int, T | None]] = []
    for day in sorted({ALWAYS, *(first for layer in layers for first, _ in layer)}):
        given = (value_on(layer, day) for layer in layers)
        value = next((each for each in given if each is not None), None)
        if not steps or steps[-1][1] != value:
            steps.append((day, value))
    return tuple(steps)
