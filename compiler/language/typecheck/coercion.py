"""When a value of one type may stand for another, and what is said when it may not."""

from collections.abc import Sequence
from dataclasses import replace

from ...diagnostics import InputError, Span, input_error
from ...traversal import uses
from ...typed_ast import Aggregate, Call, Const, Expr, For, Name, Param, Var
from ...types import (
    BOOL,
    CLOCK,
    DATE,
    DAY,
    DURATION,
    DUTY,
    EMPLOYEE,
    INSTANT,
    INT,
    INTERVAL,
    NAMED,
    NUMBER,
    REST,
    SHIFT,
    SPAN,
    TEXT,
    WEEKDAY,
    Type,
    list_of,
    map_of,
)
from ...values import read_value, show
from .in_advance import in_advance

_WIDER = {INT: NUMBER, DURATION: REST}
_NOUNS = {BOOL: "a condition", INT: "a whole number", CLOCK: "a clock time", TEXT: "text"}


def call(function: str, result: Type, span: Span, *args: Expr) -> Call:
    return Call(result, span, any(arg.reads_roster for arg in args), function, args)


def convert(expr: Expr, wanted: Type) -> Expr | None:
    """`expr` as a value of the wanted type, or None if it cannot be one.

    A variable or parameter that holds text is taken on trust for a name. Whatever binds it must
    then look for such uses and convert its source.
    """
    if _passes_for(expr.type, wanted):
        return expr
    if (expr.type, wanted) == (DATE, DAY):
        return call("day", DAY, expr.span, expr)
    if (expr.type, wanted) == (DAY, DATE):
        return call(".date", DATE, expr.span, expr)
    match expr:
        case Const(value=str(text)) if wanted in NAMED:
            return Name(wanted, expr.span, False, text)
        case Const(value=str(text)) if wanted in (WEEKDAY, DATE, CLOCK):
            return Const(wanted, expr.span, False, read_value(text, wanted, expr.span))
        case Var() | Param() if _could_name(expr.type, wanted):
            return replace(expr, type=wanted)
        case Aggregate(function="list") if wanted.kind == "list" and wanted.item:
            element = convert(expr.element, wanted.item)
            if element and not _retypes_own_variable(expr, element):
                return replace(expr, type=wanted, element=element)
        case Call() if (types := _argument_types(expr, wanted)) is not None:
            args = convert_all(expr.args, types)
            return None if args is None else replace(expr, type=wanted, args=args)
    return None


def convert_all(exprs: Sequence[Expr], types: Sequence[Type]) -> tuple[Expr, ...] | None:
    converted = tuple(filter(None, map(convert, exprs, types)))
    return converted if len(converted) == len(exprs) else None


def _retypes_own_variable(comprehension: Aggregate, element: Expr) -> bool:
    """Its variables are bound already, so nothing would see to their sources."""
    names = [clause.name for clause in comprehension.clauses if isinstance(clause, For)]
    before, after = (
        [use.type for name in names for use in uses(name, [each])]
        for each in (comprehension.element, element)
    )
    return before != after


def _passes_for(found: Type | None, wanted: Type | None) -> bool:
    if found is None or wanted is None or not found.item:
        return found == wanted or (found in _WIDER and _WIDER[found] == wanted)
    alike = (found.kind, found.key) == (wanted.kind, wanted.key)
    return alike and _passes_for(found.item, wanted.item)


def _could_name(found: Type | None, wanted: Type | None) -> bool:
    if found is None or wanted is None or not found.item:
        return found == wanted or (found == TEXT and wanted in NAMED)
    parts = _could_name(found.item, wanted.item) and _could_name(found.key, wanted.key)
    return found.kind == wanted.kind and parts


def _argument_types(expr: Call, wanted: Type) -> list[Type] | None:
    """What the arguments must become for the result to have the wanted type."""
    match expr.function, wanted:
        case "list", Type(kind="list", item=Type() as item):
            return [item] * len(expr.args)
        case "map", Type(key=Type() as key, item=Type() as item):
            return [key, item] * len(expr.args)
        case "if", _:
            return [BOOL, wanted, wanted]
        case "slice", Type(kind="list"):
            return [wanted, INT, INT]
        case "index", _:
            key_type = expr.args[0].type.key
            return [map_of(key_type, wanted) if key_type else list_of(wanted), expr.args[1].type]
    return None


def expect(expr: Expr, *wanted: Type, role: str = "this") -> Expr:
    """`expr` as the first of the wanted types that it can be."""
    for each in wanted:
        if converted := convert(expr, each):
            return converted
    raise mismatch(expr, wanted, role)


def unify(exprs: Sequence[Expr], role: str) -> tuple[Type, tuple[Expr, ...]]:
    """The one type that all the expressions can have, and each of them as that type."""
    # A day beside a date is read as a date, and text beside a name as a name.
    for kind in sorted(dict.fromkeys(expr.type for expr in exprs), key=lambda t: t != DATE):
        if (converted := convert_all(exprs, [kind] * len(exprs))) is not None:
            return kind, converted
    model = next((expr for expr in exprs if not isinstance(expr, Const)), exprs[0])
    odd = next(expr for expr in exprs if not convert(expr, model.type))
    raise mismatch(odd, [model.type], role)


