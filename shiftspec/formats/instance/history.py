"""What each employee did, or may have done, on the days before the period."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from shiftspec.compiler.candidates import UNKNOWN, USUAL
from shiftspec.compiler.diagnostics import Span, did_you_mean, input_error
from shiftspec.compiler.ir.arrays import Ints
from shiftspec.compiler.yaml_nodes import Node, Scalar, Sequence

from ..days import MAX_DAYS
from ..findings import some
from ..nodes import given, pairs, scalar
from ..rosters.layout import Layout, LayoutFinder
from ..sheets import split_reference
from .limits import check_cells
from .sections import check_exists

_PAST = range(-1, -MAX_DAYS - 1, -1)

Known = tuple[int, int, tuple[int, ...]]  # employee, day, the duties that it may have held


def read_history(node: Node | None, base: Path, finder: LayoutFinder) -> Ints:
    """By employee and past day: the number of a list of duties in the finder's register."""
    if isinstance(node, Scalar) and given(node):
        known = list(_from_file(node, base, finder))
    else:
        known = list(_inline(node, finder))
    finder.findings.raise_errors()
    length = -min((day for _, day, _ in known), default=0)
    shape, register = (len(finder.employees.ids), length), finder.duties.register
    usual = set(register.lists[USUAL])
    if node is not None:
        check_cells((*shape, len(usual)), node.span)
    history = np.full(shape, UNKNOWN, dtype=np.int64)
    lists = {
        duties: UNKNOWN
        if len(duties) > 1 and usual <= {*duties}
        else register.list_of(sorted({*duties}))
        for duties in dict.fromkeys(duties for _, _, duties in known)
    }
    for employee, day, duties in known:
        history[employee, day] = lists[duties]
    return history


def _inline(node: Node | None, finder: LayoutFinder) -> Iterator[Known]:
    rows = [row for _, row in pairs(node) if isinstance(row, Scalar | Sequence)]
    duties = finder.duties.among(text for row in rows for text, _ in _cells(row))
    for name, row in pairs(node):
        with finder.findings.collecting():
            employee, cells = finder.employees.position(name.text, name.span), _cells(row)
            if len(cells) > MAX_DAYS:
                raise input_error(
                    "too-large", row.span, f"this history is over {MAX_DAYS:,} days long"
                )
            for day, (text, span) in enumerate(cells, -len(cells)):
                yield employee, day, duties.past(text, span, day)


def _cells(row: Node) -> list[tuple[str, Span]]:
    if isinstance(row, Sequence):
        return [(scalar(item).text, item.span) for item in row.items]
    line = scalar(row)
    words = re.finditer(r"[^\s,]+", line.text if given(line) else "")
    return [(word[0], line.locate(*word.span())) for word in words]


def _from_file(node: Scalar, base: Path, finder: LayoutFinder) -> Iterator[Known]:
    path, sheet = split_reference(node.text, base)
    check_exists(path, node)
    layout = finder.find(path, sheet, _PAST)
    last = max(day for day in layout.header.columns if day < 0)
    if last < -1:
        message = f"the history ends on {finder.calendar.label(last)}, so later days are unknown"
        finder.findings.warn("history-gap", node.span, message, "is it last period's roster?")
    _warn_of_strangers(layout, finder, node.span)
    read: dict[str, tuple[int, ...]] = {}
    for employee, day, text, place in layout.cells(_PAST):
        if text not in read:
            read[text] = ()
            with finder.findings.collecting():
                read[text] = layout.duties.past(text, layout.sheet.span(*place), day)
        yield employee, day, read[text]
    finder.findings.reading = layout.reading(_PAST, read.__getitem__)


def _warn_of_strangers(layout: Layout, finder: LayoutFinder, where: Span) -> None:
    """Once for them all. While someone on the staff has no row, one of them may be that person."""
    lacking = [name for n, name in enumerate(finder.employees.ids) if n not in layout.rows]
    # A row with no duties is a heading, unless its name is nearly that of someone without a row.
    alike = [each for each in layout.idle if did_you_mean(each.name, lacking)]
    strangers = layout.strangers + (alike if layout.rows else layout.idle)
    if not strangers:
        if not layout.rows:
            hint = f"name its rows as in the instance: {some(lacking)}"
            finder.findings.warn("missing-employee", where, "the history has nobody's row", hint)
        return
    names = some([f"'{each.name}'" for each in strangers])
    message = f"the history of {names} is not read, as nobody on the staff has that name"
    if lacking:
        hint = f"it has no row for {some(lacking)}: correct the name if that is the same person, "
        hint += "and delete the row of anyone who has left"
        finder.findings.warn("unknown-employee", strangers[0].span, message, hint)
    else:
        hint = "everyone on the staff has a row, so nothing is lost if they have left"
        finder.findings.warn("former-employee", strangers[0].span, message, hint)
