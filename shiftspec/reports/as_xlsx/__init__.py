"""A report as a workbook, whose first sheet reads back as a roster."""

from shiftspec.formats.sheets.writing import Book

from ..marks import broken_rules
from ..report import Report
from .grids import add_cover, add_roster
from .lists import (
    add_basis,
    add_breaches,
    add_changes,
    add_measures,
    add_part_days,
    add_people,
    add_rules,
)


def to_xlsx(report: Report) -> bytes:
    book, broken = Book(), broken_rules(report)
    add_roster(book, report, broken)
    add_cover(book, report)
    add_people(book, report)
    add_part_days(book, report)
    add_measures(book, report)
    add_breaches(book, report, broken)
    add_rules(book, report)
    add_changes(book, report)
    add_basis(book, report)
    return book.close()
