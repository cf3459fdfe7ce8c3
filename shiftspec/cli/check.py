"""`shiftspec check` and `shiftspec schema`"""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal

import typer

import shiftspec
from shiftspec.compiler.diagnostics import Diagnostic
from shiftspec.reports.plain import plain_json
from shiftspec.reports.words import counted

from .annotations import as_github, as_sarif, errors_in
from .call import take_warnings
from .diagnostics import print_diagnostics
from .options import NO, YES, Json, format_of

Format = Literal["text", "json", "github", "sarif"]


def check(
    rules: Annotated[
        list[str] | None, typer.Argument(metavar="RULES...", help="Packs, rule files or folders.")
    ] = None,
    format: Annotated[Format | None, typer.Option(help="The default is text.")] = None,
    instance: Annotated[
        Path | None,
        typer.Option("--instance", metavar="INSTANCE", help="Also try the rules on this instance."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    as_json: Json = False,
) -> None:
    """Report every error in rule files. Needs no instance."""
    if not rules and instance is None:
        raise typer.BadParameter("name a pack, a rule file or a folder", param_hint="RULES")
    form = format_of(format, as_json)
    found = (*take_warnings(), *shiftspec.check(*rules or (), instance=instance))
    _print(found, form)
    raise typer.Exit(NO if errors_in(found) or (strict and found) else YES)


def _print(found: Sequence[Diagnostic], format: str) -> None:
    if format in ("json", "sarif"):
        print(plain_json({"diagnostics": found} if format == "json" else as_sarif(found)))
        return
    if format == "github":
        for diagnostic in found:
            print(as_github(diagnostic))
    else:
        print_diagnostics(found, err=False)
    errors = errors_in(found)
    print(f"{counted(errors, 'error')}, {counted(len(found) - errors, 'warning')}")


def schema(
    kind: Annotated[Literal["rules", "instance"], typer.Argument(help="Which file.")] = "rules",
) -> None:
    """Print the JSON Schema of rule files or instances, for completion in editors."""
    print(json.dumps(shiftspec.schema(kind), indent=2))
