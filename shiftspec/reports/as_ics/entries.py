"""What each person's calendar holds: their shifts, and those that have been taken away."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from shiftspec.compiler.problem import OFF, Problem
from shiftspec.instance import Instance, compiled

from ..report import Report, scored
from .earlier import Earlier
from .ids import Entry, Slot, uid

Part = tuple[int, int | None]  # a shift, and the role on it
Row = tuple[str, Sequence[int]]  # a person, and their duty by day


def entries_of(report: Report, earlier: Earlier) -> dict[str, list[Entry]]:
    """A shift that was published or written earlier is cancelled, or an import would leave it."""
    problem = compiled(report.instance).problem
    held = dict(_parts(problem, zip(problem.employees, scored(report).grid.tolist(), strict=True)))
    published = dict(_parts(problem, _published(report.instance)))
    entries: dict[str, list[Entry]] = {person: [] for person in problem.employees}
    for slot, (shift, role) in sorted((published | held).items()):
        label = _label(problem, shift, role)
        id = uid(problem.title or earlier.source, slot, problem)
        entry = Entry(id, label, *_times(problem, slot.day, shift), slot not in held)
        entries.setdefault(slot.person, []).append(entry)
    known = {entry.id for each in entries.values() for entry in each}
    for person, entry in earlier.cancellations(problem, known):
        entries.setdefault(person, []).append(entry)
    return entries


def _label(problem: Problem, shift: int, role: int | None) -> str:
    """The event has the times, so a timing goes by its code's name."""
    name, held = problem.shifts[problem.arrays.code[shift]].id, problem.shifts[shift]
    place = held.location * (f"@{held.location}" not in name)
    post = "" if role is None else problem.roles[role]
    details = ", ".join(filter(None, (post, place, "standby" * held.standby)))
    return f"{name} ({details})" if details else name


def _published(instance: Instance) -> Iterator[Row]:
    if (grid := compiled(instance).problem.published) is not None:
        yield from zip(instance.employees, grid.clip(min=OFF).tolist(), strict=True)
    positions = {duty: position for position, duty in enumerate(compiled(instance).duty_ids)}
    for person, duties in compiled(instance).departed.items():
        yield person, [positions.get(duty, OFF) for duty in duties]


def _parts(problem: Problem, rows: Iterable[Row]) -> Iterator[tuple[Slot, Part]]:
    for person, duties in rows:
        for day, duty in enumerate(duties):
            for number, part in enumerate(problem.duties[duty].parts):
                yield Slot(person, day, number), part


def _times(problem: Problem, day: int, position: int) -> tuple[date, date]:
    """In UTC, where no hour is skipped or repeated. A shift with no times takes the whole day."""
    calendar, shift = problem.calendar, problem.shifts[position]
    if shift.start is None:
        return calendar.date(day), calendar.date(day + 1)
    start, end = (calendar.moment(day, at) for at in (shift.start, shift.start + shift.extent))
    if calendar.has_timezone:
        return start, end
    return start.replace(tzinfo=None), end.replace(tzinfo=None)  # the reader's own clock
