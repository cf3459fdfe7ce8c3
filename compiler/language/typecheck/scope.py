"""The variables in reach of an expression, and how a `for` adds one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...diagnostics import Span, input_error
from ...traversal import expression_of
from ...typed_ast import Aggregate, Call, Clause, Const, Expr, For, Var
from ...types import INT, Type, list_of
from ..loading.files import RuleFile
from ..loading.namespace import Definition
from .coercion import call
from .duty_loops import duty_loop, is_duties
from .operators import compare, item_type

# The type of what could not be checked. Nothing built on it is blamed again.
BROKEN = Type("broken")


def broken(span: Span) -> Expr:
    return Expr(BROKEN, span, False)


def is_broken(*parts: Clause) -> bool:
    return any(expression_of(part).type == BROKEN for part in parts)


@dataclass(frozen=True)
class Scope:
    file: RuleFile
    variables: Mapping[str, Expr] = field(default_factory=dict)  # by the name written
    arguments: Mapping[str, Expr] = field(default_factory=dict)
    bound: frozenset[str] = frozenset()  # the names of the enclosing `For` clauses
    inlining: tuple[Definition, ...] = ()

    def inside(self, definition: Definition, args: Sequence[Expr]) -> Scope:
        """The scope of a definition's body, which sees none of the caller's variables."""
        arguments = dict(zip(definition.parameters, args, strict=True))
        return Scope(definition.file, {}, arguments, self.bound, (*self.inlining, definition))

    def looping(self, name: str, source: Expr, serial: int) -> tuple[Sequence[Clause], Scope]:
        """The clauses that `for name in source` becomes, and the scope after them."""
        unique = f"{name}#{serial}" if self.inlining or name in self.bound else name
        clauses, item = _loop(unique, source)
        names = {clause.name for clause in clauses if isinstance(clause, For)}
        if names & self.bound:
            message = "a list that depends on the roster cannot be looped over inside its own loop"
            raise input_error(
                "reads-roster", source.span, message, "write the list out a second time"
            )
        variables = {**self.variables, name: item}
        return clauses, replace(self, variables=variables, bound=self.bound | names)


def _loop(name: str, source: Expr) -> tuple[Sequence[Clause], Expr]:
    """Clauses over fixed sets only, and the item in terms of their variables."""
    span = source.span
    kind = BROKEN if is_broken(source) else item_type(source, "")
    match source:
        case Call() if is_duties(source):
            return duty_loop(name, source)
        case Aggregate(reads_roster=True):
            return source.clauses, source.element
        case Call(reads_roster=True) if source.function != "list":
            message = "the choice of a list cannot depend on the roster"
            raise input_error("reads-roster", span, message, "loop over each list on its own")
        case Call(reads_roster=True):
            positions = call(
                "range", list_of(INT), span, _int(0, span), _int(len(source.args), span)
            )
            return [For(name, positions)], _pick(Var(INT, span, False, name), source.args, 0, kind)
    return [For(name, source)], Var(kind, span, False, name)


def _pick(position: Var, items: Sequence[Expr], first: int, kind: Type) -> Expr:
    """The item at `position`, where `items` starts at `first`."""
    if len(items) == 1:
        return items[0]
    half, span = len(items) // 2, position.span
    is_early = compare(span, ["<"], [position, _int(first + half, span)])
    early = _pick(position, items[:half], first, kind)
    return call(
        "if", kind, span, is_early, early, _pick(position, items[half:], first + half, kind)
    )


def _int(value: int, span: Span) -> Expr:
    return Const(INT, span, False, value)
