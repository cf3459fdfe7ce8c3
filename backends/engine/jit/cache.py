"""numba's cache of machine code, made so that no fault in it can cost more than a compilation."""

import hashlib
import os
import pickle
import re
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core import caching, serialize

_BACKENDS = Path(__file__).parents[2]
_KERNEL_SOURCE = re.compile(rb"@kernel|@routine|@inlined|ArrayStruct|numba\.(njit|core)")
_CONSTANTS = ("params.py", "tolerances.py")  # numba freezes their values into the machine code
faults: list[str] = []  # what has gone wrong in this process, in words for the user


@cache
def cache_folder() -> Path | None:
    """A writable folder named after all kernel sources: numba misses edits to a callee's file."""
    sources = [
        text
        for path in sorted(_BACKENDS.rglob("*.py"))
        if _KERNEL_SOURCE.search(text := path.read_bytes()) or path.name in _CONSTANTS
    ]
    name = f"kernels-{hashlib.sha256(b''.join(sources)).hexdigest()[:16]}"
    personal = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    chosen = [Path(numba.config.CACHE_DIR)] if numba.config.CACHE_DIR else []
    for parent in (*chosen, _BACKENDS / "__pycache__", personal / "shiftspec"):
        try:
            (parent / name).mkdir(parents=True, exist_ok=True)
        except OSError:
            continue
        if os.access(parent / name, os.W_OK):
            return parent / name
    return None


def keep_in(folder: Path, kernel: Any) -> None:
    """Give a kernel a cache in this folder, or none if it cannot be written."""
    users_own, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        with suppress(RuntimeError):  # numba found no folder at all
            cache = _ForgivingCache(kernel.py_func)
            if Path(cache.cache_path).parent == folder:
                kernel._cache = cache
                return
        faults.append(_not_kept(folder))
    finally:
        numba.config.CACHE_DIR = users_own


class _SealedCode(caching.CompileResultCacheImpl):
    """Adds a checksum: damaged machine code, or another processor's, would crash the process."""

    def reduce(self, compiled: Any) -> tuple[bytes, bytes]:
        code = serialize.dumps(super().reduce(compiled))
        return _seal(compiled.target_context, code), code

    def rebuild(self, context: Any, payload: tuple[bytes, bytes]) -> Any:
        seal, code = payload
        if seal != _seal(context, code):
            raise ValueError("the checksum differs")
        return super().rebuild(context, pickle.loads(code))


class _ForgivingCache(caching.FunctionCache):
    _impl_class = _SealedCode

    def load_overload(self, signature: Any, context: Any) -> Any:
        """Leaves out numba's refresh of its registries, which only compiling needs."""
        try:
            return self._load_overload(signature, context)
        except Exception:  # a damaged pickle can raise anything
            faults.append(f"Damaged kernels in {Path(self.cache_path).parent} were dropped.")
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        try:
            super().save_overload(signature, compiled)
        except Exception:  # a full disk, or a damaged index that could not be replaced
            faults.append(_not_kept(Path(self.cache_path).parent))


def _seal(context: Any, code: bytes) -> bytes:
    return hashlib.sha256(repr(context.codegen().magic_tuple()).encode() + code).digest()


def _not_kept(folder: Path) -> str:
    return (
        f"The kernels could not be saved in {folder}, so the next run compiles them again. "
        "Make room there, or name another folder in NUMBA_CACHE_DIR."
    )
