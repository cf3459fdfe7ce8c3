"""Compiling hot loops with numba: the decorators, their cache, and structs of arrays."""

from .decorators import inlined, kernel, routine, word
from .structs import ArrayStruct
from .wrapping import multiply_add

__all__ = ["ArrayStruct", "inlined", "kernel", "multiply_add", "routine", "word"]
