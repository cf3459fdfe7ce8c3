"""Reading a site and checking where its results go, before any site is solved."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shiftspec.compiler.diagnostics import Diagnostic
from shiftspec.formats.saving import make_folder
from shiftspec.instance import compiled
from shiftspec.reports.output_formats import OUTPUT_FORMATS, CalendarFormat
from shiftspec.reports.outputs import check_output

from ..loading import RuleSource, load
from ..rosters import take_grid
from .folder import SiteFolder, fingerprint
from .job import Job
from .naming import folder_name

EACH_SITE = "{site}"


@dataclass(frozen=True)
class Order:
    """What is asked of every site."""

    out: Path
    formats: tuple[str, ...]
    score: str | None
    rules: Sequence[RuleSource]
    only_rules: Sequence[RuleSource] | None
    options: Mapping[str, Any]  # of `solve`


@dataclass(frozen=True)
class Site:
    job: Job
    folder: SiteFolder
    files: tuple[Path, ...]  # all that were read


def open_site(name: str, path: Path, order: Order) -> Site:
    """Reads all that the site's job needs: instance, roster to score and earlier calendars."""
    instance = load(path, rules=order.rules, only_rules=order.only_rules)
    problem = compiled(instance).problem
    roster, files = None, compiled(instance).files
    if order.score is not None:
        source = path.parent / order.score.replace(EACH_SITE, name)
        instance, grid, read = take_grid(instance, source, None, None, partial=False)
        roster, files = (grid, read), (*files, *read.files)
    settings = {
        "solve": order.options if roster is None else None,
        "score": order.score,
        "own_rules": order.only_rules is None,
        "formats": sorted(order.formats),
    }
    folder = SiteFolder(order.out / folder_name(name), fingerprint(files, settings))
    earlier = {
        extension: format.read_earlier(problem, folder.path, [folder.output(extension)])
        for extension in order.formats
        if isinstance(format := OUTPUT_FORMATS[extension], CalendarFormat)
        and problem.calendar.start
    }
    return Site(Job(name, instance, order.formats, order.options, roster, earlier), folder, files)


def shared_titles(sites: Iterable[Site]) -> Iterator[Diagnostic]:
    """Warns of each site whose calendar would replace an earlier site's events for someone."""
    first: dict[tuple[str, str], str] = {}
    for problem in (compiled(site.job.instance).problem for site in sites if site.job.earlier):
        from shiftspec.reports.as_ics.ids import shared_title

        files = {first.setdefault((problem.title, e), problem.file) for e in problem.employees}
        if problem.title and (others := files - {problem.file}):
            yield shared_title(problem, min(others))


def check_outputs(site: Site, inputs: set[Path]) -> None:
    """Refuses outputs that cannot be written. `inputs` holds the resolved paths of all inputs."""
    make_folder(site.folder.path)
    for path in map(site.folder.output, site.job.formats):
        check_output(path, site.job.instance, inputs & {path.resolve()})
