shiftspec: 1
title: "Great Britain: the Working Time Regulations"
source: >
  The Working Time Regulations 1998 (SI 1998/1833) as amended to 20 May 2011, with SI 2002/3128.
  Later amendments are unverified, though guides for employers give the same main figures. The two
  rules on pregnancy follow unofficial copies of SI 1999/3242, reg. 17, and SI 1999/3312, reg. 8.
about: >
  With no settings these are the limits for an adult who has not opted out, with no exception under
  Part III and no agreement. Enter on-call time at the workplace as a shift. An agreed start of the
  week is the instance's week_start.

  A language model wrote this pack. It has not been reviewed by a lawyer, and it is no legal advice.
may_be_idle: true
leaves_out:
  - rest breaks
  - annual leave
  - health assessments
  - records
  - excluded sectors
  - the exceptions for shift changes and for young workers
  - the compensatory rest of regulation 24

params:
  special_case:
    about: >
      Whether the work needs continuity, as in hospitals, or an agreement excludes the limits. It
      lifts the rules on adults' rest and night work.
    source: Reg. 21, 23(a)
    value: false
  max_average_week:
    about: The most work in an average week, overtime included.
    source: Reg. 4(1)
    value: 48h
  reference_weeks:
    about: >
      The weeks over which hours are averaged. Special cases have 26, and an agreement may allow 52.
    source: Reg. 4(3), 4(5), 23(b)
    value: 17
  daily_rest:
    about: The least unbroken rest in 24 hours.
    source: Reg. 10(1)
    value: 11h
  weekly_rest:
    about: The least unbroken rest in a week.
    source: Reg. 11(1)
    value: 24h
  daily_rest_is_extra:
    about: >
      Whether the daily rest comes on top of the weekly rest. Objective, technical or organisational
      reasons can justify false.
    source: Reg. 11(7)
    value: true
  weekly_rest_by_fortnight:
    about: Whether the employer has chosen to give weekly rest over 14 days.
    source: Reg. 11(2)
    value: false
  night_starts:
    about: The start of night time, unless another is agreed.
    source: Reg. 2(1)
    value: 23:00
  night_ends:
    about: The end of night time.
    source: Reg. 2(1)
    value: 06:00
  max_night_worker_day:
    about: >
      A night worker's most work in 24 hours: on average, or outright if the work is hazardous.
    source: Reg. 6(1), 6(7)
    value: 8h
  night_reference_weeks:
    about: The weeks over which a night worker's hours are averaged.
    source: Reg. 6(3)
    value: 17
  adult_age:
    about: The age at which the rules for young workers end.
    source: Reg. 2(1)
    value: 18
  young_max_day:
    about: A young worker's most work in a day.
    source: Reg. 5A(1)
    value: 8h
  young_max_week:
    about: A young worker's most work in a week.
    source: Reg. 5A(1)
    value: 40h
  restricted_period_starts:
    about: >
      The start of the hours closed to young workers. A contract may move them to between 23:00 and
      07:00.
    source: Reg. 2(1), 6A
    value: 22:00
  restricted_period_ends:
    about: The end of the hours closed to young workers.
    source: Reg. 2(1), 6A
    value: 06:00
  young_daily_rest:
    about: A young worker's least rest between two days' work.
    source: Reg. 10(2)
    value: 12h
  young_weekly_rest:
    about: >
      A young worker's least rest in a week. Technical or organisational reasons can justify 36
      hours.
    source: Reg. 11(3), 11(8)
    value: 48h
  compulsory_maternity_weeks:
    about: The weeks of compulsory leave after a birth.
    source: Maternity and Parental Leave etc. Regulations 1999, reg. 8
    value: 2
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
      about: Has agreed in writing to work more than the average week (reg. 5).
      type: bool
      default: false
    reference_start:
      about: >
        The first day of a reference period, where an agreement fixes successive ones (reg.
        4(3)(a)).
      type: date
      optional: true
    night_worker:
      about: Works three hours or more in night time as a normal course (reg. 2(1)).
      type: bool
      default: false
    hazardous_work:
      about: The night work involves special hazards or heavy strain.
      type: bool
      default: false
    pregnant_from:
      about: The day from which a medical certificate excuses her from night work.
      type: date
      optional: true
    childbirth:
      about: The day on which she gave birth, or is due to.
      type: date
      optional: true
  absence:
    excluded:
      about: Statutory annual leave, sick leave or family leave (reg. 4(7)).
      type: bool
      default: true

