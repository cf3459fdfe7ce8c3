"""Made-up workplaces with clock times. Each is written to a folder, the same each time."""

import csv
import json
import random
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from shiftspec.compiler.calendar import MINUTES_PER_DAY

START = date(2027, 1, 4)
HOUR = 60
_STARTS = {"E": 6 * HOUR, "L": 14 * HOUR, "N": 22 * HOUR}
_ROTA = "EEELL..NNN...EELLL..."
_WEEKLY_RULES = [
    {"id": id, "for": f"e in employees, {each}", "require": condition}
    for id, each, condition in (
        ("rest", "d in days", "rest_after(e, d) >= 11h"),
        ("five-days", "w in weeks", "count(works(e, d) for d in w) <= 5"),
        ("week", "w in weeks", "hours(e, w) <= 40h"),
    )
]


def audit(folder: Path, people: int, *, own_times: bool, days: int = 364) -> tuple[Path, Path]:
    """An instance under the EU directive, and its roster: in codes, or as people clocked in."""
    chance, names = random.Random(0), _names(people)
    rows = [["employee", *(_day(day) for day in range(days))]]
    for name in names:
        offset = chance.randrange(len(_ROTA))
        codes = [_ROTA[(day + offset) % len(_ROTA)].strip(".") for day in range(days)]
        for day in chance.sample(range(days), days // 100):  # swaps, some of which cut a rest short
            codes[day] = chance.choice(list(_STARTS))
        records = [code and _record(chance, _STARTS[code]) for code in codes]
        rows.append([name, *(records if own_times else codes)])
    shifts = {code: _times(start, start + 8 * HOUR) for code, start in _STARTS.items()}
    instance = {"rules": ["basics", "eu-working-time"], "timezone": "Europe/Brussels"}
    path = _saved(folder, instance | {"shifts": shifts, "employees": names}, days)
    with (roster := folder / "roster.csv").open("w", newline="") as file:
        csv.writer(file).writerows(rows)
    return path, roster


def open_shifts(folder: Path, a_day: int = 30, people: int = 50, days: int = 28) -> Path:
    chance, rows = random.Random(0), []
    for day in range(days):
        for _ in range(a_day):
            start, length = (
                chance.randrange(6 * HOUR, 22 * HOUR, 15),
                chance.randrange(240, 601, 15),
            )
            rows.append({"day": _day(day), **_times(start, start + length)})
    return _saved(folder, {"employees": _names(people), "open_shifts": rows}, days, _WEEKLY_RULES)


def shop(folder: Path, step: int, *, ranged: bool, people: int = 25, days: int = 14) -> Path:
    """Open from 07:00 to 22:00, with shifts of 4 to 9 hours: one range, or a code for each."""
    chance, opens, closes = random.Random(0), 7 * HOUR, 22 * HOUR
    shifts: dict[str, dict[str, str]] = {
        f"s{start}-{length}": _times(start, start + length)
        for start in range(opens, closes, step)
        for length in range(4 * HOUR, min(9 * HOUR, closes - start) + 1, step)
    }
    if ranged:
        ends = {"start": "07:00..18:00", "end": "11:00..22:00"}
        shifts = {"flex": ends | {"length": "4h..9h", "step": f"{step}min"}}
    demand = [
        {"day": _day(day), **_times(at, at + 30), "min": wanted, "max": wanted}
        for day in range(days)
        for at in range(opens, closes, 30)
        for wanted in [chance.randint(3, 5) + 4 * (at // HOUR in (12, 13, 17, 18))]
    ]
    instance = {"shifts": shifts, "employees": _names(people), "demand": demand}
    return _saved(folder, instance, days, _WEEKLY_RULES)


def _record(chance: random.Random, start: int) -> str:
    opens, closes = start + chance.randint(-40, 40), start + 8 * HOUR + chance.randint(-30, 90)
    return f"{_clock(opens)}-{_clock(closes)}~{chance.randint(20, 50)}min"


def _names(people: int) -> list[str]:
    return [f"p{number}" for number in range(people)]


def _day(day: int) -> str:
    return str(START + timedelta(day))


def _clock(minute: int) -> str:
    return "{:02}:{:02}".format(*divmod(minute % MINUTES_PER_DAY, HOUR))


def _times(start: int, end: int) -> dict[str, str]:
    return {"start": _clock(start), "end": _clock(end)}


def _saved(
    folder: Path, instance: dict[str, Any], days: int, rules: list[dict[str, str]] | None = None
) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    head: dict[str, Any] = {"shiftspec": 1, "period": {"start": _day(0), "days": days}}
    if rules:
        own = {"shiftspec": 1, "extends": ["basics"], "rules": rules}
        (folder / "rules.yaml").write_text(json.dumps(own))
        head["rules"] = ["./rules.yaml"]
    (path := folder / "instance.yaml").write_text(json.dumps(head | instance, indent=1))
    return path
