"""Tells a rule file from other files without parsing it, and so without quoting any of it."""

import os
import re
from pathlib import Path

MAX_RULE_FILE_BYTES = 2**20
SUFFIXES = (".yaml", ".yml")
_INDENT = re.compile(r"^( *)[^\s#%-]", re.M)
_RULE = re.compile(r"[\s{,](require|prefer|minimize|measure) ?: *\S")
_QUOTE = "[\"']?"


def may_be_rules(path: Path) -> bool:
    """True of a rule file with broken YAML or no version too. Only YAML files are opened."""
    real = Path(os.path.realpath(path))
    if real.suffix.lower() not in SUFFIXES or not os.path.isfile(real):
        return False
    try:
        with real.open("rb") as file:
            data = file.read(MAX_RULE_FILE_BYTES)
    except OSError:
        return True  # so that the cause is reported
    # The keys are ASCII, so this serves for UTF-16 and code pages too.
    text = data.replace(b"\0", b"").decode("ascii", errors="ignore").replace("\r", "\n")
    return _looks_like_rules(text)


def _looks_like_rules(text: str) -> bool:
    first = _INDENT.search(text)
    if first is None:
        return False
    before_key = r"[{,]\s*" if first[0].endswith("{") else f"^{first[1]}"

    def has(key: str, value: str = "") -> bool:
        return bool(re.search(rf"{before_key}{_QUOTE}{key}{_QUOTE} *: *{value}", text, re.M))

    if has("period") and (has("employees") or has("shifts")):
        return False
    return has("shiftspec", rf"{_QUOTE}\d\b") or (has("rules") and bool(_RULE.search(text)))
