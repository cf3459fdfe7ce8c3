shiftspec: 1
title: "Germany: the Working Time Act"
source: >
  Arbeitszeitgesetz (ArbZG), Jugendarbeitsschutzgesetz (JArbSchG) and Mutterschutzgesetz (MuSchG),
  from unofficial texts of 4 April 2026. A change from the daily limit to a weekly one was announced
  for 2026; whether it has passed is unverified, and it is not followed here.
about: >
  With no settings these are the limits for an adult, with no collective agreement and the full
  daily rest. The workplace is taken to be one that § 10 lets work on Sundays and holidays. Public
  holidays come from the instance. Enter on-call time at the workplace (Bereitschaftsdienst) as a
  shift. An average must hold in every run of calendar weeks, which is the careful reading.

  A language model wrote this pack. It has not been reviewed by a lawyer, and it is no legal advice.
may_be_idle: true
leaves_out:
  - breaks
  - the premium or days off for night work
  - health checks
  - other jobs
  - call-outs
  - permits
  - children under 15
  - school days and public holidays of young workers
  - the protection after a miscarriage

params:
  max_day:
    about: >
      The most work in a working day (Werktag). A collective agreement may allow more where there is
      much on-call time.
    source: ArbZG § 3, § 7(1)
    value: 10h
  strict_working_day:
    about: >
      A disputed reading: whether that limit holds for the 24 hours from starting work, even across
      a full daily rest.
    source: ArbZG § 3
    value: false
  max_average_day:
    about: The most work for each day from Monday to Saturday, on average.
    source: ArbZG § 3, § 6(2)
    value: 8h
  reference_weeks:
    about: >
      The weeks over which that is averaged. Six calendar months (26) may be chosen, and a
      collective agreement may allow 52.
    source: ArbZG § 3, § 7(8)
    value: 24
  daily_rest:
    about: The least rest after a day's work. A collective agreement may allow 9 hours.
    source: ArbZG § 5(1), § 7(1)
    value: 11h
  rest_may_be_cut:
    about: >
      Whether the workplace is a hospital, a care home, or in hospitality, transport, broadcasting
      or farming.
    source: ArbZG § 5(2)
    value: false
  cut_rest:
    about: The least rest in such a workplace.
    source: ArbZG § 5(2)
    value: 10h
  compensating_rest:
    about: The rest that makes up for one that was cut.
    source: ArbZG § 5(2)
    value: 12h
  long_day:
    about: The day's work beyond which the rest may not be cut.
    source: ArbZG § 7(9)
    value: 12h
  rest_after_long_day:
    about: The rest that follows such a day at once.
    source: ArbZG § 7(9)
    value: 11h

  night_starts:
    about: The start of night time.
    source: ArbZG § 2(3)
    value: 23:00
  night_ends:
    about: The end of night time.
    source: ArbZG § 2(3)
    value: 06:00
  night_work_above:
    about: A shift with more than this in night time is night work.
    source: ArbZG § 2(4)
    value: 2h
  night_worker_days:
    about: The days of night work in a calendar year that make a night worker.
    source: ArbZG § 2(5)
    value: 48
  night_reference_weeks:
    about: The weeks over which a night worker's day is averaged.
    source: ArbZG § 6(2)
    value: 4

  sunday_work:
    about: Whether the workplace may work on Sundays and public holidays.
    source: ArbZG § 9, § 10
    value: true
  sunday_starts_at:
    about: >
      The start of the 24 hours of a Sunday or holiday. A multi-shift plant may move it to as late
      as 06:00.
    source: ArbZG § 9(1)-(2)
    value: 00:00
  free_sundays:
    about: The least free Sundays in a year. In hospitals a collective agreement may allow 10.
    source: ArbZG § 11(1), § 12
    value: 15
  sunday_replacement_weeks:
    about: The span, holding a worked Sunday, in which a day off replaces it.
    source: ArbZG § 11(3)
    value: 2
  holiday_replacement_weeks:
    about: The same for a public holiday on a working day.
    source: ArbZG § 11(3)
    value: 8

  adult_age:
    about: The age at which the rules for young workers end.
    source: JArbSchG § 2(2)
    value: 18
  young_max_day:
    about: >
      A young worker's most work in a day. It may be 8h30min where other days of the week are
      shorter.
    source: JArbSchG § 8
    value: 8h
  young_max_week:
    about: A young worker's most work in a week.
    source: JArbSchG § 8(1)
    value: 40h
  young_max_days:
    about: A young worker's most working days in a week.
    source: JArbSchG § 15
    value: 5
  young_max_span:
    about: A young worker's longest day, breaks included (Schichtzeit).
    source: JArbSchG § 12
    value: 10h
  young_daily_rest:
    about: A young worker's least rest after a day's work.
    source: JArbSchG § 13
    value: 12h
  young_day_starts:
    about: The earliest that a young worker works.
    source: JArbSchG § 14(1)
    value: 06:00
  young_day_ends:
    about: The latest that a young worker works.
    source: JArbSchG § 14(1)
    value: 20:00
  multi_shift:
    about: Whether the workplace runs several shifts.
    source: JArbSchG § 14(2)
    value: false
  young_late_age:
    about: The age from which a young worker there may work later.
    source: JArbSchG § 14(2)
    value: 16
  young_late_day_ends:
    about: The latest that they then work.
    source: JArbSchG § 14(2)
    value: 23:00
  young_weekend_work:
    about: Whether young workers may work at weekends, as in hospitals and care homes.
    source: JArbSchG § 16(2), § 17(2)
    value: false
  young_free_sundays:
    about: A young worker's least free Sundays in a month.
    source: JArbSchG § 17(2)
    value: 2

  maternity_max_day:
    about: The most work in a day when pregnant or nursing.
    source: MuSchG § 4(1)
    value: 8h30min
  maternity_max_fortnight:
    about: The most work in two weeks when pregnant or nursing.
    source: MuSchG § 4(1)
    value: 90h
  young_maternity_max_day:
    about: The same day, under 18.
    source: MuSchG § 4(1)
    value: 8h
  young_maternity_max_fortnight:
    about: The same two weeks, under 18.
    source: MuSchG § 4(1)
    value: 80h
  maternity_daily_rest:
    about: The least rest when pregnant or nursing. It cannot be cut.
    source: MuSchG § 4(2)
    value: 11h
  maternity_day_starts:
    about: The earliest that she works.
    source: MuSchG § 5(1)
    value: 06:00
  maternity_day_ends:
    about: The latest that she works.
    source: MuSchG § 5(1)
    value: 20:00
  maternity_approved_day_ends:
    about: The latest with the authority's approval.
    source: MuSchG § 5(1), § 28
    value: 22:00
  pregnancy_days:
    about: With no `pregnant_from`, she counts as pregnant for this long before `childbirth`.
    source: "MuSchG § 1; the usual length of a pregnancy"
    value: 280
  weeks_off_before_birth:
    about: The protected weeks before the birth.
    source: MuSchG § 3(1)
    value: 6
  weeks_off_after_birth:
    about: The protected weeks after the birth.
    source: MuSchG § 3(2)
    value: 8
  longer_weeks_off_after_birth:
    about: The same after a premature or multiple birth, or that of a disabled child.
    source: MuSchG § 3(2)
    value: 12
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
    opted_out:
      about: >
        Has agreed in writing, under a collective agreement, to longer days with no averaging (ArbZG
        § 7(2a)).
      type: bool
      default: false
    night_worker:
      about: >
        True for whoever normally works nights in rotation (ArbZG § 2(5)). False keeps to fewer
        nights than make a night worker. If left out, the count of nights decides, which is slower
        to plan.
      type: bool
      optional: true
    nights_so_far:
      about: This year's days of night work before the history.
      type: int
      default: 0
    sundays_so_far:
      about: This year's worked Sundays before the history.
      type: int
      default: 0
    weekly_hours:
      about: The contractual weekly working time.
      type: duration
      optional: true
    pregnant_from:
      about: The day from which her pregnancy is known.
      type: date
      optional: true
    childbirth:
      about: The day on which she gave birth, or is due to.
      type: date
      optional: true
    nursing_until:
      about: The last day on which she is nursing.
      type: date
      optional: true
    evening_work_approved:
      about: Has the approval of MuSchG § 28.
      type: bool
      default: false
    consents_to_sundays:
      about: Has declared that she will work on Sundays and holidays (MuSchG § 6(1)).
      type: bool
      default: false
    consents_to_work_before_birth:
      about: Has declared that she will work in the protected weeks before the birth.
      type: bool
      default: false
    longer_protection:
      about: The longer protection after the birth applies.
      type: bool
      default: false

