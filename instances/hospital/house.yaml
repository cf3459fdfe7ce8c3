# The house rules of an invented hospital department. They are an example, and no country's law.
shiftspec: 1
title: House rules of the medical department
extends: [basics]

fields:
  employee:
    weekly_hours: {type: duration, default: 37h30min, about: the hours of an ordinary week}
    night_worker: {type: bool, default: false, about: takes a turn at nights}
    # For the law packs to read.
    born: {type: date, optional: true, may_be_idle: true}
    pregnant_from: {type: date, optional: true, may_be_idle: true}
    childbirth: {type: date, optional: true, may_be_idle: true}

define:
  nights: "[s for s in shifts if s.start >= 20:00]"
  hours_due(e): e.weekly_hours * len(period) / 7

rules:
  - id: nights-for-night-workers
    for: e in employees if not e.night_worker, d in period
    require: not works(e, d, nights)
    examples:
      - keeps: E L
      - breaks: E N

  - id: standby-in-turn
    about: Only those who take a turn at nights stand by, and none more than twice.
    for: e in employees
    require: count(standby(e, d) > 0h for d in period) <= (2 if e.night_worker else 0)
    setting:
      employee: {night_worker: true}
      shifts: {S: {start: 08:00, end: 20:00, standby: true}}
    examples:
      - keeps: S S D
      - breaks: S S S
      - breaks: S
        setting: {employee: {night_worker: false}}

  - id: contract-hours
    about: Hours worked and credited come within one shift of those due.
    for: e in employees
    prefer: hours_due(e) - 8h <= hours(e, period) + credited(e, period) <= hours_due(e) + 8h
    weight: 5
    examples:
      - keeps: D*5 . .
      - breaks: D*3 .*4

  - id: short-blocks
    for: e in employees
    prefer: 2 <= each_run(works(e, d) for d in days) <= 5
    weight: 20
    examples:
      - keeps: . D D .
      - breaks: . D .
      - breaks: D*6

  - id: four-nights-in-a-row
    for: e in employees if e.night_worker
    prefer: each_run(works(e, d, nights) for d in days) <= 4
    weight: 30
    setting: {employee: {night_worker: true}}
    examples:
      - keeps: N*4
      - breaks: N*5

  - id: whole-weekends
    for: e in employees, w in period.weekends
    prefer: works(e, w.first) == works(e, w.last)
    weight: 15
    examples:
      - keeps: .*5 D D
      - breaks: .*5 D .

  - id: share-of-weekends
    for: e in employees
    prefer: count(any(works(e, d) for d in w) for w in period.weekends) <= ceil(len(period) / 14)
    weight: 20
    examples:
      - keeps: .*5 D D .*7
      - breaks: (.*5 D D)*2
