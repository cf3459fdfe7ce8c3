"""A table of variable bindings, with a column for each variable and a row for each binding.

`for e in employees, d in period` starts from one row with no column. Each `for` repeats every row
once for each item and adds a column, and each `if` drops rows.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Ints, distinct, full
from ..types import Type


@dataclass(frozen=True, eq=False)
class BindingTable:
    size: int = 1
    values: Mapping[str, Ints] = field(default_factory=dict)
    types: Mapping[str, Type] = field(default_factory=dict)

    def __getitem__(self, chosen: NDArray[Any]) -> "BindingTable":
        if chosen.dtype == np.bool_:
            if chosen.all():
                return self
            chosen = np.flatnonzero(chosen)
        values = {name: codes[chosen] for name, codes in self.values.items()}
        return BindingTable(len(chosen), values, self.types)

    def bind(self, name: str, kind: Type, codes: Ints) -> "BindingTable":
        return BindingTable(self.size, {**self.values, name: codes}, {**self.types, name: kind})

    def narrowed(self, names: frozenset[str]) -> tuple["BindingTable", Ints] | None:
        """The distinct bindings of some variables, and each row's position among them.

        None if no rows would be saved. An expression of these variables alone can be evaluated on
        the smaller table, and its results spread back.
        """
        if self.size <= 1 or names >= self.values.keys():
            return None
        if not names:
            return BindingTable(), full(self.size, 0)
        sample, rank = distinct(*(self.values[name] for name in sorted(names)))
        if len(sample) == self.size:
            return None
        values = {name: self.values[name][sample] for name in names}
        return BindingTable(len(sample), values, self.types), rank
