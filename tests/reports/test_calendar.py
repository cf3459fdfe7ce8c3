from datetime import UTC, date, datetime
from pathlib import Path
from types import SimpleNamespace

import pytest
from icalendar import Calendar

import shiftspec
from shiftspec.reports import as_ics


def read(name):
    return Calendar.from_ical(Path(name).read_bytes())


def events(report):
    shiftspec.write(report, "plan.ics")
    return read("plan.ics").walk("VEVENT")


@pytest.mark.parametrize(
    ("day", "start", "end"),
    [
        ("2027-03-26", (3, 26, 21), (3, 27, 5)),
        ("2027-03-27", (3, 27, 21), (3, 28, 4)),
        ("2027-10-30", (10, 30, 20), (10, 31, 5)),
    ],
)
def test_a_night_is_right_across_midnight_and_clock_changes(judged, day, start, end):
    (night,) = events(judged({"ann": "N ."}, day, timezone="Europe/Budapest"))
    assert (night.start, night.end) == tuple(datetime(2027, *at, tzinfo=UTC) for at in (start, end))
    assert (night["summary"], night["status"]) == ("ann: N", "CONFIRMED")


def test_a_split_shift_is_two_events(judged):
    first, second = events(judged({"ann": "E+N"}, combinations=["E+N"]))
    assert (first.start.hour, second.start.hour) == (6, 22)
    assert first["uid"] != second["uid"]


def test_a_shift_with_no_times_takes_the_day(judged):
    (event,) = events(judged({"ann": "D"}, shifts={"D": {"length": "8h"}}, rules=["basics"]))
    assert (event.start, event.end) == (date(2027, 3, 1), date(2027, 3, 2))


def test_ids_outlast_a_new_plan_but_differ_between_workplaces(judged):
    def ids(*args, **keys):
        found = events(judged(*args, **keys))
        return {(event["summary"][:3], event.start.day): event["uid"] for event in found}

    old, new = ids({"ann": "E E", "bob": "L L"}), ids({"bob": "N", "ann": "L"}, "2027-03-02")
    assert len(set(old.values())) == 4
    assert new.items() < old.items()
    assert not set(ids({"ann": "E E"}, title="Elsewhere").values()) & set(old.values())


def test_a_shift_taken_away_is_cancelled_under_its_id(judged):
    before = judged({"ann": "E E"})
    instance = shiftspec.replan(before.instance, before.roster)
    after = events(shiftspec.score(instance, before.roster.assign("ann", 1, "")))
    assert [event["status"] for event in after] == ["CONFIRMED", "CANCELLED"]
    assert [event["uid"] for event in after] == [event["uid"] for event in events(before)]


def test_a_later_file_has_a_higher_sequence_number(judged, monkeypatch):
    def sequence(minute):
        now = datetime(2027, 2, 1, 9, minute, tzinfo=UTC)
        monkeypatch.setattr(as_ics, "datetime", SimpleNamespace(now=lambda zone: now))
        return events(judged({"ann": "E"}))[0]["sequence"]

    assert sequence(0) < sequence(1) < 2**31


def test_a_shift_in_the_skipped_hour_has_no_end(judged):
    shifts, zone = {"S": {"start": "02:00", "end": "03:00"}}, "Europe/Budapest"
    (event,) = events(judged({"ann": "S"}, "2027-03-28", shifts=shifts, timezone=zone))
    assert "dtend" not in event


def test_every_event_of_an_illegal_roster_says_so(judged):
    found = {(e["summary"], e["status"]) for e in events(judged({"ann": "L E"}))}
    assert found == {("[NOT LEGAL] ann: L", "TENTATIVE"), ("[NOT LEGAL] ann: E", "TENTATIVE")}


def test_each_person_gets_a_file_of_their_own_within_the_folder(judged):
    Path("each").mkdir()
    report = judged({"ann": "E L", "a/b": "N .", "A:B": ". E", "../idle": ". ."})
    shiftspec.write(report, "each/{employee}.ics")
    found = {p.name: [e["summary"] for e in read(p).walk("VEVENT")] for p in Path("each").iterdir()}
    assert found == {"ann.ics": ["E", "L"], "a_b.ics": ["N"], "A_B-2.ics": ["E"], "_._idle.ics": []}
    assert read("each/_._idle.ics").subcomponents


def test_awkward_names_stay_text(awkward):
    summaries = [event["summary"] for event in events(awkward)[::3]]
    assert summaries == [f"{name}: =A1" for name in awkward.instance.employees]


@pytest.mark.parametrize(
    ("start", "out", "cause"),
    [
        (None, "plan.ics", "a calendar needs dates"),
        ("2027-03-01", "{employee}.csv", "can only be part of the name of an .ics file"),
        ("2027-03-01", "nowhere/{employee}.ics", "there is no folder"),
    ],
)
def test_a_refusal_comes_before_solving(judged, shiftspec_cli, start, out, cause):
    judged({"ann": "E ."}, start)
    ran = shiftspec_cli("solve", "site.yaml", "--out", out)
    assert (ran.code, ran.out) == (2, "")  # a solve would have printed its roster
    assert cause in ran.err


def statuses(name):
    return [(event.start.day, event["status"]) for event in read(name).walk("VEVENT")]


def ids_in(name):
    return {event["uid"] for event in read(name).walk("VEVENT")}


