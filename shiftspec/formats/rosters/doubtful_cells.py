"""Cells that are read, though the planner may have meant them otherwise."""

from ..findings import Findings
from .layout import Layout


def warn_of_doubtful_cells(layout: Layout, days: range, findings: Findings) -> None:
    sheet, duties = layout.sheet, layout.duties
    shadowed = duties.shadowed()
    if not (shadowed or sheet.struck or sheet.hidden_rows or sheet.hidden_columns):
        return
    texts = {place: text for _, _, text, place in layout.cells(days)}
    filled = [place for place, text in texts.items() if duties.is_filled(text)]
    if hidden := [(r, c) for r, c in filled if r in sheet.hidden_rows or c in sheet.hidden_columns]:
        message = f"hidden rows or columns hold {len(hidden)} of the duties that are read"
        hint = "show them if they count, and clear them if they do not"
        findings.warn("hidden-duty", sheet.span(*hidden[0]), message, hint)
    if struck := [place for place in filled if place in sheet.struck]:
        message = f"a line runs through {len(struck)} of the duties that are read"
        hint = "take the line away if they count, and clear them if they do not"
        findings.warn("struck-duty", sheet.span(*struck[0]), message, hint)
    if recoded := [place for place, text in texts.items() if text in shadowed]:
        message = f"'{texts[recoded[0]]}' is a shift, but the codes read it as something else"
        hint = "take that code out, or give the shift a code of its own"
        findings.warn("shadowed-shift", sheet.span(*recoded[0]), message, hint)
