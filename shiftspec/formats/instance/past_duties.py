"""What a past day held, which may be something that this period's instance does not name."""

import re

from shiftspec.compiler.diagnostics import InputError, Span, did_you_mean, input_error
from shiftspec.compiler.problem.duties import Duty
from shiftspec.compiler.yaml_nodes import Mapping, Scalar

from ..cell_words import is_absence
from ..duties import ANYTHING, DutyReader, Where
from ..findings import Findings, some
from ..names import fold
from .sections import Entry

_REST_DAY_WORDS = ("rest", "rest day")
# Anything shorter is as likely a slip of the finger. `R` is the usual mark of a rest day.
_WORD = re.compile(r"R|[^\W\d_][\w -]{2,39}")
_REMEDY = "list it under 'absence_kinds', or give it under 'rest_day' or 'codes'"


class PastDuties:
    """`kinds` are the kinds of absence, to which those that only the history has are added."""

    def __init__(self, kinds: list[Entry]) -> None:
        self._kinds = kinds
        self._added: dict[str, int] = {}  # by folded word: the duty
        self._unknown: dict[str, Span] = {}

    def options(
        self, text: str, day: int, where: Where, duties: DutyReader, *, in_file: bool
    ) -> tuple[int, ...]:
        if fold(text) in self._added and not duties.options(text):
            return (self._added[fold(text)],)
        if text not in self._unknown:
            try:
                return duties.past(text, where, day)
            except InputError as error:
                fault = error.diagnostics[0]
                ids = [duties.duties[n].id for n in duties.offers.duties]
                words = re.split(r"[\s_-]+", text)
                is_other = fault.code != "unknown-duty" or duties.has_times(text)
                if is_other or any(map(duties.spells_duty, words)):
                    raise
                if is_absence(text) or fold(text) in _REST_DAY_WORDS:
                    return (self._add(text, fault.span, duties),)
                if not in_file or did_you_mean(text, ids):
                    raise
                if not _WORD.fullmatch(text):
                    hint = f"{fault.hint}; write '?' for a day that is not known"
                    raise input_error(fault.code, fault.span, fault.message, hint) from None
                self._unknown[text] = fault.span
        return (ANYTHING,)

    def undeclared(self, duties: set[int]) -> tuple[str, ...]:
        """The words that some of these duties were added for."""
        return tuple(word for word, duty in self._added.items() if duty in duties)

    def warn(self, findings: Findings) -> None:
        if self._unknown:
            words = some([f"'{word}'" for word in self._unknown])
            message = f"the instance has no duty {words}, so such days of the history are unknown"
            findings.warn("unknown-duty", next(iter(self._unknown.values())), message, _REMEDY)

    def _add(self, text: str, span: Span, duties: DutyReader) -> int:
        duty = Duty(text, rest_day=True)
        if is_absence(text):
            duty = Duty(text, absence=len(self._kinds))
            self._kinds.append(Entry(Scalar(text, span), Mapping((), span)))
        return self._added.setdefault(fold(text), duties.register.duty(duty))
