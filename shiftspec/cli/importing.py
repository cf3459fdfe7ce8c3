"""`shiftspec import`"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import shiftspec

from .call import Command
from .diagnostics import print_diagnostics

if TYPE_CHECKING:
    from shiftspec import Imported

importers = typer.Typer(no_args_is_help=True, help="Turn benchmark files into a YAML instance.")

Folder = Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder to write in.")]


@importers.command(cls=Command)
def inrc2(
    scenario: Annotated[Path, typer.Argument(metavar="SCENARIO", help="The Sc- file.")],
    history: Annotated[Path, typer.Argument(metavar="HISTORY", help="An H0- file.")],
    weeks: Annotated[
        list[Path],
        typer.Argument(
            metavar="WEEK... [SOLUTION...]",
            help="A WD- file for each week in order, then none or all of their solutions.",
        ),
    ],
    out: Folder,
) -> None:
    """Import from the Second International Nurse Rostering Competition."""
    _announce(shiftspec.import_inrc2(scenario, history, *weeks, out=out))


@importers.command(cls=Command)
def nrp(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An InstanceN.txt.")], out: Folder
) -> None:
    """Import a Scheduling Benchmarks file."""
    _announce(shiftspec.import_nrp(file, out=out))


def _announce(imported: Imported) -> None:
    print_diagnostics(imported.warnings)
    for path in imported.files:
        print(f"Wrote {path}")
