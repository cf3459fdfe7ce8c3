"""Standard streams that never raise, so that a closed pipe or a full disk stops no other work."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from errno import EBADF
from typing import Any, BinaryIO, TextIO


class Outlet(io.BufferedIOBase):
    """Passes bytes on until that fails, and from then on drops them."""

    def __init__(self, target: BinaryIO, *, is_closed: bool = False) -> None:
        self._target, self._is_closed = target, is_closed
        self.failure: OSError | None = None

    def write(self, data: Any) -> int:
        if data and self.failure is None:
            try:
                self._pass_on(memoryview(data))
            except OSError as error:
                self.failure = error
                self._drain()
        return len(data)

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return self._target.isatty()

    def fileno(self) -> int:
        return self._target.fileno()

    def as_text(self, encoding: str) -> TextIO:
        """A console's code page may lack a name's letters."""
        return io.TextIOWrapper(self, encoding, "backslashreplace", write_through=True)  # type: ignore[type-var]

    def _pass_on(self, data: memoryview) -> None:
        if self._is_closed:
            raise OSError(EBADF, "it is closed")
        while data:  # under `python -u` a write may take a part only
            data = data[self._target.write(data) or 0 :]
        self._target.flush()

    def _drain(self) -> None:
        """What the target still holds would fail again when Python exits."""
        with suppress(OSError), open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), self.fileno())


@contextmanager
def guarded_streams() -> Iterator[list[Outlet]]:
    """Puts an outlet under standard output and another under standard error."""
    before = sys.stdout, sys.stderr
    outlets: list[Outlet] = []
    sys.stdout, sys.stderr = (_guarded(stream, outlets) for stream in before)
    try:
        yield outlets
    finally:
        sys.stdout, sys.stderr = before


def _guarded(stream: TextIO | None, outlets: list[Outlet]) -> TextIO:
    if stream is None:  # as after `>&-`
        outlets.append(Outlet(open(os.devnull, "wb"), is_closed=True))  # noqa: SIM115
        return outlets[-1].as_text("utf-8")
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.flush()
    outlets.append(Outlet(stream.buffer))
    return outlets[-1].as_text(stream.encoding)
