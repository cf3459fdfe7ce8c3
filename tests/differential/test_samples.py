"""Clock-in records under a shipped pack get the same verdicts from the interpreter."""

import random

import pytest

from ..small_site import load_site, sheet
from .samples import compare


def record(rng):
    start = rng.choice([6, 6, 13, 21]) * 60 + rng.randrange(90)
    ends = (divmod(minute % 1440, 60) for minute in (start, start + rng.randrange(300, 760)))
    times = "-".join(f"{hour:02}:{minute:02}" for hour, minute in ends)
    return times + rng.choice(["", "~0min", "~30min"]) if rng.random() < 0.85 else "."


@pytest.mark.usefixtures("empty_folder")
def test_records_over_a_clock_change_under_the_working_time_directive():
    rng = random.Random(1)
    site = load_site(
        rules="[basics, eu-working-time]",
        period="{start: 2027-03-15, days: 21}",
        timezone="Europe/Budapest",
        employees="[ann, bob]",
    )
    rows = (" ".join(record(rng) for _ in site.days) for _ in site.employees)
    found = list(compare(site, sheet(site, *rows), ["bob"]))
    assert [each for each in found if each.evaluated != each.interpreted] == []
    assert sum(each.interpreted[0] > 0 for each in found) >= 2
