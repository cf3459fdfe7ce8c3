"""Calls whose arguments show that something else was meant, and how to say that instead."""

from collections.abc import Sequence

from ...builtins import Builtin
from ...diagnostics import Span, input_error
from ...typed_ast import Call, Expr
from ...types import DAY, DURATION, EMPLOYEE, INSTANT
from .coercion import convert


def refuse_misuse(builtin: Builtin, span: Span, args: Sequence[Expr]) -> None:
    """Raises InputError where the hint for a plain mismatch would lead to another meaning."""
    name, kinds = builtin.name, [arg.type for arg in args]
    if len(args) == 2 and convert(args[0], EMPLOYEE) and convert(args[1], DAY):
        if builtin.kind == "cast" and name in _READINGS:
            message = f"'{name}' takes a name, and does not read the roster"
            raise input_error("wrong-arguments", span, message, _READINGS[name])
        if builtin.result == INSTANT and not builtin.reads_roster and kinds[0] == EMPLOYEE:
            message = f"'{name}' does not read the roster, and takes no employee"
            hint = f"for the work of a day, {_EACH_START}"
            raise input_error("wrong-arguments", span, message, hint)
    if not (args and builtin.parameters and builtin.parameters[0].is_span_length):
        return
    if kinds[0] == DURATION:
        message = f"'{name}' counts whole days, from midnight to midnight"
        hint = (
            "for calendar days give their number, as 7 for a week; for real time from each start"
            f" of work, {_EACH_START}"
        )
        raise input_error("type-mismatch", args[0].span, message, hint)
    for unit in args[1:]:
        if isinstance(unit, Call) and (hint := _UNITS.get((name, unit.function), "")):
            message = f"'{name}' counts days, and not {unit.function}"
            raise input_error("type-mismatch", unit.span, message, hint)


_EACH_START = (
    "go over 'x in duties(e), t in x.stretches' and write, say, between(t.start, t.start + 168h)"
)
_READINGS = {
    "shift": 'ask works(e, d, "N"); the same shift on the days a and b is'
    " all(works(e, a, s) == works(e, b, s) for s in shifts)",
    "role": 'ask works(e, d, shifts, "lead")',
    "absence": 'ask absent(e, d, "sick")',
}
_UNITS = {
    ("blocks", "weeks"): "for 4 weeks write blocks(4 * 7, FIRST_DAY)",
    ("blocks", "months"): "for half-years from January write month_blocks(6, 2027-01-01)",
    ("windows", "weeks"): "for any 4 weeks write 'w in weeks' and span(w.first - 3 * 7, w.last)",
    ("windows", "months"): "for any 6 months write 'm in months' and"
    " span(add_months(m.first, -5), m.last)",
}
