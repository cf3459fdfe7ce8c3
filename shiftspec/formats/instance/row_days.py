"""The days that each row of a table names: by a selector, by `from` and `to`, or by both."""

import re
from collections.abc import Set
from dataclasses import dataclass, replace

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import Span, input_error
from shiftspec.compiler.yaml_nodes import Mapping, Node

from ..days import DayReader, Selection
from ..findings import Findings
from ..nodes import first_of, joined
from ..sheets.table import Cell
from .limits import check_rows
from .rows import Rows

DAY_KEYS = ("days", "day", "date", "dates")
RANGE_KEYS = ("from", "to")


def days_by_row(
    table: str,
    rows: Rows,
    taken: Set[str],
    every_day: bool,
    margin: int,
    reach: tuple[int, int],
    calendar: Calendar,
    findings: Findings,
) -> list[Selection | None]:
    """None for a row that is refused. `taken` are the table's other columns."""
    keys = [key for key in (*DAY_KEYS, *RANGE_KEYS) if key in rows.keys and key not in taken]
    columns = {key: rows.distinct(key) for key in keys or DAY_KEYS[1:2]}
    texts = [joined(node) for nodes, _ in columns.values() for node in nodes if node]
    reader = _Reader(
        DayReader(calendar, texts, findings), calendar.length, every_day, margin, reach
    )
    picks = list(zip(*(picks for _, picks in columns.values()), strict=True))
    days: dict[tuple[int, ...], Selection | None] = {}
    blanks: dict[tuple[int, ...], str] = {}
    listed = 0
    for row, pick in zip(rows.written, picks, strict=True):
        if pick not in days:
            days[pick] = None
            nodes = ((key, columns[key][0][n]) for key, n in zip(columns, pick, strict=True))
            filled = {key: node for key, node in nodes if node}
            with findings.collecting():
                days[pick] = selection = reader.days(filled, row.span)
                blanks[pick] = _blank_key(keys, filled.keys())
                listed += 0 if isinstance(selection.days, range) else len(selection.days)
            check_rows(listed, table, row.span)
    _warn_of_blanks(table, rows, [blanks.get(pick, "") for pick in picks], findings)
    return [days[pick] for pick in picks]


def _blank_key(keys: list[str], filled: Set[str]) -> str:
    """The column of days in which a row's blank stands for many days, if there is one."""
    if filled & {*DAY_KEYS}:
        return ""
    return next((k for k in keys if k not in filled and (k in RANGE_KEYS or not filled)), "")


def _warn_of_blanks(table: str, rows: Rows, blanks: list[str], findings: Findings) -> None:
    """In a sheet, a blank as often means "as above", or a single day."""
    found = [
        (row, key)
        for row, key in zip(rows.written, blanks, strict=True)
        if key and (key in row or _is_from_sheet(row))
    ]
    if not found:
        return
    row, key = found[0]
    meaning, hint = "holds on every day", "fill in its days, or write 'all' under 'days'"
    if first_of(row, *RANGE_KEYS):
        edge = "until the period ends" if key == "to" else "from the period's start"
        meaning, hint = f"holds {edge}", "fill in the day that is meant"
    message = f"this row of '{table}' leaves '{key}' blank, so it {meaning}"
    findings.warn_of_rows("blank-day", [row.span for row, _ in found], message, hint)


def _is_from_sheet(row: Mapping) -> bool:
    return any(isinstance(node, Cell) for _, node in row.entries)


@dataclass(frozen=True)
class _Reader:
    reader: DayReader
    length: int
    every_day: bool
    margin: int  # the days on either side of the period on which a row still recurs
    reach: tuple[int, int]  # the days before and after it to which `from` and `to` can carry that

    def days(self, nodes: dict[str, Node], span: Span) -> Selection:
        selectors = [key for key in nodes if key in DAY_KEYS]
        if len(selectors) > 1:
            message = f"'{selectors[0]}' and '{selectors[1]}' both name this row's days"
            raise input_error("repeated-key", span, message, "keep one of them")
        if not nodes and not self.every_day:
            hint = "give 'day', 'days', or 'from' and 'to'"
            raise input_error("missing-field", span, "this row names no day", hint)
        ends = {key: self._end(nodes[key]) for key in RANGE_KEYS if key in nodes}
        first = ends.get("from", min(-self.margin, ends.get("to", 0)))
        last = ends.get("to", max(first, self.length - 1 + self.margin))
        limits = self.reader.between(first, last, span)
        if not selectors:
            return Selection(limits)
        text, where = joined(nodes[selectors[0]]), nodes[selectors[0]].span
        before, after = min(-first, self.reach[0]), min(last + 1 - self.length, self.reach[1])
        margin = max(self.margin, before, after)
        found = self.reader.select(text, where, margin) if text else Selection([])
        return replace(found, days=[day for day in found.days if day in limits]) if ends else found

    def _end(self, node: Node) -> int:
        if re.fullmatch(r"\d\d?:\d\d", joined(node)):
            hint = "clock times go under 'start' and 'end'"
            raise input_error("bad-value", node.span, "'from' and 'to' take days", hint)
        return self.reader.day(joined(node), node.span)