define:
  night_shifts: "[s for s in shifts if overlap(s, night_starts, night_ends) > 0h]"
  young(e, d): given(e.born) and age(e.born, d) < adult_age
  pregnant(e, d): >
    given(e.pregnant_from) and d >= e.pregnant_from
    and not (given(e.childbirth) and e.pregnant_from <= e.childbirth <= d)

  reference_periods(e, n): >
    blocks(7 * n, day(e.reference_start)) if given(e.reference_start) else windows(7 * n)
  fortnights: blocks(14, period.first.week.first)
  night_worker_week: max_night_worker_day * (7 - weekly_rest / 24h)

  excluded_days(e, w): count(a.day in w for a in absences if a.employee == e and a.kind.excluded)
  # The first n days worked after w. They are looked for in n weeks, within the plan.
  hours_of_next_days_worked(e, w, n): >
    sum(hours(e, d) for d in span(w.last + 1, min(w.last + 7 * n, period.last))
    if count(works(e, x) for x in span(w.last + 1, d)) <= n)

  day_spans_at_most(e, d, length): not any(w.end - w.start > length for w in duties(e, d))

  # The weekly rest lies within its week. The daily rest that joins it may lie just outside.
  added_rest: daily_rest if daily_rest_is_extra else 0h
  with_margins(w): between(w.start - added_rest, w.end + added_rest)

