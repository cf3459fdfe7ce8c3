"""A workplace's absences in detail, and what it knows of the days around its period."""

from shiftspec.compiler.problem.absences import Absence, AbsenceKind, Credit, Workweek
from shiftspec.compiler.timeline import ALWAYS

ABSENCES = (AbsenceKind("leave", Credit(450)), AbsenceKind("sick"))


def add_absence_terms(rng, workplace):
    """Credits on workdays and as planned, parts of days, and days that two kinds share."""
    staff = range(len(workplace.employees))
    weeks = [Workweek(frozenset(days), rng.random() < 0.3) for days in (range(5), (0, 2, 5))]
    workplace.workweeks = tuple(
        ((ALWAYS, rng.choice(weeks)), (rng.randint(0, 5), rng.choice(weeks))) for _ in staff
    )
    for name, days in (
        ("joins", (-2, 1)),
        ("leaves", (workplace.length - 2, workplace.length + 2)),
    ):
        workplace.facts[name] = tuple(rng.choice([None, None, *days]) for _ in staff)
    if not workplace.absences:
        return
    workplace.kinds = (
        AbsenceKind("leave", Credit(450), workdays_only=rng.random() < 0.5),
        AbsenceKind("sick", rng.choice([Credit(), Credit(360, planned=True)])),
    )
    for cell, (first, *_) in list(workplace.given.items()):
        if rng.random() < 0.4:
            workplace.given[cell] = (first, Absence(1 - first.kind, Credit(120)))
    for _ in range(2 * workplace.timed):
        cell = rng.choice(staff), rng.randint(-1, workplace.length)
        terms = rng.choice([None, Credit(90)]), rng.choice([None, False, True]), (480, 720)
        workplace.given.setdefault(cell, (Absence(rng.randint(0, 1), *terms),))


def add_known_days(rng, workplace):
    """Rows for the days after the period and before the history, and perhaps nothing beyond."""
    ids = [duty.id for duty in workplace.duties]
    workplace.closed = rng.random() < 0.15
    for rows, chance in ((workplace.future, 0.3), (workplace.earlier, 0.15)):
        if rng.random() < chance:
            days = range(rng.randint(1, 4))
            for name in workplace.employees:
                words = (rng.choice(["?", "|".join(rng.sample(ids, 2)), *ids]) for _ in days)
                rows[name] = " ".join(words)
