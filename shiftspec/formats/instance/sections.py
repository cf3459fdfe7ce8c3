"""The rows of an instance's sections, whether written in it or kept in a sheet beside it."""

import os
import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from shiftspec.compiler.diagnostics import input_error
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar, Sequence

from ..findings import Findings, some
from ..names import fold
from ..nodes import given, items, mapping, scalar, texts_in
from ..sheets import read_sheets, split_reference
from ..sheets.sheet import Sheet
from ..sheets.table import look_alikes, pick_sheet, read_rows
from .document import InstanceDocument

FROM = "from"  # the column that dates each of one employee's several rows
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


@dataclass(frozen=True)
class Entry:
    """An employee, a shift, a role, a kind of absence or a contract."""

    name: Scalar
    fields: Mapping


class Sections:
    def __init__(self, document: InstanceDocument, findings: Findings) -> None:
        self._document, self._findings = document, findings
        self._words = set() if document.generated else set(texts_in(document.root))
        self._read_as: dict[str, str] = {}  # by sheet: the table
        self._look_alikes: list[tuple[Sheet, list[Sheet]]] = []  # of each sheet that is read

    def rows(self, node: Node | None, table: str, columns: Collection[str]) -> list[Mapping]:
        if isinstance(node, Scalar) and not node.is_empty:
            return self._sheet_rows(node, table, columns)
        return [mapping(item) for item in items(node)]

    def entries(
        self, section: str, noun: str, columns: Collection[str], *, may_repeat: bool = False
    ) -> list[Entry]:
        """From `name: fields` entries, a list of names, or rows with a column of names."""
        node, id_keys = self._document.root.get(section), ("id", noun, "name")
        if isinstance(node, Mapping):
            entries = [Entry(key, _at(mapping(value), key)) for key, value in node.entries]
        elif isinstance(node, Sequence):
            entries = [_entry(item, id_keys) for item in node.items]
        else:
            rows = self.rows(node, section, [*id_keys, *columns])
            column = next((key for key in id_keys if any(key in row for row in rows)), "id")
            entries = [_entry(row, (column,)) for row in rows]
        names = [entry.name for entry in entries]
        if may_repeat and any(fold(k.text) == FROM for e in entries for k, _ in e.fields.entries):
            names = list({name.text: name for name in names}.values())
        _check_names(names, noun)
        self._words.update(entry.name.text for entry in entries)
        return entries

    def warn_of_unread_sheets(self) -> None:
        """To be called last: a sheet that looks like one table may be read as another."""
        read = {(sheet.file, sheet.name) for sheet, _ in self._look_alikes}
        for sheet, others in self._look_alikes:
            if names := [each.name for each in others if (each.file, each.name) not in read]:
                message = f"the sheet '{sheet.name}' is read, but not these like it: {some(names)}"
                hint = "put the rows on one sheet, and name it as FILE#SHEET"
                self._findings.warn("other-sheet", sheet.span(0), message, hint)

    def _sheet_rows(self, node: Scalar, table: str, columns: Collection[str]) -> list[Mapping]:
        path, name = split_reference(node.text, self._document.base)
        check_exists(path, node)
        self._findings.files.append(path)
        sheets = read_sheets(path, name, self._words)
        sheet = pick_sheet(sheets, table, columns)
        self._look_alikes.append((sheet, look_alikes(sheet, sheets, columns)))
        rows = read_rows(sheet, columns, self._findings)
        if rows:
            self._check_read_once(rows[0].span.file, node, table)
        elif table == "demand":  # a month may well have no leave, but hardly no work
            message = f"'{node.text}' has no rows, so no shift needs anyone"
            self._findings.warn("empty-table", node.span, message, "fill it in, or take it out")
        return rows

    def _check_read_once(self, sheet: str, node: Scalar, table: str) -> None:
        other = self._read_as.setdefault(os.path.realpath(sheet), table)
        if other != table:
            message = f"the rows of '{sheet}' are read both as '{other}' and as '{table}'"
            hint = "name another file, or a sheet as in 'book.xlsx#Leave'"
            self._findings.warn("repeated-file", node.span, message, hint)


def check_exists(path: Path, reference: Scalar) -> None:
    if not os.path.exists(path):
        hint = "a path starts from the instance's folder"
        raise input_error("missing-file", reference.span, f"there is no file '{path}'", hint)


def _at(fields: Mapping, name: Scalar) -> Mapping:
    return Mapping(fields.entries, name.span)


def _entry(node: Node, id_keys: tuple[str, ...]) -> Entry:
    if not isinstance(node, Mapping):
        return Entry(scalar(node), Mapping((), node.span))
    id_key = next((key for key in id_keys if given(node.get(key))), None)
    if id_key is None:
        hint = f"give it under '{id_keys[0]}'"
        raise input_error("missing-field", node.span, "this row has no name", hint)
    fields = tuple(entry for entry in node.entries if entry[0].text != id_key)
    return Entry(scalar(node[id_key]), Mapping(fields, node.span))


def _check_names(names: list[Scalar], noun: str) -> None:
    seen: dict[str, Scalar] = {}
    for name in names:
        if not name.text or name.text != name.text.strip() or _CONTROL.search(name.text):
            hint = "a name is one line of plain text, with no space at either end"
            raise input_error("bad-value", name.span, f"{name.text!r} cannot be a name", hint)
        if name.text in seen:
            message = f"the {noun} '{name.text}' is already on line {seen[name.text].span.line}"
            raise input_error("repeated-key", name.span, message, "keep one of them")
        seen[name.text] = name
