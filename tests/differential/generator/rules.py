"""Random rule files as text."""

from .duties import DutyWriter
from .fixed import Scope

DECLARATIONS = """\
shiftspec: 1
params:
  few: 2
  pause: 16h
  strict: true
  own: 2
  stepped:
    values: {2000-01-01: 1, 2027-03-26: 3, 2027-10-28: 2}
fields:
  employee:
    senior: {type: bool}
    cap: {type: int}
    level: {type: int}
    share: {type: number}
    quota: {type: duration}
    bonus: {type: int, optional: true}
    buddy: {type: employee}
    born: {type: date}
    likes: {type: list of shift}
    limits: {type: map of shift to int}
  shift:
    load: {type: int, default: 1}
tables:
  wishes:
    who: {type: employee}
    on: {type: day}
    what: {type: shift}
    cost: {type: int}
define:
  heavy: "[s for s in shifts if s.load >= 2]"
  late: "[s for s in shifts if s.start >= 14:00]"
  ends_block(e, d): works(e, d) and off(e, d + 1)
  long_day(e, d): any(w.hours > 7h for w in duties(e, d))
  work_of(e, d): duties(e, d)
  worked(e, w): any(works(e, d) for d in w)
"""
MOST_EFFORT = 250
BINDINGS = (
    *[("employee", "day")] * 6,
    *[("employee",)] * 4,
    *[("employee", "span")] * 3,
    *[("day",)] * 2,
    *[()] * 2,
    ("day", "shift"),
    ("employee", "shift"),
    ("employee", "employee", "day"),
    ("span",),
)
WITH_DUTIES = (
    *[("employee", "duty")] * 4,
    ("employee", "day", "duty"),
    ("employee", "span", "duty"),
    ("employee", "duty", "duty"),
)


def rules_section(rules):
    """YAML for rules given as {id: {key: text}}."""
    lines = ["rules:"]
    for name, rule in rules.items():
        lines.append(f"  - id: {name}")
        lines += [f"    {key}: |-\n      {text}" for key, text in rule.items()]
    return "\n".join(lines) + "\n"


class RuleWriter(DutyWriter):
    def rules(self, kinds):
        """The `rules` section of a file, with one rule of each of these kinds."""
        return rules_section({f"rule-{n}": self._affordable(k) for n, k in enumerate(kinds, 1)})

    def _affordable(self, kind):
        self.effort = 0
        rule = self._rule(kind)
        return rule if self.effort <= MOST_EFFORT else self._affordable(kind)

    def _rule(self, kind):
        if kind == "fixed":
            return self._mostly_fixed()
        if kind == "total":  # a long sum, which the search keeps as a resource
            limit = f"{self.pick('<=', '==')} {self.small(20, 60)}h"
            return {"for": "e in employees", "prefer": f"hours(e, period) {limit}"}
        if kind == "prefer" and self.chance(0.06):
            return self._wishes()
        clauses, scope = self._clauses()
        rule = {"for": clauses} if clauses else {}
        rule[kind] = (self._body if kind in ("require", "prefer") else self._objective)(scope)
        if kind in ("prefer", "minimize"):
            rule["weight"] = self.pick("1", "10", lambda: self.fixed_number(scope))
            rule["penalty"] = self.pick("linear", "linear", "squared", "once")
        if self.chance(0.03):
            rule["when"] = "strict"
        if self.workplace.dated and self.chance(0.1):
            day = self.small(-1, self.workplace.length)
            rule[self.pick("from", "until")] = self.workplace.date(day)
        return rule

    def _wishes(self):
        scope = Scope((("employee", "w.who"), ("day", "w.on"), ("shift", "w.what")), depth=1)
        return {"for": "w in wishes", "prefer": self._body(scope), "weight": "w.cost"}

    def _mostly_fixed(self):
        """A cheap rule that is packed with calendar and field look-ups, each of which tells."""
        scope = Scope((("employee", "e"), ("day", "d"), ("shift", "s")))
        facts = " + ".join(f"({self.fixed_condition(scope)})" for _ in range(6))
        return {
            "for": "e in employees, d in period, s in shifts",
            "minimize": f"works(e, d, s) * ({facts})",
            "weight": f"{self.fixed_number(scope)} / 10",
        }

    def _clauses(self):
        scope, clauses = Scope(depth=self.pick(1, 1, 2, 2, 3)), []
        for kind in self.rng.choice(WITH_DUTIES if self._is_turn(0.3) else BINDINGS):
            clause, scope, _ = self.clause(scope, kind)
            clauses.append(clause)
        text = ", ".join(clauses)
        if clauses and self.chance(0.3):
            text += " if " + self.pick(lambda: self.fixed_condition(scope), self.literal(scope))
        return text, scope

    def _body(self, scope):
        """A condition whose outermost shape decides its cases and their amounts."""
        if scope.depth < 0:
            return self.literal(scope)
        inner = scope.deeper
        return self.pick(
            *[lambda: self.comparison(scope)] * 6,
            *[lambda: self.bounded_runs(inner)] * 3,
            *[lambda: self.condition(scope)] * 2,
            *[lambda: f"{self.any_condition(inner)} implies ({self._body(inner)})"] * 4,
            lambda: f"({self._body(inner)}) and ({self._body(inner)})",
            lambda: self._splitting(inner, "all", self._body),
            lambda: self._splitting(inner, "not any", self.condition),
        )

    def _splitting(self, scope, function, element):
        clauses, inner, _ = self.generator(scope)
        return f"{function}(({element(inner)}) {clauses})"

    def _objective(self, scope):
        quantity = self.pick(lambda: self.number, lambda: self.number, lambda: self.duration)
        if scope.of("employee") or self.chance(0.5):
            return quantity(scope)[0]
        clause, inner, _ = self.clause(scope.deeper, "employee")
        return f"{self.pick('spread', 'spread', 'max')}({quantity(inner)[0]} for {clause})"
