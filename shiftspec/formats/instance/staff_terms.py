"""What an employee's own rows and contracts say of them, day by day."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.timeline import ALWAYS, Timeline, layered, value_on
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar

from ..days import DayReader
from ..findings import Findings
from ..names import Names, fold
from ..nodes import given, scalar
from .sections import FROM, Entry

Pick = Callable[[Mapping], Node | None]  # finds one field or parameter in a row or a contract


def is_dated(node: Node | None) -> bool:
    return isinstance(node, Mapping) and isinstance(node.get("values"), Mapping)


def every_value(node: Node | None) -> list[Node]:
    """The node, or if it is dated, each of its values."""
    if isinstance(node, Mapping) and isinstance(values := node.get("values"), Mapping):
        return [*filter(None, [node.get("value")]), *(value for _, value in values.entries)]
    return [node] if node else []


def loosely(row: Mapping, name: str) -> Node | None:
    """The value under a key, however a sheet's heading spells it."""
    return next((given(node) for key, node in row.entries if fold(key.text) == name), None)


@dataclass(frozen=True)
class Terms:
    """One employee's."""

    name: Scalar
    rows: Sequence[tuple[int, Mapping]]  # each with its first day, oldest first
    contracts: Timeline[int]  # positions


class StaffTerms:
    def __init__(
        self, staff: list[Entry], contracts: list[Entry], calendar: Calendar, findings: Findings
    ) -> None:
        self.contracts, self._calendar, self._findings = contracts, calendar, findings
        self._names = Names("contract", (contract.name.text for contract in contracts))
        rows: dict[str, list[Entry]] = {}
        for entry in staff:
            rows.setdefault(entry.name.text, []).append(entry)
        self._has_dated_rows = len(rows) < len(staff)
        firsts = (loosely(entry.fields, FROM) for entry in staff if self._has_dated_rows)
        self._days = DayReader(calendar, [scalar(x).text for x in firsts if x], findings)
        self.people = list(map(self._terms, rows.values()))

    def steps(self, node: Node | None) -> Timeline[Node]:
        """A plain value, or one written `{value: 40h, values: {2027-03-08: 24h}}`."""
        if not (isinstance(node, Mapping) and isinstance(values := node.get("values"), Mapping)):
            return ((ALWAYS, given(node)),)
        for key, _ in node.entries:
            if key.text not in ("value", "values"):
                hint = "write it like {value: 40h, values: {2027-03-08: 24h}}"
                raise input_error("unknown-key", key.span, f"'{key.text}' is not read here", hint)
        days = DayReader(self._calendar, [key.text for key, _ in values.entries], self._findings)
        steps = {ALWAYS: given(node.get("value"))}
        for key, value in values.entries:
            if (day := days.day(key.text, key.span)) in steps:
                raise input_error("repeated-key", key.span, f"'{key.text}' is given twice")
            steps[day] = given(value)
        return tuple(sorted(steps.items()))

    def timeline(self, person: Terms, pick: Pick) -> Timeline[Node]:
        """The person's own value, and where there is none, that of the day's contract."""
        held = [
            (first, self.steps(None if position is None else pick(self.contracts[position].fields)))
            for first, position in person.contracts
        ]
        return layered([self._own(person.rows, pick), _in_turn(held)])

    def entry(self, person: Terms) -> Entry:
        """The fields as they are written: those of the person's contracts, under their own."""
        held = [self.contracts[n] for _, n in person.contracts if n is not None]
        own = [each for _, row in person.rows for each in row.entries if given(each[1]) or not held]
        entries = [*(each for contract in held for each in contract.fields.entries), *own]
        if len(held) == len(person.contracts) == 1:
            entries += [(key, held[0].name) for key, _ in own if key.text == "contract"]
        kept = (x for x in entries if not (self._has_dated_rows and fold(x[0].text) == FROM))
        return Entry(person.name, Mapping(tuple(kept), person.rows[0][1].span))

    def _own(self, rows: Sequence[tuple[int, Mapping]], pick: Pick) -> Timeline[Node]:
        """A later row changes only what it fills in."""
        filled = ((first, given(pick(row))) for first, row in rows)
        return _in_turn([(first, self.steps(node)) for first, node in filled if node])

    def _terms(self, entries: list[Entry]) -> Terms:
        rows: dict[int, Mapping] = {}
        for entry in entries:
            node = loosely(entry.fields, FROM) if self._has_dated_rows else None
            first = self._days.day(scalar(node).text, node.span) if node else ALWAYS
            if first in rows:
                message = (
                    f"the employee '{entry.name.text}' is already on line {rows[first].span.line}"
                )
                hint = f"keep one of them, or give each its own date under '{FROM}'"
                raise input_error("repeated-key", entry.name.span, message, hint)
            rows[first] = entry.fields
        ordered = sorted(rows.items())
        named = self._own(ordered, lambda row: row.get("contract")) if self.contracts else ()
        held = tuple(
            (first, None if node is None else self._names.position(scalar(node).text, node.span))
            for first, node in named
        )
        return Terms(entries[0].name, ordered, layered([held]))


def _in_turn(timelines: Sequence[tuple[int, Timeline[Node]]]) -> Timeline[Node]:
    """Each timeline from its own day until the next one's."""

    def steps() -> Iterator[tuple[int, Node | None]]:
        ends = [*(first for first, _ in timelines[1:]), -ALWAYS]
        for (first, timeline), end in zip(timelines, ends, strict=False):
            yield first, value_on(timeline, first)
            yield from (step for step in timeline if first < step[0] < end)

    return tuple(steps())
