"""Spans of days, each a `range`."""

from datetime import date
from itertools import pairwise


def touch(span, other):
    return bool(set(span) & set(other))


def week_of(calendar, day):
    while calendar.weekday(day) != calendar.week_start:
        day -= 1
    return range(day, day + 7)


def month_of(calendar, day):
    first = calendar.date(day).replace(day=1)
    following = date(first.year + first.month // 12, first.month % 12 + 1, 1)
    return range(day_of(calendar, first), day_of(calendar, following))


def months_on(calendar, day, months):
    month = month_of(calendar, day)
    place = month.index(day)
    for _ in range(abs(months)):
        month = month_of(calendar, month.stop if months > 0 else month.start - 1)
    return month[min(place, len(month) - 1)]


def month_blocks(calendar, length, anchor, days):
    reach = (abs(anchor) + len(days)) // 28 + 2
    starts = [months_on(calendar, anchor, length * n) for n in range(-reach, reach + 1)]
    return tuple(span for ends in pairwise(starts) if touch(span := range(*ends), days))


def year_of(calendar, day):
    year = calendar.date(day).year
    return range(day_of(calendar, date(year, 1, 1)), day_of(calendar, date(year + 1, 1, 1)))


def day_of(calendar, when):
    return (when - calendar.start).days


def holding(span_of, calendar, days):
    """The weeks, months or years that hold these days, in order."""
    return tuple(dict.fromkeys(span_of(calendar, day) for day in days))


def starting(length, days, may_start):
    """The spans of a length that touch `days` and start where they may."""
    firsts = range(days.start - length, days.stop)
    spans = (range(first, first + length) for first in firsts if may_start(first))
    return tuple(span for span in spans if touch(span, days))


def weekends(calendar, days):
    opens = calendar.weekend[0]
    return starting(len(calendar.weekend), days, lambda day: calendar.weekday(day) == opens)
