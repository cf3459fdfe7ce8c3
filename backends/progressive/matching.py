"""SciPy's solver of the assignment problem, without the rest of `scipy.optimize`.

Importing that package takes longer than planning a small ward, and the solver needs none of it.
"""

from contextlib import suppress
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path
from typing import Any

import scipy


def _load() -> Any:
    folder = Path(scipy.__file__).parent / "optimize"
    spec = PathFinder.find_spec("scipy.optimize._lsap", [str(folder)])
    if spec and spec.loader:
        with suppress(ImportError, AttributeError):  # another SciPy may lay its files out otherwise
            spec.loader.exec_module(module := module_from_spec(spec))
            return module.linear_sum_assignment
    return import_module("scipy.optimize").linear_sum_assignment


linear_sum_assignment = _load()
