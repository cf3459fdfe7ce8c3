"""Grounds one rule to its families of cases, applying the edge principle."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import repeat

import numpy as np

from ..diagnostics import refusal
from ..ir.arrays import Bools, Ints, distinct, full, offsets
from ..ir.builder import GraphBuilder
from ..ir.graph import ONE, ZERO, payload
from ..ir.program import (
    READS_HISTORY,
    READS_IN_FORCE,
    READS_UNKNOWN_PAST,
    Binding,
    Bounds,
    Comparison,
    Ratios,
    Runs,
    reads_only_past,
)
from ..typed import Call, Compare, Rule
from ..types import DAY, NUMBER, REST, SPAN
from .cells import Cells
from .codes import to_fraction, unpair
from .fixed import FixedValues
from .frame import Frame
from .intervals import Range
from .labels import binding
from .lowering import Lowering, is_run
from .splitting import Part, measure, parts

_WEIGHT = "#weight"  # rides along in the frame, since inner variables may hide the rule's own


class RuleGrounder:
    """For rules that are in force on the same days of the period."""

    def __init__(self, fixed: FixedValues, builder: GraphBuilder, in_force: range) -> None:
        self._fixed, self._builder = fixed, builder
        problem = fixed.world.problem

        def lowering(period_known: bool) -> Lowering:
            return Lowering(fixed, builder, Cells(problem, builder, period_known, in_force))

        self._planned = lowering(period_known=True)
        self._unplanned = None if problem.history.all() else lowering(period_known=False)

    def families(self, rule: Rule, position: int) -> Iterator[tuple[Bounds | Runs, int]]:
        """Each family with its number of cases."""
        twins = self._parts(self._unplanned, rule) if self._unplanned else repeat(None)
        for part, twin in zip(self._parts(self._planned, rule), twins, strict=False):
            is_runs = isinstance(part.expr, Compare) and any(map(is_run, part.expr.operands))
            ground = self._runs if is_runs else self._bounds
            yield ground(position, part, twin), part.frame.size

    def _parts(self, lowering: Lowering, rule: Rule) -> Iterator[Part]:
        frame, _, guard = lowering.generate(rule.clauses, Frame())
        weight = self._fixed.value(rule.weight, frame)
        if min(_ratios(weight).values, default=0) < 0:
            hint = "a weight is 0 or more; to reward something, penalise its opposite"
            raise refusal("negative-weight", rule.weight.span, "this weight is below 0", hint)
        body = rule.body
        if rule.kind == "minimize" and rule.penalty == "squared":
            body = Call(body.type, body.span, body.reads_roster, "abs", (body,))
        return parts(lowering, body, frame.bind(_WEIGHT, NUMBER, weight), guard)

    def _bounds(self, rule: int, part: Part, twin: Part | None) -> Bounds:
        found = measure(self._planned, part)
        kept = ((found.amount != ZERO) | (found.worst != ZERO)) & ~reads_only_past(found.reads)
        kept &= _in_force(found.reads)
        excused = full(part.frame.size, 0)
        mixed = kept & ((found.reads & READS_HISTORY) > 0)
        if twin and self._unplanned and mixed.any():
            guard = None if twin.guard is None else twin.guard[mixed]
            old = measure(self._unplanned, Part(twin.expr, twin.frame[mixed], guard))
            excused[mixed] = payload(old.amount)
            if any(link.type == REST for link in found.comparisons):
                # An endless rest has the amount 1, which may be below what history causes.
                found.amount[mixed] = self._builder.most(found.amount[mixed], old.amount)
        frame = part.frame[kept]
        return Bounds(
            rule,
            part.expr.span,
            self._bindings(frame),
            _ratios(frame.values[_WEIGHT]),
            amount=found.amount[kept],
            worst=found.worst[kept],
            excused=excused[kept],
            divisor=found.divisor[kept],
            lacks_history=(found.reads[kept] & READS_UNKNOWN_PAST) > 0,
            comparisons=tuple(_chosen(link, kept) for link in found.comparisons),
        )

    def _runs(self, rule: int, part: Part, twin: Part | None) -> Runs:
        assert isinstance(part.expr, Compare)
        size = part.frame.size
        sequences = self._planned.sequences(part.expr, part.frame)
        items, always = sequences.items, Range.fixed(full(size, 1))
        guard = always if part.guard is None else part.guard
        past, past_guard = full(len(items), -1), np.zeros(size, dtype=np.bool_)
        if twin and self._unplanned:
            old = self._unplanned.sequences(part.expr, twin.frame).items
            past = np.where(old.low == ONE, 1, np.where(old.high == ZERO, 0, -1))
            past_guard = (always if twin.guard is None else twin.guard).low == ONE
        in_force = _in_force(items.reads)
        first, last = full(len(items), 0), full(len(items), -1)
        if sequences.subject_type == DAY:
            first = last = sequences.subject
        elif sequences.subject_type == SPAN:
            first, last = unpair(sequences.subject)
        return Runs(
            rule,
            part.expr.span,
            self._bindings(part.frame),
            _ratios(part.frame.values[_WEIGHT]),
            start=offsets(sequences.owner, size),
            surely=np.where(in_force, items.low, ZERO),
            possibly=np.where(in_force, items.high, ONE),
            past=np.where(in_force, past, -1),
            reads=items.reads,
            first_day=first,
            last_day=last,
            guard=(guard.low, guard.high),
            past_guard=past_guard,
            guard_reads=guard.reads,
            shortest=sequences.shortest,
            longest=sequences.longest,
        )

    def _bindings(self, frame: Frame) -> tuple[Binding, ...]:
        return tuple(
            binding(self._fixed.world, name.partition("#")[0], frame.types[name], codes)
            for name, codes in frame.values.items()
            if name != _WEIGHT
        )


def _ratios(codes: Ints) -> Ratios:
    sample, rank = distinct(codes)
    return Ratios(tuple(map(to_fraction, codes[sample].tolist())), rank)


def _in_force(reads: Ints) -> Bools:
    """What reads no day at all is in force whenever its rule is."""
    applies: Bools = (reads == 0) | ((reads & READS_IN_FORCE) > 0)
    return applies


def _chosen(link: Comparison, kept: Bools) -> Comparison:
    return replace(
        link,
        found=(link.found[0][kept], link.found[1][kept]),
        found_divisor=link.found_divisor[kept],
        limit=(link.limit[0][kept], link.limit[1][kept]),
        limit_divisor=link.limit_divisor[kept],
        endless=link.endless[kept],
    )
