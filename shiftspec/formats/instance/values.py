"""Document nodes as values of the types that rules declare."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.typed_ast import Call, Const, Expr, Name
from shiftspec.compiler.types import CLOCK, DATE, DAY, INSTANT, WEEKDAY, Type, Value
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar

from ..dates import DateReader
from ..days import DayReader, find_weekdays
from ..findings import Findings
from ..names import Names
from ..nodes import items, scalar
from .spellings import read_plain, read_whole

Read = Callable[[Node], Value]


@dataclass(frozen=True)
class ValueReader:
    calendar: Calendar
    names: dict[Type, Names]
    findings: Findings

    def reader(self, type: Type, column: Iterable[Node]) -> Read:
        """Reads any node of a column. The whole column is evidence of how dates are spelled."""
        if type.kind == "list":
            return self._list_reader(type, column)
        if type.kind == "map":
            return self._map_reader(type, list(column))
        texts = (node.text for node in column if isinstance(node, Scalar))
        if names := self.names.get(type):
            return lambda node: names.position(scalar(node).text, node.span)
        if type == DATE:
            dates = DateReader(texts, order=self.calendar.date_order)
            return lambda node: dates.read(scalar(node).text, node.span)
        if type == DAY:
            days = DayReader(self.calendar, texts, self.findings)
            return lambda node: days.day(scalar(node).text, node.span)
        if type == INSTANT:
            return self._instant_reader(texts)
        return lambda node: read_plain(node, type)

    def read(self, node: Node, type: Type) -> Value:
        return self.reader(type, [node])(node)

    def constant(self, expr: Expr) -> Value:
        """A field's default."""
        match expr:
            case Const():
                return expr.value
            case Name():
                return self.names[expr.type].position(expr.text, expr.span)
            case Call(function="list"):
                return tuple(map(self.constant, expr.args))
            case Call(function="map"):
                parts = [self.constant(arg) for arg in expr.args]
                return dict(zip(parts[::2], parts[1::2], strict=True))
            case Call(function="day"):
                return self.read(Scalar(str(self.constant(expr.args[0])), expr.span), DAY)
        raise input_error("bad-value", expr.span, "a default must be a plain value")

    def _list_reader(self, type: Type, column: Iterable[Node]) -> Read:
        assert type.item is not None
        if type.item == WEEKDAY:
            return lambda node: tuple(day for item in items(node) for day in read_weekdays(item))
        read = self.reader(type.item, (item for node in column for item in _items_if_any(node)))
        return lambda node: tuple(map(read, items(node)))

    def _map_reader(self, type: Type, column: list[Node]) -> Read:
        assert type.key is not None and type.item is not None
        known = [pair for node in column if isinstance(node, Mapping) for pair in node.entries]
        read_key = self.reader(type.key, (key for key, _ in known))
        read_item = self.reader(type.item, (item for _, item in known))

        def read(node: Node) -> Value:
            values: dict[Value, Value] = {}
            for key, item in map_entries(node):
                if (found := read_key(key)) in values:
                    raise input_error("repeated-key", key.span, f"'{key.text}' is given twice")
                values[found] = read_item(item)
            return values

        return read

    def _instant_reader(self, texts: Iterable[str]) -> Read:
        days = DayReader(self.calendar, [_day_and_clock(text)[0] for text in texts], self.findings)

        def read(node: Node) -> Value:
            day, clock = _day_and_clock(scalar(node).text)
            minute = read_whole(Scalar(clock, node.span), CLOCK)
            return self.calendar.instant(days.day(day, node.span), minute)

        return read


def _day_and_clock(text: str) -> tuple[str, str]:
    match = re.fullmatch(r"(.+)[ T](\d\d?:\d\d(?::00)?)", text)
    return (match[1], match[2]) if match else (text, "00:00")


def read_weekdays(node: Node) -> tuple[int, ...]:
    """`Sat`, or a range such as `Mon-Fri`."""
    return find_weekdays(scalar(node).text) or (read_whole(node, WEEKDAY),)


def _items_if_any(node: Node) -> tuple[Node, ...]:
    return () if isinstance(node, Mapping) else items(node)


def map_entries(node: Node) -> Iterator[tuple[Scalar, Node]]:
    """A map's entries. In one cell they are written `E=3, N=0`."""
    if isinstance(node, Mapping):
        yield from node.entries
        return
    for item in items(node):
        text = scalar(item).text
        key, sign, value = text.partition("=" if "=" in text else ":")
        if not sign:
            hint = "write it like {E: 3, N: 0}, or in a cell like E=3, N=0"
            raise input_error(
                "wrong-shape", item.span, f"'{text[:60]}' is no key with a value", hint
            )
        yield Scalar(key.strip(), item.span, '"'), Scalar(value.strip(), item.span, '"')
