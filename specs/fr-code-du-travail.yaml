shiftspec: 1
title: "France: the Labour Code"
source: >
  Code du travail, part 3, book 1. Articles L3121-18 to -35 are from an extract of 9 July 2026.
  Those on rest, night work, young workers and pregnancy are from copies and summaries of 2015 to
  2025, and decree 2002-9 from its version of 2021: that they still stand is unverified.
about: >
  With no settings these are the limits for an adult, with no collective agreement or permit. The
  workplace is taken to be one that may give the weekly rest by rota. A shift counts in the day and
  the week in which it starts. A public hospital has its own decree: public_hospital adds its rules,
  and puts its daily limits in place of the Code's.

  A language model wrote this pack. It has not been reviewed by a lawyer, and it is no legal advice.
may_be_idle: true
leaves_out:
  - breaks
  - overtime pay and its yearly quota
  - part-time rules
  - days-based contracts (forfait jours)
  - standby
  - notice
  - 1 May
  - maternity leave
  - the listed trades of young workers
  - the equal rest that is owed when an agreement shortens a rest

params:
  max_day:
    about: The most work in a day. A collective agreement may allow 12 hours.
    source: L3121-18, L3121-19
    value: 10h
  max_week:
    about: The most work in a calendar week. A permit may allow 60 hours.
    source: L3121-20, L3121-21
    value: 48h
  max_average_week:
    about: The most work in an average week. A collective agreement may allow 46 hours.
    source: L3121-22, L3121-23
    value: 44h
  reference_weeks:
    about: The weeks in a row over which hours are averaged.
    source: L3121-22, L3122-7
    value: 12
  daily_rest:
    about: The least rest between two days' work. A collective agreement may allow 9 hours.
    source: L3131-1, D3131-4 to -6
    value: 11h
  max_days_a_week:
    about: The most working days in a calendar week.
    source: L3132-1
    value: 6
  weekly_rest:
    about: The least weekly rest, to which the daily rest is added.
    source: L3132-2
    value: 24h
  sunday_work:
    about: Whether the weekly rest may be given by rota, as in health care, and not on Sunday.
    source: L3132-3, L3132-12
    value: true

  night_starts:
    about: The start of the night, unless an agreement sets another.
    source: L3122-2, L3122-20
    value: 21:00
  night_ends:
    about: The end of the night.
    source: L3122-2, L3122-20
    value: 06:00
  night_worker_hours:
    about: The night hours in twelve months that make a night worker.
    source: L3122-5, L3122-23
    value: 270h
  night_worker_max_day:
    about: A night worker's most work in a day. A collective agreement may allow more.
    source: L3122-6, L3122-17
    value: 8h
  night_worker_max_average_week:
    about: A night worker's most work in an average week. A collective agreement may allow 44 hours.
    source: L3122-7, L3122-18
    value: 40h

  adult_age:
    about: The age at which the rules for young workers end.
    source: L3161-1
    value: 18
  young_max_day:
    about: A young worker's most work in a day.
    source: L3162-1
    value: 8h
  young_max_week:
    about: A young worker's most work in a week.
    source: L3162-1
    value: 35h
  young_daily_rest:
    about: A young worker's least daily rest.
    source: L3164-1
    value: 12h
  young_days_off:
    about: A young worker's days off in a row, each week.
    source: L3164-2
    value: 2
  young_night_starts:
    about: The start of the hours closed to young workers.
    source: L3163-1
    value: 22:00
  young_night_ends:
    about: The end of those hours.
    source: L3163-1
    value: 06:00
  youngest_age:
    about: The age below which the rest and the night are longer still.
    source: L3163-1, L3164-1
    value: 16
  youngest_daily_rest:
    about: The least daily rest below that age.
    source: L3164-1
    value: 14h
  youngest_night_starts:
    about: The start of the closed hours below that age.
    source: L3163-1
    value: 20:00

  public_hospital:
    about: Whether staff belong to the public hospital service.
    source: Décret 2002-9
    value: false
  hospital_max_seven_days:
    about: The most work in seven days.
    source: Décret 2002-9, art. 6
    value: 48h
  hospital_week_is_rolling:
    about: "A disputed reading: whether that means any seven days, and not only the calendar week."
    source: Décret 2002-9, art. 6
    value: true
  hospital_daily_rest:
    about: The least daily rest. An agreement may allow 11 hours.
    source: Décret 2002-9, art. 6
    value: 12h
  hospital_weekly_rest:
    about: The least weekly rest.
    source: Décret 2002-9, art. 6
    value: 36h
  hospital_days_off:
    about: The days off in two weeks.
    source: Décret 2002-9, art. 6
    value: 4
  hospital_max_day:
    about: The most work in a day shift. Continuity of service can justify 12 hours.
    source: Décret 2002-9, art. 7
    value: 9h
  hospital_max_night:
    about: >
      The most work in a night shift, here one that lies mostly in the night. Continuity of service
      can justify 12 hours.
    source: Décret 2002-9, art. 7
    value: 10h
  pro_rata_weight:
    about: >
      The cost of each hour or day that a plan borrows from later plans. It is above the cost of a
      gap in cover under the pack basics.
    value: 1500