def test_with_no_time_zone_times_float(judged):
    (floating,), (fixed,) = (events(judged({"ann": "N"}, timezone=z)) for z in (None, "UTC"))
    assert (floating.start, floating.end) == (datetime(2027, 3, 1, 22), datetime(2027, 3, 2, 6))
    assert fixed.start == datetime(2027, 3, 1, 22, tzinfo=UTC)


def test_a_title_gives_the_ids_that_it_always_gave(judged):
    assert events(judged({"ann": "E"}))[0]["uid"] == "effc71bd-0b36-56f3-935b-485c3760f319"


def test_untitled_workplaces_share_no_id_and_each_is_warned_once(judged, recwarn):
    for name in ("north", "south", "south"):
        shiftspec.write(judged({"ann": "E"}, file=f"{name}.yaml", title=None), f"{name}.ics")
    assert ["untitled-calendar" in str(each.message) for each in recwarn] == [True, True]
    assert len(ids_in("north.ics") | ids_in("south.ics")) == 2


def test_a_title_given_later_cancels_the_events_that_had_none(judged, recwarn):
    (before,) = events(judged({"ann": "E"}, title=None))
    after = {event["status"]: event["uid"] for event in events(judged({"ann": "E"}))}
    assert after["CANCELLED"] == before["uid"] != after["CONFIRMED"]


def test_workplaces_of_one_title_are_warned_and_cancel_nothing_of_each_other(judged):
    shiftspec.write(judged({"ann": "E E"}, file="north.yaml"), "north.ics")
    with pytest.warns(UserWarning, match="shared-title.*north.ics"):
        shiftspec.write(judged({"ann": "L ."}, file="south.yaml"), "south.ics")
    assert statuses("south.ics") == [(1, "CONFIRMED")]


@pytest.mark.parametrize("later", ["v1", "v2"])
@pytest.mark.parametrize("zone", [None, "Pacific/Auckland", "America/Los_Angeles"])
def test_a_swap_by_hand_cancels_what_was_written_before(judged, later, zone):
    shiftspec.write(judged({"ann": "E N", "bob": "L ."}, timezone=zone), "v1-{employee}.ics")
    _, night = read("v1-ann.ics").walk("VEVENT")
    for _ in range(2):  # for those who missed one version
        report = judged({"ann": "E .", "bob": "L N"}, timezone=zone)
        shiftspec.write(report, later + "-{employee}.ics")
        kept, gone = read(f"{later}-ann.ics").walk("VEVENT")
        assert (kept["status"], gone["status"]) == ("CONFIRMED", "CANCELLED")
        assert all(gone[key] == night[key] for key in ("uid", "summary", "dtstart", "dtend"))
        assert gone["sequence"] > night["sequence"]


def test_a_shift_given_back_is_confirmed_again(judged):
    found = [[e["status"] for e in events(judged({"ann": duty}))] for duty in "E.L"]
    assert found == [["CONFIRMED"], ["CANCELLED"], ["CONFIRMED"]]


@pytest.mark.parametrize(("out", "file"), [("all.ics",) * 2, ("{employee}.ics", "Őz, É_ RN.ics")])
def test_someone_who_left_has_their_written_shifts_cancelled(judged, out, file):
    shiftspec.write(judged({"ann": ". .", "Őz, É: RN": "L L"}), out)
    shiftspec.write(judged({"ann": ". ."}), out)
    assert statuses(file) == [(1, "CANCELLED"), (2, "CANCELLED")]


def test_someone_who_left_has_their_published_shifts_cancelled(judged):
    shiftspec.write(judged({"ann": "E E", "bob": ". L"}), "published.csv")
    now = judged({"ann": "E E"})
    instance = shiftspec.replan(now.instance, "published.csv")
    shiftspec.write(shiftspec.score(instance, now.roster), "{employee}.ics")
    assert statuses("bob.ics") == [(2, "CANCELLED")]


def test_the_next_period_cancels_nothing_of_the_last(judged):
    events(judged({"ann": "E N"}))
    assert [e["status"] for e in events(judged({"ann": ". E"}, "2027-03-03"))] == ["CONFIRMED"]


def test_a_damaged_calendar_is_no_obstacle(judged, recwarn):
    events(judged({"ann": "E E"}))
    lines, report = Path("plan.ics").read_bytes().splitlines(True), judged({"ann": "E ."})
    for at, line in enumerate(lines):
        for damage in b"", line[:-5] + b"\xff;\r\n", line * 2:
            Path("plan.ics").write_bytes(b"".join((*lines[:at], damage, *lines[at + 1 :])))
            assert events(report)[0]["status"] == "CONFIRMED"
            for copy in Path().glob("*-edited-*"):
                copy.unlink()


def test_line_breaks_in_a_title_do_no_harm(judged):
    (event,) = events(judged({"ann": "E"}, title="Ward 4\r\nNorth\n"))
    assert event["description"] == read("plan.ics")["x-wr-calname"] == "Ward 4 North"


def test_names_of_files_are_safe_on_windows(judged):
    names = ["Con", "nul.x", "COM1", "Conrad", "Smith Jr.", "Smith Jr?"]
    shiftspec.write(judged(dict.fromkeys(names, "E")), "{employee}.ics")
    stems = {"Con_", "nul_.x", "COM1_", "Conrad", "Smith Jr_", "Smith Jr_-2"}
    assert {path.stem for path in Path().glob("*.ics")} == stems
