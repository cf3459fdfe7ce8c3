"""Runs in a closed period, which end where the known days do."""

from dataclasses import replace

import numpy as np

from ..arrays import full, offsets
from ..ir.run_ends import ends_of
from ..problem import Problem
from ..types import DAY, SPAN
from .interval_arithmetic import Range
from .run_patterns import Sequences
from .value_encoding import pair, unpair


def ended_at_edges(sequences: Sequences, problem: Problem) -> Sequences:
    """Adds an item that fails to each end whose next item would lie beyond the known days."""
    owner, subject, kind = sequences.owner, sequences.subject, sequences.subject_type
    if kind not in (DAY, SPAN):
        return sequences
    start = offsets(owner, len(sequences.lengths.longest))
    ends = ends_of(start, *((subject, subject) if kind == DAY else unpair(subject)))
    opens = np.flatnonzero(ends.dated & (ends.before < -problem.history_length))
    closes = np.flatnonzero(
        ends.dated & (ends.after >= problem.calendar.length + problem.future_length)
    )
    # Where one sequence closes and the next opens, the closing item comes first.
    places = np.concatenate([start[closes + 1], start[opens]])
    days = np.concatenate([ends.after[closes], ends.before[opens]])
    columns = zip(sequences.items.columns, Range.constant(full(len(days), 0)).columns, strict=True)
    return replace(
        sequences,
        owner=np.insert(owner, places, np.concatenate([closes, opens])),
        items=Range(*(np.insert(column, places, added) for column, added in columns)),
        subject=np.insert(subject, places, days if kind == DAY else pair(days, days)),
    )
