"""Turns a builder's rows over refs into a scaled sparse matrix over columns.

1. Each auxiliary column counts in its own unit, the common divisor of its values.
2. Each row is divided by the gcd of its coefficients, and its hard bounds are rounded inward.
   The left side is an integer for every roster, so the rounding cuts off none.
3. Rows and columns with large numbers are divided by powers of two, which is exact in floating
   point. A scaled column becomes continuous.

The rates `under` and `over` are multiplied to match, so every roster keeps its cost.
"""

from dataclasses import fields

import numpy as np
from scipy.sparse import csr_array

from shiftspec.compiler.arrays import Bools, Floats, Ints, full, offsets, reduce_by
from shiftspec.compiler.ir.graph import payload, tag

from . import params
from .builder import COLUMN, ModelBuilder, Sides
from .model import LinearModel


def assemble(builder: ModelBuilder, allowed: Bools) -> LinearModel:
    """The finished model. The builder must have no node left to encode."""
    low, high, unit, integer = builder.columns.array.T
    low, high = low // unit, high // unit
    # By column: how many units the value 1 stands for.
    column_scale = np.concatenate((np.ones(allowed.size), _scale_for(np.maximum(high, -low))))
    auxiliary = column_scale[allowed.size :]
    sides = Sides(
        *(np.concatenate([getattr(s, side.name) for s in builder.sides]) for side in fields(Sides))
    )
    constant, matrix = _matrix(builder, allowed.size)
    starts, column = matrix.indptr.astype(np.int64), matrix.indices.astype(np.int64)
    size = np.diff(starts)
    divisor = np.maximum(reduce_by(np.gcd, np.abs(matrix.data), starts, 1), 1)
    lower, upper = (sides.lower - constant) / divisor, (sides.upper - constant) / divisor
    lower = np.where(np.isinf(sides.under), np.ceil(lower), lower)
    upper = np.where(np.isinf(sides.over), np.floor(upper), upper)
    value = matrix.data / divisor.repeat(size) * column_scale[column]
    row_scale = _scale_for(reduce_by(np.maximum, np.abs(value), starts, 1))
    row_scale = np.minimum(
        row_scale, params.LARGEST_MAGNITUDE * reduce_by(np.minimum, np.abs(value), starts, 1)
    )
    offset, cost = _cost(builder, allowed.size, len(column_scale))
    impossible = (lower > upper) | (size == 0) & (
        (lower > 0) & np.isinf(sides.under) | (upper < 0) & np.isinf(sides.over)
    )
    return LinearModel(
        allowed=allowed,
        low=low / auxiliary,
        high=high / auxiliary,
        integer=(integer == 1) & (auxiliary == 1),
        cost=cost * column_scale,
        offset=offset,
        start=starts,
        column=column,
        value=value / row_scale.repeat(size),
        lower=lower / row_scale,
        upper=upper / row_scale,
        under=sides.under * divisor * row_scale,
        over=sides.over * divisor * row_scale,
        lower_term=sides.lower_term,
        upper_term=sides.upper_term,
        infeasible=builder.infeasible or bool(impossible.any()) or not allowed.any(axis=2).all(),
    )


def _scale_for(size: Ints | Floats) -> Floats:
    """The least power of two, from 1 up, that divides each size to `LARGEST_MAGNITUDE` or less."""
    scale: Floats = 2 ** np.ceil(np.log2(np.maximum(size / params.LARGEST_MAGNITUDE, 1)))
    return scale


def _expand(builder: ModelBuilder, leaves: Ints, assignments: int) -> tuple[Ints, Ints, Ints, Ints]:
    """Each cell or column ref as (constant, owner, column, value), counting columns in units."""
    is_column = tag(leaves) == COLUMN
    if not is_column.any():
        return builder.cells.expand(leaves)
    own, cells = np.flatnonzero(is_column), np.flatnonzero(~is_column)
    constant, number = full(len(leaves), 0), payload(leaves[own])
    constant[cells], owner, column, value = builder.cells.expand(leaves[cells])
    return (
        constant,
        np.concatenate((cells[owner], own)),
        np.concatenate((column, assignments + number)),
        np.concatenate((value, builder.columns.array[number, 2])),
    )


def _matrix(builder: ModelBuilder, assignments: int) -> tuple[Ints, csr_array]:
    """Each row's constant, and the integer matrix."""
    row, leaf, factor = map(np.concatenate, zip(*builder.entries, strict=True))
    base, owner, column, value = _expand(builder, leaf, assignments)
    shape = builder.rows, assignments + builder.columns.size
    matrix = csr_array((value * factor[owner], (row[owner], column)), shape=shape)
    matrix.eliminate_zeros()
    return reduce_by(np.add, base * factor, offsets(row, builder.rows), 0), matrix


def _cost(builder: ModelBuilder, assignments: int, columns: int) -> tuple[float, Floats]:
    """The objective's constant, and each column's cost."""
    leaf, weight = map(np.concatenate, zip(*builder.costs, strict=True))
    base, owner, column, value = _expand(builder, leaf, assignments)
    cost = np.bincount(column, value * weight[owner], minlength=columns).astype(np.float64)
    return builder.offset + float(base @ weight), cost
