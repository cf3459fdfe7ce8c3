"""All that a sheet says of its dates counts, for a roster as for a history."""

import subprocess
import sys
from datetime import date, timedelta

import pytest
from babel.dates import format_date

import shiftspec

from ..support import rows_of
from .workplace import past, read, refusal, text, workbook


def month(start, days=31, **parts):
    return read(period=f"{{start: {start}, days: {days}}}", employees="[ann]", **parts)


@pytest.fixture(scope="module")
def march():
    return month("2027-03-01")


@pytest.fixture(scope="module")
def may():
    return month("2027-05-01")


def line(first, cells):
    return ",".join([first, *map(str, cells)]) + "\n"


def numbered(numbers=range(1, 32), duties=("E",), under=""):
    return line("Name", numbers) + under + line("ann", [*duties, *[""] * 40][: len(numbers)])


def days_from(start, days=31):
    return [date.fromisoformat(start) + timedelta(day) for day in range(days)]


def spelt(pattern, language, start="2027-03-01"):
    return [format_date(day, pattern, locale=language) for day in days_from(start)]


def first_duty(instance, path):
    report = shiftspec.score(instance, path)
    assert report.warnings == ()
    return rows_of(report.roster)[0][0]


@pytest.mark.parametrize(
    "title",
    [
        *("Roster for March 2027", "Roster for March", "MARCH", "March roster", "Rota Mar-27"),
        *("Ward 4 March 2027", "1-31 March", "March 1st 2027", "Dienstplan März 2027"),
        *("2027. március", "Grafik | miesiąc: marzec | rok: 2027", "График на март 2027"),
        *("maaliskuu 2027", "Mart 2027 nöbet listesi", "Μάρτιος 2027", "मार्च 2027", "مارس 2027"),
        *("2027年3月 勤務表", "三月排班", "2027년 3월", "Tháng 3/2027", "2027-03", "03/2027"),
        *("2027-03-01", "From 1/3/2027 to 31/3/2027", "3/1/27 - 3/31/27", "01.03.27-31.03.27"),
        *("1.3. - 31.3.", "February - March 2027", "Month,March,Year,2027", ",,,,March"),
        "March 2027 (printed on 1 May 2027)",
        *("202703", "Monat: 3 Jahr: 2027", "w/c 1/3"),
        "Mayo Clinic roster; March 2027",
        "Roster for March 2027\nAsk for leave in May 2027 before the end of this week",
    ],
)
def test_a_title_holds_bare_numbers_to_its_month(save, march, may, title):
    path = save("r.csv", f"{title}\n{numbered()}")
    assert first_duty(march, path) == "E"
    assert refusal(shiftspec.score, may, path).code == "wrong-period"


@pytest.mark.parametrize(
    "note",
    [
        *("Updated on 1 Jan 2025", "Printed:,2027-02-01", "15.02.2027", "Shifts may change"),
        *("Open 24/7", "Week 9/2027", "Hours 0800-2026", "Ward 2000", "Set 2", "2026/27"),
        *("Prepared by June", "Planner: Jan"),
        *("Next roster: April 2027", "Version 1.2.26", "March 2027\nManager: April Jones"),
    ],
)
def test_stamps_and_other_numbers_are_no_evidence(save, march, note):
    assert first_duty(march, save("r.csv", f"{note}\n{numbered()}")) == "E"


@pytest.mark.parametrize(
    "content",
    [
        f"March 2026\n{numbered()}",
        f"Roster 2026\nMarch\n{numbered()}",
        f"March 2027\nMay\n{numbered()}",
        numbered().replace("Name", "May 2027"),
        numbered(under="May\n"),
        f"Roster for May 2027\n{numbered(days_from('2027-03-01'))}",
        f"Rota 2026\n{numbered(spelt('d MMM', 'en'))}",
        numbered(spelt("EEE d MMM", "en", "2026-03-01")),
        numbered(spelt("EEE d", "de", "2027-05-01")),
        numbered(spelt("d (EEE)", "ja", "2027-05-01")),
        numbered(spelt("d MMMM", "ru", "2027-05-01")),
        numbered(days_from("2027-03-01"), under=line("", spelt("EEE", "en", "2027-05-01"))),
        line("", spelt("EEE", "en", "2027-05-01")) + "Events,audit\n" + numbered(),
        numbered() + line("", spelt("EEE", "en", "2027-05-01")),
        line("", ["July", "", "", "", "August"]) + numbered([28, *range(1, 32)]),
        numbered([30, 31, *range(1, 32)]),
        f"{numbered()}\nRoster for May 2027\n",
        numbered([*range(1, 32), "May 2027"]),
    ],
    ids=range(18),
)
def test_any_conflict_is_a_refusal(save, march, content):
    assert refusal(shiftspec.score, march, save("r.csv", content)).code == "wrong-period"


