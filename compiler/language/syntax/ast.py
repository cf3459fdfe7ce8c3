"""The syntax tree of an expression, as written."""

from __future__ import annotations

from dataclasses import dataclass

from ...diagnostics import Span
from ...types import Type, Value


@dataclass(frozen=True, eq=False)
class Syntax:
    span: Span


@dataclass(frozen=True, eq=False)
class Literal(Syntax):
    """A number, duration, clock time, date, or text in quotes."""

    value: Value
    type: Type


@dataclass(frozen=True, eq=False)
class Identifier(Syntax):
    name: str


@dataclass(frozen=True, eq=False)
class Application(Syntax):
    function: Identifier
    args: tuple[Syntax, ...]


@dataclass(frozen=True, eq=False)
class Attribute(Syntax):
    owner: Syntax
    attribute: Identifier


@dataclass(frozen=True, eq=False)
class Operation(Syntax):
    """An operator as written, or `neg`, `if`, `index`, `slice`, `list` or `map`."""

    operator: str
    args: tuple[Syntax, ...]


@dataclass(frozen=True, eq=False)
class Chain(Syntax):
    operators: tuple[str, ...]
    operands: tuple[Syntax, ...]


@dataclass(frozen=True, eq=False)
class Binding:
    variable: Identifier
    source: Syntax


Clauses = tuple[Binding | Syntax, ...]  # what is not a binding is a filter


@dataclass(frozen=True, eq=False)
class Comprehension(Syntax):
    """A generator or a list comprehension; the two mean the same."""

    element: Syntax
    clauses: Clauses
