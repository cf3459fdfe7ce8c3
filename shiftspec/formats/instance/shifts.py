"""The shifts that an instance declares, with the times that each has on each day."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.problem.duties import Shift
from shiftspec.compiler.yaml_nodes import Mapping, Scalar

from ..findings import Findings
from ..nodes import first_of
from .locations import Locations
from .sections import Entry
from .shift_exceptions import read_exceptions
from .shift_ranges import has_range
from .shift_times import read_times

# A rule file may declare a field of shifts by one of these names, and then has the key to itself.
YIELDING_KEYS = ("breaks", "paid_break", "standby", "counts", "step", "except", "location")
SHIFT_KEYS = ("start", "end", "length", "break", "roles", *YIELDING_KEYS)


@dataclass(frozen=True, eq=False)
class Choice:
    """The times at which a shift can be worked on a day."""

    times: tuple[Shift, ...]
    ranged: bool


@dataclass(frozen=True)
class DeclaredShift:
    entry: Entry
    code: Shift
    usual: Choice
    by_day: dict[int, Choice]  # where it is not the usual one

    def on(self, day: int | None) -> Choice:
        return self.usual if day is None else self.by_day.get(day, self.usual)

    @property
    def choices(self) -> list[Choice]:
        return list(dict.fromkeys((self.usual, *self.by_day.values())))

    def all_times(self) -> Iterator[Shift]:
        return (times for choice in self.choices for times in choice.times)


def read_shift(
    entry: Entry,
    declared: Collection[str],
    locations: Locations,
    calendar: Calendar,
    findings: Findings,
) -> DeclaredShift:
    """`declared` are the fields that rule files give to shifts."""
    taken = set(declared).intersection(YIELDING_KEYS)
    own = tuple(pair for pair in entry.fields.entries if pair[0].text not in taken)
    fields = Mapping(own, entry.fields.span)
    usual, by_day = _choice(entry.name, fields), dict[int, Choice]()
    for key, days, changed in read_exceptions(fields, calendar, findings):
        by_day |= dict.fromkeys(sorted(days), _choice(Scalar(entry.name.text, key.span), changed))
    place = first_of(fields, "location")
    code = replace(
        _spanning(usual.times) if usual.ranged else usual.times[0],
        location="" if place is None else locations.introduce(place),
        varies=usual.ranged or bool(by_day),
    )
    shift = DeclaredShift(entry, code, usual, by_day)
    if (step := first_of(fields, "step")) and not any(each.ranged for each in shift.choices):
        message = f"'{code.id}' has no range for its 'step'"
        findings.warn("no-effect", step.span, message, "write a range like start: 07:00..17:00")
    return shift


def _choice(name: Scalar, fields: Mapping) -> Choice:
    return Choice(read_times(name, fields), has_range(fields))


def _spanning(times: tuple[Shift, ...]) -> Shift:
    first = times[0]
    end = max((each.start or 0) + each.extent for each in times)
    return replace(first, extent=end - (first.start or 0))
