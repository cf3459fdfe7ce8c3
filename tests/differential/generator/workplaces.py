"""Small workplaces, written out as text so that a failure can show one."""

from copy import copy
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from fractions import Fraction

import numpy as np

from shiftspec.compiler.calendar import Calendar
from shiftspec.compiler.problem import Duty, Problem, Shift
from shiftspec.compiler.problem.absences import Absence, Credit
from shiftspec.compiler.problem.candidates import UNKNOWN
from shiftspec.compiler.problem.register import DutyRegister
from shiftspec.compiler.timeline import ALWAYS

from .absences import ABSENCES, add_absence_terms, add_known_days

SHIFTS = {
    "E": Shift("E", 480, 360),
    "M": Shift("M", 240, 420),
    "D": Shift("D", 750, 420, unpaid=30),
    "L": Shift("L", 480, 840, unpaid=60),
    "V": Shift("V", 300, 1080),
    "N": Shift("N", 600, 1320, unpaid=40),
    "X": Shift("X", 1440, 480),
}
# Other starts. L then overlaps E and M, or holds M; V and N start in the night after their day,
# or even after the next day's first shifts.
OTHER_STARTS = {"L": (600, 420, 660), "V": (1440, 1890, 2820), "N": (1440, 1500)}
# Before a clock change each way, a month's end, a year's end, and nothing special.
STARTS = (date(2027, 3, 28), date(2027, 10, 31), date(2027, 12, 31), date(2027, 6, 13))


@dataclass
class Workplace:
    """Rows hold a word a day: a duty, `.` for off, `A|B` for either, or `?` for any."""

    calendar: Calendar
    employees: tuple
    shifts: tuple
    timed: bool = True
    roles: tuple = ()
    absences: bool = False
    rest_days: bool = False
    combinations: tuple = ()
    history: dict = field(default_factory=dict)
    choices: dict = field(default_factory=dict)  # what a solver may assign, where it is limited
    published: dict = field(default_factory=dict)
    kinds: tuple = ABSENCES
    given: dict = field(default_factory=dict)  # absences, by employee and day
    workweeks: tuple = ()
    earlier: dict = field(default_factory=dict)  # rows of the days before the history
    future: dict = field(default_factory=dict)  # and of those after the period
    closed: bool = False
    facts: dict = field(default_factory=dict)  # fields and parameters, by name
    starts: dict = field(default_factory=dict)  # by shift, in place of its usual one
    timelines: dict = field(default_factory=dict)  # dated fields and personal parameters, by name
    varied = False  # see varied.py

    @property
    def steady(self):
        """The shifts that have one pair of times."""
        return self.shifts

    steady_by_day = steady

    @property
    def length(self):
        return self.calendar.length

    @property
    def dated(self):
        return self.calendar.start is not None

    def date(self, day):
        return self.calendar.date(day)

    @property
    def duties(self):
        duties = [Duty(".")]
        for shift, name in enumerate(self.shifts):
            in_roles = [Duty(f"{name}@{r}", ((shift, n),)) for n, r in enumerate(self.roles)]
            duties += in_roles if in_roles and shift == 0 else [Duty(name, ((shift, None),))]
        for names in self.combinations:
            duties.append(Duty("+".join(names), tuple((self.shifts.index(n), None) for n in names)))
        if self.rest_days:
            duties.append(Duty("R", rest_day=True))
        if self.absences:
            duties += [Duty(kind.id, absence=n) for n, kind in enumerate(ABSENCES)]
        return tuple(duties)

    def problem(self, rules):
        at_will = [duty.absence is None for duty in self.duties]
        choices = self._sets(self.choices, self.length)
        published = self._sets(self.published, self.length)
        published = np.where(published.all(axis=2), -1, published.argmax(axis=2)).astype(np.int16)
        shifts = [
            replace(SHIFTS[n], start=self.starts.get(n, SHIFTS[n].start)) for n in self.shifts
        ]
        return Problem(
            file="workplace",
            calendar=self.calendar,
            employees=self.employees,
            shifts=tuple(s if self.timed else Shift(s.id, s.extent - s.unpaid) for s in shifts),
            duties=self.duties,
            assignable=np.where(choices.all(axis=2, keepdims=True), at_will, choices),
            candidates=self._candidates(),
            fields={decl: self.facts.get(decl.name, ()) for decl in rules.fields},
            table_sizes={
                t: len(self.facts.get("cost", ())) * (t == "wishes") for t in rules.tables
            },
            params={
                decl: self.facts[decl.name] for decl in rules.params if decl.name in self.facts
            },
            timelines={
                decl: self.timelines[decl.name]
                for decl in (*rules.fields, *rules.params)
                if decl.name in self.timelines
            },
            roles=self.roles,
            absence_kinds=self.kinds if self.absences else (),
            absences=self.given,
            workweeks=self.workweeks,
            published=published if self.published else None,
        )

    def _candidates(self):
        register = DutyRegister((), self.duties)
        history, earlier, future = (
            self._lists(rows, register) for rows in (self.history, self.earlier, self.future)
        )
        beyond = register.list_of([0]) if self.closed else UNKNOWN
        found = register.candidates(register.period(len(self.employees), self.length), history)
        return replace(found, earlier=earlier, future=future, beyond=beyond)

    def _lists(self, rows, register):
        sets = self._sets(rows, max((len(row.split()) for row in rows.values()), default=0))
        lists = [
            UNKNOWN if held.all() else register.list_of(np.flatnonzero(held).tolist())
            for held in sets.reshape(-1, len(self.duties))
        ]
        return np.array(lists, np.int64).reshape(sets.shape[:2])

    def grid(self, rows):
        return self._sets(rows, self.length).argmax(axis=2).astype(np.int16)

    def _sets(self, rows, length):
        """By employee, day and duty: whether the rows allow it. A short row is unknown before."""
        ids = [duty.id for duty in self.duties]
        sets = np.ones((len(self.employees), length, len(ids)), dtype=bool)
        for name, row in rows.items():
            for day, word in enumerate(row.split(), length - len(row.split())):
                if word != "?":
                    sets[self.employees.index(name), day] = np.isin(ids, word.split("|"))
        return sets


