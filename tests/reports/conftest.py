import json

import pytest

import shiftspec

RULES = """
shiftspec: 1
extends: [basics]
rules:
  - id: rest
    about: Enough <b>rest</b> between days.
    source: Clause 7
    for: e in employees, d in days
    require: rest_after(e, d) >= 11h
"""
SHIFTS = {
    "E": {"start": "06:00", "end": "14:00"},
    "L": {"start": "14:00", "end": "22:00", "break": "30min"},
    "N": {"start": "22:00", "end": "06:00"},
}


@pytest.fixture
def judged(save):
    """Scores rows such as `ann="E . N"`, on an instance in site.yaml that has these keys too."""

    def score(rows, start="2027-03-01", file="site.yaml", **keys):
        cells = tuple(tuple(row.split()) for row in rows.values())
        instance = {
            "shiftspec": 1,
            "title": "Desk",
            "rules": ["./house.yaml"],
            "period": {"days": len(cells[0])} | ({"start": start} if start else {}),
            "shifts": SHIFTS,
            "employees": list(rows),
        }
        save("house.yaml", RULES)
        given = {key: value for key, value in (instance | keys).items() if value is not None}
        loaded = shiftspec.load(save(file, json.dumps(given, ensure_ascii=False)))
        return shiftspec.score(loaded, shiftspec.Roster(tuple(rows), loaded.days, cells))

    return score


@pytest.fixture
def awkward(judged):
    """Names that a spreadsheet, a browser or a calendar would take for something else."""
    names = [
        "=1+1",
        "<script>alert(1)</script>",
        "@SUM(A1)",
        "-2",
        "007",
        "Őz, Éva; RN",
        "<r>&</r>",
    ]
    return judged(
        dict.fromkeys(names, "=A1 <i> . =A1"),
        title="</title><script>alert(2)</script>",
        shifts={"=A1": SHIFTS["E"], "<i>": SHIFTS["N"]},
        demand=[{"shift": "<i>", "min": 1}],
    )