fields:
  employee:
    born:
      about: The date of birth. Without it the worker is an adult.
      type: date
      optional: true
    night_worker:
      about: >
        True for whoever usually works three night hours or more at least twice a week (L3122-5).
        False keeps to fewer night hours than make a night worker. If left out, their sum decides,
        which is slower to plan.
      type: bool
      optional: true
    night_hours_so_far:
      about: The night hours before the history, in the twelve months that end with the plan.
      type: duration
      default: 0h
    pregnant_from:
      about: The day from which, being pregnant, she has asked for day work.
      type: date
      optional: true
    childbirth:
      about: The day on which she gave birth, or is due to.
      type: date
      optional: true

define:
  weeks_in_a_row(n): "[w for w in windows(7 * n) if w.first == w.first.week.first]"
  fortnights: blocks(14, period.first.week.first)
  weeks_in_plan: max(len(period), 7) / 7
  with_margins(w, margin): between(w.start - margin, w.end + margin)

  night_part(s): overlap(s, night_starts, night_ends)
  night_shifts: "[s for s in shifts if night_part(s) > 0h]"
  mostly_night_shifts: "[s for s in shifts if 2 * night_part(s) > s.length]"
  last_twelve_months: span(period.last - 364, period.last)
  night_hours(e): >
    e.night_hours_so_far
    + sum(night_part(w) for w in duties(e, last_twelve_months))
  night_worker(e): e.night_worker if given(e.night_worker) else night_hours(e) >= night_worker_hours

  aged_under(e, d, limit): given(e.born) and age(e.born, d) < limit
  young(e, d): aged_under(e, d, adult_age)
  closed_from(e, d): youngest_night_starts if aged_under(e, d, youngest_age) else young_night_starts
  pregnant(e, d): >
    given(e.pregnant_from) and d >= e.pregnant_from
    and not (given(e.childbirth) and e.pregnant_from <= e.childbirth <= d)