def random_workplace(rng, tiny):
    """A tiny workplace has few enough rosters to try them all."""
    staff, length = (
        rng.choice([(1, 7), (1, 9), (2, 4), (2, 5), (2, 5), (3, 3)])
        if tiny
        else (rng.randint(2, 3), rng.randint(10, 16))
    )
    timed = rng.random() < 0.85
    shifts = tuple(sorted(rng.sample(list(SHIFTS), 2 if tiny else 3), key=list(SHIFTS).index))
    pairs = [(a, b) for a in shifts if a in "EM" for b in shifts if b in "LVN"]
    workplace = Workplace(
        _random_calendar(rng, length, dated=timed),
        ("cy", "ann", "bob")[:staff],
        shifts,
        timed,
        roles=("lead", "aide") if rng.random() < 0.3 else (),
        absences=rng.random() < 0.3,
        rest_days=rng.random() < 0.15,
        combinations=tuple(pairs[:2]) if rng.random() < 0.6 else (),
    )
    _add_rows(rng, workplace)
    _add_choices(rng, workplace, 20_000 if tiny else float("inf"))
    workplace.facts = _random_facts(rng, workplace)
    workplace.starts = _random_starts(copy(rng))  # a copy, so that a seed keeps its rules
    _add_personal_values(copy(rng), workplace)
    add_absence_terms(copy(rng), workplace)
    add_known_days(copy(rng), workplace)
    if timed:
        week_time = copy(rng).choice([None, None, None, 0, 360, 1380])
        workplace.calendar = replace(workplace.calendar, week_time=week_time)
    return workplace


def _add_personal_values(rng, workplace):
    def timeline(*values):
        changes = sorted(rng.sample(range(-2, workplace.length + 1), rng.randint(0, 2)))
        return tuple((day, rng.choice(values)) for day in (ALWAYS, *changes))

    for name, values in (("level", (1, 2, 3)), ("own", (None, 0, 1, 3))):
        workplace.timelines[name] = tuple(timeline(*values) for _ in workplace.employees)


def _random_starts(rng):
    return {name: rng.choice(each) for name, each in OTHER_STARTS.items() if rng.random() < 0.4}


