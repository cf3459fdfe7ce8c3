import pytest
import typer

from shiftspec.cli import app
from shiftspec.cli.call import Command


def commands(group):
    for command in group.commands.values():
        yield from commands(command) if hasattr(command, "commands") else [command]


def test_every_command_watches_for_them():
    found = list(commands(typer.main.get_command(app)))
    assert len(found) > 10 and all(isinstance(command, Command) for command in found)


@pytest.mark.parametrize(
    ("call", "said"),
    [
        ("compile site.yaml --to lp --to=ir", "'ir' is used and not 'lp'"),
        ("rules basics --format json --format text", "'text' is used and not 'json'"),
        ("check house.yaml --instance a --instance site.yaml", "'site.yaml' is used and not 'a'"),
        ("solve site.yaml --single-pass --seed 1", "no effect with --single-pass"),
    ],
)
def test_a_value_that_is_lost_is_named(site, shiftspec_cli, call, said):
    ran = shiftspec_cli(*call.split())
    assert ran.code == 0 and (ran.out + ran.err).count(said) == 1


def test_the_warning_is_in_the_report(site, shiftspec_cli):
    ran = shiftspec_cli(
        "solve", "site.yaml", "--solver", "mip", "--solver", "progressive", "--json"
    )
    assert [each["code"] for each in ran.json["warnings"]] == ["unused-option"]


def test_the_same_value_twice_loses_nothing(site, shiftspec_cli):
    assert shiftspec_cli("compile", "site.yaml", "--to", "ir", "--to", "ir").err == ""


def test_codes_add_up_unless_they_disagree(site, edit, shiftspec_cli):
    edit("plan.csv", "ann,E,E,L,", "ann,F,E,S,")
    call = "score", "site.yaml", "plan.csv", "--json", "--codes", "F=E", "--codes"
    assert shiftspec_cli(*call, "S=L").json["roster"]["ann"] == ["E", "E", "L", ""]
    ran = shiftspec_cli(*call, "F=L,S=L")
    assert ran.code == 2 and "mapped to both" in ran.err
