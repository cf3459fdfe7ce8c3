"""A difference between two rule sets, as lines of text and as JSON."""

from collections.abc import Iterator
from textwrap import shorten, wrap

from shiftspec.compiler.problem import Problem
from shiftspec.instance import compiled
from shiftspec.roster import Roster

from .difference import Difference, Edit, Stricter
from .plain import plain_json, roster_keys
from .reasons import breach_lines
from .words import counted, period_in_words

_WIDTH, _BREACHES_SHOWN = 100, 2
_HEADINGS = {"rule": "Rules", "param": "Parameters", "field": "Fields"}
_HARD = {
    "same": "Hard rules: both allow exactly the same rosters of this instance's shifts. "
    "This is proved, but not for other clock times.",
    "different": "Hard rules differ.",
    "unknown": "Hard rules: no difference was found in time, but there may be one.",
}
_SOFT = {
    "same": "Soft rules: every roster has the same penalty here.",
    "different": "Soft rules differ: some rosters get another penalty.",
    "unknown": "Soft rules compile differently, though no sample roster got another penalty.",
}


def difference_lines(difference: Difference, old: str, new: str) -> Iterator[str]:
    instance, problem = difference.instance, compiled(difference.instance).problem
    for kind, heading in _HEADINGS.items():
        if lines := [line for e in difference.edits if e.kind == kind for line in _edit(e)]:
            yield from (heading, *lines, "")
    if not difference.edits:
        yield from ("No rule, parameter or field is written differently.", "")
    staff = counted(len(instance.employees), "person", "people")
    yield from (f"On {instance.title} ({staff}, {period_in_words(problem.calendar)}):", "")
    yield from (*_stricter(difference.new_forbids, old, new, problem), "")
    yield from (*_stricter(difference.old_forbids, new, old, problem), "")
    yield from (_hard_verdict(difference), _SOFT[difference.soft_rules])
    if difference.changed_measures:
        words = f"Measures that may come to other values: {', '.join(difference.changed_measures)}."
        yield from wrap(words, _WIDTH, subsequent_indent="  ", break_on_hyphens=False)
    if difference.unexercised:
        names = ", ".join(difference.unexercised)
        words = f"Not compared: {names}. What changed there applies to nobody here, or no roster"
        words += " can break it. Give an --instance on which it matters."
        yield from wrap(words, _WIDTH, subsequent_indent="  ", break_on_hyphens=False)


def _hard_verdict(difference: Difference) -> str:
    if difference._allows_work is None:
        return "Hard rules: nothing was compared, since no legal roster was found in time."
    if not difference._allows_work:
        cause = "allows any roster" if difference.new_forbids.vacuous else "lets anybody work"
        remedy = "Give another --instance."
        return f"Hard rules: nothing was compared, since neither set {cause} here. {remedy}"
    return _HARD[difference.hard_rules]


def _edit(edit: Edit) -> Iterator[str]:
    if edit.old is None or edit.new is None:
        line = f"{'+' if edit.old is None else '-'} {edit.name}: {edit.new or edit.old}"
        yield f"  {shorten(line, _WIDTH - 2, placeholder=' ...', break_on_hyphens=False)}"
    elif edit.old == edit.new:
        yield f"  ~ {edit.name}: reads the same, but a definition or type that it uses has changed"
    elif edit.kind == "rule":
        yield from (f"  ~ {edit.name}", f"      was {edit.old}", f"      now {edit.new}")
    else:
        yield f"  ~ {edit.name}: {edit.old} -> {edit.new}"


def _stricter(side: Stricter, allowing: str, forbidding: str, problem: Problem) -> Iterator[str]:
    if side.vacuous:
        yield f"{allowing} allows no roster at all; 'shiftspec explain' says why."
    elif side.witnesses:
        yield f"{allowing} allows these rosters, and {forbidding} forbids them:"
    elif not side.unsettled:
        yield f"Every roster that {allowing} allows, {forbidding} allows too."
    for witness in side.witnesses:
        yield from breach_lines(witness.breaches, problem.calendar, _BREACHES_SHOWN)
        yield from (f"      {line}" for line in _rows(witness.roster, problem))
    if side.unsettled:
        rules = ", ".join(side.unsettled)
        yield f"Not settled in time: whether {allowing} lets a roster break {rules}."


def _rows(roster: Roster, problem: Problem) -> Iterator[str]:
    """Only those who work, from the first day worked to the last."""
    idle = {"", *(kind.id for kind in problem.absence_kinds)}
    named = zip(roster.employees, roster.rows, strict=True)
    rows = {name: row for name, row in named if set(row) - idle}
    days = [day for day, held in enumerate(zip(*rows.values(), strict=True)) if set(held) - idle]
    if not days:
        yield "Nobody works."
    for name, row in rows.items():
        cells = " ".join(duty or "." for duty in row[days[0] : days[-1] + 1])
        yield f"{name.ljust(max(map(len, rows)))} from {roster.days[days[0]]}:  {cells}"


def difference_json(difference: Difference) -> str:
    return plain_json(
        {
            "same": difference.same,
            "hard_rules": difference.hard_rules,
            "soft_rules": difference.soft_rules,
            "edits": difference.edits,
            "new_forbids": _stricter_keys(difference.new_forbids),
            "old_forbids": _stricter_keys(difference.old_forbids),
            "unexercised": difference.unexercised,
            "changed_measures": difference.changed_measures,
            "warnings": difference.warnings,
        }
    )


def _stricter_keys(side: Stricter) -> dict[str, object]:
    witnesses = [vars(witness) | roster_keys(witness.roster) for witness in side.witnesses]
    return vars(side) | {"witnesses": witnesses}