def _random_calendar(rng, length, dated):
    if not dated:
        return Calendar(length)
    start = rng.choice(STARTS) - timedelta(rng.randint(-1, length))
    return Calendar(
        length,
        start,
        timezone=rng.choice(["UTC", "Europe/Budapest", "Europe/Budapest"]),
        week_start=rng.choice([0, 0, 0, 6]),
        weekend=rng.choice([(5, 6), (5, 6), (4, 5), (4, 5, 6), (6, 0)]),
        holidays=frozenset(start + timedelta(rng.randint(-2, length)) for _ in range(2)),
    )


def _add_rows(rng, workplace):
    ids = [duty.id for duty in workplace.duties]
    worked = [duty.id for duty in workplace.duties if duty.parts]

    def past_day(vagueness):
        if rng.random() < vagueness:
            return rng.choice(["?", "|".join(worked), "|".join(rng.sample(ids, 2))])
        return rng.choice([".", *ids])

    if rng.random() < 0.65:
        vagueness = rng.choice([0, 0, 0.4])
        for name in workplace.employees:
            days = range(rng.randint(0, 5))
            workplace.history[name] = " ".join(past_day(vagueness) for _ in days)
    if rng.random() < 0.2:
        for name in workplace.employees:
            days = range(workplace.length)
            workplace.published[name] = " ".join(rng.choice(["?", *ids]) for _ in days)


def _add_choices(rng, workplace, most_rosters):
    """Give some absences, and narrow cells until there are few enough rosters."""
    free = [duty.id for duty in workplace.duties if duty.absence is None]
    staff, length = len(workplace.employees), workplace.length
    cells = {(employee, day): free for employee in range(staff) for day in range(length)}
    if workplace.absences:
        for cell in rng.sample(list(cells), 2):
            cells[cell] = [rng.choice(ABSENCES).id]
        workplace.given[cell] = (Absence(int(cells[cell] == ["sick"]), Credit(300)),)
    while np.prod([float(len(duties)) for duties in cells.values()]) > most_rosters:
        cell = rng.choice(
            [cell for cell, duties in cells.items() if len(duties) > 2] or list(cells)
        )
        if len(cells[cell]) > 1:
            dropped = rng.choice(cells[cell][1:])
            cells[cell] = [duty for duty in cells[cell] if duty != dropped]
    for employee, name in enumerate(workplace.employees):
        row = [cells[employee, day] for day in range(length)]
        if any(duties != free for duties in row):
            workplace.choices[name] = " ".join("?" if d == free else "|".join(d) for d in row)


def _random_facts(rng, workplace):
    staff, shifts = range(len(workplace.employees)), range(len(workplace.shifts))

    def each(owners, *values):
        return tuple(rng.choice(values) for _ in owners)

    wishes = range(rng.randint(2, 4))
    facts = {
        "senior": (True, *each(staff[1:], True, False)),
        "cap": each(staff, 1, 2, 3),
        "share": each(staff, Fraction(1, 2), Fraction(4, 5), 1, Fraction(3, 2)),
        "quota": each(staff, 720, 960, 1230),
        "bonus": each(staff, None, 1, 2),
        "buddy": each(staff, *staff),
        "born": each(staff, date(1990, 5, 1), date(2009, 3, 27), date(2009, 10, 29)),
        "likes": tuple(tuple(rng.sample(shifts, rng.randint(0, 2))) for _ in staff),
        "limits": tuple(dict(enumerate(each(shifts, 0, 1, 2, 3))) for _ in staff),
        "load": (2, *each(shifts[1:], 1, 1, 3)),
        "who": each(wishes, *staff),
        "on": each(wishes, *range(workplace.length)),
        "what": each(wishes, *shifts),
        "cost": each(wishes, 1, 2, 5),
    }
    return facts | rng.choice([{}, {"few": 1}, {"few": 3, "pause": 690}, {"strict": False}])


def random_roster(rng, allowed):
    """A roster within `allowed`, by employee, day and duty. Rosters differ in load and in runs."""
    grid = np.zeros(allowed.shape[:2], dtype=np.int16)
    idle, repeat = rng.choice([0, 0, 0.2, 0.6]), rng.choice([0, 0.3, 0.6])
    for employee, day in np.ndindex(grid.shape):
        duties = np.flatnonzero(allowed[employee, day]).tolist()
        duty = duties[0] if rng.random() < idle else rng.choice(duties)
        if day and rng.random() < repeat and grid[employee, day - 1] in duties:
            duty = grid[employee, day - 1]
        grid[employee, day] = duty
    return grid
