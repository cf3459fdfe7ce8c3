"""A Pyomo model on its way to a solver: as a file, or as arrays for HiGHS."""

import re
import unicodedata
from pathlib import Path
from typing import Any

import numpy as np
from pyomo.repn.plugins.lp_writer import LPWriter
from pyomo.repn.plugins.mps import ProblemWriter_mps
from pyomo.repn.plugins.standard_form import LinearStandardFormCompiler, StandardFormFormat
from scipy.sparse import csr_array

from shiftspec.compiler.arrays import ints
from shiftspec.compiler.diagnostics import Span, input_error

from ..engine.linear.standard_form import Milp
from .pyomo_model import assignment_variables, collector_paused

WRITERS = {"lp": LPWriter, "mps": ProblemWriter_mps}
LONGEST_NAME = 200  # readers take 255 characters, and the writers add a few


def format_of(path: str | Path) -> str:
    extension = Path(path).suffix.lower().removeprefix(".")
    if extension not in WRITERS:
        message = "the file's name does not say which model format to write"
        raise input_error("bad-output", Span(str(path)), message, "end it in .lp or .mps")
    return extension


@collector_paused()
def write(model: Any, path: str | Path, file_format: str) -> None:
    WRITERS[file_format]()(model, str(path), lambda _: True, {"labeler": _Labels()})


class _Labels:
    """Names in plain ASCII that stay distinct, which Pyomo's own do not for `a-b` and `a_b`."""

    def __init__(self) -> None:
        self._uses: dict[str, int] = {}

    def __call__(self, component: Any) -> str:
        label = _plain(component.parent_component().local_name)
        if (index := component.index()) is not None:
            parts = index if isinstance(index, tuple) else (index,)
            label += f"({','.join(map(_plain, parts))[:LONGEST_NAME]})"
        self._uses[label] = uses = self._uses.get(label, 0) + 1
        return label if uses == 1 else f"{label}_{uses}"


def _plain(name: object) -> str:
    letters = (c for c in unicodedata.normalize("NFKD", str(name)) if not unicodedata.combining(c))
    return re.sub(r"[^A-Za-z0-9]", "_", "".join(letters))


@collector_paused()
def to_milp(model: Any) -> Milp:
    """A Pyomo model as arrays, in a quarter of the time that Pyomo's HiGHS interface needs."""
    form = LinearStandardFormCompiler().write(model, format=StandardFormFormat.MIXED_STANDARD_FORM)
    position = {id(variable): at for at, variable in assignment_variables(model)}
    sense, bound = ints([row.bound_type for row in form.rows]), np.array(form.rhs, dtype=float)
    low, high = np.array([variable.bounds for variable in form.columns], dtype=float).T.copy()
    return Milp(
        matrix=csr_array(form.A),
        lower=np.where(sense <= 0, bound, -np.inf),
        upper=np.where(sense >= 0, bound, np.inf),
        low=low,
        high=high,
        integer=np.array([variable.is_integer() for variable in form.columns]),
        cost=form.c.toarray()[0],
        offset=float(form.c_offset[0]),
        assignment=ints([position.get(id(variable), -1) for variable in form.columns]),
    )
