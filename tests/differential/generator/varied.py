"""Workplaces whose days differ, and whose shifts have breaks, standby and timings."""

import random
from dataclasses import dataclass, field, replace
from math import prod

import numpy as np

from shiftspec.compiler.problem.candidates import UNKNOWN
from shiftspec.compiler.problem.duties import Break, Duty, Shift
from shiftspec.compiler.problem.records import holding
from shiftspec.compiler.problem.register import DutyRegister

from .workplaces import Workplace

MOST_ROSTERS = 20_000


@dataclass
class VariedWorkplace(Workplace):
    """A plain workplace's problem, made uneven. Only its last shift is declared with timings."""

    salt: int = 0
    tiny: bool = False
    variation: str = ""  # of the last shift: "except" or "range"
    drawn: list = field(default_factory=list)  # the shifts and duties, for a failure to show
    varied = True

    @property
    def steady(self):
        return self.shifts[:-1] if self.variation else self.shifts

    @property
    def steady_by_day(self):
        return self.steady if self.variation == "range" else self.shifts

    def problem(self, rules):
        rng, plain = random.Random(self.salt), super().problem(rules)
        shifts = [with_traits(rng, shift) for shift in plain.shifts]
        if rng.random() < 0.5:
            standby = rng.choice([0, -1, -1])
            shifts[standby] = as_standby(rng, shifts[standby])
        shifts[-1] = replace(shifts[-1], varies=bool(self.variation))
        register = DutyRegister(shifts, plain.duties)
        stands_for = self._offer(rng, register, plain)
        period = register.period(len(self.employees), self.length)
        old = plain.candidates
        history, earlier, future = (
            self._known(rng, register, old, days) for days in (old.history, old.earlier, old.future)
        )
        beyond = register.list_of([0]) if old.is_closed else UNKNOWN
        candidates = register.candidates(period, history)
        candidates = replace(candidates, earlier=earlier, future=future, beyond=beyond)
        problem = replace(
            plain,
            shifts=tuple(register.shifts),
            duties=tuple(register.duties),
            candidates=candidates,
            assignable=_assignable(plain, candidates, stands_for),
        )
        if rng.random() < 0.3:
            register, duties = own_times(rng, problem, problem.settled_duties)
            problem = holding(problem, register, duties, to_replan=True)
            if problem.published is not None:
                problem = replace(problem, published=np.where(plain.published < 0, -1, duties))
        while self.tiny and prod(problem.assignable.sum(axis=2).ravel().tolist()) > MOST_ROSTERS:
            choices = problem.assignable.cumsum(axis=2) * problem.assignable
            problem.assignable[tuple(rng.choice(np.argwhere(choices > 1)))] = False
        self.drawn[:] = *problem.shifts, *problem.duties, problem.candidates
        return problem

    def _offer(self, rng, register, plain):
        """Gives each day its duties. Returns the plain duty whose place each new one takes."""
        usual, code, stands_for = list(range(len(plain.duties))), len(self.shifts) - 1, {}
        holders = [n for n in usual if any(shift == code for shift, _ in plain.duties[n].parts)]

        def retimed(is_named):
            timing = register.timing(code, other_times(rng, register.shifts[code]))
            new = {}
            for n in holders:
                duty = plain.duties[n]
                parts = tuple((timing if s == code else s, role) for s, role in duty.parts)
                name = duty.id + f" {timing}" * is_named
                new[n] = register.duty(_duty(register, name, parts))
                stands_for[new[n]] = n
            return new

        other = retimed(self.variation == "range") if self.variation else {}
        if self.variation == "range":
            usual += [*other.values(), *retimed(True).values()]
        by_day = {}
        for day in rng.sample(range(self.length), self.length // 2):
            own = [other.get(n, n) for n in usual] if self.variation == "except" else list(usual)
            if rng.random() < 0.4:  # a day on which the first shift is not worked
                own = [n for n in own if all(s != 0 for s, _ in register.duties[n].parts)]
            for _ in range(rng.choice([0, 0, 1, 2])):
                own.append(register.duty(open_shift(rng, register, self.timed)))
                stands_for[own[-1]] = 0
            by_day[day] = dict.fromkeys(own)
        register.offer(dict.fromkeys(usual), by_day)
        return stands_for

    def _known(self, rng, register, old, days):
        """The lists of some days outside the period, with unusual duties in some."""
        days = days.copy()
        for cell, number in np.ndenumerate(days):
            if number != UNKNOWN:
                held = old.lists[number]
                if rng.random() < 0.3 and register.duties[held[0]].absence is None:
                    held = (register.duty(unusual_duty(rng, register, self.timed)), *held[1:])
                days[cell] = register.list_of(dict.fromkeys(held))
        return days


def varied(rng, workplace, tiny):
    variation = rng.choice(["", "except", "range"]) if workplace.timed else ""
    if "X" in workplace.shifts and "X" not in workplace.shifts[:1]:  # a call-out, if X is standby
        workplace.combinations += ((workplace.shifts[0], "X"),)
    return VariedWorkplace(**vars(workplace), salt=rng.random(), tiny=tiny, variation=variation)


def _assignable(plain, candidates, stands_for):
    duty = candidates.by_slot([stands_for.get(n, n) for n in range(_count(candidates))], -1)
    known = np.where(duty < plain.assignable.shape[2], duty, 0)
    assignable = np.take_along_axis(plain.assignable, known, axis=2) & (duty >= 0)
    assignable[..., 0] |= ~assignable.any(axis=2)
    return assignable


def _count(candidates):
    return 1 + max(max(each) for each in candidates.lists)


def with_traits(rng, shift):
    """The shift with breaks of some kind, and perhaps a place."""
    shift = replace(shift, location=rng.choice(["", "", "North", "South"]))
    third, paid = shift.extent // 3, rng.random() < 0.5
    kinds = [{}, {"unpaid": 0}, {"paid_break": 15}]
    if shift.start is not None:
        kinds += [
            {"unpaid": 0, "breaks": (Break(third // 60 * 60 or third, 30, paid),)},
            {"unpaid": 0, "breaks": (Break(30, 20, paid), Break(2 * third, 45, not paid))},
        ]
    kind = rng.choice(kinds)
    return replace(shift, **kind, break_stated=bool(kind or shift.unpaid))


def as_standby(rng, shift):
    bare = Shift(shift.id, shift.extent, shift.start, location=shift.location)
    return replace(bare, standby=True, counts=rng.choice([0, 100, 120]))


def other_times(rng, shift):
    start = max(shift.start + rng.choice([-120, -45, 0, 0, 60, 210]), 0)
    extent = max(shift.extent + rng.choice([-180, -60, 25, 120]), 180)
    bare = Shift(shift.id, extent, start, unpaid=rng.choice([0, 30]))
    return as_standby(rng, bare) if shift.standby else with_traits(rng, bare)


def open_shift(rng, register, timed):
    """A duty of one shift that has no code."""
    start = rng.choice([0, 135, 375, 720, 1290]) if timed else None
    shift = Shift(f"open{len(register.shifts)}", rng.choice([180, 495, 780]), start)
    return Duty(shift.id, ((register.shift(with_traits(rng, shift)), None),))


def unusual_duty(rng, register, timed):
    """What a record may hold: a code at its own times, times alone, or both."""
    parts = []
    if timed and rng.random() < 0.7:
        code = rng.choice([n for n, shift in enumerate(register.shifts) if shift.code is None])
        parts.append((register.timing(code, other_times(rng, register.shifts[code])), None))
    if not parts or rng.random() < 0.3:
        parts += open_shift(rng, register, timed).parts
    return _duty(register, f"own{len(register.duties)}", parts)


def _duty(register, name, parts):
    return Duty(name, tuple(sorted(parts, key=lambda part: register.shifts[part[0]].start or 0)))


def own_times(rng, problem, duties):
    """A register, and the roster with some cells given times of their own or another day's duty."""
    register, duties = problem.register(), duties.copy()
    for cell in np.ndindex(duties.shape):
        if rng.random() < 0.25:
            duties[cell] = register.duty(unusual_duty(rng, register, problem.arrays.timed[0]))
        elif rng.random() < 0.1:
            duty = rng.choice(np.flatnonzero(problem.arrays.absence < 0))
            taken = {problem.duties[each].id for each in problem.candidates.of_cell(*cell)}
            duties[cell] = duties[cell] if problem.duties[duty].id in taken else duty
    return register, duties
