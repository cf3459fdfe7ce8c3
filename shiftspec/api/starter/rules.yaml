# House rules to start from. They are an example, and no country's law.
shiftspec: 1
title: House rules
extends: [basics]  # demand, absences and requests get their meaning here

params:
  daily_rest: 11h
  only_demanded_shifts: true  # nobody is planned on a day without demand
  spread_shortfall: true  # too few people are shared out, so that no shift is left empty

fields:  # each is a column of the sheet Employees
  employee:
    weekly_hours: {type: duration, default: 40h, about: The hours of an ordinary week.}

define:
  hours_due(e): e.weekly_hours * len(period) / 7

rules:
  # 'require' is never broken.
  - id: daily-rest
    about: There is enough rest between one day's work and the next.
    for: e in employees, d in days
    require: rest_after(e, d) >= daily_rest
    examples:
      - keeps: E L
      - breaks: L E

  - id: five-days-in-a-row
    about: Nobody works more than five days in a row.
    for: e in employees
    require: each_run(works(e, d) for d in days) <= 5
    examples:
      - keeps: E E E E E . E
      - breaks: E E E E E E

  # 'prefer' may be broken, at the cost of its weight for each hour or day that it is missed by.
  - id: contract-hours
    about: Hours worked and credited come within one shift of those due.
    for: e in employees
    prefer: hours_due(e) - 8h <= hours(e, period) + credited(e, period) <= hours_due(e) + 8h
    weight: 5

  - id: days-off-together
    about: Days off come at least two at a time.
    for: e in employees
    prefer: each_run(off(e, d) for d in days) >= 2
    weight: 10
    examples:
      - keeps: E . . E
      - breaks: E . E
