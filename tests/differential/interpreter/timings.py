"""Codes and their timings. A shift is its position in the problem's list."""


def code_of(problem, shift):
    code = problem.shifts[shift].code
    return shift if code is None else code


def codes(problem):
    return tuple(n for n, shift in enumerate(problem.shifts) if shift.code is None)


def same(problem, one, other):
    """A code is each of its timings, but two of these differ."""
    return one in (other, code_of(problem, other)) or other == code_of(problem, one)


def is_among(problem, shift, shifts):
    return any(same(problem, shift, each) for each in shifts)


def look_up(problem, by_shift, shift):
    """A timing's own entry comes before its code's."""
    keys = (shift, code_of(problem, shift), *(k for k in by_shift if same(problem, shift, k)))
    return next(by_shift[key] for key in keys if key in by_shift)


def each_timing(problem, shifts):
    """What a loop that reads times goes through."""
    for shift in shifts:
        yield from [n for n, each in enumerate(problem.shifts) if each.code == shift] or [shift]


def on_day(problem, shift, day):
    """The `Shift` that is meant on a day. A code with several times has one there."""
    if not problem.shifts[shift].varies:
        return problem.shifts[shift]
    offered = (
        s for duty in problem.candidates.on_offer(day) for s, _ in problem.duties[duty].parts
    )
    return next(problem.shifts[s] for s in offered if code_of(problem, s) == shift)
