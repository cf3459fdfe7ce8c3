"""Which commands each suite runs, on which instances and for how long."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import yaml

from . import commands, data, variants, workplaces
from .results import Result

NRP = [str(number) for number in range(1, 25)]
MIP_INSTANCES, TOO_LARGE_FOR_MIP = NRP[:8], "21"
DISGUISED, WITH_ADDED_RULES = ("7", "12", "16", "19"), ("4", "7", "12")
ADDED_RULES = data.RULES / "fairness.yaml", data.RULES / "across-people.yaml"
FEWEST_CHANGES = data.RULES / "fewest-changes.yaml"
SICK_FROM, SICK_DUTY = "2027-03-10", "N"
_OPTIONS = {
    "search": ["--solver", "search"],
    "mip": ["--solver", "mip"],
    "progressive": ["--solver", "progressive"],
    "single-pass": ["--single-pass"],
}


@dataclass(frozen=True)
class Run:
    instance: str
    solver: str
    limit: float | None
    measure: Callable[["Run", Path], Result]  # the path is a scratch folder that all runs share
    by_default: bool = True

    @property
    def options(self) -> list[object]:
        """A solver's name may go on after a colon, to tell two of its runs apart."""
        return [*_OPTIONS[self.solver.partition(":")[0]]]


def nrp() -> Iterator[Run]:
    ours = ("progressive", None), ("single-pass", None), ("search:short", 6), ("search", 60)
    for solver, limit in ours:
        yield from (Run(number, solver, limit, _plain) for number in NRP)
    yield Run(TOO_LARGE_FOR_MIP, "mip:short", 10, _plain)
    yield from (Run(number, "mip", 60, _plain, number in MIP_INSTANCES) for number in NRP)
    yield from (Run(number, "cp-sat", 60, _peer) for number in NRP)
    yield from (Run(number, "highs", 60, _peer, number in MIP_INSTANCES) for number in NRP)


def start_up() -> Iterator[Run]:
    tasks: dict[str, Callable[[], Result]] = {
        "help": partial(commands.start_up, "--help"),
        "check-one-pack": partial(commands.start_up, "check", "specs/basics.yaml"),
        "check-all-packs": partial(commands.start_up, "check", "specs"),
        "ground-24": partial(commands.probe, "ground", data.nrp_file("24")),
        "kernels": commands.cold_kernels,
    }
    yield from (Run(name, "none", None, lambda run, _: tasks[run.instance]()) for name in tasks)


def scale() -> Iterator[Run]:
    yield from (Run(name, "sweep", None, _sweep) for name in ("12", "12-people"))
    yield from (Run(name, "score", None, _score) for name in ("ward", "ward-people", "ward-days"))


def replan() -> Iterator[Run]:
    yield Run("ward", "search", None, _replan)
    yield Run("ward", "mip", 60, _replan)
    yield Run("ward", "mip:fewest", 60, _fewest_changes)


def disguised() -> Iterator[Run]:
    for number in DISGUISED:
        yield Run(number, "search", 15, _plain)
        yield Run(number, "search:disguised", 15, _disguised)


def added_rules() -> Iterator[Run]:
    for number in WITH_ADDED_RULES:
        yield from (Run(number, solver, 20, _with_added_rules) for solver in ("search", "mip"))


def inrc2() -> Iterator[Run]:
    yield from (Run(name, "search", 60, _inrc2) for name in data.inrc2_best())


def hospital() -> Iterator[Run]:
    for solver in ("search", "mip"):
        yield from (Run(law, solver, 60, _hospital) for law in data.laws())


def clock_times() -> Iterator[Run]:
    for name in ("audit-codes", "audit-records", "audit-records-people"):
        yield Run(name, "score", None, _audit)
    yield Run("open-shifts", "search", 10, _open_shifts)
    for name in ("shop-30-codes", "shop-30-range", "shop-15-codes", "shop-15-range"):
        yield Run(name, "search", 30, _shop)


SUITES = {
    suite.__name__.replace("_", "-"): suite
    for suite in (
        start_up,
        scale,
        clock_times,
        replan,
        disguised,
        added_rules,
        nrp,
        inrc2,
        hospital,
    )
}


def _plain(run: Run, _: Path) -> Result:
    result = commands.solve(data.nrp_file(run.instance), run.options, run.limit, refereed=True)
    return _with_gap(result, data.nrp_best()[run.instance])


