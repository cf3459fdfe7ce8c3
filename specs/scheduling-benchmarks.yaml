shiftspec: 1
title: The Scheduling Benchmarks nurse rostering instances
about: >
  The rules of the 24 instances by Tim Curtois and Rong Qu. Cover, requests, fixed days off and
  fixed assignments come from 'basics'; one shift a day is how every roster is held.
source: >
  Molnár Máté Lajos and Pintér Benedek, Munkaidő-beosztás tervezési algoritmusok összehasonlítása,
  Budapest University of Technology and Economics, 2019, sections 2.1 and 4.2.3
extends: [basics]
may_be_idle: true

fields:
  employee:
    max_shifts:
      about: The most shifts of each type. A type that is left out has no cap.
      type: map of shift to int
      default: {}
    max_total: {type: duration, about: The most work in the period.}
    min_total: {type: duration, about: The least work in the period.}
    max_run: {type: int, about: The most working days in a row.}
    min_run: {type: int, about: The fewest working days in a row.}
    min_off: {type: int, about: The fewest days off in a row.}
    max_weekends: {type: int, about: The most weekends with any work.}
  shift:
    not_followed_by:
      about: The shifts that would leave too little rest on the next day.
      type: list of shift
      default: []

define:
  # Shifts that bar the same followers are taken together, under the first of them.
  bar_the_same(s, t): all((u in s.not_followed_by) == (u in t.not_followed_by) for u in shifts)
  alike(s): "[t for t in shifts if bar_the_same(s, t)]"
  leading_shifts: "[s for s in shifts if len(s.not_followed_by) > 0 and s == alike(s)[0]]"

rules:
  - id: shift-type-cap
    about: Nobody works a type of shift more often than their contract allows.
    source: Section 2.1
    for: e in employees, s in shifts if s in e.max_shifts
    require: count(works(e, d, s) for d in period) <= e.max_shifts[s]
    setting: {employee: {max_shifts: {N: 2}}}
    examples:
      - keeps: N N E E E
      - breaks: N N . N

  - id: total-minutes
    about: The work in the period lies between the contract's least and most.
    source: Section 2.1
    for: e in employees
    require: e.min_total <= hours(e, period) <= e.max_total
    setting: {employee: {min_total: 16h, max_total: 24h}}
    examples:
      - keeps: D D . .
      - keeps: D D D .
      - breaks: D . . .
        amount: 8h
      - breaks: D D D D
        amount: 8h

  - id: shift-succession
    about: A shift is not followed by one that leaves too little rest.
    source: Section 2.1
    for: s in leading_shifts, e in employees, d in days if d < period.last
    require: not (works(e, d, alike(s)) and works(e, d + 1, s.not_followed_by))
    message: "{e} has too little rest between the shift on {d} and the next day's"
    setting: {shifts: {L: {not_followed_by: [E]}}}
    examples:
      - keeps: E L L . E
      - breaks: L E

  - id: longest-work-run
    about: Nobody works more days in a row than their contract allows.
    source: Section 2.1
    for: e in employees
    require: each_run(works(e, d) for d in days) <= e.max_run
    setting: {employee: {max_run: 5}}
    examples:
      - keeps: D*5 . D*5
      - breaks: D*6

  - id: shortest-work-run
    about: Working days come in runs of some length, except at the ends of what is known.
    source: Section 2.1
    for: e in employees
    require: each_run(works(e, d) for d in days) >= e.min_run
    setting: {employee: {min_run: 2}}
    examples:
      - keeps: . D D .
      - keeps: D . . D
        note: A run at either end may go on beyond it.
      - breaks: . D .

  - id: shortest-off-run
    about: Days off come in runs of some length, except at the ends of what is known.
    source: Section 2.1
    for: e in employees
    require: each_run(off(e, d) for d in days) >= e.min_off
    setting: {employee: {min_off: 2}}
    examples:
      - keeps: . D . . D .
      - breaks: D . D

  - id: weekends-worked
    about: Work on either day makes a weekend worked, and the contract caps their number.
    source: Section 2.1
    for: e in employees
    require: count(any(works(e, d) for d in w) for w in period.weekends) <= e.max_weekends
    setting: {employee: {max_weekends: 1}}
    examples:
      - keeps: .*5 D D D*5 . .
      - breaks: .*5 D . .*5 . D