define:
  weeks_in_a_row(n): "[w for w in windows(7 * n) if w.first == w.first.week.first]"
  sundays(w): "[d for d in w if d.weekday == Sun]"
  carried(total, y): total if period.first in y else 0

  # Leave and public holidays do not offset long days (BVerwG 8 C 13.17).
  working_days(e, w): count(not absent(e, d) for d in w if d.weekday != Sun and not d.holiday)
  keeps_average(e, w): hours(e, w) <= max_average_day * working_days(e, w)

  night_shifts: "[s for s in shifts if overlap(s, night_starts, night_ends) > night_work_above]"
  nights_in(e, y): carried(e.nights_so_far, y) + count(works(e, d, night_shifts) for d in y)
  night_worker(e, y): >
    e.night_worker if given(e.night_worker) else nights_in(e, y) >= night_worker_days

  rest_is_cut(e, d): rest_after(e, d) < daily_rest
  rest_compensates(e, d): works(e, d) and rest_after(e, d) >= compensating_rest

  # A day is worked if any work falls in its 24 hours, whenever the shift began.
  worked(e, d): hours(e, between(at(d, sunday_starts_at), at(d + 1, sunday_starts_at))) > 0h
  days_worked(e, chosen): count(worked(e, d) for d in chosen)
  # A replacement day is a whole free working day, joined to a daily rest (ArbZG § 11(4)).
  replacement_day(e, d): >
    longest_rest(e, between(d.start - daily_rest, d.end + daily_rest))
    >= d.end - d.start + daily_rest
  replacement_days(e, first, last, n): >
    count(replacement_day(e, d) for d in span(first - 7 * n + 1, last + 7 * n - 1)
    if d.weekday != Sun and not d.holiday)

  day_spans_at_most(e, d, length): not any(w.end - w.start > length for w in duties(e, d))
  works_only_between(e, d, earliest, latest): >
    count(overlap(w, latest, earliest) > 0h for w in duties(e, d)) == 0

  young(e, d): given(e.born) and age(e.born, d) < adult_age
  may_work_late(e, d): multi_shift and age(e.born, d) >= young_late_age
  young_latest(e, d): young_late_day_ends if may_work_late(e, d) else young_day_ends
  pregnant(e, d): >
    (d >= e.pregnant_from and not (given(e.childbirth) and e.pregnant_from <= e.childbirth <= d))
    if given(e.pregnant_from)
    else (given(e.childbirth) and 0 < e.childbirth - d.date <= pregnancy_days)
  pregnant_or_nursing(e, d): pregnant(e, d) or (given(e.nursing_until) and d <= e.nursing_until)
  maternity_latest(e): >
    maternity_approved_day_ends if e.evening_work_approved else maternity_day_ends
  weeks_off_after(e): longer_weeks_off_after_birth if e.longer_protection else weeks_off_after_birth

