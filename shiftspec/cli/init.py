"""`shiftspec init`"""

import shlex
import subprocess
import sys
from pathlib import Path
from typing import Annotated

import typer

import shiftspec


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="It is made if it is missing.")],
) -> None:
    """Write a starter folder: rules, an instance and a workbook. Nothing is overwritten."""
    written = shiftspec.init(folder)
    for path in written:
        typer.echo(f"Wrote {path}")
    outputs = ("--out", str(folder / "roster.xlsx"), "--out", str(folder / "roster.html"))
    quoted = subprocess.list2cmdline if sys.platform == "win32" else shlex.join
    typer.echo(f"Next: {quoted(('shiftspec', 'solve', str(written[0]), *outputs))}")
