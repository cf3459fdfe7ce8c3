"""The types of the rule language, and how their values are held in Python."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import TypeAlias

Value: TypeAlias = (
    "bool | int | Fraction | str | date | tuple[Value, ...] | Mapping[Value, Value] | None"
)


@dataclass(frozen=True)
class Type:
    kind: str
    item: Type | None = None  # of a list or a map
    key: Type | None = None  # of a map
    table: str = ""  # of a row

    def __str__(self) -> str:
        if self.kind == "list":
            return f"list of {self.item}"
        if self.kind == "map":
            return f"map of {self.key} to {self.item}"
        return f"row of {self.table}" if self.kind == "row" else self.kind


BOOL = Type("bool")
INT = Type("int")
NUMBER = Type("number")  # int or Fraction
DURATION = Type("duration")  # minutes, int or Fraction
REST = Type("rest")  # a duration that may be endless; `rest_after` and `rest_before` make one
CLOCK = Type("clock")  # minutes after midnight, 0 to 1440
DATE = Type("date")  # datetime.date
WEEKDAY = Type("weekday")  # 0 is Monday
TEXT = Type("text")
DAY = Type("day")  # 0 is the period's first day; history is negative
SPAN = Type("span")  # whole days; only expressions make one
INSTANT = Type("instant")  # elapsed minutes since the midnight that opens the period
INTERVAL = Type("interval")  # from one instant to another; only expressions make one
DUTY = Type("duty")  # one day's work; only `duties` makes one
# The next four, and rows, are held as positions in the problem's lists.
EMPLOYEE = Type("employee")
SHIFT = Type("shift")
ROLE = Type("role")
ABSENCE = Type("absence")

NAMED = (EMPLOYEE, SHIFT, ROLE, ABSENCE)  # what a name in quotes may stand for
QUANTITIES = frozenset({INT, NUMBER, DURATION, REST})
WEEKDAY_NAMES = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


def list_of(item: Type) -> Type:
    return Type("list", item)


def map_of(key: Type, item: Type) -> Type:
    return Type("map", item, key)


def row_of(table: str) -> Type:
    return Type("row", table=table)