rules:
  # Hours and rest

  - id: daily-hours
    about: A day's work, net of breaks, is limited.
    source: ArbZG § 3
    for: e in employees, d in period
    require: hours(e, d) <= max_day
    examples:
      - keeps: 06:00-16:45~45min
      - breaks: 06:00-16:46~45min
      - breaks: 06:00-17:00~45min
      - breaks: 20:00-06:45~45min
        note: The clocks go back, which makes 11 hours.
        setting: {start: 2026-10-24, timezone: Europe/Berlin}

  - id: hours-within-24
    about: On the strict reading, the limit holds for the 24 hours from each start of work.
    source: ArbZG § 3
    when: strict_working_day
    for: e in employees, d in days, w in duties(e, d), s in w.shifts if not s.standby
    require: hours(e, between(starts(d, s), starts(d, s) + 24h)) <= max_day
    setting: {params: {strict_working_day: true}}
    examples:
      - keeps: 13:00-21:00 11:00-19:00
      - breaks: 13:00-21:00 08:00-16:00
      - exempt: 13:00-21:00 08:00-16:00
        setting: {params: {strict_working_day: false}}

  - id: average-day
    about: Long days are offset, so that the average working day keeps to the limit.
    source: ArbZG § 3
    for: e in employees if not e.opted_out, w in weeks_in_a_row(reference_weeks)
    require: keeps_average(e, w)
    examples:
      - keeps: D*7 (D*6 .)*22 D*5 . .
      - breaks: D*7 (D*6 .)*22 D*4 09:00-17:01 . .
      - breaks: D*7 (D*6 .)*22 D*5 leave .
        note: Leave does not offset a long week.
      - undecided: (08:00-18:00*6 .)*4

  - id: average-day-pro-rata
    about: The plan should keep to the average day by itself, and borrow no hours from later plans.
    source: ArbZG § 3, pro rata
    for: e in employees if not e.opted_out
    prefer: keeps_average(e, span(period.first, max(period.last, period.first.week.last)))
    weight: pro_rata_weight
    examples:
      - keeps: (D*6 .)*4
      - breaks: (D*6 .)*3 D*5 09:00-17:01 .
        penalty: 25

  - id: daily-rest
    about: A day's work is followed by the daily rest.
    source: ArbZG § 5(1)-(2)
    for: e in employees, d in days
    require: rest_after(e, d) >= (cut_rest if rest_may_be_cut else daily_rest)
    examples:
      - keeps: L 09:00-17:00
      - breaks: L 08:59-17:00
      - breaks: 13:00-21:00 07:00-15:00
        note: In a factory.
      - keeps: 13:00-21:00 07:00-15:00
        note: In a hospital.
        setting: {params: {rest_may_be_cut: true}}
      - breaks: 13:00-21:00 06:59-15:00
        setting: {params: {rest_may_be_cut: true}}

  - id: cut-rests-made-up
    about: Each rest that is cut has a longer one of its own in the same calendar month.
    source: ArbZG § 5(2)
    when: rest_may_be_cut
    for: e in employees, m in months
    require: count(rest_is_cut(e, d) for d in m) <= count(rest_compensates(e, d) for d in m)
    setting: {start: 2027-02-01, params: {rest_may_be_cut: true}}
    examples:
      - keeps: 13:00-21:00 07:00-19:00 07:00-20:00*27
        note: A rest of 10 hours, one of 12, and then 11 each day.
      - breaks: 13:00-21:00 07:00-19:01 07:00-20:00*27

  - id: rest-after-long-day
    about: Where an agreement allows a very long day, a full rest follows it at once.
    source: ArbZG § 7(9)
    when: max_day > long_day
    for: e in employees, d in days
    require: hours(e, d) > long_day implies rest_after(e, d) >= rest_after_long_day
    setting: {params: {max_day: 24h}}
    examples:
      - keeps: 08:00-20:00 E
      - breaks: 07:59-20:00 06:59-14:00
      - keeps: 07:59-20:00 07:00-14:00

  # Night workers

  - id: not-a-night-worker
    about: Whoever is said not to be a night worker has too few nights to be one.
    source: ArbZG § 2(5)
    for: e in employees if given(e.night_worker) and not e.night_worker, y in years
    require: nights_in(e, y) < night_worker_days
    setting: {employee: {night_worker: false, nights_so_far: 46}}
    examples:
      - keeps: N
      - breaks: N N

  - id: night-worker-average
    about: A night worker's long days are offset sooner.
    source: ArbZG § 2(3)-(5), § 6(2)
    for: >
      e in employees if not e.opted_out, y in years if night_worker(e, y),
      w in weeks_in_a_row(night_reference_weeks)
      if w.last in y or (period.last in y and w.last > y.last)
    require: keeps_average(e, w)
    setting: {employee: {nights_so_far: 47}}
    examples:
      - keeps: D*7 (D*6 .)*2 D*5 . .
        setting: {employee: {night_worker: true}}
      - breaks: D*7 (D*6 .)*2 D*4 09:00-17:01 . .
        setting: {employee: {night_worker: true}}
      - keeps: D*27 17:00-01:00
        note: Two hours of night time are not night work.
      - breaks: D*27 17:00-01:01
        note: This is the year's 48th night.
      - breaks: D*27 17:00-01:15
      - keeps: D*27 04:00-12:00
      - breaks: D*27 03:59-12:00

  # Sundays and public holidays

  - id: no-sunday-work
    about: Nobody works on Sundays or public holidays.
    source: ArbZG § 9
    when: not sunday_work
    for: e in employees, d in period if d.weekday == Sun or d.holiday
    require: not worked(e, d)
    setting: {params: {sunday_work: false}}
    examples:
      - keeps: D*5 16:00-00:00 .
      - breaks: D*5 16:00-00:01 .
      - keeps: N*6 .
        setting: {params: {sunday_starts_at: 06:00}}

  - id: free-sundays
    about: Enough Sundays of each calendar year stay free.
    source: ArbZG § 11(1)
    when: sunday_work
    for: e in employees, y in years
    require: >
      carried(e.sundays_so_far, y) + days_worked(e, sundays(y)) <= len(sundays(y)) - free_sundays
    examples:
      - keeps: (.*6 D)*37
      - breaks: (.*6 D)*38
      - breaks: .*5 N .
        note: Saturday's night shift takes the Sunday.
        setting: {employee: {sundays_so_far: 37}}

  - id: free-sundays-pro-rata
    about: The plan should hold its own share of free Sundays.
    source: ArbZG § 11(1), pro rata
    when: sunday_work
    for: e in employees
    prefer: >
      count(not worked(e, d) for d in sundays(period))
      >= floor(free_sundays * len(sundays(period)) / len(sundays(period.first.year)))
    weight: pro_rata_weight
    examples:
      - keeps: (.*6 D)*3 .*7
      - breaks: (.*6 D)*4

  - id: day-off-for-sunday
    about: A worked Sunday is replaced by a day off, before or after it.
    source: ArbZG § 11(3)-(4)
    when: sunday_work
    for: e in employees, d in sundays(days)
    require: days_worked(e, [d]) <= replacement_days(e, d, d, sunday_replacement_weeks)
    examples:
      - keeps: D*8 | D*19 . D
        note: The first Sunday's day off comes 13 days later.
      - breaks: D*8 | D*21 . D

  - id: own-day-off-for-each-sunday
    about: No day off replaces two Sundays of a month.
    source: ArbZG § 11(3)
    when: sunday_work
    for: e in employees, m in months
    require: >
      days_worked(e, sundays(m))
      <= replacement_days(e, sundays(m)[0], sundays(m)[-1], sunday_replacement_weeks)
    examples:
      - keeps: D*8 | (. D*6)*4 D*14
      - breaks: D*8 | (. D*6)*3 D*21

  - id: day-off-for-holiday
    about: A worked public holiday on a working day is replaced by a day off, before or after it.
    source: ArbZG § 11(3)-(4)
    when: sunday_work
    for: e in employees, d in days if d.holiday and d.weekday != Sun
    require: days_worked(e, [d]) <= replacement_days(e, d, d, holiday_replacement_weeks)
    setting: {start: 2027-05-06, holidays: [2027-05-06]}
    examples:
      - keeps: D*56 | D*55 . D
      - breaks: D*56 | D*56 . D

  # Young workers

  - id: young-daily-hours
    about: A young worker's day is limited.
    source: JArbSchG § 8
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
    about: A young worker's week is limited, in hours and in days.
    source: JArbSchG § 8(1), § 15
    for: e in employees, w in weeks if young(e, w.first)
    require: hours(e, w) <= young_max_week and count(works(e, d) for d in w) <= young_max_days
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D*5 . .
      - breaks: D*4 09:00-17:01 . .
      - breaks: 09:00-13:00*6 .

  - id: young-day-span
    about: A young worker's day is limited with its breaks too.
    source: JArbSchG § 12
    for: e in employees, d in period if young(e, d)
    require: day_spans_at_most(e, d, young_max_span)
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: 08:00-12:00+14:00-18:00
      - breaks: 08:00-12:00+14:01-18:01

  - id: young-daily-rest
    about: A young worker's daily rest is longer.
    source: JArbSchG § 13
    for: e in employees, d in days if young(e, d)
    require: rest_after(e, d) >= young_daily_rest
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: 12:00-20:00 08:00-16:00
      - breaks: 12:00-20:00 07:59-15:00

  - id: young-no-nights
    about: Young workers work by day.
    source: JArbSchG § 14(1)-(2)
    for: e in employees, d in period if young(e, d)
    require: works_only_between(e, d, young_day_starts, young_latest(e, d))
    setting: {employee: {born: 2011-03-02}}
    examples:
      - keeps: E 12:00-20:00
      - breaks: 05:59-13:00
      - breaks: 12:01-20:01
      - breaks: L
        setting: {params: {multi_shift: true}}
      - keeps: . 15:00-23:00
        note: The sixteenth birthday.
        setting: {params: {multi_shift: true}}
      - breaks: . 15:01-23:01
        setting: {params: {multi_shift: true}}

  - id: young-no-weekends
    about: Young workers do not work on Saturdays or Sundays.
    source: JArbSchG § 16(1), § 17(1)
    when: not young_weekend_work
    for: e in employees, d in period if young(e, d) and d.weekday in [Sat, Sun]
    require: off(e, d)
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D*5 . .
      - breaks: . D*5 .

  - id: young-free-sundays
    about: Where they may work at weekends, some Sundays of each month stay free.
    source: JArbSchG § 17(2)
    when: young_weekend_work
    for: e in employees, m in months if young(e, m.first)
    require: count(off(e, d) for d in sundays(m)) >= young_free_sundays
    setting: {params: {young_weekend_work: true}, employee: {born: 2010-01-01}}
    examples:
      - keeps: (.*6 D)*2 .*14
      - breaks: (.*6 D)*3 .*7

  # Pregnant and nursing workers

  - id: maternity-daily-hours
    about: Her day is limited.
    source: MuSchG § 4(1)
    for: e in employees, d in period if pregnant_or_nursing(e, d)
    require: hours(e, d) <= (young_maternity_max_day if young(e, d) else maternity_max_day)
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: 09:00-17:30
      - breaks: 09:00-17:31
      - keeps: D
        setting: {employee: {born: 2010-01-01}}
      - breaks: 09:00-17:01
        setting: {employee: {born: 2010-01-01}}

  - id: maternity-fortnight
    about: Her hours in any two weeks are limited.
    source: MuSchG § 4(1)
    for: e in employees, w in weeks_in_a_row(2) if pregnant_or_nursing(e, w.first)
    require: >
      hours(e, w)
      <= (young_maternity_max_fortnight if young(e, w.first) else maternity_max_fortnight)
    setting: {employee: {nursing_until: 2027-06-30}}
    examples:
      - keeps: D*6 . D*5 09:00-11:00 .
      - breaks: D*6 . D*5 09:00-11:01 .
      - keeps: (D*5 . .)*2
        setting: {employee: {born: 2010-01-01}}
      - breaks: D*5 . . D*4 09:00-17:01 . .
        setting: {employee: {born: 2010-01-01}}

  - id: maternity-contract-hours
    about: >
      On average over a month, she works no more than her contract's week. A month is allowed what
      its days from Monday to Friday would hold, if that is more.
    source: MuSchG § 4(1)
    for: e in employees if given(e.weekly_hours), m in months if pregnant_or_nursing(e, m.first)
    require: >
      hours(e, m)
      <= e.weekly_hours * max(len(m) / 7, count(d.weekday not in [Sat, Sun] for d in m) / 5)
    setting: {start: 2027-02-01, employee: {pregnant_from: 2027-01-01, weekly_hours: 40h}}
    examples:
      - keeps: (D*5 . .)*4
      - breaks: (D*5 . .)*3 D*4 09:00-17:01 . .

  - id: maternity-daily-rest
    about: Her daily rest is never cut.
    source: MuSchG § 4(2)
    for: e in employees, d in days if pregnant_or_nursing(e, d)
    require: rest_after(e, d) >= maternity_daily_rest
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: 12:00-20:00 07:00-15:00
      - breaks: 12:00-20:00 06:59-15:00

  - id: maternity-no-nights
    about: She works by day.
    source: MuSchG § 5(1), § 28
    for: e in employees, d in period if pregnant_or_nursing(e, d)
    require: works_only_between(e, d, maternity_day_starts, maternity_latest(e))
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: E 12:00-20:00
      - breaks: 05:59-13:00
      - breaks: 12:01-20:01
      - breaks: N
        setting: {employee: {pregnant_from: null, childbirth: 2027-12-06}}
      - exempt: N
        setting: {employee: {pregnant_from: null, childbirth: 2027-12-07}}
      - keeps: L
        setting: {employee: {evening_work_approved: true}}
      - breaks: 14:01-22:01
        setting: {employee: {evening_work_approved: true}}

  - id: maternity-no-sundays
    about: She works on Sundays and public holidays only if she has said that she will.
    source: MuSchG § 6(1)
    for: >
      e in employees if not e.consents_to_sundays,
      d in period if pregnant_or_nursing(e, d) and (d.weekday == Sun or d.holiday)
    require: off(e, d)
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: . D*5 .
      - breaks: . . D*5
      - exempt: . . D*5
        setting: {employee: {consents_to_sundays: true}}

  - id: off-before-birth
    about: She does not work in the last weeks before the birth, unless she has said that she will.
    source: MuSchG § 3(1)
    for: >
      e in employees if given(e.childbirth) and not e.consents_to_work_before_birth,
      d in period if 0 < e.childbirth - d.date <= 7 * weeks_off_before_birth
    require: off(e, d)
    setting: {employee: {childbirth: 2027-04-13}}
    examples:
      - keeps: D .
      - breaks: . D

  - id: off-after-birth
    about: She does not work on the day of the birth, or in the weeks after it.
    source: MuSchG § 3(2)
    for: >
      e in employees if given(e.childbirth),
      d in period if 0 <= d.date - e.childbirth <= 7 * weeks_off_after(e)
    require: off(e, d)
    setting: {employee: {childbirth: 2027-03-01}}
    examples:
      - keeps: .*57 D
      - breaks: .*56 D
      - keeps: .*85 D
        setting: {employee: {longer_protection: true}}
      - breaks: .*84 D
        setting: {employee: {longer_protection: true}}

retired:
  ending_later_than(d, s, length): "[t for t in shifts if ends(d, t) - starts(d, s) > length]"