@pytest.mark.parametrize("language", ["en", "fr", "pl", "ru", "el", "tr", "ja", "zh", "ar", "am"])
@pytest.mark.parametrize("pattern", ["EEEE", "EEE"])
def test_weekdays_count_in_any_language(save, march, may, language, pattern):
    path = save("r.csv", numbered(under=line("", spelt(pattern, language))))
    assert first_duty(march, path) == "E"
    assert "weekday does not fit" in refusal(shiftspec.score, may, path).message


def test_a_day_that_the_month_lacks_must_be_empty(save):
    april = month("2027-04-01", 30)
    assert first_duty(april, save("r.csv", numbered())) == "E"
    assert "no day '31'" in str(
        refusal(shiftspec.score, april, save("r.csv", numbered(duties="E" * 31)))
    )


def test_only_the_files_name_gives_a_warning(save, may):
    [warning] = shiftspec.score(may, save("march-2027.csv", numbered())).warnings
    assert "file's name" in warning.message
    assert first_duty(may, save("march-2027.csv", f"May\n{numbered()}")) == "E"


def test_the_order_of_the_days_tells_day_from_month(save):
    path = save("r.csv", numbered([f"0{day}/04/2027" for day in range(1, 8)]))
    assert "from 2027-04-01 to 2027-04-07" in str(refusal(month, "2027-03-05", history=path))
    assert first_duty(month("2027-04-01", 7, date_order="day-first"), path) == "E"
    stated = month("2027-04-01", 7, date_order="month-first")
    assert "when read month-first" in refusal(shiftspec.score, stated, path).message


def test_a_lone_date_names_its_reading(save):
    path = save("r.csv", numbered(["03/04/2027"]))
    [warning] = shiftspec.score(month("2027-03-04", 1), path).warnings
    assert "is read as 4 March 2027" in warning.message
    assert first_duty(month("2027-04-03", 1, date_order="day-first"), path) == "E"


def months_book():
    lengths = {"January 2027": 31, "February 2027": 28, "March 2027": 31}
    return workbook(
        **{
            name: [["Name", *range(1, days + 1)], ["ann", duty, *[None] * (days - 2), duty]]
            for (name, days), duty in zip(lengths.items(), "NNE", strict=True)
        }
    )


def test_a_sheets_name_picks_it_or_rules_it_out(save, march, may):
    path = save("b.xlsx", months_book())
    assert first_duty(march, path) == "E"
    assert refusal(shiftspec.score, may, path).code == "unknown-sheet"
    assert refusal(shiftspec.score, may, path, sheet="March 2027").code == "wrong-period"
    assert past(month("2027-04-01", 7, history=path), "ann").endswith(". E")
    assert refusal(month, "2027-06-01", history=path).code == "unknown-sheet"


def test_the_history_is_the_latest_sheet_and_not_the_longest(save):
    sheets = {
        name: [["Name", *days], ["ann", *[duty] * len(days)]]
        for name, days, duty in (
            ("A", days_from("2027-01-01"), "E"),
            ("B", days_from("2027-02-01", 28), "N"),
        )
    }
    instance = month("2027-03-01", history=save("b.xlsx", workbook(**sheets)))
    assert (past(instance, "ann"), instance.warnings) == (" ".join("N" * 28), ())


def test_a_sheet_that_opens_with_the_month_before_is_its_own_history(save):
    path = save("r.csv", numbered([28, 29, 30, 31, *range(1, 32)], ["", "", "", "N", "E"]))
    instance = month("2027-08-01", history=path)
    assert past(instance, "ann") == ". . . N"
    assert first_duty(instance, path) == "E"
    assert past(month("2027-09-01", 7, history=path), "ann").startswith(". . . N E .")


def test_the_same_columns_are_not_both_the_history_and_the_period(save):
    instance = month("2027-08-01", history=(path := save("r.csv", numbered())))
    assert "2027-07-01 to 2027-07-31" in refusal(shiftspec.score, instance, path).message


def test_a_number_that_may_be_either_of_two_days_is_refused(save):
    content = numbered([*range(1, 32), 1, 2], ["N", *[""] * 30, "E"])
    instance = month("2027-08-01", 2)
    assert refusal(shiftspec.score, instance, save("r.csv", content)).code == "ambiguous-date"
    report = shiftspec.score(instance, save("r.csv", f"July\n{content}"))
    assert rows_of(report.roster) == ["E ."]


def test_days_without_dates_that_count_from_before_the_period(save):
    path = save("r.csv", numbered(range(-2, 3), "NNE"))
    instance = read(period="{days: 3}", employees="[ann]", history=path)
    assert (past(instance, "ann"), first_duty(instance, path)) == ("N N", "E")


def test_a_plain_roster_loads_no_languages(save):
    save("i.yaml", text(employees="[ann]"))
    save("r.csv", numbered(days_from("2027-03-01", 7)))
    program = "import shiftspec as s, sys; s.read_roster(s.load('i.yaml'), 'r.csv')"
    subprocess.run(
        [sys.executable, "-c", f"{program}; assert 'babel' not in sys.modules"], check=True
    )
