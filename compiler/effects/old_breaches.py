"""Breaches that lie in the past, and so are not held against the plan."""

from collections.abc import Iterator

import numpy as np

from ..arrays import Ints
from ..diagnostics import Diagnostic, warning
from ..ir.graph import ZERO
from ..ir.program import Family, Program, RunCases
from ..ir.reads import reads_only_past
from ..ir.runs import old_breaches


def warn_of_old_breaches(program: Program) -> Iterator[Diagnostic]:
    for family in program.families:
        rule = program.rules[family.rule]
        if isinstance(family, RunCases):
            old = old_breaches(family)
            cases = old.sequence[~reads_only_past(old.reads)]
        else:
            cases = np.flatnonzero(family.excused > 0)
        if len(cases) and rule.kind != "minimize":
            cause = "the history already breaks"
            if program.problem.future_length:
                cause = "the known days outside the period already break"
            if rule.hard and program.problem.frozen is not None:
                cause = "the frozen days, with the history, already break"
            message = f"{cause} '{rule.id}'{_where(family, cases)}"
            hint = "only what the plan adds is held against it"
            yield warning("breach-in-history", family.span, message, hint)
    for family in program.outside:
        low = program.graph.limits(family.amount)[0]
        if len(cases := np.flatnonzero(low > ZERO)):
            rule = program.rules[family.rule]
            message = f"the history leaves '{rule.id}' unmet{_where(family, cases)}"
            hint = "this plan cannot mend it: only a duty that starts before the period could"
            yield warning("breach-in-history", family.span, message, hint)


def _where(family: Family, cases: Ints) -> str:
    labels = (each.labels[each.index[cases[0]]] for each in family.bindings)
    first = ", ".join(" ".join(dict.fromkeys(label.split())) for label in labels)
    more = f" and {len(cases) - 1} more" if len(cases) > 1 else ""
    return first and f" for {first}{more}"
