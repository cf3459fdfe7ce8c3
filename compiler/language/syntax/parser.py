"""Text in a YAML scalar to a syntax tree, with positions in the file."""

import re
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, cast

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from ...diagnostics import InputError, Span, input_error
from ...types import INT, TEXT
from ...values import read_value
from ...yaml_nodes import Node, Scalar, Sequence
from ..wordings import BY_POSITION
from .ast import (
    Application,
    Attribute,
    Binding,
    Chain,
    Clauses,
    Comprehension,
    Identifier,
    Literal,
    Operation,
    Syntax,
)
from .literals import literal_type

KEYWORDS = frozenset({"and", "or", "not", "implies", "if", "else", "for", "in"})
MAX_NESTING = 100
MAX_CHARACTERS = 50_000
_PUNCTUATION = frozenset({*"()[]{},.:", "if", "else", "for", "in"})

_FORMS = {
    "clauses": "write it like 'e in employees, d in period if CONDITION'",
    "heading": "write 'name' or 'name(a, b)'",
}
# What people write, from the place of the error on, and what the language has for it.
_HABITS = {
    r"=>|->|(?<=-)>|then\b": "write 'A implies B'",
    r"=<": "write '<='",
    r"(?<=<=)>|iff\b": "two conditions agree with '=='",
    r"xor\b": "two conditions differ with '!='",
    r"unless\b": "write 'A or B'",
    r"between\b": "write 'LOW <= x <= HIGH'",
    r"(?<=\.)\.": "for days write span(first, last); other values are listed, as in [Sat, Sun]",
    r"(?<=\d),\d": "a decimal has a point, as in 7.5h",
    r"(,|\(\w+,) *\w+\)? +in\b": f"a 'for' binds one name; to pair items up, {BY_POSITION}",
    r"(?<=\d):\d": "write a clock time like 06:00 or 22:30",
    r"(?<=\dh )\d+min": "write a duration with no space, like 7h30min",
    r"(?<=\d% )|(?<=\d%)": "'%' is the remainder: write 80% as 0.8",
    r"(?<=<)>|≠": "write '!='",
    r"[≤≥]": "write '<=' or '>='",
    r"=|is\b": "compare with '=='",
    r"&|AND\b": "write 'and'",
    r"\||OR\b": "write 'or'",
    r"[!~]": "write 'not'",
    r"[“”‘’„]": 'use straight quotes, as in "N"',
    r"[\"']": "close the quote",
    r"\^|(?<=\*)\*": "there are no powers; a soft rule may have 'penalty: squared'",
    r"(?<=/)/": "write floor(a / b)",
    r"(?<=\d )(h|hours?|min|minutes?)\b": "write a duration with no space, like 11h or 30min",
    r"(?<=\d )days?\b": "a number of days is a plain number, as in d + 2",
    r"(?<=\d )weeks?\b": "a number of days is a plain number: two weeks on is d + 2 * 7",
    r"(where|when)\b": "a filter starts with 'if'",
    r"^if\b": "write 'A implies B', or 'a if CONDITION else b'",
    r"^for\b": "the key is 'for' already: write 'for: e in employees'",
    r"for\b": "a generator stands alone in its brackets, as in count(... for d in period)",
}


def parse_expression(node: Node) -> Syntax:
    """An expression. A list that YAML has already taken apart is put together again."""
    if isinstance(node, Scalar):
        return cast(Syntax, _parse(node, "value"))
    if not isinstance(node, Sequence):
        raise input_error("syntax", node.span, "this is not an expression", "put it in quotes")
    items = tuple(
        Literal(item.span, item.text, TEXT)
        if isinstance(item, Scalar) and item.style
        else parse_expression(item)
        for item in node.items
    )
    if len(items) == 1 and isinstance(items[0], Comprehension):
        return items[0]
    return Operation(node.span, "list", items)


def parse_clauses(scalar: Scalar) -> Clauses:
    return cast(Clauses, _parse(scalar, "clauses"))


def parse_heading(scalar: Scalar) -> tuple[Identifier, ...]:
    """A definition's name, then its parameters."""
    return cast(tuple[Identifier, ...], _parse(scalar, "heading"))


@cache
def _parser() -> Lark:
    grammar = files(__package__).joinpath("grammar.lark").read_text(encoding="utf-8")
    starts = ["value", "clauses", "heading"]
    # Spans are taken from the outermost tokens, in half the time of `propagate_positions`.
    return Lark(grammar, parser="lalr", lexer="basic", start=starts, keep_all_tokens=True)


def _parse(scalar: Scalar, start: str) -> object:
    # Equal scalars may be folded differently in two versions of a file, so they are kept apart.
    return _parse_once(scalar, start, id(scalar))


@lru_cache(maxsize=4096)  # a pack is read again for each file that extends it
def _parse_once(scalar: Scalar, start: str, _identity: int) -> object:
    if len(scalar.text) > MAX_CHARACTERS:
        message = f"this expression is over {MAX_CHARACTERS:,} characters long"
        raise input_error(
            "too-large", scalar.span, message, "move its data to a table or a parameter"
        )
    try:
        return _build(_parser().parse(scalar.text, start), scalar, 0)
    except UnexpectedInput as error:
        raise _syntax_error(error, scalar, start) from None


