shiftspec: 1
title: The Second International Nurse Rostering Competition (INRC-II)
about: >
  The competition's rules, with the whole horizon planned at once. Cover (H2, S1), skills (H4) and
  requests (S4) come from 'basics', and one shift a day (H1) is how every roster is held.
source: >
  Ceschia, Dang, De Causmaecker, Haspeslagh and Schaerf, Second International Nurse Rostering
  Competition (INRC-II): Problem Description and Rules, 2015
extends: [basics]
may_be_idle: true

params:
  hard_cover: true
  ideal_cover_weight: 30
  request_weight: 10

fields:
  employee:
    min_assignments: {type: int, about: The fewest shifts in the horizon.}
    max_assignments: {type: int, about: The most shifts in the horizon.}
    min_run: {type: int, about: The fewest working days in a row.}
    max_run: {type: int, about: The most working days in a row.}
    min_off: {type: int, about: The fewest days off in a row.}
    max_off: {type: int, about: The most days off in a row.}
    max_weekends: {type: int, about: The most weekends with any work in the horizon.}
    complete_weekends: {type: bool, about: Whether a weekend is to be worked whole or not at all.}
    past_assignments: {type: int, default: 0, about: The shifts in the horizon's earlier weeks.}
    past_weekends: {type: int, default: 0, about: The weekends worked in those weeks.}
  shift:
    min_run: {type: int, about: The fewest days in a row on this shift.}
    max_run: {type: int, about: The most days in a row on this shift.}
    not_followed_by:
      about: The shifts that may not be worked on the next day.
      type: list of shift
      default: []

define:
  assignments(e): e.past_assignments + count(works(e, d) for d in period)
  weekends_worked(e): e.past_weekends + count(any(works(e, d) for d in w) for w in period.weekends)

setting:
  shifts:
    E: {length: 8h, min_run: 2, max_run: 3}
    N: {length: 8h, min_run: 3, max_run: 3, not_followed_by: [E]}
  employee:
    min_assignments: 2
    max_assignments: 4
    min_run: 3
    max_run: 3
    min_off: 2
    max_off: 3
    max_weekends: 1
    complete_weekends: true

rules:
  - id: shift-succession
    about: A shift is not followed by one that the scenario forbids after it.
    source: H3
    for: s in shifts if len(s.not_followed_by) > 0, e in employees, d in period
    require: not (works(e, d - 1, s) and works(e, d, s.not_followed_by))
    message: "{e} works a shift on day {d} that may not follow {s}"
    examples:
      - keeps: E N . E
      - breaks: N | E

  - id: consecutive-shifts
    about: A run of one type of shift should lie within that type's limits.
    source: S2
    for: e in employees, s in shifts
    prefer: s.min_run <= each_run(works(e, d, s) for d in days) <= s.max_run
    weight: 15
    examples:
      - keeps: . E E N N N .
      - breaks: . E N N N N .
        penalty: 30
      - breaks: . * E N | E E
        note: The first day ends the history's run of one night.
        penalty: 30

  - id: consecutive-work
    about: A run of working days should lie within the contract's limits.
    source: S2
    for: e in employees
    prefer: e.min_run <= each_run(works(e, d) for d in days) <= e.max_run
    weight: 30
    examples:
      - keeps: . E E N . . E
        note: A run that reaches the last day is never too short.
      - breaks: . E | .
        penalty: 60
      - breaks: . * * * * E | E .
        note: The excess that the history already holds is free.
        penalty: 30

  - id: consecutive-days-off
    about: A run of days off should lie within the contract's limits.
    source: S3
    for: e in employees
    prefer: e.min_off <= each_run(off(e, d) for d in days) <= e.max_off
    weight: 30
    examples:
      - keeps: E . . E . . . E
      - breaks: E . E
      - breaks: E . . | . .

  - id: complete-weekends
    about: Where the contract says so, a weekend should be worked on both days or on neither.
    source: S5
    for: e in employees if e.complete_weekends, w in period.weekends
    prefer: works(e, w.first) == works(e, w.last)
    weight: 30
    examples:
      - keeps: . . . . . E N
      - breaks: . . . . . . E
      - exempt: . . . . . . E
        setting: {employee: {complete_weekends: false}}

  - id: total-assignments
    about: The shifts in the horizon should lie within the contract's limits.
    source: S6
    for: e in employees
    prefer: e.min_assignments <= assignments(e) <= e.max_assignments
    weight: 20
    examples:
      - keeps: E E . .
      - breaks: E . . .
      - breaks: E E . .
        setting: {employee: {past_assignments: 3}}

  - id: working-weekends
    about: Work on either day makes a weekend worked, and the contract caps their number.
    source: S7
    for: e in employees
    prefer: weekends_worked(e) <= e.max_weekends
    weight: 30
    examples:
      - keeps: . . . . . E E  . . . . . . .
      - breaks: . . . . . E .  . . . . . . E
