# The house rules of an invented shop. They are an example, and no country's law.
shiftspec: 1
title: House rules of the grocery
extends: [basics]

fields:
  employee:
    weekly_hours: {type: duration, about: The hours of an ordinary week.}
    keyholder: {type: bool, default: false, about: May open and lock up.}

define:
  short_day(d): d.weekday == Sun or d.holiday
  opens(d): at(d, 10:00) if short_day(d) else at(d, 07:00)
  closes(d): at(d, 16:00) if short_day(d) else at(d, 21:00)
  in_the_shop: '[s for s in shifts if s.location == "Shop"]'
  keyholder_at(instant): any(at_work(e, instant, in_the_shop) for e in employees if e.keyholder)
  paid(e, w): hours(e, w) + credited(e, w)

setting:
  shifts:
    open: {start: 07:00, end: 15:00, break: 30min, location: Shop}
    close: {start: 13:00, end: 21:00, break: 30min, location: Shop}
    lunch: {start: 11:00, end: 15:00, location: Shop}
    sunday: {start: 10:00, end: 16:00, location: Shop}
    kiosk: {start: 07:00, end: 13:00, location: Kiosk}
  employee: {weekly_hours: 15h}
  employees: {p1: {keyholder: true}, p2: {keyholder: true}}

rules:
  - id: keyholder-opens-and-closes
    for: d in period
    require: keyholder_at(opens(d)) and keyholder_at(closes(d) - 1min)
    examples:
      - keeps: {p1: open, p2: close}
      - breaks: {p1: open, p3: close}
      - breaks: {p1: kiosk, p2: close}

  - id: daily-rest
    about: Whoever closes does not open the next morning.
    for: e in employees, d in days
    require: rest_after(e, d) >= 11h
    examples:
      - keeps: close lunch
      - breaks: close open

  - id: five-days-a-week
    for: e in employees, w in weeks
    require: count(works(e, d) for d in w) <= 5
    examples:
      - keeps: open*5 . .
      - breaks: open*5 . sunday

  - id: six-days-in-a-row
    for: e in employees
    require: each_run(works(e, d) for d in days) <= 6
    examples:
      - keeps: open*3 | open*3 .
      - breaks: open*3 | open*4

  - id: worthwhile-shifts
    about: A shift should be worth the journey.
    for: e in employees, w in duties(e, period)
    prefer: w.hours >= 5h
    examples:
      - keeps: kiosk
      - breaks: lunch

  - id: weekly-hours
    about: Paid hours come within two of the contract's, each week.
    for: e in employees, w in period.weeks
    prefer: e.weekly_hours - 2h <= paid(e, w) <= e.weekly_hours + 2h
    weight: 10
    examples:
      - keeps: open leave . . . . .
      - breaks: open . . . . . .

  - id: one-saturday-off
    about: Nobody should work two Saturdays running.
    for: e in employees
    prefer: each_run(works(e, w.first) for w in weekends) <= 1
    weight: 6
    examples:
      - keeps: .*5 open .*7
      - breaks: .*5 open .*6 open
