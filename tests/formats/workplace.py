"""A small instance whose parts a test replaces, and ways to look at what was read."""

import io

import pytest
from openpyxl import Workbook

import shiftspec
from shiftspec import InputError
from shiftspec.compiler.problem.candidates import UNKNOWN
from shiftspec.instance import compiled

from ..support import instance_from

PARTS = {
    "period": "{start: 2027-03-01, end: 2027-03-07}",
    "shifts": "{E: {start: 06:00, end: 14:00}, N: {start: 22:00, end: 06:00}}",
    "employees": "{ann: {}, bob: {}}",
}


def text(**parts):
    return "shiftspec: 1\n" + "".join(f"{key}: {value}\n" for key, value in (PARTS | parts).items())


def read(rules="", **parts):
    return instance_from(rules, text(**parts), packs=["basics"])


def scored(instance, *rows):
    """One row an employee, such as `E . 08:00-12:00`. The days that it leaves out are off."""
    cells = [[*row.split(), *"." * len(instance.days)][: len(instance.days)] for row in rows]
    cells += [["."] * len(instance.days)] * (len(instance.employees) - len(rows))
    return shiftspec.score(instance, shiftspec.Roster(instance.employees, instance.days, cells))


def on_offer(instance, day):
    """The ids of the shifts that a day offers."""
    problem = compiled(instance).problem
    duties = (problem.duties[duty] for duty in problem.candidates.on_offer(day))
    return [duty.id for duty in duties if duty.parts]


def refusal(action, *args, **options):
    """The first error, as a diagnostic."""
    with pytest.raises(InputError) as raised:
        action(*args, **options)
    return next(each for each in raised.value.diagnostics if each.severity == "error")


def field(instance, owner, name):
    fields = compiled(instance).problem.fields.items()
    return next(v for d, v in fields if d.name == name and owner in (d.owner.kind, d.owner.table))


def table(instance, name, *columns):
    return list(zip(*(field(instance, name, column) for column in columns), strict=True))


def past(instance, employee):
    """A history row, spelled as in an instance."""
    problem = compiled(instance).problem
    row, lists = (
        problem.candidates.history[instance.employees.index(employee)],
        problem.candidates.lists,
    )
    return " ".join(
        "?" if day == UNKNOWN else "|".join(problem.duties[duty].id for duty in lists[day])
        for day in row
    )


def workbook(*merged, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for area in merged:
            sheet.merge_cells(area)
    book.save(saved := io.BytesIO())
    return saved.getvalue()
