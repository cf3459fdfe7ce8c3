"""The types of operators, given their checked operands."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import pairwise

from ...diagnostics import Span, input_error
from ...typed_ast import Aggregate, Call, Compare, Const, Expr, Field, For, Param, Var, is_run
from ...types import (
    BOOL,
    CLOCK,
    DATE,
    DAY,
    DURATION,
    EMPLOYEE,
    INSTANT,
    INT,
    INTERVAL,
    NUMBER,
    QUANTITIES,
    REST,
    SHIFT,
    SPAN,
    TEXT,
    WEEKDAY,
    Type,
    list_of,
    map_of,
)
from ..wordings import AFTER_A_RUN
from .coercion import as_quantity, call, convert, expect, mismatch, noun, require_fixed, unify
from .in_advance import RATIO, in_advance
from .ratios import multiplied_out

ORDERED = QUANTITIES | {DAY, DATE, CLOCK, INSTANT, WEEKDAY}
_STEPS = {DAY: INT, DATE: INT, WEEKDAY: INT, INSTANT: DURATION}  # what moves a point in time
_DISTANCES = {DAY: INT, DATE: INT, INSTANT: DURATION, CLOCK: DURATION}


def finite(expr: Expr, role: str) -> Expr:
    """`expr` as something that arithmetic can take."""
    return expect(as_quantity(expr), NUMBER, DURATION, role=role)


def item_type(collection: Expr, role: str) -> Type:
    """What a `for` over `collection` yields."""
    if collection.type == SPAN:
        return DAY
    if collection.type.kind == "list" and collection.type.item:
        return collection.type.item
    hint = "use a set such as employees, period or weeks, or a list in [ ]"
    if collection.type.kind == "map":
        hint = "go over the keys' set, as in 'for s in shifts if s in MAP'"
    elif is_run(collection):
        hint = f"a run is only a length; {AFTER_A_RUN}"
    elif collection.type == INT:
        hint = "for numbers write range(0, n); for n days in a row, windows(n)"
    message = f"{role} must be a list or a span, but is {noun(collection.type)}"
    raise input_error("type-mismatch", collection.span, message, hint)


def compare(span: Span, operators: Sequence[str], operands: Sequence[Expr]) -> Expr:
    if operands[0].type == BOOL and (odd := [each for each in operands if each.type != BOOL]):
        message = f"a condition cannot be compared with {noun(odd[0].type)}"
        hint = "a condition stands alone or after 'not'; count(...) makes a number of conditions"
        if odd[0].type in (TEXT, SHIFT):
            hint = 'name the shift inside it, as in works(e, d, "N")'
        raise input_error("type-mismatch", odd[0].span, message, hint)
    kind, operands = unify(operands, "this side of the comparison")
    if kind.item or kind == INTERVAL:
        message = f"{noun(kind)} cannot be compared"
        hint = "compare its parts" if kind == INTERVAL else "test with 'in', or len(x) == 0"
        raise input_error("type-mismatch", span, message, hint)
    if kind not in ORDERED | {TEXT} and not set(operators) <= {"==", "!="}:
        hint = "write 'A implies B'" if kind == BOOL else "use == or !=, or order by .id"
        raise input_error("type-mismatch", span, f"{noun(kind)} has no order", hint)
    if any(left.type == right.type == REST for left, right in pairwise(operands)):
        message = "two rests cannot be compared, since both may be endless"
        raise input_error("endless-rest", span, message, "cap one: min(rest_after(e, d), 24h)")
    if any(map(is_run, operands)):
        for link, sides in enumerate(pairwise(operands)):
            if not any(map(is_run, sides)):  # it compares two bounds, and so limits no run
                at = max(link, 1)
                first = compare(span, operators[:at], operands[: at + 1])
                return call("and", BOOL, span, first, compare(span, operators[at:], operands[at:]))
    operands = multiplied_out(operands)
    reads_roster = any(operand.reads_roster for operand in operands)
    return Compare(BOOL, span, reads_roster, tuple(operators), tuple(operands))


def _logic(operator: str, span: Span, *args: Expr) -> Expr:
    role = f"what '{operator}' takes"
    return call(operator, BOOL, span, *(expect(arg, BOOL, role=role) for arg in args))


def _conditional(span: Span, condition: Expr, then: Expr, otherwise: Expr) -> Expr:
    if (then.type == BOOL) != (otherwise.type == BOOL) and Compare in (type(then), type(otherwise)):
        message = "one branch of this 'if' is a comparison, and the other is not a condition"
        hint = "'if' takes all that stands on each side: write x <= (a if CONDITION else b)"
        raise input_error("type-mismatch", span, message, hint)
    kind, branches = unify((then, otherwise), "this branch")
    result = call("if", kind, span, expect(condition, BOOL, role="what follows 'if'"), *branches)
    if kind != BOOL and kind not in QUANTITIES:
        return require_fixed(result, f"the choice of {noun(kind)}", "move the 'if' further out")
    return result


def _add(operator: str, span: Span, left: Expr, right: Expr) -> Expr:
    role = f"this side of '{operator}'"
    if operator == "+" and right.type in _STEPS and left.type not in _STEPS:
        left, right = right, left
    if operator == "-" and left.type in _DISTANCES and right.type in _DISTANCES:
        kind, points = unify((left, right), role)
        return call("-", _DISTANCES[kind], span, *points)
    if left.type in _STEPS:
        step = expect(right, _STEPS[left.type], role=f"what moves {noun(left.type)}")
        return call(operator, left.type, span, left, require_fixed(step, "a step in time"))
    if left.type.kind == right.type.kind == "list":
        joined = "x in A or x in B" if operator == "+" else "x in A and x not in B"
        hint = f"write [x for x in SET if {joined}]"
        raise input_error("type-mismatch", span, f"'{operator}' does not take lists", hint)
    if CLOCK in (left.type, right.type):
        message = "a clock time has no day, so it cannot be moved"
        raise input_error("type-mismatch", span, message, "move an instant: at(d, 22:00) + 8h")
    kind, terms = unify((finite(left, role), finite(right, role)), role)
    return call(operator, kind, span, *terms)


def _multiply(span: Span, *args: Expr) -> Expr:
    left, right = (finite(arg, "a factor") for arg in args)
    if left.reads_roster and right.reads_roster:
        left, right = in_advance(left), in_advance(right)
    if left.reads_roster and right.reads_roster:
        message = "both factors depend on the roster"
        raise input_error(
            "not-linear", span, message, "write 'A and B', or 'x if CONDITION else 0'"
        )
    if left.type == right.type == DURATION:
        raise mismatch(right, [NUMBER], "what multiplies a duration")
    kind = next(each for each in (DURATION, NUMBER, INT) if each in (left.type, right.type))
    return call("*", kind, span, left, right)


def _divide(span: Span, dividend: Expr, divisor: Expr) -> Expr:
    dividend = finite(dividend, "what is divided")
    allowed = (NUMBER, DURATION) if dividend.type == DURATION else (NUMBER,)
    divisor = expect(divisor, *allowed, role="the divisor")
    if isinstance(divisor, Const) and divisor.value == 0:
        raise input_error("division-by-zero", divisor.span, "this divides by zero")
    is_duration = dividend.type == DURATION and divisor.type != DURATION
    operator = RATIO if divisor.reads_roster else "/"
    return call(operator, DURATION if is_duration else NUMBER, span, dividend, divisor)


def _remainder(span: Span, *args: Expr) -> Expr:
    role = "this side of '%'"
    left, right = (require_fixed(expect(arg, INT, role=role), role) for arg in args)
    times = call("floor", INT, span, _divide(span, left, right))
    return call("-", INT, span, left, call("*", INT, span, right, times))


def _negate(span: Span, operand: Expr) -> Expr:
    operand = finite(operand, "what follows '-'")
    if isinstance(operand, Const) and isinstance(operand.value, int | Fraction):
        return replace(operand, span=span, value=-operand.value)
    return call("neg", operand.type, span, operand)


def _member(operator: str, span: Span, item: Expr, collection: Expr) -> Expr:
    role = "what follows 'in'"
    collection = require_fixed(collection, role, "write any(... for x in SET) instead")
    kind = collection.type.key or item_type(collection, role)
    found: Expr
    if item.reads_roster:
        each = Var(kind, collection.span, False, f"item#{span.line}.{span.column}")
        equal = compare(span, ["=="], [item, each])
        if is_run(item):  # each run is looked for on its own
            return Compare(BOOL, span, True, (operator,), (item, collection))
        found = Aggregate(BOOL, span, True, "any", equal, (For(each.name, collection),))
    else:
        found = call("in", BOOL, span, *_with_key(collection, kind, item, "what is looked for"))
    return found if operator == "in" else call("not", BOOL, span, found)


def _with_key(collection: Expr, kind: Type, key: Expr, role: str) -> tuple[Expr, Expr]:
    """A key and a collection that holds or is keyed by `kind`, converted so that they agree."""
    if converted := convert(key, kind):
        return converted, collection
    item = collection.type.item
    wanted = map_of(key.type, item) if item and collection.type.key else list_of(key.type)
    if converted := convert(collection, wanted):
        return key, converted
    if isinstance(collection, Call) and collection.function == "list":
        raise mismatch(collection.args[0], [key.type], "an item of this list")
    raise mismatch(key, [kind], role)


def _index(span: Span, collection: Expr, key: Expr) -> Expr:
    key = require_fixed(key, "an index")
    collection = require_fixed(collection, "a list that is indexed")
    kind = collection.type
    by_day = key.type in (DAY, DATE) and kind.key not in (DAY, DATE)
    by_person = key.type == EMPLOYEE and kind.key not in (EMPLOYEE, TEXT)
    match collection:
        case Param(day=None) | Field(day=None, owner=Expr(type=Type("employee"))) if by_day:
            return replace(collection, span=span, day=expect(key, DAY))
        case Param(employee=None) if by_person:
            return replace(collection, span=span, employee=key)
    if kind.key and kind.item:
        key, collection = _with_key(collection, kind.key, key, "the key")
        return call("index", kind.item, span, collection, key)
    if isinstance(key, Const) and key.type == CLOCK and isinstance(key.value, int):
        ends = (Const(INT, key.span, False, each) for each in divmod(key.value, 60))
        return _slice(span, collection, *ends)  # the `7:14` of a slice reads as a clock time
    item = item_type(collection, "what is indexed")
    return call("index", item, span, collection, expect(key, INT, role="the index"))


def _slice(span: Span, collection: Expr, first: Expr, end: Expr | None = None) -> Expr:
    item_type(collection := require_fixed(collection, "a list that is sliced"), "what is sliced")
    role, ends = "an end of a slice", (first, end or call("len", INT, span, collection))
    positions = (require_fixed(expect(each, INT, role=role), role) for each in ends)
    return call("slice", collection.type, span, collection, *positions)


def _items(exprs: Sequence[Expr], role: str) -> tuple[Type, tuple[Expr, ...]]:
    return unify(exprs, role) if exprs else (TEXT, ())


def _list(span: Span, *args: Expr) -> Expr:
    kind, items = _items(args, "this item")
    return call("list", list_of(kind), span, *items)


def _map(span: Span, *args: Expr) -> Expr:
    (key, keys), (item, items) = _items(args[::2], "this key"), _items(args[1::2], "this value")
    entries = (part for pair in zip(keys, items, strict=True) for part in pair)
    return require_fixed(call("map", map_of(key, item), span, *entries), "a map")


OPERATORS: dict[str, Callable[..., Expr]] = {
    **{name: partial(_logic, name) for name in ("and", "or", "not", "implies")},
    "if": _conditional,
    "+": partial(_add, "+"),
    "-": partial(_add, "-"),
    "*": _multiply,
    "/": _divide,
    "%": _remainder,
    "neg": _negate,
    **{name: partial(_member, name) for name in ("in", "not in")},
    "index": _index,
    "slice": _slice,
    "list": _list,
    "map": _map,
}
