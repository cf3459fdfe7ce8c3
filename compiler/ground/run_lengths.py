"""The lengths that a comparison with `each_run` allows.

They are held as two bounds, and any gaps between the bounds:

    1.5 <= each_run(...) < 6     ->  2 to 5
    each_run(...) in [2, 5]      ->  2 to 5, with 3 and 4 each 1 away from an allowed length
"""

from itertools import pairwise

import numpy as np

from ..arrays import Ints, distinct, full, ints, offsets
from ..ir.lengths import NO_LIMIT, Lengths
from ..typed_ast import Compare, Expr, is_run
from .bindings import BindingTable
from .operators import MIRRORED
from .static_eval import StaticEvaluator
from .value_encoding import ceil, floor

Listed = list[frozenset[int]]  # by sequence


def allowed_lengths(
    static: StaticEvaluator, chain: Compare, bindings: BindingTable, most_items: int
) -> Lengths:
    """The allowed lengths for each binding. No sequence has more than `most_items` items."""
    shortest, longest = full(bindings.size, 0), full(bindings.size, NO_LIMIT)
    barred: list[Listed] = []
    for relation, (run, bound) in zip(chain.operators, pairwise(chain.operands), strict=True):
        if is_run(bound):
            relation, bound = MIRRORED[relation], run
        if relation == "in":
            return _among(_listed(static, bound, bindings), most_items)
        if relation in ("!=", "not in"):
            barred.append(_listed(static, bound, bindings))
            continue
        codes = static.value(bound, bindings)
        if relation in (">", ">=", "=="):
            shortest = np.maximum(shortest, floor(codes) + 1 if relation == ">" else ceil(codes))
        if relation in ("<", "<=", "=="):
            longest = np.minimum(longest, ceil(codes) - 1 if relation == "<" else floor(codes))
    if not barred:
        return Lengths(shortest, longest, np.zeros((bindings.size, 1), np.int64), shortest)
    joined = [frozenset[int]().union(*sets) for sets in zip(*barred, strict=True)]
    return _except(shortest, longest, joined, most_items)


def _listed(static: StaticEvaluator, source: Expr, bindings: BindingTable) -> Listed:
    """The possible lengths in a list, among a map's keys, or in a lone number."""
    codes = static.value(source, bindings)
    sample, rank = distinct(codes)
    owner, items = np.arange(len(sample)), codes[sample]
    if source.type.item:
        owner, items = static.data.items(items, source.type, source.span)
    possible = (floor(items) == ceil(items)) & (floor(items) > 0) & (floor(items) < NO_LIMIT)
    lengths, starts = floor(items[possible]).tolist(), offsets(owner[possible], len(sample))
    sets = [frozenset(lengths[first:end]) for first, end in pairwise(starts)]
    return [sets[each] for each in rank]


def _among(allowed: Listed, most_items: int) -> Lengths:
    shortest = ints([min(each, default=0) for each in allowed])
    longest = ints([max(each, default=0) for each in allowed])
    gaps = _no_gaps(longest, most_items)
    for sequence, each in enumerate(allowed):
        if each:
            inside = np.arange(shortest[sequence], min(longest[sequence], most_items + 1))
            gaps[sequence, inside] = np.abs(inside[:, None] - ints(list(each))).min(axis=1)
    safe_from = ints([_skip(max(each), each, -1) + 1 if each else 0 for each in allowed])
    words = tuple(_in_words(each) or "none" for each in allowed)
    return Lengths(shortest, longest, gaps, safe_from, words)


def _except(shortest: Ints, longest: Ints, barred: Listed, most_items: int) -> Lengths:
    gaps = _no_gaps(ints([max(each, default=0) for each in barred]), most_items)
    safe_from, words = full(len(barred), 0), []
    for sequence, each in enumerate(barred):
        least, most = int(shortest[sequence]), int(longest[sequence])
        bounds = [f"at least {least}"] * (least > 1) + [f"at most {most}"] * (most < NO_LIMIT)
        words.append(" and ".join([*bounds, f"anything but {_in_words(each)}"]))
        least, most = _skip(max(least, 1), each, 1), _skip(most, each, -1)
        inside = [length for length in each if least < length < most]
        for length in filter(most_items.__ge__, inside):
            nearest = _skip(length, each, 1) - length, length - _skip(length, each, -1)
            gaps[sequence, length] = min(nearest)
        shortest[sequence], longest[sequence] = least, most
        safe_from[sequence] = max(inside, default=least - 1) + 1
    return Lengths(shortest, longest, gaps, safe_from, tuple(words))


def _no_gaps(last: Ints, most_items: int) -> Ints:
    return np.zeros((len(last), min(int(last.max(initial=0)), most_items) + 2), np.int64)


def _skip(length: int, lengths: frozenset[int], step: int) -> int:
    """The first length from this one on, up or down, that is none of `lengths`."""
    while length in lengths:
        length += step
    return length


def _in_words(lengths: frozenset[int]) -> str:
    return " or ".join(map(str, sorted(lengths)))
