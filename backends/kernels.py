"""Loads the kernels ahead of a solve, so that any compilation is announced and not timed."""

import contextlib
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator

from numba.core import event

from .jit import cache_folder
from .kernel_cache import faults

_COMPILING = "Compiling the solver's kernels. This happens once, and takes a quarter of a minute."
_NO_FOLDER = "No folder for the kernels can be written, so every run compiles them."
_loaded = threading.Event()


def prepare(announce: Callable[[str], None]) -> float:
    """Returns the seconds spent compiling: 0 when the cache holds every kernel.

    Only numba knows what its cache is good for, so each kernel is called and numba is watched.
    """
    if _loaded.is_set():
        return 0.0
    from . import rehearsal

    watch = _CompilerWatch(announce)
    with event.install_listener("numba:compile", watch):
        with watch.sharing_the_work():
            rehearsal.call_scoring_kernels()
        rehearsal.call_planning_kernels()
    _loaded.set()
    for fault in dict.fromkeys(faults) if cache_folder() else [_NO_FOLDER]:
        announce(fault)
    return 0.0 if watch.began is None else time.monotonic() - watch.began


class _CompilerWatch(event.Listener):
    def __init__(self, announce: Callable[[str], None]) -> None:
        self.began: float | None = None
        self._announce = announce
        self._helpers: contextlib.ExitStack | None = None

    @contextlib.contextmanager
    def sharing_the_work(self) -> Iterator[None]:
        """If compiling begins within this, a second process takes the planning kernels."""
        with contextlib.ExitStack() as self._helpers:
            yield
        self._helpers = None

    def on_start(self, _: object) -> None:
        if self.began is None:
            self.began = time.monotonic()
            self._announce(_COMPILING)
            if self._helpers is not None and cache_folder():
                self._helpers.enter_context(_second_process())

    def on_end(self, _: object) -> None:
        pass


@contextlib.contextmanager
def _second_process() -> Iterator[None]:
    """Have half of the kernels compiled into the cache meanwhile. If that fails, we do them too."""
    command = [sys.executable, "-P", "-m", f"{__package__}.rehearsal"]
    try:
        helper = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    except OSError:
        yield
        return
    try:
        yield
        helper.wait()
    finally:
        helper.kill()