rules:
  - id: average-week
    about: The average week keeps to the limit in every reference period.
    source: Reg. 4(1), 4(3), 5
    for: e in employees if not e.opted_out, w in reference_periods(e, reference_weeks)
    require: hours(e, w) <= max_average_week * reference_weeks
    examples:
      - keeps: D*7 (D*6 .)*15 D*5 . .
        note: 816 hours in 17 weeks.
      - breaks: D*7 (D*6 .)*15 D*4 09:00-17:01 . .
      - breaks: D*7 (D*6 .)*15 D*4 09:00-18:00 . .
        note: 817 hours.
      - exempt: D*7 (D*6 .)*15 D*4 09:00-18:00 . .
        setting: {employee: {opted_out: true}}
      - keeps: D*119
        note: The hours fall in two agreed periods.
        setting: {employee: {reference_start: 2027-04-26}}
      - undecided: Y*28

  - id: average-week-with-leave
    about: >
      For each day of leave in a reference period, the hours of one day worked after it are added.
      This is checked for the periods that start a week and lie wholly in the known days, and for
      the leave in the plan.
    source: Reg. 4(6), 4(7)
    for: >
      e in employees if not e.opted_out,
      w in reference_periods(e, reference_weeks) if w.first in days and w.last in days
      and w.first == w.first.week.first and excluded_days(e, w) > 0
    require: >
      hours(e, w) + hours_of_next_days_worked(e, w, excluded_days(e, w))
      <= max_average_week * reference_weeks
    examples:
      - keeps: leave D*5 . (D*6 .)*16 . D Y
      - breaks: leave D*5 . (D*6 .)*16 . 09:00-17:01 Y

  - id: average-week-of-new-staff
    about: >
      Until a whole reference period has passed, the average is taken over the weeks since joining.
    source: Reg. 4(4)
    for: e in employees if given(e.joins) and not e.opted_out, n in range(1, reference_weeks)
    require: hours(e, span(e.joins, e.joins + 7 * n - 1)) <= max_average_week * n
    setting: {employee: {joins: 2027-03-01}}
    examples:
      - keeps: D*5 . . D*7
      - breaks: D*7 D*5 . .

  - id: average-week-pro-rata
    about: The plan should keep to the average week by itself, and borrow no hours from later plans.
    source: Reg. 4(1), pro rata
    for: e in employees if not e.opted_out
    prefer: >
      hours(e, period) <= max_average_week * (max(len(period), 7) - excluded_days(e, period)) / 7
    weight: pro_rata_weight
    examples:
      - keeps: (D*6 .)*4
      - breaks: (D*6 .)*3 D*5 09:00-17:01 .
        penalty: 25

  - id: daily-rest
    about: One day's work is followed by the daily rest.
    source: Reg. 10(1)
    when: not special_case
    for: e in employees, d in days
    require: rest_after(e, d) >= daily_rest
    examples:
      - keeps: L 09:00-17:00
      - breaks: L 08:59-17:00
      - exempt: L E
        setting: {params: {special_case: true}}

  - id: daily-rest-within-24-hours
    about: A day's work leaves room for the daily rest in the 24 hours from its start.
    source: Reg. 10(1)
    when: not special_case
    for: e in employees, d in period
    require: day_spans_at_most(e, d, 24h - daily_rest)
    examples:
      - keeps: 07:00-20:00 .
      - breaks: 07:00-20:01 .

  - id: weekly-rest
    about: Each week holds a weekly rest, joined to a daily rest.
    source: Reg. 11(1), 11(7)
    when: not special_case and not weekly_rest_by_fortnight
    for: e in employees, w in weeks
    require: longest_rest(e, with_margins(w)) >= weekly_rest + added_rest
    examples:
      - keeps: D D L . D D D
      - breaks: D D L . 08:59-17:00 D D
      - keeps: D | D*6 . D
        note: The rest runs on into Monday morning.
      - breaks: D | D*11 L . . D
        note: Twelve days on, then 11 and 48 hours off.

  - id: fortnightly-rest
    about: >
      Each fortnight, counted from the plan's first week, holds two weekly rests or one of twice the
      length.
    source: Reg. 11(2), 11(7)
    when: not special_case and weekly_rest_by_fortnight
    for: e in employees, w in fortnights
    require: >
      total_rest(e, with_margins(w), weekly_rest + added_rest) >= 2 * (weekly_rest + added_rest)
      or longest_rest(e, with_margins(w)) >= 2 * weekly_rest + added_rest
    setting: {params: {weekly_rest_by_fortnight: true}}
    examples:
      - keeps: D | D*11 L . . D
        note: Twelve days on, then 11 and 48 hours off.
      - breaks: D | D*11 L . . 08:59-17:00
      - keeps: D | D*8 . D D . D D D

  - id: night-worker-average
    about: >
      A night worker's average day keeps to the limit, with the weekly rest left out of the count.
      All rostered hours are taken as normal hours.
    source: Reg. 6(1), 6(5)
    when: not special_case
    for: e in employees if e.night_worker, w in reference_periods(e, night_reference_weeks)
    require: hours(e, w) <= night_worker_week * night_reference_weeks
    setting: {employee: {night_worker: true}}
    examples:
      - keeps: (20:00-08:00*4 . . .)*17
        note: 816 hours in 119 days less 17.
      - keeps: N*7 (N*6 .)*15 N*5 . .
      - breaks: N*7 (N*6 .)*15 N*4 22:00-06:01 . .

  - id: night-worker-average-pro-rata
    about: The plan should keep to a night worker's average by itself.
    source: Reg. 6(1), pro rata
    when: not special_case
    for: e in employees if e.night_worker
    prefer: hours(e, period) <= night_worker_week * max(len(period), 7) / 7
    weight: pro_rata_weight
    setting: {employee: {night_worker: true}}
    examples:
      - keeps: (N*6 .)*4
      - breaks: (N*6 .)*3 N*5 22:00-06:01 .

  - id: hazardous-night-work
    about: >
      Hazardous night work is limited in the 24 hours that a night shift opens, and in those that it
      closes.
    source: Reg. 6(7)
    when: not special_case
    for: >
      e in employees if e.night_worker and e.hazardous_work,
      d in days, w in duties(e, d), s in w.shifts if s in night_shifts
    require: >
      hours(e, between(starts(d, s), starts(d, s) + 24h)) <= max_night_worker_day
      and hours(e, between(ends(d, s) - 24h, ends(d, s))) <= max_night_worker_day
    setting: {employee: {night_worker: true, hazardous_work: true}}
    examples:
      - keeps: N N .
      - breaks: 22:00-06:01 .
      - breaks: 20:00-08:00*4 . . .
      - keeps: N . 14:00-23:00 . 06:00-15:00
        note: The long shifts stay clear of night time.
      - breaks: 14:00-23:01
      - breaks: 05:59-15:00
      - breaks: 22:00-06:00~20min .
        note: The clocks go back, which makes 8 hours 40.
        setting: {start: 2026-10-24, timezone: Europe/London}

  - id: young-daily-hours
    about: A young worker's day is limited.
    source: Reg. 5A(1)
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
    source: Reg. 5A(1)
    for: e in employees, w in weeks if young(e, w.first)
    require: hours(e, w) <= young_max_week
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D*5 . .
      - breaks: D*4 09:00-17:01 . .

  - id: young-no-nights
    about: Young workers do not work in the restricted period.
    source: Reg. 6A
    for: e in employees, d in period if young(e, d)
    require: >
      not any(overlap(w, restricted_period_starts, restricted_period_ends) > 0h
      for w in duties(e, d))
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: E L
      - breaks: 14:00-22:01
      - breaks: 05:59-13:00

  - id: young-daily-rest
    about: A young worker's daily rest is longer.
    source: Reg. 10(2)
    for: e in employees, d in days if young(e, d)
    require: rest_after(e, d) >= young_daily_rest
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: L 10:00-18:00
      - breaks: L 09:59-17:00

  - id: young-weekly-rest
    about: A young worker's weekly rest is longer.
    source: Reg. 11(3)
    for: e in employees, w in weeks if young(e, w.first)
    require: longest_rest(e, w) >= young_weekly_rest
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D D E . L D D
      - breaks: D D E . 13:59-21:00 D D

  - id: pregnant-no-nights
    about: A pregnant worker with a medical certificate does no night work.
    source: Management of Health and Safety at Work Regulations 1999, reg. 17
    for: e in employees, d in period if pregnant(e, d)
    require: not works(e, d, night_shifts)
    setting: {employee: {pregnant_from: 2027-03-02}}
    examples:
      - keeps: N . L
      - breaks: . N

  - id: compulsory-maternity-leave
    about: Nobody works in the first weeks after giving birth.
    source: Employment Rights Act 1996, s. 72
    for: >
      e in employees if given(e.childbirth),
      d in period if 0 <= d.date - e.childbirth < 7 * compulsory_maternity_weeks
    require: off(e, d)
    setting: {employee: {childbirth: 2027-03-01}}
    examples:
      - keeps: .*14 D
      - breaks: .*13 D

retired:
  ending_later_than(d, s, length): "[t for t in shifts if ends(d, t) - starts(d, s) > length]"