def _build(tree: Tree[Token] | Token, scalar: Scalar, depth: int) -> Any:
    if isinstance(tree, Token):
        return Identifier(scalar.locate(tree.start_pos or 0, tree.end_pos or 0), str(tree))
    if depth > MAX_NESTING:
        raise too_deep(scalar.span)
    if not tree.children:  # an end of a slice that is left out
        return ()
    span = scalar.locate(_edge(tree, 0).start_pos or 0, _edge(tree, -1).end_pos or 0)
    kept = (c for c in tree.children if isinstance(c, Tree) or c.value not in _PUNCTUATION)
    return _node(str(tree.data), span, [_build(child, scalar, depth + 1) for child in kept])


def _edge(tree: Tree[Token] | Token, end: int) -> Token:
    while isinstance(tree, Tree):
        tree = tree.children[end]
    return tree


def too_deep(span: Span) -> InputError:
    message = f"this expression is nested more than {MAX_NESTING} levels deep"
    return input_error("too-deep", span, message, "for a long chain use any([...]) or sum([...])")


def _node(production: str, span: Span, parts: list[Any]) -> object:
    match production, parts:
        case "literal", [token]:
            kind = literal_type(token.name)
            return Literal(span, read_value(token.name, kind, token.span), kind)
        case "quoted", [token]:
            return Literal(span, token.name[1:-1], TEXT)
        case "identifier" | "group", [inner]:
            return inner
        case "application", [function, *args]:
            return Application(span, function, tuple(args))
        case "two_generators", [function, element, *clauses, second]:
            first = Comprehension(span, element, cast(Clauses, _node("clauses", span, clauses)))
            return Application(span, function, (first, second))
        case "attribute", [owner, name]:
            return Attribute(span, owner, name)
        case "infix", [left, operator, right]:
            return Operation(span, operator.name, (left, right))
        case "prefix", [operator, operand]:
            return Operation(span, "neg" if operator.name == "-" else "not", (operand,))
        case "conditional", [then, condition, otherwise]:
            return Operation(span, "if", (condition, then, otherwise))
        case "member", _:
            return Operation(span, "in", tuple(parts))
        case "non_member", [item, _, collection]:
            return Operation(span, "not in", (item, collection))
        case "slice", [collection, first, end]:
            start = first or (Literal(span, 0, INT),)
            return Operation(span, "slice", (collection, *start, *end))
        case "index" | "list" | "map", _:
            return Operation(span, production, tuple(parts))
        case "chain", _:
            return Chain(span, tuple(token.name for token in parts[1::2]), tuple(parts[::2]))
        case "comprehension", [element, clauses]:
            return Comprehension(span, element, clauses)
        case "clauses", _ if len(parts) > MAX_NESTING:
            raise too_deep(span)
        case "binding", [_, Operation(operator="and", args=(_, Operation(operator="in") as other))]:
            message = "'and' does not join the parts of a 'for'"
            raise input_error("syntax", other.span, message, "put a comma, or 'if' before a filter")
        case "binding", [variable, source]:
            return Binding(variable, source)
    return tuple(parts)


def _syntax_error(error: UnexpectedInput, scalar: Scalar, start: str) -> InputError:
    text = scalar.text
    if isinstance(error, UnexpectedCharacters):
        position, found = error.pos_in_stream or 0, error.char
    elif isinstance(error, UnexpectedToken) and error.token.type != "$END":
        position, found = error.token.start_pos or 0, str(error.token)
    else:
        return _early_end(error, scalar, start)
    habits = (hint for habit, hint in _HABITS.items() if re.compile(habit).match(text, position))
    if found in ")]}":
        otherwise = _missing_else(error) or "check the brackets, and that no value is missing"
    else:
        otherwise = "an operator, a comma or a value may be missing before it"
    hint = next(habits, _FORMS.get(start, otherwise))
    span = scalar.locate(position, position + len(found))
    return input_error("syntax", span, f"'{found}' is not expected here", hint)


def _early_end(error: UnexpectedInput, scalar: Scalar, start: str) -> InputError:
    opened = []
    for bracket in re.finditer(r"\"[^\"]*\"|'[^']*'|#.*|([(\[{])|([)\]}])", scalar.text):
        if bracket[1]:
            opened.append(bracket)
        elif bracket[2] and opened:
            opened.pop()
    if opened:
        message = f"this '{opened[-1][0]}' is never closed"
        hint = "close it; inside YAML's [ ] or { }, an expression with a comma needs quotes"
        return input_error("syntax", scalar.locate(*opened[-1].span()), message, hint)
    end = len(scalar.text.rstrip())
    hint = _missing_else(error) or _FORMS.get(start, "a value is missing after this")
    return input_error(
        "syntax", scalar.locate(max(0, end - 1), end), "the text ends too soon", hint
    )


def _missing_else(error: UnexpectedInput) -> str:
    if isinstance(error, UnexpectedToken) and "ELSE" in (error.accepts or ()):
        return "'a if CONDITION' needs 'else b'; or write 'CONDITION implies a'"
    return ""
