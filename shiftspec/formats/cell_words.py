"""Words in a roster's cell that say that it is not plain work, in the commoner languages."""

import re

from .names import fold

_ABSENCES = frozenset(
    """
    absent absence sick sickness ill illness leave holiday holidays vacation pto maternity paternity
    parental bereavement sabbatical furlough lieu toil
    krank urlaub abwesend elternzeit maladie malade congé congés vacances ziek verlof vakantie
    baja enfermo vacaciones permiso malattia ferie férias doente sjuk syg syk sairas loma urlop
    """.split()  # noqa: SIM905
)
_NOT_AS_WRITTEN = frozenset(
    """
    off free rest no not cancel cancelled canceled void deleted removed noshow swap swapped maybe
    or tbc tbd unavailable available request requested wish unpaid paid except minus less until
    standby call oncall break breaks lunch meal dinner min mins minutes hour hours hrs al sl
    frei nicht storniert entfällt abgesagt pause bereitschaft rufbereitschaft oder
    annulé repos astreinte ou vrij pauze libre cancelado descanso pausa riposo reperibilità
    """.split()  # noqa: SIM905
)
# A doubt, or a number that is no part of a name such as `Ward 3`.
_FIGURES = re.compile(r"[?~|½]|(?<![^\W\d] )(?<!\w)\d|\d[:.]\d|\d ?(?:h|m|min)\b|\d{3,4}-")
_KINDS_OF_LEAVE = frozenset(
    "annual paid unpaid study special compassionate family long term day".split()  # noqa: SIM905
)


def is_absence(text: str) -> bool:
    """Such as `sick` or `annual leave`, but not `half leave` or `sick?`."""
    words = set(re.split(r"[ _-]", fold(text)))
    return bool(words & _ABSENCES) and words <= _ABSENCES | _KINDS_OF_LEAVE


def changes_meaning(remark: str) -> bool:
    """Whether times with this beside them may not have been worked as they stand."""
    words = re.findall(r"[^\W\d]+", folded := fold(remark))
    return bool(_FIGURES.search(folded)) or any(
        word in _ABSENCES or word in _NOT_AS_WRITTEN for word in (*words, "".join(words))
    )
