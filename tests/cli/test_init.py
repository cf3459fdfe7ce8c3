from pathlib import Path

import pytest
from icalendar import Calendar

import shiftspec


def test_the_starter_solves_as_it_stands(save, shiftspec_cli):
    advice = shiftspec_cli("init", "new/clinic").out.splitlines()[-1]
    ran = shiftspec_cli(*advice.split()[2:], "--solver", "progressive", "--json")
    assert (ran.code, ran.json["warnings"]) == (0, [])
    assert ran.json["rules"]["cover-minimum"]["breaches"] == 0
    assert ran.json["roster"]["Birch"].count("leave") == 5
    assert shiftspec_cli("score", "new/clinic/instance.yaml", "new/clinic/roster.xlsx").code == 0


def test_its_rules_are_clean_and_their_examples_pass(save, shiftspec_cli):
    shiftspec_cli("init", ".")
    assert shiftspec_cli("check", "rules.yaml", "--strict").code == 0
    assert shiftspec_cli("test", "rules.yaml", "--quick").code == 0


@pytest.mark.parametrize("taken", ["clinic/workbook.xlsx", "clinic/rules.yaml", "clinic"])
def test_nothing_is_overwritten_or_half_written(save, shiftspec_cli, taken):
    save(taken, "mine")
    ran = shiftspec_cli("init", "clinic")
    assert ran.code == 2 and taken in ran.err
    assert {str(p): p.read_text() for p in Path().rglob("*") if p.is_file()} == {taken: "mine"}


def test_two_starters_share_no_calendar_id_and_assume_no_time_zone(save):
    def events(folder):
        instance = shiftspec.load(shiftspec.init(folder)[0])
        rows = tuple(("E",) * len(instance.days) for _ in instance.employees)
        roster = shiftspec.Roster(instance.employees, instance.days, rows)
        shiftspec.write(shiftspec.score(instance, roster), f"{folder}/all.ics")
        return Calendar.from_ical(Path(folder, "all.ics").read_bytes()).walk("VEVENT")

    north, south = events("north"), events("2027 #1")
    assert not {event["uid"] for event in north} & {event["uid"] for event in south}
    assert (north[0].start.hour, north[0].start.tzinfo) == (6, None)
