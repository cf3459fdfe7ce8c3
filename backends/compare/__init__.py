"""Two rule sets compared by meaning, on one workplace."""

from .joint import Joint, Side
from .penalties import SoftVerdict, compare_penalties
from .witnesses import Search, Witnesses
from .work import allows_work

__all__ = [
    "Joint",
    "Search",
    "Side",
    "SoftVerdict",
    "Witnesses",
    "allows_work",
    "compare_penalties",
]
