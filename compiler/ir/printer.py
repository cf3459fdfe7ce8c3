"""The IR as text, for `compile --to ir`."""

from collections.abc import Iterator

from ..types import NUMBER
from ..values import show
from .formulas import Leaf
from .graph import CELL, CONSTANT, Graph, Op, cell_of, node_ref, payload, table_of, tag
from .lengths import NO_LIMIT
from .measures import MeasureCases
from .program import ConstraintCases, Family, Program, RunCases


def describe(program: Program) -> Iterator[str]:
    """Each rule's cases. A node is written out as `n12 = ...` before its first use."""
    printer = _Printer(program, program.graph)
    employees, days, duties = program.problem.shape
    yield f"# {employees} employees, {days} days, {duties} duties"
    for position, rule in enumerate(program.rules):
        yield ""
        yield f"{rule.kind} {rule.id}  # {rule.span}, {program.case_counts[position]} cases"
        for family in program.families:
            if family.rule == position:
                lines = (
                    printer.runs(family) if isinstance(family, RunCases) else printer.cases(family)
                )
                yield from (f"  {line}" for line in lines)
    printer = _Printer(program, program.measures.graph)
    for cases in program.measures.cases:
        yield ""
        yield f"measure {cases.rule.id}  # {cases.rule.span}, {cases.count} cases, for reports only"
        yield from (f"  {line}" for line in printer.measured(cases))


class _Printer:
    def __init__(self, program: Program, graph: Graph) -> None:
        self._program, self._graph = program, graph
        self._written: set[int] = set()
        self._tables: dict[tuple[int, int], str] = {}

    def cases(self, family: ConstraintCases) -> Iterator[str]:
        for case, ref in enumerate(family.amount.tolist()):
            if ref:
                yield from self._define(ref)
                amount = self._name(ref)
                if family.excused[case]:
                    amount = f"({amount} - {family.excused[case]})"
                per = f" / {family.divisor[case]}" if family.divisor[case] > 1 else ""
                yield f"case {self._heading(family, case)}: amount {amount}{per}"

    def measured(self, cases: MeasureCases) -> Iterator[str]:
        value = cases.value
        if not isinstance(value, Leaf):
            yield "too fine for integers, and so worked out in fractions"
            return
        for case, ends in enumerate(zip(value.low.tolist(), value.high.tolist(), strict=True)):
            for ref in ends:
                yield from self._define(ref)
            words = (f"{name}={words[at[case]]}" for name, (words, at) in cases.labels.items())
            text = "..".join(map(self._name, dict.fromkeys(ends)))
            text += f" / {value.divisor[case]}" * bool(value.divisor[case] > 1)
            if before := cases.counted_before[case]:
                text += f", less {show(before, NUMBER)}"
            yield f"case [{', '.join(words)}]: value {text}"

    def runs(self, family: RunCases) -> Iterator[str]:
        for case, guard in enumerate(family.guard[0].tolist()):
            items = family.surely[family.start[case] : family.start[case + 1]].tolist()
            for ref in (*items, guard):
                yield from self._define(ref)
            lengths = family.lengths
            longest = "" if lengths.longest[case] == NO_LIMIT else lengths.longest[case]
            bounds = f"{lengths.shortest[case]}..{longest}"
            wanted = lengths.wanted(case) if lengths.listed else bounds
            only = "" if tag(guard) == CONSTANT and guard else f" if {self._name(guard)}"
            yield (
                f"runs {self._heading(family, case)}: {wanted}{only}"
                f" in {', '.join(map(self._name, items))}"
            )

    def _heading(self, family: Family, case: int) -> str:
        rule = self._program.rules[family.rule]
        words = [f"{b.name}={b.labels[b.index[case]]}" for b in family.bindings]
        if not rule.hard:
            words.append(f"weight {show(family.weight[case], NUMBER)} {rule.penalty}")
        return f"[{', '.join(words)}]"

    def _define(self, ref: int) -> Iterator[str]:
        graph, waiting, needed = self._graph, [ref], []
        while waiting:
            ref = waiting.pop()
            if tag(ref) not in (CONSTANT, CELL) and (node := payload(ref)) not in self._written:
                self._written.add(node)
                needed.append(node)
                waiting += graph.child[graph.start[node] : graph.start[node + 1]].tolist()
        for node in sorted(needed):
            yield f"{self._name(node_ref(node))} = {self._formula(node)}"

    def _formula(self, node: int) -> str:
        graph, op = self._graph, Op(self._graph.op[node])
        edges = slice(graph.start[node], graph.start[node + 1])
        names = [self._name(child) for child in graph.child[edges].tolist()]
        if op > Op.POSITIVE:
            logical = graph.low[node] == 0 and graph.high[node] == 1 and op in (Op.MIN, Op.MAX)
            word = ("and" if op == Op.MIN else "or") if logical else op.name.lower()
            return f"{word}({', '.join(names)})"
        factors = graph.coefficient[edges].tolist()
        parts = [n if c == 1 else f"{c} * {n}" for c, n in zip(factors, names, strict=True)]
        parts += [str(graph.constant[node])] * bool(graph.constant[node])
        word = "excess" if op == Op.POSITIVE_PART else op.name.lower()
        return f"{word}({' + '.join(parts).replace('+ -', '- ')})"

    def _name(self, ref: int) -> str:
        if tag(ref) != CELL:
            return f"{'' if tag(ref) == CONSTANT else 'n'}{payload(ref)}"
        problem = self._program.problem
        employee, day = divmod(cell_of(ref), self._graph.days)
        cell = f"{problem.employees[employee]}@{problem.calendar.label(day)}"
        return cell + self._table(table_of(ref), int(problem.candidates.period[employee, day]))

    def _table(self, table: int, candidates: int) -> str:
        if (table, candidates) not in self._tables:
            problem = self._program.problem
            ids = (problem.duties[duty].id for duty in problem.candidates.lists[candidates])
            values = zip(ids, self._graph.tables[table].tolist(), strict=False)
            entries = [(id or ".") + ("" if v == 1 else f":{v}") for id, v in values if v]
            self._tables[table, candidates] = f"{{{' '.join(entries)}}}"
        return self._tables[table, candidates]
