"""The commands that are measured, each read into a result."""

import importlib.util
import json
import math
import statistics
import tempfile
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from .data import REFEREE, ROOT, WARD
from .process import MOST_SECONDS, Finished, python
from .results import FAILED, Result

THREADS = 2
_TRACE_STEP = 1.15  # a trace keeps one point each time the clock grows by this factor
_START_UP_REPEATS = 5


class CommandFailed(Exception):
    pass


def shiftspec(*arguments: object) -> Finished:
    """For a command that must succeed."""
    done = python(["-m", "shiftspec", *arguments])
    if done.code:
        raise CommandFailed(_complaint(done))
    return done


def warm_up() -> None:
    """Compiles bytecode and kernels, so that no measured command does."""
    python(["-m", "compileall", "-q", ROOT / "benchmarks", *(ROOT / "shiftspec").iterdir()])
    shiftspec("solve", WARD, "--single-pass", "--only-rules", "basics")


def solve(
    instance: Path,
    options: Sequence[object],
    limit: float | None,
    *,
    refereed: bool = False,
    added_rules: Collection[str] = (),
) -> Result:
    """The referee knows nothing of `added_rules`, so their penalty is left out of its check."""
    with tempfile.TemporaryDirectory() as folder:
        trace, roster = Path(folder, "trace.json"), Path(folder, "roster.csv")
        command = ["-m", "benchmarks.traced", trace, "solve", instance, *options]
        command += ["--threads", THREADS, "--out", roster, "--json"]
        done = python(command + ([] if limit is None else ["--time-limit", limit]))
        if done.killed or not done.out.startswith("{"):
            return _without_answer(done)
        if "Compiling" in done.err:
            return Result(FAILED, note="the kernels were compiled during the run")
        answer = json.loads(done.out)
        result = _solved(done, answer, json.loads(trace.read_text()))
        if not refereed:
            return result
        added = sum(answer["rules"][rule]["penalty"] for rule in added_rules)
        return judged(result, instance, roster, answer["penalty"] - added)


def score(instance: Path, roster: Path) -> Result:
    done = python(["-m", "shiftspec", "score", instance, roster, "--json"])
    if done.killed or not done.out.startswith("{"):
        return _without_answer(done)
    return replace(_measured(done), figures={"breaches": json.loads(done.out)["hard"]})


def _solved(done: Finished, answer: Mapping[str, Any], improvements: list[list[float]]) -> Result:
    trace = [[round(at - done.started, 2), penalty] for at, penalty in improvements]
    ending = [[round(done.seconds, 2), answer["penalty"]]] if answer["legal"] else []
    return replace(
        _measured(done),
        status=answer["status"],
        legal=answer["legal"],
        penalty=answer["penalty"],
        bound=answer["bound"],
        trace=thinned(trace + ending),
        figures={"changes": len(answer["changes"])} if "changes" in answer else {},
        note=" ".join(answer["notes"]),
    )


def thinned(trace: list[list[float]]) -> list[list[float]]:
    """The first point, and the last of each step on a logarithmic clock."""
    steps = {math.floor(math.log(max(point[0], 0.01), _TRACE_STEP)): point for point in trace[1:]}
    return [*trace[:1], *steps.values()]


def judged(result: Result, instance: Path, roster: Path, claimed: float) -> Result:
    judge = _referee()
    problem, rows = judge.read_instance(instance), judge.read_roster(roster)
    penalty, broken = judge.score(problem, rows)
    return replace(
        result,
        legal=result.legal and not broken,
        referee_agrees=math.isclose(penalty, claimed) and not (result.legal and broken),
        breaches=dict(Counter(_kind(breach, problem, rows) for breach in broken)),
    )


def _kind(breach: str, problem: Any, rows: Mapping[str, list[str]]) -> str:
    """The referee's own kind, except that too much work is told from too little."""
    name, _, kind = breach.rpartition(": ")
    if kind != "total-minutes":
        return kind
    minutes = sum(problem.length[shift] for shift in rows[name] if shift)
    return "max-minutes" if minutes > problem.staff[name].max_minutes else "min-minutes"


@cache
def _referee() -> ModuleType:
    spec = importlib.util.spec_from_file_location("referee", REFEREE / "nrp.py")
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def peer(script: str, instance: Path, limit: float, *options: object) -> Result:
    """A peer has the referee score its roster itself. Its limit leaves out building the model."""
    done = python([REFEREE / script, instance, limit, *options])
    if done.code:
        return _without_answer(done)
    answer = json.loads(done.out)
    legal = answer.get("hard") == 0
    proved = answer["status"] in ("OPTIMAL", "kOptimal")
    bound = answer.get("bound", math.inf)
    return replace(
        _measured(done),
        status="optimal" if legal and proved else "feasible" if legal else "unknown",
        legal=legal,
        penalty=answer["penalty"],
        bound=bound if math.isfinite(bound) else None,
    )


def probe(*arguments: object, environment: Mapping[str, str] | None = None) -> Result:
    done = python(["-m", "benchmarks.probes", *arguments], environment, 2 * MOST_SECONDS)
    if done.code:
        return _without_answer(done)
    return replace(_measured(done), figures=json.loads(done.out))


def cold_kernels() -> Result:
    with tempfile.TemporaryDirectory() as folder:
        return probe("kernels", environment={"NUMBA_CACHE_DIR": folder})


def start_up(*arguments: object) -> Result:
    runs = [shiftspec(*arguments) for _ in range(_START_UP_REPEATS)]
    median = statistics.median(run.seconds for run in runs)
    return replace(_measured(runs[-1]), figures={"seconds": median})


def _measured(done: Finished) -> Result:
    return Result(seconds=round(done.seconds, 2), megabytes=round(done.megabytes))


def _without_answer(done: Finished) -> Result:
    status = "killed" if done.killed else FAILED
    return replace(_measured(done), status=status, note=done.killed or _complaint(done))


def _complaint(done: Finished) -> str:
    lines = (done.err or done.out).strip().splitlines() or [f"exit code {done.code}"]
    return lines[-1].replace(f"{ROOT}/", "")
