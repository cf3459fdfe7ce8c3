"""Appends nodes to a finished graph, for terms that no rule wrote."""

from dataclasses import replace
from typing import Any

import numpy as np

from shiftspec.compiler.arrays import Ints
from shiftspec.compiler.ir.graph import Graph, node_ref


def with_nodes(graph: Graph, added: dict[str, Any]) -> tuple[Graph, Ints]:
    """A copy of the graph with one more batch of nodes, and the refs of the new nodes.

    `added` gives what to append to each of the graph's arrays by node and by edge. The new nodes
    must share an op, and read only what the graph already has.
    """
    arrays: dict[str, Any] = {k: np.append(getattr(graph, k), v) for k, v in added.items()}
    first, end = len(graph.op), len(arrays["op"])
    return replace(graph, batches=(*graph.batches, end), **arrays), node_ref(np.arange(first, end))
