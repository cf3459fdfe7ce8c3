"""The published roster, as data. ground/published.py evaluates it."""

from ..types import BOOL
from .entry import QUANTITY, Builtin, Parameter

ENTRIES = (
    Builtin(
        "published",
        (Parameter("x", *QUANTITY, BOOL, may_read_roster=True),),
        None,
        "The value of `x` on [the published roster](language.md#the-published-roster).",
        kind="special",
    ),
)
