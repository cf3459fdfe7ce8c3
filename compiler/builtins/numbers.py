"""Functions of numbers and durations."""

from ..types import INT, NUMBER, Type, list_of
from .entry import QUANTITY, Builtin, Parameter

_ORDERED = Type("ordered value")  # describes only: typecheck/functions.py checks min and max
_VALUES = (
    Parameter("a", _ORDERED, may_read_roster=True),
    Parameter("b", _ORDERED, may_read_roster=True, repeats=True),
)

ENTRIES = (
    Builtin(
        "abs",
        (Parameter("x", *QUANTITY, may_read_roster=True),),
        None,
        "The size of `x`, without its sign.",
        vectorized=lambda call, x: call.absolute(x),
        lower=lambda call, x: call.intervals.absolute(x),
        never_negative=True,
    ),
    Builtin(
        "min",
        _VALUES,
        None,
        "The least of its arguments, or of one generator or list.",
        vectorized=lambda call, *values: call.extreme("min", *values),
        lower=lambda call, *values: call.intervals.least(*values),
        caps_rests=True,
    ),
    Builtin(
        "max",
        _VALUES,
        None,
        "The greatest of its arguments, or of one generator or list.",
        vectorized=lambda call, *values: call.extreme("max", *values),
        lower=lambda call, *values: call.intervals.most(*values),
    ),
    Builtin(
        "floor",
        (Parameter("x", NUMBER, may_read_roster=True),),
        INT,
        "`x` rounded down.",
        vectorized=lambda call, x: call.floor(x),
        lower=lambda call, x: call.intervals.floor(x),
    ),
    Builtin(
        "ceil",
        (Parameter("x", NUMBER, may_read_roster=True),),
        INT,
        "`x` rounded up.",
        vectorized=lambda call, x: call.ceil(x),
        lower=lambda call, x: call.intervals.ceil(x),
    ),
    Builtin(
        "range",
        (Parameter("first", INT, default=0), Parameter("end", INT)),
        list_of(INT),
        "The whole numbers from `first` up to `end`, which is left out. `range(end)` starts at 0.",
        vectorized=lambda call, first, end: call.integers(first, end),
    ),
)
