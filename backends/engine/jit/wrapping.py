"""Arithmetic that wraps round, for hashes and random numbers."""

import numpy as np

from .decorators import inlined, word


@inlined
def multiply_add(value: int, factor: int, offset: int) -> int:
    """`value * factor + offset`, modulo 2**64.

    The sum is unsigned, since the compiler may assume that a signed one never overflows.
    """
    product = np.multiply(np.uint64(word(value)), np.uint64(word(factor)))
    return word(np.add(product, np.uint64(word(offset))))
