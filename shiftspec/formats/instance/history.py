"""What each employee did, or may have done, on the days before the period."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from shiftspec.compiler.arrays import Ints
from shiftspec.compiler.diagnostics import InputError, Span, input_error
from shiftspec.compiler.problem.candidates import UNKNOWN, USUAL
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar, Sequence

from ..cut_nights import Row, join_nights
from ..days import MAX_DAYS
from ..duties import ANYTHING
from ..nodes import given, pairs, scalar
from ..rosters.cells import warn_of_unstated_break
from ..rosters.layout import Layout, LayoutFinder
from .history_files import PAST, history_layouts
from .limits import check_cells
from .past_duties import PastDuties
from .sections import Entry

_READ = range(-MAX_DAYS, 1)  # the period's first day may end a night

Options = tuple[int, ...]  # the duties that a day may have held
Known = tuple[int, int, Options]  # for an employee and a day


def read_history(node: Node | None, base: Path, finder: LayoutFinder, kinds: list[Entry]) -> Ints:
    """By employee and past day: the number of a list of duties in the finder's register.

    Kinds of absence that only the history has are added to `kinds`.
    """
    past = PastDuties(kinds)
    if node is None or isinstance(node, Mapping) or not given(node) or _is_empty_list(node):
        known = list(_inline(node if isinstance(node, Mapping) else None, finder, past))
    else:
        known = _Files(history_layouts(node, base, finder), finder, past).read()
    past.warn(finder.findings)
    finder.findings.raise_errors()
    length = -min((day for _, day, _ in known), default=0)
    shape, register = (len(finder.employees.ids), length), finder.duties.register
    usual = set(register.lists[USUAL])
    if node is not None:
        check_cells((*shape, len(usual)), node.span)
    history = np.full(shape, UNKNOWN, dtype=np.int64)
    lists = {
        duties: UNKNOWN
        if ANYTHING in duties or (len(duties) > 1 and usual <= {*duties})
        else register.list_of(sorted({*duties}))
        for duties in dict.fromkeys(duties for _, _, duties in known)
    }
    for employee, day, duties in known:
        history[employee, day] = lists[duties]
    return history


def _is_empty_list(node: Node) -> bool:
    return isinstance(node, Sequence) and not node.items


def _inline(node: Node | None, finder: LayoutFinder, past: PastDuties) -> Iterator[Known]:
    rows = [row for _, row in pairs(node) if isinstance(row, Scalar | Sequence)]
    duties = finder.duties.among(text for row in rows for text, _ in _cells(row))
    for name, row in pairs(node):
        with finder.findings.collecting():
            employee, cells = finder.employees.position(name.text, name.span), _cells(row)
            if len(cells) > MAX_DAYS:
                raise input_error(
                    "too-large", row.span, f"this history is over {MAX_DAYS:,} days long"
                )
            texts = {
                day: duties.beside_absences(text, employee, day)
                for day, (text, _) in enumerate(cells, -len(cells))
            }
            join_nights(texts, duties)
            for day, text in texts.items():
                yield employee, day, past.options(text, day, cells[day][1], duties, in_file=False)


def _cells(row: Node) -> list[tuple[str, Span]]:
    if isinstance(row, Sequence):
        return [(scalar(item).text, item.span) for item in row.items]
    line = scalar(row)
    words = re.finditer(r"[^\s,]+", line.text if given(line) else "")
    return [(word[0], line.locate(*word.span())) for word in words]


class _Files:
    """Where files share a day they must agree, though one may know more than the other."""

    def __init__(self, layouts: list[Layout], finder: LayoutFinder, past: PastDuties) -> None:
        self._layouts, self._finder, self._past = layouts, finder, past
        self._findings = finder.findings
        self._refused: set[str] = set()
        self._held = [Counter[Options]() for _ in layouts]
        self._joined = [0] * len(layouts)
        self._without_break: list[tuple[str, Span]] = []

    def read(self) -> list[Known]:
        known = [
            (employee, day, options)
            for employee in range(len(self._finder.employees.ids))
            for day, options in self._days_of(employee).items()
        ]
        for layout, held, joined in zip(self._layouts, self._held, self._joined, strict=True):
            undeclared = self._past.undeclared({duty for options in held for duty in options})
            reading = replace(layout.reading(PAST, held, joined), undeclared=undeclared)
            self._findings.history.append(reading)
        if self._without_break:
            code, where = self._without_break[0]
            warn_of_unstated_break(code, len(self._without_break), where, self._findings)
        return known

    def _days_of(self, employee: int) -> dict[int, Options]:
        days: dict[int, Options] = {}
        sources: dict[int, Layout] = {}
        for n, row in self._rows(employee).items():
            layout = self._layouts[n]
            for day, text in row.items():
                if day not in PAST:
                    continue
                options = self._options(text, employee, day, layout)
                self._held[n][options] += 1
                if day in days:
                    both = self._in_both(days[day], options)
                    if not both and options and days[day]:
                        self._refuse(employee, day, layout, sources[day])
                    options = both
                days[day], sources[day] = options, layout
        return days

    def _rows(self, employee: int) -> dict[int, Row]:
        """By file, with the nights joined that are cut within it, or between it and another."""
        layouts = self._layouts
        rows = {
            n: each.row(employee, _READ) for n, each in enumerate(layouts) if employee in each.rows
        }
        for n, row in rows.items():
            self._joined[n] += join_nights(row, layouts[n].duties)
        for n, row in rows.items():
            first = min(row)
            for earlier in (each for each in rows.values() if first - 1 in each):
                seam = {first - 1: earlier[first - 1], first: row[first]}
                self._joined[n] += join_nights(seam, layouts[n].duties, seams=(first,))
                earlier[first - 1], row[first] = seam.values()
        return rows

    def _options(self, text: str, employee: int, day: int, layout: Layout) -> Options:
        if text not in self._refused:
            where, duties = partial(layout.span, employee, day), layout.duties
            try:
                options = self._past.options(text, day, where, duties, in_file=True)
            except InputError:
                self._refused.add(text)
                with self._findings.collecting():
                    raise
            else:
                if code := duties.records.without_break.get(options[0]):
                    first = self._without_break[:1]
                    self._without_break.append(first[0] if first else (code, where()))
                return options
        return ()

    def _in_both(self, one: Options, other: Options) -> Options:
        if ANYTHING in one or ANYTHING in other:
            return other if ANYTHING in one else one
        duties = self._finder.duties.duties
        work = {duties[n].parts for n in one} - {()}
        return tuple(n for n in other if n in one or duties[n].parts in work)

    def _refuse(self, employee: int, day: int, layout: Layout, other: Layout) -> None:
        name, label = self._finder.employees.ids[employee], self._finder.calendar.label(day)
        here, there = (each.text(employee, day)[:40] or "off" for each in (layout, other))
        message = f"{name} has '{here}' on {label}, but '{there}' in {other.span(employee, day)}"
        hint = "correct one of the two, or take one file out of the history"
        if not (layout.header.dated and other.header.dated):
            hint = (
                "head the columns with dates: bare numbers are read as the days before the period"
            )
        self._findings.error("history-conflict", layout.span(employee, day), message, hint)
