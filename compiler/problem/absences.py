"""Absences, the time that they are credited with, and the days that someone usually works."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

NOT_ABSENT = -1  # in place of a kind's position


@dataclass(frozen=True, slots=True)
class Credit:
    """`planned` is the published roster's time. `minutes` then stands in where it has none."""

    minutes: int | None = 0
    planned: bool = False


@dataclass(frozen=True, slots=True)
class AbsenceKind:
    id: str
    credit: Credit = Credit()
    workdays_only: bool = False  # other days are credited with nothing


@dataclass(frozen=True, slots=True)
class Absence:
    """What a row says of one day. Terms that are None are those of the kind."""

    kind: int
    credit: Credit | None = None
    workdays_only: bool | None = None
    times: tuple[int, int] | None = None  # for part of a day: clock minutes from its midnight


@dataclass(frozen=True, slots=True)
class Workweek:
    weekdays: frozenset[int]
    holidays: bool = False  # a public holiday on one of them is a workday too


def in_effect(given: Sequence[Absence], held: int) -> list[Absence]:
    """A day's absences, from those that the instance gives and the kind that the cell holds.

    One for part of the day stands beside any work. One for the whole day needs the cell too.
    """
    if held == NOT_ABSENT:
        return [each for each in given if each.times]
    if any(each.kind == held for each in given):
        return list(given)
    whole = next((each for each in given if not each.times), Absence(held))
    return [replace(whole, kind=held)]