def _peer(run: Run, _: Path) -> Result:
    assert run.limit is not None
    file = data.nrp_file(run.instance)
    if run.solver == "cp-sat":
        result = commands.peer("peer_cpsat.py", file, run.limit, commands.THREADS)
    else:
        result = commands.peer("peer_highs.py", file, run.limit)
    return _with_gap(result, data.nrp_best()[run.instance])


def _disguised(run: Run, scratch: Path) -> Result:
    text = variants.disguised(data.nrp_file(run.instance).read_text())
    file = _saved(scratch / "disguised.txt", text)
    result = commands.solve(file, run.options, run.limit, refereed=True)
    return _with_gap(result, data.nrp_best()[run.instance] * variants.WEIGHT_FACTOR)


def _with_added_rules(run: Run, _: Path) -> Result:
    options = [*run.options, *(f"--rules={file}" for file in ADDED_RULES)]
    ids = [rule["id"] for file in ADDED_RULES for rule in yaml.safe_load(file.read_text())["rules"]]
    file = data.nrp_file(run.instance)
    return commands.solve(file, options, run.limit, refereed=True, added_rules=ids)


def _inrc2(run: Run, scratch: Path) -> Result:
    folder = scratch / run.instance
    commands.shiftspec("import", "inrc2", *data.inrc2_files(run.instance), "--out", folder)
    result = commands.solve(folder / "instance.yaml", run.options, run.limit)
    return _with_gap(result, data.inrc2_best()[run.instance])


def _hospital(run: Run, _: Path) -> Result:
    options = [*run.options, "--rules", data.laws()[run.instance]]
    return commands.solve(data.HOSPITAL, options, run.limit)


def _sweep(run: Run, scratch: Path) -> Result:
    number, _, grown = run.instance.partition("-")
    text = variants.enlarged(data.nrp_file(number).read_text(), 10 if grown else 1)
    return commands.probe("sweep", _saved(scratch / "enlarged.txt", text))


def _score(run: Run, scratch: Path) -> Result:
    grown = run.instance.partition("-")[2]
    text = variants.ward(people=10 if grown == "people" else 1, days=10 if grown == "days" else 1)
    return commands.probe("score", _saved(scratch / "ward.yaml", text))


def _audit(run: Run, scratch: Path) -> Result:
    people = 1000 if run.instance.endswith("people") else 100
    files = workplaces.audit(scratch / run.instance, people, own_times="records" in run.instance)
    return commands.score(*files)


def _open_shifts(run: Run, scratch: Path) -> Result:
    return commands.solve(workplaces.open_shifts(scratch / run.instance), run.options, run.limit)


def _shop(run: Run, scratch: Path) -> Result:
    _, step, kind = run.instance.split("-")
    file = workplaces.shop(scratch / run.instance, int(step), ranged=kind == "range")
    return commands.solve(file, run.options, run.limit)


def _replan(run: Run, scratch: Path, *more: object) -> Result:
    options = [*run.options, "--from", _sick_roster(scratch), *more]
    return commands.solve(data.WARD, options, run.limit)


def _fewest_changes(run: Run, scratch: Path) -> Result:
    result = _replan(run, scratch, "--rules", FEWEST_CHANGES)
    if result.bound is None:
        return result
    weight = yaml.safe_load(FEWEST_CHANGES.read_text())["params"]["change_weight"]
    return replace(result, figures=result.figures | {"needed": result.bound // weight})


def _sick_roster(scratch: Path) -> Path:
    """Planned under a work limit, so that a resumed benchmark starts from the same roster."""
    roster = scratch / "published.csv"
    if not roster.exists():
        options = "--work-limit", 5, "--threads", commands.THREADS
        commands.shiftspec("solve", data.WARD, *options, "--out", roster)
    text = variants.with_sick_day(roster.read_text("utf-8-sig"), SICK_FROM, SICK_DUTY)
    return _saved(scratch / "sick.csv", text)


def _with_gap(result: Result, published: float) -> Result:
    if not result.legal or result.penalty is None:
        return result
    return replace(result, gap=100 * (result.penalty - published) / published)


def _saved(path: Path, text: str) -> Path:
    path.write_text(text, "utf-8")
    return path
