"""Write staff-rostering rules once, then check and solve with them."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from shiftspec.backends.evaluator.measuring import Measure
    from shiftspec.backends.solving.interface import Progress
    from shiftspec.backends.solving.score import RuleScore
    from shiftspec.compiler.diagnostics import Diagnostic, InputError, Span

    from .api.batch.results import SiteResult
    from .api.batch.running import batch
    from .api.checking import check, schema
    from .api.comparing import diff
    from .api.compiling import compile, pyomo_model, roster_from_model
    from .api.describing import list_rules, rules_page
    from .api.explaining import explain
    from .api.importing import Imported, import_inrc2, import_nrp
    from .api.loading import load
    from .api.replanning import replan
    from .api.rosters import read_roster, score
    from .api.solving import solve
    from .api.starter import init
    from .api.testing import run_examples
    from .api.what_if import why_not
    from .examples.results import ExampleReport, ExampleResult
    from .formats.reading import Reading
    from .instance import Instance
    from .reports.basis import NotChecked
    from .reports.difference import Difference, Edit, Stricter, Witness
    from .reports.explanation import Clash, Explanation, Given, WhyNot
    from .reports.outputs import write
    from .reports.report import Breach, Change, Report, Solution
    from .roster import Roster

# Imported on first use, so that the command line starts without NumPy.
_MODULES = {
    "api.batch.results": ("SiteResult",),
    "api.batch.running": ("batch",),
    "api.checking": ("check", "schema"),
    "api.comparing": ("diff",),
    "api.compiling": ("compile", "pyomo_model", "roster_from_model"),
    "api.explaining": ("explain",),
    "api.importing": ("Imported", "import_inrc2", "import_nrp"),
    "api.describing": ("list_rules", "rules_page"),
    "api.loading": ("load",),
    "api.replanning": ("replan",),
    "api.rosters": ("read_roster", "score"),
    "api.solving": ("solve",),
    "api.starter": ("init",),
    "api.testing": ("run_examples",),
    "api.what_if": ("why_not",),
    "backends.evaluator.measuring": ("Measure",),
    "backends.solving.score": ("RuleScore",),
    "backends.solving.interface": ("Progress",),
    "compiler.diagnostics": ("Diagnostic", "InputError", "Span"),
    "examples.results": ("ExampleReport", "ExampleResult"),
    "formats.reading": ("Reading",),
    "instance": ("Instance",),
    "reports.basis": ("NotChecked",),
    "reports.difference": ("Difference", "Edit", "Stricter", "Witness"),
    "reports.explanation": ("Clash", "Explanation", "Given", "WhyNot"),
    "reports.outputs": ("write",),
    "reports.report": ("Breach", "Change", "Report", "Solution"),
    "roster": ("Roster",),
}

__all__ = [
    "Breach",
    "Change",
    "Clash",
    "Diagnostic",
    "Difference",
    "Edit",
    "ExampleReport",
    "ExampleResult",
    "Explanation",
    "Given",
    "Imported",
    "InputError",
    "Instance",
    "Measure",
    "NotChecked",
    "Progress",
    "Reading",
    "Report",
    "Roster",
    "RuleScore",
    "SiteResult",
    "Solution",
    "Span",
    "Stricter",
    "WhyNot",
    "Witness",
    "batch",
    "check",
    "compile",
    "diff",
    "explain",
    "import_inrc2",
    "import_nrp",
    "init",
    "list_rules",
    "load",
    "pyomo_model",
    "read_roster",
    "replan",
    "roster_from_model",
    "rules_page",
    "run_examples",
    "schema",
    "score",
    "solve",
    "why_not",
    "write",
]

if not TYPE_CHECKING:  # or type checkers would accept any name

    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f".{module}", __name__), name)
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
