"""Compiles hot loops with numba, and keeps the machine code between runs.

Kernels take flat arrays, allocate nothing and release the GIL. No rule set changes them.
"""

import hashlib
import os
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np

from .kernel_cache import keep_in

F = TypeVar("F", bound=Callable[..., Any])
_KERNEL_SOURCE = re.compile(rb"@kernel|@routine|Bundle|numba\.(njit|core)")
# Widens an integer, so that each routine is compiled for one signature only.
word = cast(Callable[[Any], int], np.int64)
_HERE = Path(__file__).parent
_OPTIONS = {"_nrt": False, "nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}


@cache
def cache_folder() -> Path | None:
    """A writable folder named after all kernel sources: numba misses edits to a callee's file."""
    sources = [
        text
        for path in sorted(_HERE.rglob("*.py"))
        if _KERNEL_SOURCE.search(text := path.read_bytes())
    ]
    name = f"kernels-{hashlib.sha256(b''.join(sources)).hexdigest()[:16]}"
    personal = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    chosen = [Path(numba.config.CACHE_DIR)] if numba.config.CACHE_DIR else []
    for parent in (*chosen, _HERE / "__pycache__", personal / "shiftspec"):
        try:
            (parent / name).mkdir(parents=True, exist_ok=True)
        except OSError:
            continue
        if os.access(parent / name, os.W_OK):
            return parent / name
    return None


def kernel(function: F) -> F:
    """For a function that Python calls."""
    compiled = numba.njit(**_OPTIONS)(function)
    if folder := cache_folder():
        keep_in(folder, compiled)
    return cast(F, compiled)


def routine(function: F) -> F:
    """For a function that only kernels call."""
    return cast(F, numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def inlined(function: F) -> F:
    """For a short routine in an inner loop."""
    return cast(F, numba.njit(no_cpython_wrapper=True, forceinline=True, **_OPTIONS)(function))
