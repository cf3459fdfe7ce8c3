"""The candidates for the next day's labels: merged by a hash table, and cut down to the width.

Two candidates with the same state and the same critical totals have the same future, so only the
cheaper stays. There is room for twice the width; when that fills up, quickselect keeps the better
half. Invariant: `beam.dropped` is at most the rank of every candidate that was cut.
"""

from ..jit import inlined, multiply_add, routine
from .workspace import Beam

_SCATTER = -0x61C8864680B583EB  # 2**64 over the golden ratio, as in Fibonacci hashing
_LOW_BITS = 40  # of the product, which are the least well mixed
_BUCKETS_PER_LABEL = 4  # so the table is at most half full


@inlined
def bucket_of(beam: Beam, key: int, state: int, width: int) -> int:
    """Where the candidate with this key and state is, or would go. `width` is a power of two."""
    mask = _BUCKETS_PER_LABEL * width - 1
    bucket = (multiply_add(multiply_add(state, 1, key), _SCATTER, 0) >> _LOW_BITS) & mask
    while beam.bucket[bucket] >= 0:
        taken = beam.bucket[bucket]
        if beam.new_key[taken] == key and beam.new_state[taken] == state:
            break
        bucket = (bucket + 1) & mask
    return int(bucket)


@routine
def index_candidates(beam: Beam, count: int, width: int) -> None:
    """Rebuild the hash table for the first `count` candidates."""
    for bucket in range(_BUCKETS_PER_LABEL * width):
        beam.bucket[bucket] = -1
    for taken in range(count):
        beam.bucket[bucket_of(beam, beam.new_key[taken], beam.new_state[taken], width)] = taken


@routine
def keep_best(beam: Beam, count: int, width: int) -> int:
    """Keep the `width` candidates of least rank, and leave the worst in `ranks[width - 1]`."""
    ranks = beam.ranks
    for taken in range(count):
        ranks[taken] = beam.new_rank[taken]
    low, high = 0, count - 1
    while low < high:
        pivot, left, right = ranks[width - 1], low, high
        while left <= right:
            while ranks[left] < pivot:
                left += 1
            while ranks[right] > pivot:
                right -= 1
            if left <= right:
                ranks[left], ranks[right] = ranks[right], ranks[left]
                left, right = left + 1, right - 1
        low, high = left if right < width - 1 else low, right if left > width - 1 else high
    limit, ties, kept = ranks[width - 1], 0, 0
    for taken in range(width):
        ties += ranks[taken] == limit
    beam.dropped[0] = min(beam.dropped[0], limit)
    for taken in range(count):
        rank = beam.new_rank[taken]
        if rank < limit or (rank == limit and ties > 0):
            ties -= rank == limit
            beam.new_parent[kept] = beam.new_parent[taken]
            beam.new_symbol[kept] = beam.new_symbol[taken]
            beam.new_state[kept], beam.new_key[kept] = beam.new_state[taken], beam.new_key[taken]
            beam.new_reduced_cost[kept], beam.new_rank[kept] = beam.new_reduced_cost[taken], rank
            kept += 1
    return kept
