"""Debts and credits, matched one by one along augmenting paths."""

from collections import defaultdict

from shiftspec.compiler.typed_ast import Call

from .ranges import Range

DAYS_BACK = 366


def unpaid(evaluator, call, scope):
    """What a greatest matching gains by this debt, after all whose windows close sooner."""
    today, debts, windows = call.args
    (loop, *filters), (credit_loop,) = debts.clauses, windows.element.clauses
    days, first = evaluator.value(loop.source, scope), -evaluator.problem.history_length
    problem, looks_back = evaluator.problem, False
    if isinstance(loop.source, Call) and loop.source.function == "days":
        days = range(first, problem.calendar.length + problem.future_length)
        looks_back = not problem.candidates.is_closed
    queue = []
    for day in range(first - DAYS_BACK, days.stop) if looks_back else days:
        inner = {**scope, loop.name: day}
        if all(evaluator.value(each, inner) for each in filters):
            window = evaluator.value(credit_loop.source, inner)
            if day in days or window.stop > first:
                queue.append((window.stop, window.start, day))
    own_day = evaluator.value(today, scope)
    own = next(each for each in queue if each[2] == own_day)
    queue = sorted(each for each in queue if each <= own)

    def read(debts_read):
        before, evaluator.roster.cells_read = evaluator.roster.cells_read, set()
        for stop, start, day in debts_read:
            low, high = evaluator.range(debts.element, {**scope, loop.name: day})
            owed[day] = Range(max(low, 0) * (day in days), max(high, 0))
            for x in set(range(start, stop)) - offered.keys():
                offer = evaluator.range(windows.element.element, {**scope, credit_loop.name: x})
                offered[x] = Range(*(max(end, 0) for end in offer))
        cells, evaluator.roster.cells_read = evaluator.roster.cells_read, before
        return cells

    owed, offered = {}, {}
    own_cells, earlier_cells = read([own]), read(queue[:-1])
    evaluator.roster.cells_read |= own_cells
    evaluator.roster.cells_read |= {
        cell._replace(onward=cell.onward or bool(own_cells)) for cell in earlier_cells
    }
    return Range(
        *(
            left_unpaid(
                [(owed[day][end], range(start, stop)) for stop, start, day in queue],
                {x: offer[1 - end] for x, offer in offered.items()},
            )[-1]
            for end in (0, 1)
        )
    )


def left_unpaid(debts, credits):
    """Each (amount, days) in turn gets all it can, and may move earlier ones to other credits."""
    spare, taken = dict(credits), defaultdict(int)

    def draw(debt, wanted, visited):
        for day in debts[debt][1]:
            if day in visited:
                continue
            visited.add(day)
            got = min(wanted, spare[day])
            spare[day] -= got
            for other in range(len(debts)):
                if not got and taken[other, day]:
                    got = draw(other, min(wanted, taken[other, day]), visited)
                    taken[other, day] -= got
            if got:
                taken[debt, day] += got
                return got
        return 0

    left = []
    for debt, (amount, _) in enumerate(debts):
        while amount and (got := draw(debt, amount, set())):
            amount -= got
        left.append(amount)
    return left
