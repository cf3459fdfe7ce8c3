"""A good sheet is read in silence. A fault that is planted in it is refused or warned of."""

import os
import random
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

import pytest
from babel.dates import format_date

import shiftspec

from ..support import rows_of
from .workplace import past, read, workbook

SEEDS = int(os.environ.get("SHIFTSPEC_FUZZ_ROUNDS", "40"))
PEOPLE = ("ann", "bob", "cat")
LANGUAGES = ("en", "de", "fr", "es", "hu", "pl", "ru", "fi", "tr", "ja", "ko", "el")


def month_after(first):
    return (first + timedelta(31)).replace(day=1)


@dataclass
class Plan:
    """A month's sheet in some style, which names its month in at least one way."""

    first: date
    duties: list[list[str]]
    language: str
    heading: str
    title: bool
    weekdays: bool
    totals: bool

    def rows(self, first=None):
        first = first or self.first
        days = [first + timedelta(day) for day in range((month_after(first) - first).days)]

        def spelt(pattern):
            return [format_date(day, pattern, locale=self.language) for day in days]

        body = [
            [name, *(row * 2)[: len(days)]] for name, row in zip(PEOPLE, self.duties, strict=True)
        ]
        rows = [["Name", *spelt(self.heading)], *[["", *spelt("EEE")]] * self.weekdays, *body]
        if self.totals:
            rows = [[*row, "Hours" if row[0] == "Name" else "160"] for row in rows]
            rows.append(["On duty", *"2" * len(days), ""])
        return [[f"Ward 4: {spelt('LLLL y')[0]}"]] * self.title + rows


def some_plan(chance):
    first = date(2027, chance.randint(1, 12), 1)
    length = (month_after(first) - first).days
    heading = chance.choice(["d", "d", "yyyy-MM-dd", "dd/MM/yyyy", "M/d/yy", "d.M."])
    return Plan(
        first,
        [chance.choices(["E", "N", ""], k=length) for _ in PEOPLE],
        chance.choice(LANGUAGES),
        heading,
        title=heading == "d" or chance.random() < 0.5,
        weekdays=chance.random() < 0.5,
        totals=chance.random() < 0.5,
    )


def row_of(rows, name):
    return next(number for number, row in enumerate(rows) if row[0] == name)


def moved_by_a_month(plan, rows, chance):
    return plan.rows(month_after(plan.first))


def moved_back_by_two_months(plan, rows, chance):
    return plan.rows((plan.first - timedelta(45)).replace(day=1))


def blank_name(plan, rows, chance):
    rows[row_of(rows, chance.choice(PEOPLE))][0] = ""
    return rows


def misspelt_name(plan, rows, chance):
    rows[row_of(rows, chance.choice(PEOPLE))][0] += "e"
    return rows


def blank_day(plan, rows, chance):
    rows[row_of(rows, "Name")][chance.randint(1, 28)] = ""
    return rows


def repeated_day(plan, rows, chance):
    header, column = rows[row_of(rows, "Name")], chance.randint(1, 27)
    header[column + 1] = header[column]
    return rows


def column_with_no_date(plan, rows, chance):
    column, heading = chance.randint(1, 29), chance.choice(["", "Extra"])
    added = {"Name": heading, chance.choice(PEOPLE): "N"}
    return [[*row[:column], added.get(row[0], ""), *row[column:]] for row in rows]


def second_row(plan, rows, chance):
    row = row_of(rows, name := chance.choice(PEOPLE))
    added = [chance.choice(["", name]), *[""] * (len(rows[row]) - 1)]
    added[chance.randint(1, 28)] = "N"
    rows.insert(chance.choice([row + 1, len(rows), row_of(rows, "Name")]), added)
    return rows


def second_table(plan, rows, chance):
    return [*rows, [""], *plan.rows(month_after(plan.first))]


def duty_beyond_the_header(plan, rows, chance):
    rows[row_of(rows, chance.choice(PEOPLE))] += ["", "E"]
    return rows


FAULTS = (
    *(moved_by_a_month, moved_back_by_two_months, blank_name, misspelt_name, blank_day),
    *(repeated_day, column_with_no_date, second_row, second_table, duty_beyond_the_header),
)


@cache
def workplace(first):
    period = f"{{start: {first}, end: {month_after(first) - timedelta(1)}}}"
    return read(period=period, employees=f"[{', '.join(PEOPLE)}]")


def as_roster(plan, path):
    report = shiftspec.score(workplace(plan.first), path)
    return rows_of(report.roster), report.warnings


def as_history(plan, path):
    period = f"{{start: {month_after(plan.first)}, days: 1}}"
    instance = read(period=period, employees=f"[{', '.join(PEOPLE)}]", history=path)
    return [past(instance, name) for name in PEOPLE], instance.warnings


def worked(row):
    return row.replace("?", ".").lstrip(". ")


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_planted_fault_is_never_passed_in_silence(save, seed):
    chance = random.Random(seed)
    plan, taken = some_plan(chance), as_history if seed % 4 == 0 else as_roster

    def saved(rows):
        if seed % 3 == 0:
            return save("r.xlsx", workbook(Plan=rows))
        return save("r.csv", "".join(";".join(row) + "\n" for row in rows))

    right = [" ".join(duty or "." for duty in row) for row in plan.duties]
    assert taken(plan, saved(plan.rows())) == (right, ())
    for fault in FAULTS:
        try:
            rows, warnings = taken(plan, saved(fault(plan, plan.rows(), chance)))
        except shiftspec.InputError:
            continue
        # If nobody worked on the day that lost its heading, a history only knows less.
        is_harmless = fault is blank_day and list(map(worked, rows)) == list(map(worked, right))
        assert warnings or is_harmless, fault.__name__
