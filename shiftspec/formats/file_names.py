"""Names for files and folders that every system can hold, so that results can be passed on."""

import re

_UNFIT = re.compile(r'[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff<>:"/\\|?*]|^\.|[. ]\Z')
# Windows takes these for devices, in any letter case and with any extension.
_DEVICE = re.compile(r"\A(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(?=\.|\Z)", re.I)


def fit_characters(text: str) -> str:
    return _UNFIT.sub("_", text)


def avoid_devices(name: str) -> str:
    """`Con.ics` becomes `Con_.ics`."""
    return _DEVICE.sub(r"\g<0>_", name)
