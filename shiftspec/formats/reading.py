"""What was taken from a roster's file, for a report to say what its verdict rests on."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Reading:
    file: str
    sheet: str | None  # in a workbook
    layout: str
    first_day: str  # of the days that were read
    last_day: str
    employees: int
    shifts: int
    # Each pattern among the codes, and the texts that it took.
    wildcards: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # The shifts that had times of their own, by the code that they count as; "" is none.
    own_times: Mapping[str, int] = field(default_factory=dict)
    joined_nights: int = 0  # that were cut at midnight
    remarks: tuple[str, ...] = ()  # that stood beside times, and were passed over
    undeclared: tuple[str, ...] = ()  # of a history: absences and rest days that the instance lacks
