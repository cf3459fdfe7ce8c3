"""Bounds a square from below by secants, which is exact at every value that its child can take.

For neighbouring values a and b of the child c, the row is `y >= (a + b) c - a b`. By convexity each
secant holds at all the other values too. A child with more than `MOST_SECANTS` values gets only a
few secants, and a binary expansion `c <= sum 2^k d[k]` with `y >= sum 2^k d[k] c` makes y exact.
"""

import numpy as np

from shiftspec.compiler.arrays import Ints, full, ranges
from shiftspec.compiler.ir.graph import Op, payload

from .. import params
from ..builder import ModelBuilder


def encode_squares(builder: ModelBuilder, nodes: Ints, term: Ints) -> None:
    child, own = builder.graph.child[builder.graph.start[nodes]], builder.column_of(nodes)
    low, high, stride = builder.bounds.of(child)
    # A positive part is 0 or a value of its sum, whose stride may far exceed the common divisor.
    is_part, origin = builder.graph.has_op(child, Op.POSITIVE_PART), full(len(nodes), 0)
    stride[is_part] = builder.bounds.of_sums(payload(child[is_part]))[2]
    origin[is_part] = builder.graph.constant[payload(child[is_part])]
    stride = np.maximum(stride, 1)
    first = low - (low - origin) % stride
    steps = -((first - high) // stride)
    fine = steps > params.MOST_SECANTS
    count = np.where(fine, params.FEW_SECANTS, steps)
    owner, index = ranges(full(len(nodes), 0), count)
    left = first[owner] + index * steps[owner] // count[owner] * stride[owner]
    left, right = np.maximum(left, 0), left + stride[owner]
    row = np.arange(len(owner))
    builder.at_most(
        term[owner], left * right, (row, child[owner], left + right), (row, own[owner], -1)
    )
    _binary_expansion(builder, child[fine], own[fine], term[fine])


def _binary_expansion(builder: ModelBuilder, child: Ints, own: Ints, term: Ints) -> None:
    """The square is at least the sum, over the child's binary digits, of digit times child."""
    _, high, unit = builder.bounds.of(child)
    owner, position = ranges(full(len(child), 0), np.frexp(high // unit)[1].astype(np.int64))
    worth, top = unit[owner] << position, high[owner]
    digit = builder.new_binaries(len(owner))
    product = builder.new_columns(full(len(owner), 0), top, unit[owner])
    square, row = np.arange(len(child)), np.arange(len(owner))
    builder.at_most(term, 0, (square, child, 1), (owner, digit, -worth))
    builder.at_most(term[owner], top, (row, child[owner], 1), (row, digit, top), (row, product, -1))
    builder.at_most(term, 0, (owner, product, worth), (square, own, -1))
