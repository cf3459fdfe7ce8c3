"""A history of several files, and one that holds what this period does not name."""

from datetime import date

import pytest

from shiftspec.instance import compiled

from .test_times_in_cells import sheet
from .workplace import field, past, read, refusal


@pytest.fixture
def days(save):
    """Saves Ann's cells from a day of February on."""

    def write(name, first, *cells):
        return save(name, sheet(*cells, days=len(cells), first=date(2027, 2, first)))

    return write


def warnings_of(instance):
    return [each.code for each in compiled(instance).reading_warnings]


def test_files_are_joined_in_any_order_and_may_overlap_where_they_agree(days):
    days("a.csv", 24, "E", "?", "N"), days("b.csv", 25, "", "22:00-06:00", "", "E", "N")
    instance = read(history="[b.csv, a.csv]")
    assert (past(instance, "ann"), warnings_of(instance)) == ("E . N . E", [])
    assert [each.file for each in compiled(instance).history_read] == ["a.csv", "b.csv"]


def test_files_that_disagree_are_refused(days):
    days("a.csv", 26, "E", "N"), days("b.csv", 27, "", "E")
    error = refusal(read, history="[a.csv, b.csv]")
    assert (error.code, error.span.file) == ("history-conflict", "b.csv")
    assert "ann has 'off' on 2027-02-27, but 'N' in a.csv:2" in error.message


def test_a_gap_is_unknown_and_warned_of(days):
    days("a.csv", 23, "E", "N"), days("b.csv", 27, "", "E")
    instance = read(history="[a.csv, b.csv]")
    assert (past(instance, "ann"), warnings_of(instance)) == ("E N ? ? . E", ["history-gap"])


def test_a_pattern_leaves_out_later_plans_which_may_then_be_written(days, save):
    days("plan-a.csv", 25, "E", "22-24"), days("plan-b.csv", 27, "0-6", "E")
    save("plan-c.csv", sheet("N"))
    instance = read(history="plan-*.csv")
    assert (past(instance, "ann"), warnings_of(instance)) == ("E N . E", [])
    assert "plan-c.csv" not in {path.name for path in compiled(instance).files}
    assert warnings_of(read(history="plan-c*.csv")) == ["history-gap"]
    assert refusal(read, history="rota-*.csv").code == "missing-file"


def test_the_past_may_hold_what_is_no_longer_on_offer(days):
    cells = "sick", "E/lead", "E+N", "rest", "07:00-15:00@North/nurse", "Annual leave"
    rules = "fields: {absence: {paid: {type: bool, default: true}}}"
    instance = read(rules, history=days("h.csv", 23, *cells))
    problem = compiled(instance).problem
    held = [problem.duties[problem.candidates.of_cell(0, day)[0]] for day in range(-6, 0)]
    assert [duty.id for duty in held] == ["sick", "E", *cells[2:]]
    assert [len(duty.parts) for duty in held] == [0, 1, 2, 0, 1, 0]
    assert (held[0].absence, held[3].rest_day, held[5].absence) == (0, True, 1)
    assert field(instance, "absence", "paid") == (True, True)
    assert compiled(instance).history_read[0].undeclared == ("sick", "rest", "annual leave")


def test_another_word_is_an_unknown_day_and_never_a_day_off(days):
    instance = read(history=days("h.csv", 26, "course", "R", "E"))
    assert (past(instance, "ann"), warnings_of(instance)) == ("? ? E", ["unknown-duty"])


@pytest.mark.parametrize("text", ["X", "EE", "E/N", "E sick", "E+X", "sick?"])
def test_a_slip_in_the_history_is_refused(days, text):
    assert refusal(read, history=days("h.csv", 27, "E", text)).code == "unknown-duty"
