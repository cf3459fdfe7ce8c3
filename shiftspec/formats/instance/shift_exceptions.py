"""The days on which a shift has other times: `except: {Fri: {end: 12:00}}`."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from shiftspec.compiler.calendar import MINUTES_PER_DAY, Calendar
from shiftspec.compiler.diagnostics import InputError, Span, did_you_mean, input_error
from shiftspec.compiler.types import CLOCK
from shiftspec.compiler.values import show
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar, Sequence, parse_document

from ..days import MAX_DAYS, DayReader, seems_wrong_year
from ..findings import Findings
from ..nodes import first_of, given
from .breaks import BREAK_KEYS
from .shift_ranges import has_range
from .spellings import part_of, read_band

_KEYS = ("start", "end", "length", *BREAK_KEYS, "counts", "step")
_FORM = "write it like {Fri: {end: 12:00}}, or in a cell like Fri: 08:00-12:00"


def read_exceptions(
    fields: Mapping, calendar: Calendar, findings: Findings
) -> Iterator[tuple[Scalar, set[int], Mapping]]:
    """Each entry's key, its days, and the shift's fields on them. A later entry comes first."""
    node = first_of(fields, "except")
    entries = () if node is None else _entries(node)
    reader, taken = DayReader(calendar, [key.text for key, _ in entries], findings), set[int]()
    for key, changes in reversed(entries):
        picked = reader.select(key.text, key.span, MAX_DAYS).days
        days = {*picked} - taken
        taken |= days
        if not days:
            hint = "a later entry comes first, so put this one last"
            hint = hint if picked else "check its days, and that the instance has 'holidays'"
            findings.warn("no-effect", key.span, f"'{key.text}' changes no day's times", hint)
        elif seems_wrong_year(calendar, picked):
            message = f"'{key.text}' is far from the period"
            findings.warn("outside-period", key.span, message, "check its year")
        yield key, days, _changed(fields, _changes(changes))


def _entries(node: Node) -> tuple[tuple[Scalar, Node], ...]:
    if isinstance(node, Scalar):
        text = node.text if node.text.startswith("{") else f"{{{node.text}}}"
        with suppress(InputError):
            node = _placed(parse_document(re.sub("[;\n]", ",", text), node.span.file), node.span)
    if not isinstance(node, Mapping):
        raise input_error("wrong-shape", node.span, "'except' takes days, each with times", _FORM)
    return node.entries


def _placed(node: Node, span: Span) -> Node:
    """What was parsed from one cell, with that cell's place."""
    if isinstance(node, Mapping):
        entries = ((Scalar(key.text, span), _placed(item, span)) for key, item in node.entries)
        return Mapping(tuple(entries), span)
    if isinstance(node, Sequence):
        return Sequence(tuple(_placed(item, span) for item in node.items), span)
    return Scalar(node.text, span, node.style)


def _changes(node: Node) -> Mapping:
    if isinstance(node, Scalar) and (band := read_band(node)):
        ends = {"start": band[0], "end": sum(band) % MINUTES_PER_DAY}
        entries = ((part_of(node, k), part_of(node, show(at, CLOCK))) for k, at in ends.items())
        return Mapping(tuple(entries), node.span)
    if not isinstance(node, Mapping) or not any(given(value) for _, value in node.entries):
        raise input_error("wrong-shape", node.span, "these days are given no times", _FORM)
    for key, _ in node.entries:
        if key.text not in _KEYS:
            hint = did_you_mean(key.text, _KEYS, f"it can change {', '.join(_KEYS)}")
            raise input_error("unknown-key", key.span, f"'except' cannot change '{key.text}'", hint)
    return node


def _changed(fields: Mapping, changes: Mapping) -> Mapping:
    """Whatever is not changed stays, unless it would contradict a change."""
    dropped = {key.text for key, _ in changes.entries}
    if dropped & {*BREAK_KEYS}:
        dropped |= {*BREAK_KEYS}
    merged = _without(fields, dropped, changes)
    if first_of(merged, "end") and first_of(merged, "length"):
        if has_range(merged):
            if {"start", "end"} <= dropped and not has_range(changes):
                dropped.add("length")
        else:
            dropped.add("end" if "length" in changes else "length")
    return _without(fields, dropped, changes)


def _without(fields: Mapping, dropped: set[str], changes: Mapping) -> Mapping:
    kept = (entry for entry in fields.entries if entry[0].text not in dropped)
    return replace(changes, entries=(*kept, *changes.entries))
