"""Rewrites the parts of the performance page that stand between markers."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path

from ..results import Record
from . import nrp, others
from .tables import Results

PLOT = "images/gap-against-time.png"
_PART = re.compile(r"(<!-- begin ([\w-]+) -->\n).*?(<!-- end \2 -->)", re.S)
PARTS: dict[str, Callable[[Results], str]] = {
    "setting": others.setting,
    "search-summary": nrp.search_summary,
    "search": nrp.search,
    "progressive-summary": nrp.progressive_summary,
    "progressive": nrp.progressive,
    "mip": nrp.mip,
    "disguised": others.disguised,
    "added-rules": others.added_rules,
    "inrc2": others.inrc2,
    "hospital": others.hospital,
    "replan": others.replan,
    "clock-times": others.clock_times,
    "scale": others.scale,
    "start-up": others.start_up,
}


def write_page(page: Path, records: Iterable[Record]) -> None:
    results = Results(records)
    parts = {name: part(results) for name, part in PARTS.items()}
    parts["plot"] = _plot(results, page.parent / PLOT)
    text = _PART.sub(
        lambda part: f"{part[1]}\n{parts[part[2]]}\n\n{part[3]}", page.read_text("utf-8")
    )
    page.write_text(text, "utf-8")


def _plot(results: Results, path: Path) -> str:
    if not any(result.trace for result in results.of("nrp", "search").values()):
        return "The plot of gap against time: not run."
    from .plot import draw  # matplotlib is needed for nothing else

    draw(results, path)
    return f"![The gap to the best known penalty against time]({PLOT})"
