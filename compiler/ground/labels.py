"""Words for the values that a case's variables hold."""

from datetime import date
from zoneinfo import ZoneInfo

import numpy as np

from ..arrays import Ints, distinct, full
from ..calendar import MINUTES_PER_DAY
from ..ir.program import Binding
from ..types import (
    BOOL,
    DATE,
    DAY,
    DUTY,
    EMPLOYEE,
    INSTANT,
    INTERVAL,
    NAMED,
    QUANTITIES,
    SHIFT,
    SPAN,
    TEXT,
    Type,
)
from ..values import show
from .instance_data import InstanceData
from .value_encoding import MISSING, to_fraction, unpair


def label(data: InstanceData, code: int, kind: Type) -> str:
    if kind in NAMED:
        return data.problem.ids(kind)[code]
    if kind == DAY:
        return data.calendar.label(code)
    if kind == DUTY:
        return data.problem.duties[unpair(code)[1]].id
    if kind == INSTANT:
        return _clock_time(data, code)
    if kind in (SPAN, INTERVAL):
        return "..".join(label(data, end, DAY if kind == SPAN else INSTANT) for end in unpair(code))
    if kind == TEXT:
        return data.texts[code]
    if kind.kind == "row":
        return f"{kind.table} {code + 1}"
    if kind.kind in ("list", "map"):
        start, length = unpair(code)
        items = data.heap.array[start : start + length].tolist()
        return f"[{', '.join(label(data, item, kind.key or kind.item or kind) for item in items)}]"
    if kind in QUANTITIES:
        return show(to_fraction(code), kind)
    return show(
        date.fromordinal(code) if kind == DATE else bool(code) if kind == BOOL else code, kind
    )


def _clock_time(data: InstanceData, instant: int) -> str:
    calendar = data.calendar
    if calendar.start is None:
        day, minute = divmod(instant, MINUTES_PER_DAY)
        return f"{day} {minute // 60:02}:{minute % 60:02}"
    moment = calendar.moment(0, 0) + np.timedelta64(instant, "m").item()
    return f"{moment.astimezone(ZoneInfo(calendar.timezone)):%Y-%m-%d %H:%M}"


def binding(data: InstanceData, name: str, kind: Type, codes: Ints) -> Binding:
    sample, index = distinct(codes)
    values = codes[sample]
    columns = _telling_columns(data, kind, values) if kind.kind == "row" else []
    columns = columns or [(kind, values)]
    employee = next((codes for of, codes in columns if of == EMPLOYEE), full(len(values), -1))
    days = [range(0)] * len(values)
    for of, column in reversed(columns):
        if of == DUTY:
            of, column = DAY, unpair(column)[0]
        if of in (DAY, SPAN):
            ends = zip(*((column, column) if of == DAY else unpair(column)), strict=True)
            days = [range(0) if a == MISSING else range(a, b + 1) for a, b in ends]
    words = zip(*(_labels(data, of, column) for of, column in columns), strict=True)
    labels = tuple(" ".join(filter(None, row)) for row in words)
    return Binding(name, kind, index, labels, np.maximum(employee, -1), tuple(days))


def _telling_columns(data: InstanceData, row: Type, rows: Ints) -> list[tuple[Type, Ints]]:
    """The columns that say who, when and what a table's rows are about."""
    decls = {decl.name: decl for decl in data.problem.fields if decl.owner == row}
    telling = (*NAMED, DAY, INSTANT)
    columns = [(d.type, data.field(d)[rows]) for d in decls.values() if d.type in telling]
    if (listed := decls.get("shifts")) and listed.type.item == SHIFT and "shift" in decls:
        lists = data.field(listed)[rows]
        columns.append((listed.type, np.where(unpair(lists)[1] > 1, lists, MISSING)))
    if (place := decls.get("location")) and place.type == TEXT:
        places = data.field(place)[rows]
        if (named := decls.get("shift")) and named.type == SHIFT:  # an open shift's id has its own
            opened = [n for n, shift in enumerate(data.problem.shifts) if shift.is_open]
            places = np.where(np.isin(data.field(named)[rows], opened), MISSING, places)
        columns.append((TEXT, places))
    return columns


def _labels(data: InstanceData, kind: Type, codes: Ints) -> list[str]:
    words = {code: label(data, code, kind) for code in set(codes.tolist()) - {MISSING}}
    return [words.get(code, "") for code in codes.tolist()]
