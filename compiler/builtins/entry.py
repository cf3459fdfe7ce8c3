"""What the registry holds about one built-in: its signature, help, implementation and facts."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any, Literal

from ..types import DAY, DURATION, EMPLOYEE, NUMBER, Type, list_of

Kind = Literal["function", "set", "attribute", "aggregate", "cast", "generator", "special"]

QUANTITY = (NUMBER, DURATION)  # an int passes for a number, and a condition counts as 0 or 1
ANY_ROW = Type("row")  # as the owner of an attribute


def one_or_list(kind: Type) -> tuple[Type, Type]:
    return kind, list_of(kind)


class Parameter:
    """A named parameter, and the types that it takes. An argument gets the first type that fits."""

    def __init__(
        self,
        name: str,
        *types: Type,
        optional: bool = False,
        default: int | None = None,
        repeats: bool = False,
        may_read_roster: bool = False,
        may_be_missing: bool = False,
        is_span_length: bool = False,
        is_summed_over: bool = False,
        reads_times: bool = False,
    ) -> None:
        self.name, self.types = name, types
        self.optional = optional  # may be left out, with all the parameters after it
        self.default = default  # of a first parameter that may be left out
        self.repeats = repeats  # takes all the remaining arguments
        self.may_read_roster = may_read_roster  # `lower` then gets a Range in place of codes
        self.may_be_missing = may_be_missing  # a field with no value is no error here
        self.is_span_length = is_span_length  # the days in each span of the result; 1 or more
        self.is_summed_over = is_summed_over  # so passing `days` draws the total-over-days lint
        self.reads_times = reads_times  # so a loop that binds this shift goes through its timings

    @property
    def type_words(self) -> str:
        return " or ".join(str(each) if each.item else each.kind for each in self.types)


WHO, ON_DAY = Parameter("e", EMPLOYEE), Parameter("d", DAY)


@dataclass(frozen=True, eq=False)
class Builtin:
    """One built-in. An attribute's name starts with a dot, and its one parameter is its owner.

    Each implementation is called with a context from ground/calls.py, then the arguments:

    `evaluate(call: StaticCall, *values)`
        The result for plain Python values; `ground/calls.py` lists the form of each type.
        The grounder calls the function once for each distinct tuple of arguments.
    `vectorized(call: StaticCall, *codes)`
        In place of `evaluate`: the result for arrays of encoded values, one item a binding.
    `lower(call: RosterCall, *arguments)`
        For a call that reads the roster: its `Range`, the IR for its least and its most value
        over all that unknown days may hold. `call.intervals` keeps both bounds right.

    Aggregates, casts and generators have no implementation here, since none stays a `Call`.
    Nor has a special function, which the grounder knows by name since its argument is no value.
    """

    name: str
    parameters: tuple[Parameter, ...]
    result: Type | None  # None for the common type of the arguments
    help: str  # one line of Markdown
    _: KW_ONLY
    kind: Kind = "function"
    evaluate: Callable[..., Any] | None = None
    vectorized: Callable[..., Any] | None = None
    lower: Callable[..., Any] | None = None
    reads_roster: bool = False  # whatever its arguments are
    reads_absences: bool = False  # and nothing else of it, so `vectorized` can give it in advance
    # Facts for lints and other passes.
    never_negative: bool = False
    follows_history: bool = False  # a longer history adds days or spans in front
    longest_span: int | None = None  # the most days in any span of the result
    caps_rests: bool = False  # a rest argument matters only up to the least of the others
    is_greatest_of_days: bool = False  # over a span, its second argument, it is a `max` of the days
    # The days that a breach shows: those it reads, also the last one worked, or its case's alone.
    breach_days: Literal["read", "since last work", "named"] = "read"

    def __post_init__(self) -> None:
        if not self.is_call or self.kind == "special":
            return
        if not (self.reads_roster or self.evaluate or self.vectorized):
            raise TypeError(f"'{self.name}' needs `evaluate`, for arguments known in advance")
        may_read = self.reads_roster or any(each.may_read_roster for each in self.parameters)
        if may_read and not self.lower:
            raise TypeError(f"'{self.name}' can read the roster, and so needs `lower`")

    @property
    def is_call(self) -> bool:
        """Whether the type checker turns a use of this built-in into a `Call` of the same name."""
        return self.kind not in ("aggregate", "cast", "generator")

    def parameter(self, position: int) -> Parameter:
        """The parameter that takes the argument at a position."""
        return self.parameters[min(position, len(self.parameters) - 1)]

    @property
    def signature(self) -> str:
        """The built-in as written, with the names of its parameters: `absent(e, d[, kinds])`."""
        if self.kind == "set":
            return self.name
        if self.kind == "attribute":
            return self.parameters[0].name + self.name
        return self._written(lambda each: each.name + ", ..." * each.repeats)

    @property
    def usage(self) -> str:
        """A function as written, for hints: with types, unless the result follows the arguments."""
        return self._written(lambda each: each.type_words) if self.result else self.signature

    def _written(self, word: Callable[[Parameter], str]) -> str:
        needed = ", ".join(word(each) for each in self.parameters if not each.optional)
        optional = "".join(f"[, {word(each)}]" for each in self.parameters if each.optional)
        return f"{self.name}({needed}{optional})"


def attribute(name: str, owner: Parameter, result: Type, help: str, **keywords: Any) -> Builtin:
    return Builtin(name, (owner,), result, help, kind="attribute", **keywords)


def named_set(name: str, result: Type, help: str, **keywords: Any) -> Builtin:
    return Builtin(name, (), result, help, kind="set", **keywords)
