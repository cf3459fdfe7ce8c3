"""The rules, parameters and fields that two rule sets write differently."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from shiftspec.compiler.traversal import parts_of, walk
from shiftspec.compiler.typed_ast import (
    Aggregate,
    Call,
    Clause,
    Compare,
    Const,
    Expr,
    Field,
    FieldDecl,
    For,
    Name,
    Param,
    ParamDecl,
    Rule,
    RuleSet,
    Var,
    children,
)
from shiftspec.compiler.values import show
from shiftspec.compiler.yaml_nodes import Scalar

from .difference import Edit


@dataclass(frozen=True)
class _Entry:
    form: object
    words: str = field(compare=False)


def edits(old: RuleSet, new: RuleSet) -> Iterator[Edit]:
    """Rules go by their ids. Layout, prose and the names of variables do not count."""
    yield from _compare("rule", _rules(old), _rules(new))
    yield from _compare("param", _params(old), _params(new))
    yield from _compare("field", _fields(old), _fields(new))


def changed_rules(old: RuleSet, new: RuleSet) -> set[str]:
    """Those that are written differently, or that read a parameter or a field that is."""
    return _differing(old, new, lambda rule: (_form(rule), _inputs(parts_of(rule))))


def changed_for_some(old: RuleSet, new: RuleSet, overridden: Collection[ParamDecl]) -> set[str]:
    """Those with a change that only certain people, days or workplaces would feel.

    `overridden` are the parameters that the instance sets.
    """

    def conditional_parts(rule: Rule) -> object:
        parts = [*_fixed_filters(rule.clauses), *filter(None, [rule.when])]
        parts += (expr for expr in walk(parts_of(rule)) if _is_conditional(expr, overridden))
        return rule.valid_from, rule.valid_until, [(_tree([e]), _inputs([e])) for e in parts]

    return _differing(old, new, conditional_parts)


def _differing(old: RuleSet, new: RuleSet, aspect: Callable[[Rule], object]) -> set[str]:
    before, after = ({rule.id: aspect(rule) for rule in side.rules} for side in (old, new))
    return {name for name in before | after if before.get(name) != after.get(name)}


def _is_conditional(expr: Expr, overridden: Collection[ParamDecl]) -> bool:
    """Whether the instance decides how much of what is written here is used."""
    match expr:
        case Call(function="if" | "and" | "or" | "implies"):
            return any(arg.type.kind == "bool" and not arg.reads_roster for arg in expr.args)
        case Call(function="index"):
            return expr.args[0].type.kind == "map"
        case Aggregate():
            return bool(_fixed_filters(expr.clauses))
        case Param():
            return expr.decl in overridden or len(expr.decl.values) > 1
    return isinstance(expr, Field)


def _fixed_filters(clauses: Iterable[Clause]) -> list[Expr]:
    return [each for each in clauses if isinstance(each, Expr) and not each.reads_roster]


def _inputs(parts: Iterable[Clause]) -> list[str]:
    return [
        _values(expr.decl) if isinstance(expr, Param) else _default(expr.decl)
        for expr in walk(parts)
        if isinstance(expr, Param | Field)
    ]


def _compare(
    kind: Literal["rule", "param", "field"], old: dict[str, _Entry], new: dict[str, _Entry]
) -> Iterator[Edit]:
    for name in old | new:
        before, after = old.get(name), new.get(name)
        if before != after:
            yield Edit(kind, name, before.words if before else None, after.words if after else None)


def _rules(rules: RuleSet) -> dict[str, _Entry]:
    return {rule.id: _Entry(_form(rule), _rule_in_words(rule)) for rule in rules.rules}


def _params(rules: RuleSet) -> dict[str, _Entry]:
    times = Counter(decl.name for decl in rules.params)
    return {
        decl.name if times[decl.name] == 1 else f"{decl.pack}.{decl.name}": _said(_values(decl))
        for decl in rules.params
    }


def _fields(rules: RuleSet) -> dict[str, _Entry]:
    return {f"{d.owner.table or d.owner}.{d.name}": _said(_default(d)) for d in rules.fields}


def _said(words: str) -> _Entry:
    return _Entry(words, words)


def _rule_in_words(rule: Rule) -> str:
    keys = (rule.kind, "for", "when", "from", "until", "weight", "penalty", "unit")
    written = ((key, rule.written.get(key)) for key in keys)
    said = (f"{key}: {node.text.strip()}" for key, node in written if isinstance(node, Scalar))
    return " ".join("; ".join(said).split())


def _values(decl: ParamDecl) -> str:
    return ", ".join(_value(v) + (f" from {since}" if since else "") for since, v in decl.values)


def _default(decl: FieldDecl) -> str:
    if decl.default is not None:
        return f"default {_value(decl.default)}"
    return "optional" if decl.optional else "required"


def _value(expr: Expr) -> str:
    if isinstance(expr, Const):
        return show(expr.value, expr.type)
    if isinstance(expr, Name):
        return expr.text
    parts = [_value(child) for child in children(expr)]
    if expr.type.kind == "map":
        pairs = zip(parts[::2], parts[1::2], strict=True)
        return f"{{{', '.join(f'{key}: {value}' for key, value in pairs)}}}"
    return f"[{', '.join(parts)}]" if expr.type.kind == "list" else "".join(parts)


def _form(rule: Rule) -> tuple[object, ...]:
    dates = rule.valid_from, rule.valid_until
    return rule.kind, rule.penalty, rule.unit, dates, _tree(parts_of(rule))


def _tree(parts: Sequence[Clause]) -> tuple[object, ...]:
    """Equal for parts that are the same once definitions are inlined and variables renamed."""
    numbers: dict[str, int] = {}

    def numbered(name: str) -> int:
        return numbers.setdefault(name, len(numbers))

    def detail(expr: Expr) -> Hashable:
        match expr:
            case Const() | Name():
                return _value(expr)
            case Var():
                return numbered(expr.name)
            case Param() | Field():
                return expr.decl.name
            case Compare():
                return expr.operators
            case Aggregate():
                bound = (numbered(c.name) if isinstance(c, For) else None for c in expr.clauses)
                return expr.function, *bound
        assert isinstance(expr, Call)
        return expr.function

    bound = tuple(numbered(c.name) if isinstance(c, For) else None for c in parts)
    return bound, *((type(e).__name__, e.type, detail(e), len(children(e))) for e in walk(parts))
