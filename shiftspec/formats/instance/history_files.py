"""The roster files that a history names, one by one or by a pattern."""

import glob
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from shiftspec.compiler.diagnostics import (
    Diagnostic,
    InputError,
    Span,
    did_you_mean,
    input_error,
    warning,
)
from shiftspec.compiler.yaml_nodes import Node, Scalar, Sequence

from ..days import MAX_DAYS
from ..findings import some
from ..nodes import scalar
from ..rosters.dating import Dating
from ..rosters.header import find_headers
from ..rosters.layout import Layout, LayoutFinder
from ..sheets import read_sheets, split_reference
from .sections import check_exists

PAST = range(-1, -MAX_DAYS - 1, -1)
MAX_FILES = 1000
_LOCK_FILE = "~$"  # Excel's, beside a workbook that is open


def history_layouts(node: Node, base: Path, finder: LayoutFinder) -> list[Layout]:
    """Oldest first. Gaps, and rows of people who are not on the staff, are warned of."""
    layouts: dict[tuple[str, str], Layout] = {}
    for name in map(scalar, node.items if isinstance(node, Sequence) else [node]):
        for layout in _layouts(name, base, finder):
            layouts.setdefault((os.path.realpath(layout.sheet.file), layout.sheet.name), layout)
    found = sorted(layouts.values(), key=lambda layout: min(layout.header.columns))
    _warn_of_gaps(found, finder, node.span)
    strangers = filter(None, (_strangers(layout, finder, node.span) for layout in found))
    finder.findings.diagnostics += {each.code: each for each in strangers}.values()
    return found


def _layouts(name: Scalar, base: Path, finder: LayoutFinder) -> Iterator[Layout]:
    path, sheet = split_reference(name.text, base)
    pattern = name.text.partition("#")[0]
    if os.path.exists(path) or not glob.has_magic(pattern):
        check_exists(path, name)
        yield finder.find(path, sheet, PAST)
        return
    paths = [base / each for each in sorted(glob.glob(pattern, root_dir=base))]
    paths = [each for each in paths if each.is_file() and not each.name.startswith(_LOCK_FILE)]
    if not paths:
        hint = "a pattern starts from the instance's folder"
        raise input_error("missing-file", name.span, f"no file is like '{path}'", hint)
    if len(paths) > MAX_FILES:
        message = f"over {MAX_FILES:,} files are like '{path}'"
        raise input_error("too-large", name.span, message, "narrow the pattern")
    for path in paths:
        try:
            yield finder.find(path, sheet, PAST)
        except InputError:
            if not _is_later(path, sheet, finder):
                raise
            finder.findings.files.remove(path)  # it may be the plan that is about to be written


def _is_later(path: Path, name: str | None, finder: LayoutFinder) -> bool:
    """Whether it has dates, and none before the period."""
    days: list[int] = []
    dating = Dating(finder.calendar, PAST, finder.employees, finder.duties)
    with suppress(InputError):
        for sheet in read_sheets(path, name, finder.employees.ids):
            headers = find_headers(sheet, finder.calendar, PAST, dating.is_hours)
            runs = (each.columns for each in headers if each.dated and len(each.columns) > 1)
            days += (min(columns) for columns in runs)
    return min(days, default=-1) >= 0


def _warn_of_gaps(layouts: list[Layout], finder: LayoutFinder, where: Span) -> None:
    label, findings = finder.calendar.label, finder.findings
    gaps, last = [], None
    for layout in layouts:
        days = [day for day in layout.header.columns if day < 0]
        if last is not None and min(days) > last + 1:
            gaps.append("..".join(map(label, sorted({last + 1, min(days) - 1}))))
        last = max(days) if last is None else max(last, *days)
    if gaps:
        message = f"no file of the history has {some(gaps)}, so those days are unknown"
        findings.warn("history-gap", where, message, "add the roster of those days")
    if last is None:
        message = "no file of the history has a day before the period"
        findings.warn("history-gap", where, message, "add last period's roster")
    elif last < -1:
        message = f"the history ends on {label(last)}, so later days are unknown"
        findings.warn("history-gap", where, message, "is it last period's roster?")


def _strangers(layout: Layout, finder: LayoutFinder, where: Span) -> Diagnostic | None:
    """A warning. While someone on the staff has no row, a stranger may be that person."""
    lacking = [name for n, name in enumerate(finder.employees.ids) if n not in layout.rows]
    # A row with no duties is a heading, unless its name is nearly that of someone without a row.
    alike = [each for each in layout.idle if did_you_mean(each.name, lacking)]
    strangers = layout.strangers + (alike if layout.rows else layout.idle)
    if not strangers:
        hint = f"name its rows as in the instance: {some(lacking)}"
        message = "the history has nobody's row"
        return None if layout.rows else warning("missing-employee", where, message, hint)
    names = some([f"'{each.name}'" for each in strangers])
    message = f"the history of {names} is not read, as nobody on the staff has that name"
    if lacking:
        hint = f"it has no row for {some(lacking)}: correct the name if that is the same person, "
        hint += "and delete the row of anyone who has left"
        return warning("unknown-employee", strangers[0].span, message, hint)
    hint = "everyone on the staff has a row, so nothing is lost if they have left"
    return warning("former-employee", strangers[0].span, message, hint)
