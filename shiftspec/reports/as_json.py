"""A report as one JSON object."""

from shiftspec.instance import compiled

from .basis import holidays
from .part_days import part_days
from .plain import plain_json, plain_number, roster_keys
from .report import Report, Solution


def to_json(report: Report) -> bytes:
    return f"{plain_json(_summary(report))}\n".encode()


def _summary(report: Report) -> dict[str, object]:
    summary: dict[str, object] = {}
    if isinstance(report, Solution):
        summary |= {
            "status": report.status,
            "bound": None if report.bound is None else plain_number(report.bound),
            "seconds": round(report.seconds, 3),
            "notes": report.notes,
        }
    summary |= {
        "legal": report.legal,
        "penalty": report.penalty,
        "hard": report.hard,
        "undecided": report.undecided,
        "lacking_history": report.lacking_history,
        "complete": report.complete,
        "read": report.read,
        "holidays": holidays(compiled(report.instance).problem),
        "not_checked": report.not_checked,
        "not_in_force": report.not_in_force,
        "rules": report.rules,
        "measures": report.measures,
        "breaches": report.breaches,
        "warnings": report.warnings,
        **roster_keys(report.roster),
    }
    if beside := part_days(report):
        summary["part_day_absences"] = [
            {"employee": report.instance.employees[e], "day": report.instance.days[d], **vars(each)}
            for (e, d), absences in beside.items()
            for each in absences
        ]
    if report.changes is not None:
        summary["changes"] = report.changes
    return summary
