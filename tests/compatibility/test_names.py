"""Names that a released rule file could use keep their meaning."""

from shiftspec.compiler.language import RuleText, load_rules

from ..support import document, program_from

WARD = """
    period: {start: 2027-03-01, days: 1}
    shifts: {D: {start: 08:00, end: 16:00, timed: false, standby: true}}
    employees: [ann]
"""


def test_a_retired_definition_serves_the_files_that_extend_its_own():
    rules = """
        extends: [eu-working-time]
        rules:
          - id: short-days
            for: e in employees, d in period
            require: not works(e, d, ending_later_than(d, "D", 7h))
    """
    assert not load_rules([RuleText(document(rules), "rules.yaml")]).warnings


def test_a_declared_field_wins_over_a_new_attribute_and_not_over_a_released_one():
    rules = """
        fields: {shift: {timed: bool, standby: bool}}
        rules:
          - id: both
            for: e in employees, s in shifts if s.timed and s.standby
            require: not works(e, period.first)
    """
    program = program_from(rules, WARD)
    assert program.case_counts == (1,)
    assert len(program.terms) == 1
