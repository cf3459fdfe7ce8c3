"""The fields that rules declare, filled in from rows."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from shiftspec.compiler.diagnostics import InputError, Span, did_you_mean, input_error
from shiftspec.compiler.language.loading.files import prelude
from shiftspec.compiler.typed_ast import FieldDecl, RuleSet
from shiftspec.compiler.types import Type, Value
from shiftspec.compiler.yaml_nodes import FLOW_HINT

from ..findings import Findings, some
from ..sheets.sheet import NOTE_MARK
from .rows import Rows
from .values import ValueReader


def declared(rules: RuleSet, owner: Type) -> list[FieldDecl]:
    return [decl for decl in rules.fields if decl.owner == owner]


def is_built_in(decl: FieldDecl) -> bool:
    return decl.span.file == prelude().document.span.file


@dataclass(frozen=True)
class FieldReader:
    values: ValueReader
    findings: Findings
    instance_file: str
    warn_of_undeclared: bool
    given: dict[FieldDecl, Span] = field(default_factory=dict)  # where each first has a value

    def column(self, decl: FieldDecl, rows: Rows, names: Sequence[str] = ()) -> list[Value]:
        """One value a row. `names` are the rows' own, where they have any."""
        nodes, picks = rows.distinct(decl.name)
        read = self.values.reader(decl.type, filter(None, nodes))
        values: list[Value] = [None] * len(nodes)
        if any(node is not None for node in nodes):
            self.given[decl] = rows.keys[decl.name].span
        for position, node in enumerate(nodes if picks else ()):
            with self.findings.collecting():
                if node is not None:
                    values[position] = read(node)
                elif decl.default is not None:
                    values[position] = self.values.constant(decl.default)
                elif not decl.optional:
                    lacking = [row for row, pick in enumerate(picks) if nodes[pick] is None]
                    raise missing_field(decl, rows, lacking, names)
        return [values[pick] for pick in picks]

    def check_keys(self, rows: Rows, known: Collection[str], owner: str) -> None:
        for name, key in rows.keys.items():
            if name not in known and key.lacks_colon:  # the value before it has lost its end
                message = f"'{name}' stands alone, with no 'key: ' before it"
                self.findings.error("unknown-key", key.span, message, FLOW_HINT)
            elif name not in known and self.warn_of_undeclared:
                message = f"no rule file declares '{name}' for {owner}, so it is not read"
                hint = f"the fields are {some(list(known), 15)}"
                if key.span.file != self.instance_file:
                    hint += f"; to keep a column of notes, start its heading with '{NOTE_MARK}'"
                hint = did_you_mean(name, known, hint)
                self.findings.warn("unknown-field", key.span, message, hint)


def missing_field(
    decl: FieldDecl, rows: Rows, lacking: list[int], names: Sequence[str]
) -> InputError:
    who = some([f"'{names[row]}'" for row in lacking]) if names else "this row"
    hint = f"the rules need it, as {decl.type}" + (f": {decl.about}" if decl.about else "")
    where = rows.written[lacking[0]].span
    return input_error("missing-field", where, f"'{decl.name}' is missing for {who}", hint)