def as_quantity(expr: Expr) -> Expr:
    """A condition counts as 0 or 1."""
    return call("number", INT, expr.span, expr) if expr.type == BOOL else expr


def require_fixed(expr: Expr, role: str, hint: str = "") -> Expr:
    """`expr` as a value that is known in advance."""
    if (expr := in_advance(expr)).reads_roster:
        hint = hint or "it must be known before the roster is"
        raise input_error("reads-roster", expr.span, f"{role} cannot depend on the roster", hint)
    return expr


def noun(kind: Type) -> str:
    return _NOUNS.get(kind) or f"{'an' if kind.kind[0] in 'aeiou' else 'a'} {kind}"


def mismatch(expr: Expr, wanted: Sequence[Type], role: str) -> InputError:
    if expr.type == REST and DURATION in wanted:
        message = "a rest may be endless, so it cannot be used in arithmetic"
        hint = "cap each rest at the limit that the result must reach: min(rest_after(e, d), 24h)"
        return input_error("endless-rest", expr.span, message, hint)
    choices = " or ".join(noun(DURATION if each == REST else each) for each in wanted)
    message = f"{role} must be {choices}, but is {noun(expr.type)}"
    return input_error("type-mismatch", expr.span, message, _remedy(expr, wanted[0]))


def _remedy(expr: Expr, wanted: Type) -> str:
    found = expr.type
    if found in (INT, NUMBER) and wanted in (DURATION, REST):
        if isinstance(expr, Const):
            return f"add a unit: {show(expr.value, found)}h or {show(expr.value, found)}min"
        return "give it a unit where it is set, or multiply it by 1h"
    if found in (INT, NUMBER) and wanted == CLOCK:
        return "write a clock time like 20:00"
    if found == CLOCK and wanted in (DURATION, REST):
        return "write a duration like 7h30min"
    if found == DURATION and wanted in (INT, NUMBER):
        return "drop the unit, or divide by 1h to get a number of hours"
    if found == BOOL and wanted in (INT, NUMBER):
        return "count(CONDITION for x in SET) turns conditions into a number"
    if wanted == BOOL:
        is_list = found.kind == "list"
        return "wrap it in all(...) or any(...)" if is_list else "compare it with something"
    named = expr.element if isinstance(expr, Aggregate) else expr
    if isinstance(named, Call) and named.function == ".id" and named.args[0].type == wanted:
        return "leave out '.id'"
    if found == wanted.item:
        return "put it in [ ], or compare with '=='"
    if found.item == wanted or (wanted == DAY and SPAN in (found, found.item)):
        return "take one at a time, as in any(... for x in SET) or sum(...), or test with 'in'"
    return _REMEDIES.get((found, wanted)) or _REMEDIES.get((None, wanted), "")


_REMEDIES: dict[tuple[Type | None, Type], str] = {
    (WEEKDAY, DAY): "compare the day's weekday: d.weekday",
    (DAY, WEEKDAY): "use the day's weekday: d.weekday",
    (INT, DAY): "name a day by its date, or like period.first + 3",
    (DAY, SPAN): "for a weekend write d.weekday in [Sat, Sun]; a day also has .week and .month",
    (DAY, SHIFT): "for a stretch of days write span(first, last)",
    (SPAN, NUMBER): "move its days, as in span(w.first + 7, w.last + 7);"
    " the month k months before m is add_months(m.first, -k).month",
    (DAY, EMPLOYEE): "the employee comes first, then the day",
    (DUTY, DAY): "its day is w.day, and its time between(w.start, w.end)",
    (DUTY, NUMBER): "name what is meant, as in sum(w.hours for w in duties(e, d))",
    (DUTY, SHIFT): "its shifts are w.shifts",
    (TEXT, DUTY): 'test for a shift with "N" in w.shifts',
    (TEXT, list_of(SHIFT)): "test for a shift with 'in', as in \"N\" in w.shifts",
    (CLOCK, INSTANT): "give it a day, as in at(d, 07:00) or at(w.day, 07:00)",
    (DURATION, list_of(INTERVAL)): "the length of all of a duty's breaks is w.break",
    (INTERVAL, DAY): "take whole days, and filter by time, as in 'if w.start >= x.start'",
    (NUMBER, INT): "round it with floor(...) or ceil(...)",
    (None, WEEKDAY): "the weekdays are Mon, Tue, Wed, Thu, Fri, Sat and Sun",
    **dict.fromkeys(
        ((TEXT, INT), (TEXT, NUMBER), (TEXT, DURATION)),
        "a parameter holds a value as written; to work one out, use 'define'",
    ),
    (None, TEXT): "put text in quotes; a name's text is its .id",
    **{(TEXT, kind): f"declare it with 'type: {kind}'" for kind in NAMED},
}
