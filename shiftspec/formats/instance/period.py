"""The period, its time zone, its weeks and its public holidays."""

from dataclasses import replace
from typing import get_args
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

from shiftspec.compiler.calendar import MINUTES_PER_DAY, Calendar, DateOrder
from shiftspec.compiler.diagnostics import did_you_mean, input_error
from shiftspec.compiler.types import BOOL, CLOCK, INT, WEEKDAY, WEEKDAY_NAMES
from shiftspec.compiler.yaml_nodes import Mapping, Node, Scalar

from ..dates import DateReader
from ..days import MAX_DAYS
from ..findings import Findings
from ..names import fold
from ..nodes import given, items, mapping, scalar
from .public_holidays import read_holidays
from .spellings import read_plain, read_whole
from .values import read_weekdays


def read_calendar(root: Mapping, findings: Findings) -> Calendar:
    calendar = _period(mapping(root["period"]), _date_order(given(root.get("date_order"))))
    if node := given(root.get("timezone")):
        calendar = replace(calendar, timezone=_timezone(scalar(node)), has_timezone=True)
        if calendar.start is None and calendar.timezone != "UTC":
            message = "the period has no dates, so the time zone changes nothing"
            findings.warn("no-effect", node.span, message, "give the period a 'start'")
    if node := given(root.get("week_start")):
        weekday, time = _week_start(scalar(node))
        calendar = replace(calendar, week_start=weekday, week_time=time)
    if node := given(root.get("weekend")):
        calendar = replace(calendar, weekend=_weekend(node))
    if node := given(root.get("holidays")):
        names = read_holidays(node, calendar, findings)
        calendar = replace(
            calendar, holidays=frozenset(names), holiday_names=names, has_holidays=True
        )
    return calendar


def is_closed(root: Mapping) -> bool:
    """Whether nothing is worked beyond the period and the days that are known around it."""
    node = given(mapping(root["period"]).get("closed"))
    return node is not None and bool(read_plain(node, BOOL))


def _week_start(node: Scalar) -> tuple[int, int | None]:
    """`Mon`, or `Mon 06:00`."""
    weekday, *time = node.text.split(maxsplit=1) or [""]
    day = read_whole(replace(node, text=weekday), WEEKDAY)
    minute = read_whole(replace(node, text=time[0]), CLOCK) if time else None
    if minute == MINUTES_PER_DAY:
        hint = f"write {WEEKDAY_NAMES[(day + 1) % 7]} 00:00"
        raise input_error("bad-value", node.span, "a week cannot start at the end of a day", hint)
    return day, minute


def _date_order(node: Node | None) -> DateOrder | None:
    if node is None:
        return None
    orders: tuple[DateOrder, ...] = get_args(DateOrder)
    for order in orders:
        if fold(scalar(node).text).replace("_", "-").replace(" ", "-") == order:
            return order
    message = f"'{scalar(node).text[:60]}' is no order of day and month"
    raise input_error("bad-value", node.span, message, f"write {' or '.join(orders)}")


def _period(period: Mapping, order: DateOrder | None) -> Calendar:
    ends = {key: scalar(period[key]) for key in ("start", "end") if key in period}
    reader = DateReader((end.text for end in ends.values()), order=order)
    dates = {key: reader.read(end.text, end.span) for key, end in ends.items()}
    if "days" in period and "end" not in period:
        length = read_whole(period["days"], INT)
    elif len(dates) == 2 and "days" not in period:
        length = (dates["end"] - dates["start"]).days + 1
    else:
        hint = "give 'start' and 'end', 'start' and 'days', or 'days' alone"
        raise input_error("bad-period", period.span, "the period is not clear", hint)
    if length < 1:
        raise input_error("bad-period", period.span, "the period ends before it starts")
    if length > MAX_DAYS:
        message = f"the period has {length:,} days, and the limit is {MAX_DAYS:,}"
        raise input_error("too-large", period.span, message, "check its years, or plan it in parts")
    return Calendar(length, dates.get("start"), date_order=order)


def _timezone(node: Scalar) -> str:
    try:
        return ZoneInfo(node.text).key
    except (ZoneInfoNotFoundError, ValueError, OSError):
        zones = sorted(available_timezones())
        if same := [zone for zone in zones if zone.lower() == node.text.lower()]:
            return same[0]
        cities = [zone for zone in zones if zone.lower().endswith(f"/{node.text.lower()}")]
        hint = did_you_mean((cities or [node.text])[0], zones, "write it like Europe/Budapest")
        message = f"there is no time zone '{node.text}'"
        raise input_error("bad-value", node.span, message, hint) from None


def _weekend(node: Node) -> tuple[int, ...]:
    days = {day for item in items(node) for day in read_weekdays(item)}
    firsts = [day for day in days if (day - 1) % 7 not in days]
    if len(firsts) != 1:
        message = "a weekend is one to six weekdays in a row"
        raise input_error("bad-value", node.span, message, "write it like Fri-Sat")
    return tuple((firsts[0] + step) % 7 for step in range(len(days)))
