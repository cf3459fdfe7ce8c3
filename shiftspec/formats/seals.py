"""The digest of a file as shiftspec wrote it, by which a later run knows that nobody changed it.

It is an extended attribute of the file, which adds nothing to the folder and holds for every user.
Where files have no such attributes, it is noted under the file's path in the user's state folder.
"""

import hashlib
import os
import sys
from contextlib import suppress
from pathlib import Path

_ATTRIBUTE = "user.shiftspec.sha256"


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digest_on_disk(path: Path) -> str | None:
    if not path.is_file():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def seal(path: Path, written: str) -> None:
    """If this fails, the worst that follows is a needless copy."""
    if sys.platform == "linux":
        with suppress(OSError):
            return os.setxattr(path, _ATTRIBUTE, written.encode())
    with suppress(OSError):
        _note(path).parent.mkdir(parents=True, exist_ok=True)
        _note(path).write_bytes(written.encode())


def sealed_digest(path: Path) -> str | None:
    if sys.platform == "linux":
        with suppress(OSError):
            return os.getxattr(path, _ATTRIBUTE).decode("latin-1")
    with suppress(OSError):
        return _note(path).read_bytes().decode("latin-1")
    return None


def _note(path: Path) -> Path:
    chosen = os.environ.get("XDG_STATE_HOME") or os.environ.get("LOCALAPPDATA")
    state = Path(chosen or os.path.expanduser("~/.local/state"))
    return state / "shiftspec" / "written" / digest(os.fsencode(os.path.normcase(path.resolve())))
