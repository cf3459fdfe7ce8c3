"""One site's work: a `Job` holds all of its inputs, and an `Answer` all of its output files.

A worker therefore needs no shared disk, and a lost worker leaves nothing half done.
"""

import io
import pickle
import threading
import time
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from importlib.metadata import version
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any

from shiftspec.compiler.problem import DutyGrid
from shiftspec.formats.findings import Findings
from shiftspec.instance import Instance, compiled
from shiftspec.reports.output_formats import OUTPUT_FORMATS, FileFormat
from shiftspec.reports.outputs import Delivery
from shiftspec.reports.plain import plain_number
from shiftspec.reports.report import Report, Solution, report_on

from ..solving import solve
from .results import SiteResult, after_delivery, failure

if TYPE_CHECKING:
    from shiftspec.reports.as_ics.earlier import Earlier


@dataclass(frozen=True)
class Job:
    site: str
    instance: Instance
    formats: tuple[str, ...]
    options: Mapping[str, Any]  # of `solve`
    roster: tuple[DutyGrid, Findings] | None  # to score, in place of solving
    earlier: Mapping[str, "Earlier"]  # by calendar format, the calendars in the site's folder

    def packed(self) -> tuple[str, bytes]:
        packed = io.BytesIO()
        _PortablePickler(packed).dump(self)
        return version("shiftspec"), packed.getvalue()


class _PortablePickler(pickle.Pickler):
    """A worker on Linux cannot unpickle the paths of a batch on Windows, or the reverse."""

    def reducer_override(self, value: Any) -> Any:
        return (Path, (value.as_posix(),)) if isinstance(value, PurePath) else NotImplemented


@dataclass(frozen=True)
class Answer:
    result: SiteResult
    files: Mapping[str, bytes] = field(default_factory=dict)  # by extension


def run_packed(sent_by: str, packed: bytes, stop: threading.Event | None = None) -> Answer:
    if sent_by != (own := version("shiftspec")):
        raise ChildProcessError(f"the worker has shiftspec {own}; install {sent_by} there")
    job: Job = pickle.loads(packed)
    try:
        return _run(job, stop or threading.Event())
    except Exception as error:
        return Answer(failure(job.site, compiled(job.instance).problem.file, error))


def _run(job: Job, stop: threading.Event) -> Answer:
    started = time.monotonic()
    report = _report(job, stop)
    result = SiteResult(
        job.site,
        compiled(job.instance).problem.file,
        "stopped" if stop.is_set() and job.roster is None else "done",
        legal=report.legal,
        hard=report.hard,
        penalty=plain_number(report.penalty),
        undecided=report.undecided,
        seconds=round(time.monotonic() - started, 3),
        diagnostics=report.warnings,
    )
    if isinstance(report, Solution):
        bound = None if report.bound is None else plain_number(report.bound)
        result = replace(result, status=report.status, bound=bound)
    delivery, files = Delivery(), {}
    for extension in job.formats:
        with delivery.attempt(f"{job.site}/roster.{extension}"):
            files[extension] = _render(job, report, extension, delivery)
    return Answer(after_delivery(result, delivery), files)


def _render(job: Job, report: Report, extension: str, delivery: Delivery) -> bytes:
    format = OUTPUT_FORMATS[extension]
    if isinstance(format, FileFormat):
        return format.render(report)
    calendars = format.calendars(report, job.earlier[extension])
    delivery.warnings += calendars.warnings
    return calendars.to_ics()


def _report(job: Job, stop: threading.Event) -> Report:
    if job.roster is None:
        return solve(job.instance, stop=stop, **job.options)
    grid, read = job.roster
    return report_on(job.instance, grid, read)