rules:
  # Hours and rest

  - id: daily-hours
    about: A day's work is limited.
    source: L3121-18
    when: not public_hospital
    for: e in employees, d in period
    require: hours(e, d) <= max_day
    examples:
      - keeps: 08:00-18:00
      - breaks: 08:00-18:01
      - keeps: . . . 08:00-20:00*5
        note: Under a collective agreement.
        setting: {params: {max_day: 12h}}

  - id: weekly-hours
    about: A calendar week's work is limited.
    source: L3121-20, L3121-35
    for: e in employees, w in weeks
    require: hours(e, w) <= max_week
    examples:
      - keeps: D*6 .
      - breaks: D*5 09:00-17:01 .
      - keeps: . . . 08:00-20:00*5
        note: "Thursday to Monday: 48 hours in one week, and 12 in the next."

  - id: average-week
    about: The average week keeps to the limit in any twelve weeks in a row.
    source: L3121-22
    for: e in employees, w in weeks_in_a_row(reference_weeks)
    require: hours(e, w) <= max_average_week * reference_weeks
    examples:
      - keeps: (D*6 .)*6 (D*5 . .)*6
      - breaks: (D*6 .)*6 (D*5 . .)*5 D*4 09:00-17:01 . .
      - undecided: (D*6 .)*4

  - id: average-week-pro-rata
    about: The plan should keep to the average week by itself, and borrow no hours from later plans.
    source: L3121-22, pro rata
    for: e in employees
    prefer: hours(e, period) <= max_average_week * weeks_in_plan
    weight: pro_rata_weight
    examples:
      - keeps: D*6 . D*5 . .
      - breaks: D*6 . D*4 09:00-17:01 . .
        penalty: 25

  - id: daily-rest
    about: A day's work is followed by the daily rest.
    source: L3131-1
    for: e in employees, d in days
    require: rest_after(e, d) >= daily_rest
    examples:
      - keeps: 13:00-21:00 08:00-16:00
      - breaks: 13:00-21:00 07:59-16:00

  - id: six-days-a-week
    about: The working days of a calendar week are limited. Those in a row are not.
    source: L3132-1; Cass. soc. 24-10.733
    for: e in employees, w in weeks
    require: count(works(e, d) for d in w) <= max_days_a_week
    examples:
      - keeps: . D*12 .
        note: From Tuesday of one week to Saturday of the next.
      - breaks: D*7

  - id: weekly-rest
    about: >
      Each calendar week holds a weekly rest. The daily rest that joins it may lie just outside.
    source: L3132-2; Cass. soc. 24-10.733
    for: e in employees, w in weeks
    require: longest_rest(e, with_margins(w, daily_rest)) >= weekly_rest + daily_rest
    examples:
      - keeps: D D L . D D D
      - breaks: D D L . 08:59-17:00 D D
      - keeps: L | . 11:00-19:00*11 05:00-13:00 .
        note: From Tuesday of one week to Saturday of the next.

  - id: sunday-rest
    about: The weekly rest falls on Sunday.
    source: L3132-3
    when: not sunday_work
    for: e in employees, d in period if d.weekday == Sun
    require: hours(e, between(d.start, d.end)) <= 0h
    setting: {params: {sunday_work: false}}
    examples:
      - keeps: D*6 .
      - breaks: D*5 N .

  # Night workers. Whoever reaches the night hours by the plan's end is one throughout the plan.

  - id: not-a-night-worker
    about: Whoever is said not to be a night worker has too few night hours to be one.
    source: L3122-5, L3122-23
    for: e in employees if given(e.night_worker) and not e.night_worker
    require: night_hours(e) < night_worker_hours
    setting: {employee: {night_worker: false, night_hours_so_far: 262h}}
    examples:
      - keeps: 22:01-06:00
      - breaks: N

  - id: night-worker-daily-hours
    about: A night worker's day is shorter.
    source: L3122-5, L3122-6
    when: not public_hospital
    for: e in employees if night_worker(e), d in period
    require: hours(e, d) <= night_worker_max_day
    setting: {employee: {night_hours_so_far: 261h}}
    examples:
      - keeps: 22:00-06:20~20min
        setting: {employee: {night_worker: true}}
      - breaks: 22:00-06:21~20min
        setting: {employee: {night_worker: true}}
      - breaks: 22:00-06:20~20min
        note: The clocks go back, which makes 9 hours.
        setting: {start: 2026-10-24, timezone: Europe/Paris, employee: {night_worker: true}}
      - breaks: 21:00-06:00
        note: This night brings the night hours to 270.
      - keeps: 20:00-05:59
      - keeps: 21:01-07:00

  - id: night-worker-average-week
    about: A night worker's average week is shorter.
    source: L3122-7
    for: e in employees if night_worker(e), w in weeks_in_a_row(reference_weeks)
    require: hours(e, w) <= night_worker_max_average_week * reference_weeks
    examples:
      - keeps: (N*5 . .)*12
      - breaks: (N*5 . .)*11 N*4 22:00-06:01 . .
      - keeps: (D*5 . .)*11 D*6 .
        note: Not a night worker.

  - id: night-worker-average-week-pro-rata
    about: The plan should keep to a night worker's average by itself.
    source: L3122-7, pro rata
    for: e in employees if night_worker(e)
    prefer: hours(e, period) <= night_worker_max_average_week * weeks_in_plan
    weight: pro_rata_weight
    setting: {employee: {night_worker: true}}
    examples:
      - keeps: N*5 . .
      - breaks: N*4 22:00-06:01 . .

  # Young and pregnant workers

  - id: young-daily-hours
    about: A young worker's day is limited.
    source: L3162-1
    for: e in employees, d in period if young(e, d)
    require: hours(e, d) <= young_max_day
    setting: {employee: {born: 2009-03-02}}
    examples:
      - keeps: D
      - breaks: 09:00-17:01
      - exempt: 09:00-17:01
        note: The eighteenth birthday.
        setting: {employee: {born: 2009-03-01}}

  - id: young-weekly-hours
    about: A young worker's week is limited.
    source: L3162-1
    for: e in employees, w in weeks if young(e, w.first)
    require: hours(e, w) <= young_max_week
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: 09:00-16:00*5 . .
      - breaks: 09:00-16:00*4 09:00-16:01 . .

  - id: young-daily-rest
    about: A young worker's daily rest is longer.
    source: L3164-1
    for: e in employees, d in days if young(e, d)
    require: >
      rest_after(e, d)
      >= (youngest_daily_rest if aged_under(e, d, youngest_age) else young_daily_rest)
    setting: {employee: {born: 2011-03-02}}
    examples:
      - keeps: 12:00-20:00 10:00-18:00
      - breaks: 12:00-20:00 09:59-17:00
      - keeps: . 12:00-20:00 08:00-16:00
        note: From the sixteenth birthday.
      - breaks: . 12:00-20:00 07:59-15:00

  - id: young-days-off
    about: A young worker has days off in a row, starting in each week.
    source: L3164-2
    for: e in employees, w in weeks if young(e, w.first)
    require: any(all(off(e, x) for x in span(d, d + young_days_off - 1)) for d in w)
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D*5 . . D
      - breaks: D D . D D D . D

  - id: young-no-nights
    about: Young workers do not work at night.
    source: L3163-1, L3163-2
    for: e in employees, d in period if young(e, d)
    require: >
      not any(overlap(w, closed_from(e, d), young_night_ends) > 0h for w in duties(e, d))
    setting: {employee: {born: 2011-03-02}}
    examples:
      - keeps: 12:00-20:00 L . E
        note: The second day is the sixteenth birthday.
      - breaks: 12:01-20:01
      - breaks: . 14:01-22:01
      - breaks: 05:59-13:00

  - id: pregnant-day-work
    about: A pregnant night worker who asks for it is moved to day work.
    source: L1225-9
    for: e in employees, d in period if pregnant(e, d)
    require: not works(e, d, night_shifts)
    setting: {employee: {pregnant_from: 2027-03-02}}
    examples:
      - keeps: N . D
      - breaks: . N

  # Public hospitals

  - id: hospital-daily-hours
    about: Day shifts and night shifts have their own limits.
    source: Décret 2002-9, art. 7
    when: public_hospital
    for: e in employees, d in period
    require: >
      hours(e, d) <= (hospital_max_night if works(e, d, mostly_night_shifts) else hospital_max_day)
    setting: {params: {public_hospital: true}}
    examples:
      - keeps: 08:00-17:00 21:00-07:00
      - breaks: 08:00-17:01
      - breaks: 21:00-07:01

  - id: hospital-seven-days
    about: The work of seven days is limited.
    source: Décret 2002-9, art. 6
    when: public_hospital
    for: e in employees, w in (windows(7) if hospital_week_is_rolling else weeks)
    require: hours(e, w) <= hospital_max_seven_days
    setting: {params: {public_hospital: true}}
    examples:
      - keeps: . . . D*6
      - breaks: . . . D*5 09:00-17:01
      - breaks: . . . 08:00-20:00*5
        note: Thursday to Monday makes 60 hours.
      - keeps: . . . 08:00-20:00*5
        setting: {params: {hospital_week_is_rolling: false}}

  - id: hospital-daily-rest
    about: The daily rest is longer.
    source: Décret 2002-9, art. 6
    when: public_hospital
    for: e in employees, d in days
    require: rest_after(e, d) >= hospital_daily_rest
    setting: {params: {public_hospital: true}}
    examples:
      - keeps: 13:00-21:00 D
      - breaks: 13:00-21:00 08:59-17:00
      - breaks: 13:00-21:00 08:00-16:00
      - keeps: 13:00-21:00 08:00-16:00
        note: By agreement.
        setting: {params: {hospital_daily_rest: 11h}}

  - id: hospital-weekly-rest
    about: The weekly rest is longer. All but 24 hours of it may lie just outside the week.
    source: Décret 2002-9, art. 6
    when: public_hospital
    for: e in employees, w in weeks
    require: >
      longest_rest(e, with_margins(w, hospital_weekly_rest - weekly_rest)) >= hospital_weekly_rest
    setting: {params: {public_hospital: true}}
    examples:
      - keeps: D D 13:00-21:00 . D D D
      - breaks: D D 13:00-21:00 . 08:59-17:00 D D

  - id: hospital-days-off
    about: >
      Each fortnight, counted from the plan's first week, has its days off, and two in a row of
      which one is a Sunday.
    source: Décret 2002-9, art. 6
    when: public_hospital
    for: e in employees, w in fortnights
    require: >
      count(off(e, d) for d in w) >= hospital_days_off
      and any(off(e, d) and (off(e, d - 1) or off(e, d + 1)) for d in w if d.weekday == Sun)
    setting: {params: {public_hospital: true}}
    examples:
      - keeps: D*5 . . D . D D . D D
      - breaks: D*5 . . D . D*5
      - breaks: (D D . . D D D)*2
