"""The instance's lists, the names of their items, and the aggregates over any collection."""

from ..types import (
    ABSENCE,
    BOOL,
    DAY,
    DURATION,
    DUTY,
    EMPLOYEE,
    INT,
    NAMED,
    ROLE,
    SHIFT,
    SPAN,
    TEXT,
    Type,
    list_of,
)
from .entry import ANY_ROW, Builtin, Parameter, attribute, named_set

# These types describe only. typecheck/functions.py checks the built-ins that take them.
_LIST, _MAP, _FIELD, _GENERATOR = map(Type, ("list", "map", "field", "generator"))


def _every(name: str, kind: Type, help: str) -> Builtin:
    return named_set(
        name, list_of(kind), help, evaluate=lambda call: range(len(call.problem.ids(kind)))
    )


def _cast(kind: Type, help: str) -> Builtin:
    return Builtin(str(kind), (Parameter("name", TEXT),), kind, help, kind="cast")


def _aggregate(name: str, result: Type | None, help: str) -> Builtin:
    items = Parameter("items", _GENERATOR, _LIST, may_read_roster=True)
    return Builtin(name, (items,), result, help, kind="aggregate")


ENTRIES = (
    _every("employees", EMPLOYEE, "The staff."),
    named_set(
        "shifts",
        list_of(SHIFT),
        "The kinds of shift. A loop that reads their times goes through each way of timing them.",
        evaluate=lambda call: [n for n, s in enumerate(call.problem.shifts) if s.code is None],
    ),
    _every("roles", ROLE, "The roles in which a shift may be worked."),
    _every("absence_kinds", ABSENCE, "The kinds of absence."),
    _cast(EMPLOYEE, "The employee of this name."),
    _cast(SHIFT, 'The shift of this name, as in `shift("N").start`.'),
    _cast(ROLE, "The role of this name."),
    _cast(ABSENCE, "The kind of absence of this name."),
    attribute(
        ".id",
        Parameter("x", *NAMED, DAY, SPAN, DUTY, ANY_ROW),
        TEXT,
        "The name, as text.",
        vectorized=lambda call, x: call.labels(x),
    ),
    attribute(
        ".credit",
        Parameter("kind", ABSENCE),
        DURATION,
        "The time credited for a day of this absence.",
        evaluate=lambda call, kind: call.problem.absence_kinds[kind].credit.minutes or 0,
    ),
    Builtin(
        "len",
        (Parameter("items", _LIST, _MAP, SPAN),),
        INT,
        "The number of items, keys or days.",
        vectorized=lambda call, items: call.sizes(items),
        never_negative=True,
    ),
    Builtin(
        "given",
        (Parameter("field", _FIELD, may_be_missing=True),),
        BOOL,
        "Whether an optional field has a value, as in `given(e.joins)`, or `published(x)` has.",
        vectorized=lambda call, field: call.is_given(field),
    ),
)

AGGREGATES = (
    _aggregate("count", INT, "How many conditions hold. Given other items, it counts them all."),
    _aggregate("sum", None, "The total. A condition counts as 0 or 1."),
    _aggregate("any", BOOL, "Whether at least one condition holds."),
    _aggregate("all", BOOL, "Whether every condition holds."),
    _aggregate("spread", None, "The greatest item less the least."),
    _aggregate(
        "each_run", INT, "The length of each run of conditions that hold, to compare with bounds."
    ),
)
