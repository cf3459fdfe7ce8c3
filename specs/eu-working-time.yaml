shiftspec: 1
title: "European Union: the Working Time Directive"
source: >
  Directive 2003/88/EC in the version of 4 November 2003, with the Court's rulings C-306/16,
  C-254/18 and C-477/21 as commentaries report them, and C-151/02 from the Court's notice of the
  judgment. For young workers, Articles 8 and 9 of Directive 94/33/EC follow its text, Article 10 an
  unofficial copy of its Romanian text, and Article 3 the EUR-Lex summary. For pregnancy, Article 8
  of Directive 92/85/EEC follows its text, and Article 7 the EUR-Lex summary.
about: >
  The floor that every member state's law must reach. Where there is a pack for the country, use
  that one. With no settings these are the limits for an adult, with no derogation and no opt-out.
  Enter on-call time at the workplace as a shift: it counts in full, even where the worker may rest
  (C-151/02, on hospital doctors under the earlier Directive 93/104/EC).

  A language model wrote this pack. It has not been reviewed by a lawyer, and it is no legal advice.
may_be_idle: true
leaves_out:
  - breaks
  - paid leave
  - health checks
  - records
  - children under 15
  - mobile and offshore workers
  - the equal rest that is owed when a derogation under Articles 17 and 18 shortens a rest

params:
  daily_rest:
    about: The least unbroken rest in 24 hours. Articles 17 and 18 let it be shortened.
    source: Art. 3
    value: 11h
  weekly_rest:
    about: The least unbroken rest in seven days.
    source: Art. 5
    value: 24h
  daily_rest_is_extra:
    about: >
      Whether the daily rest comes on top of the weekly rest. Objective, technical or organisational
      reasons can justify false.
    source: Art. 5; C-477/21
    value: true
  weekly_rest_by_fortnight:
    about: Whether national law counts weekly rest over 14 days.
    source: Art. 16(a)
    value: false
  max_average_week:
    about: The most work in an average week, overtime included.
    source: Art. 6(b)
    value: 48h
  reference_weeks:
    about: >
      The weeks over which hours are averaged: those that fit in four months. A derogation allows
      26, and a collective agreement 52.
    source: Art. 16(b), 19
    value: 17
  opt_out_allowed:
    about: Whether national law lets a worker opt out of the average week.
    source: Art. 22
    value: false
  night_starts:
    about: >
      The start of night time. National law sets it, at seven hours or more that cover 00:00 to
      05:00.
    source: Art. 2(3)
    value: 23:00
  night_ends:
    about: The end of night time.
    source: Art. 2(3)
    value: 06:00
  max_night_worker_day:
    about: >
      A night worker's most work in 24 hours: on average, or outright if the work is hazardous.
    source: Art. 8
    value: 8h
  night_reference_weeks:
    about: The weeks over which a night worker's hours are averaged. National law sets them.
    source: Art. 16(c)
    value: 17
  adult_age:
    about: The age at which the rules for young workers end.
    source: Directive 94/33/EC, Art. 3
    value: 18
  young_max_day:
    about: A young worker's most work in a day.
    source: Directive 94/33/EC, Art. 8(2)
    value: 8h
  young_max_week:
    about: A young worker's most work in a week.
    source: Directive 94/33/EC, Art. 8(2)
    value: 40h
  young_night_starts:
    about: The start of the hours closed to young workers. National law may choose 23:00 to 07:00.
    source: Directive 94/33/EC, Art. 9(1)
    value: 22:00
  young_night_ends:
    about: The end of the hours closed to young workers.
    source: Directive 94/33/EC, Art. 9(1)
    value: 06:00
  young_daily_rest:
    about: A young worker's least rest between two days' work.
    source: Directive 94/33/EC, Art. 10(1)
    value: 12h
  young_days_off:
    about: A young worker's least days off in a week.
    source: Directive 94/33/EC, Art. 10(2)
    value: 2
  compulsory_maternity_weeks:
    about: The weeks of compulsory leave, here placed after the birth.
    source: Directive 92/85/EEC, Art. 8(2)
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
      about: Has agreed to work more than the average week.
      type: bool
      default: false
    night_worker:
      about: Normally works three hours or more of a day in night time (Art. 2(4)).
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

define:
  night_shifts: "[s for s in shifts if overlap(s, night_starts, night_ends) > 0h]"
  young(e, d): given(e.born) and age(e.born, d) < adult_age
  pregnant(e, d): >
    given(e.pregnant_from) and d >= e.pregnant_from
    and not (given(e.childbirth) and e.pregnant_from <= e.childbirth <= d)
  has_opted_out(e): opt_out_allowed and e.opted_out

  weeks_in_a_row(n): "[w for w in windows(7 * n) if w.first == w.first.week.first]"
  fortnights: blocks(14, period.first.week.first)
  # Days of absence are left out of an average, so that leave does not make room for more work.
  weeks_present(e, w): (max(len(w), 7) - count(absent(e, d) for d in w)) / 7
  night_worker_week: max_night_worker_day * (7 - weekly_rest / 24h)

  day_spans_at_most(e, d, length): not any(w.end - w.start > length for w in duties(e, d))

  # The weekly rest lies within its week. The daily rest that joins it may lie just outside.
  added_rest: daily_rest if daily_rest_is_extra else 0h
  with_margins(w): between(w.start - added_rest, w.end + added_rest)

rules:
  - id: daily-rest
    about: One day's work is followed by the daily rest.
    source: Art. 3
    for: e in employees, d in days
    require: rest_after(e, d) >= daily_rest
    examples:
      - keeps: L 09:00-17:00
      - breaks: L 08:59-17:00
      - breaks: L 08:00-16:00
      - keeps: L 08:00-16:00
        note: Under a derogation.
        setting: {params: {daily_rest: 10h}}
      - breaks: L 09:00-17:00
        note: The clocks go forward, which leaves 10 hours.
        setting: {start: 2026-03-28, timezone: Europe/Brussels}

  - id: daily-rest-within-24-hours
    about: A day's work leaves room for the daily rest in the 24 hours from its start.
    source: Art. 3
    for: e in employees, d in period
    require: day_spans_at_most(e, d, 24h - daily_rest)
    examples:
      - keeps: 07:00-20:00 .
      - breaks: 07:00-20:01 .
      - breaks: 07:00-21:00 .
      - breaks: 07:00-11:00+17:00-21:00 .

  - id: weekly-rest
    about: Each week holds a weekly rest, on any of its days, joined to a daily rest.
    source: Art. 5; C-306/16; C-477/21
    when: not weekly_rest_by_fortnight
    for: e in employees, w in weeks
    require: longest_rest(e, with_margins(w)) >= weekly_rest + added_rest
    examples:
      - keeps: D D L . D D D
      - breaks: D D L . 08:59-17:00 D D
      - keeps: D | D*6 . D
        note: The rest runs on into Monday morning.
      - keeps: L | . 11:00-19:00*11 05:00-13:00 .
        note: 35 hours at the start of one week, and at the end of the next.
      - keeps: D D N . E D D
        setting: {params: {daily_rest_is_extra: false}}

  - id: fortnightly-rest
    about: >
      Each fortnight, counted from the plan's first week, holds two weekly rests or one of twice the
      length.
    source: Art. 5, 16(a)
    when: weekly_rest_by_fortnight
    for: e in employees, w in fortnights
    require: >
      total_rest(e, with_margins(w), weekly_rest + added_rest) >= 2 * (weekly_rest + added_rest)
      or longest_rest(e, with_margins(w)) >= 2 * weekly_rest + added_rest
    setting: {params: {weekly_rest_by_fortnight: true}}
    examples:
      - keeps: D | D*8 . D D . D D D
      - keeps: D | D*9 L . . D D D
      - breaks: D | D*9 L . . 08:59-17:00 D D

  - id: average-week
    about: The average week keeps to the limit in every reference period, wherever it starts.
    source: Art. 6(b), 16(b), 22; C-254/18
    for: e in employees if not has_opted_out(e), w in weeks_in_a_row(reference_weeks)
    require: hours(e, w) <= max_average_week * weeks_present(e, w)
    examples:
      - keeps: D*7 (D*6 .)*15 D*5 . .
      - breaks: D*7 (D*6 .)*15 D*4 09:00-17:01 . .
      - breaks: D*7 (D*6 .)*15 leave*7
        note: Leave does not offset a long week.
      - undecided: Y*28
      - exempt: D*119
        setting: {params: {opt_out_allowed: true}, employee: {opted_out: true}}

  - id: average-week-pro-rata
    about: The plan should keep to the average week by itself, and borrow no hours from later plans.
    source: Art. 6(b), pro rata
    for: e in employees if not has_opted_out(e)
    prefer: hours(e, period) <= max_average_week * weeks_present(e, period)
    weight: pro_rata_weight
    examples:
      - keeps: (D*6 .)*4
      - breaks: (D*6 .)*3 D*5 09:00-17:01 .
        penalty: 25

  - id: night-worker-average
    about: >
      A night worker's average day keeps to the limit. The weekly rest is left out of the count.
    source: Art. 8(a), 16(c)
    for: e in employees if e.night_worker, w in weeks_in_a_row(night_reference_weeks)
    require: hours(e, w) <= night_worker_week * night_reference_weeks
    setting: {employee: {night_worker: true}}
    examples:
      - keeps: N*7 (N*6 .)*15 N*5 . .
      - breaks: N*7 (N*6 .)*15 N*4 22:00-06:01 . .

  - id: night-worker-average-pro-rata
    about: The plan should keep to a night worker's average by itself.
    source: Art. 8(a), pro rata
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
    source: Art. 8(b)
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
      - breaks: N 21:00-05:00 .
      - keeps: N . 14:00-23:00 . 06:00-15:00
        note: The long shifts stay clear of night time.
      - breaks: 14:00-23:01
      - breaks: 05:59-15:00

  - id: young-daily-hours
    about: A young worker's day is limited.
    source: Directive 94/33/EC, Art. 8(2)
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
    source: Directive 94/33/EC, Art. 8(2)
    for: e in employees, w in weeks if young(e, w.first)
    require: hours(e, w) <= young_max_week
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D*5 . .
      - breaks: D*4 09:00-17:01 . .

  - id: young-no-nights
    about: Young workers do not work at night.
    source: Directive 94/33/EC, Art. 9(1)
    for: e in employees, d in period if young(e, d)
    require: >
      not any(overlap(w, young_night_starts, young_night_ends) > 0h for w in duties(e, d))
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: E L
      - breaks: 14:00-22:01
      - breaks: 05:59-13:00

  - id: young-daily-rest
    about: A young worker's daily rest is longer.
    source: Directive 94/33/EC, Art. 10(1)
    for: e in employees, d in days if young(e, d)
    require: rest_after(e, d) >= young_daily_rest
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: L 10:00-18:00
      - breaks: L 09:59-17:00

  - id: young-days-off
    about: A young worker has days off in each week.
    source: Directive 94/33/EC, Art. 10(2)
    for: e in employees, w in weeks if young(e, w.first)
    require: count(off(e, d) for d in w) >= young_days_off
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D*5 . .
      - breaks: D*6 .

  - id: pregnant-no-nights
    about: A pregnant worker with a medical certificate does no night work.
    source: Directive 92/85/EEC, Art. 7
    for: e in employees, d in period if pregnant(e, d)
    require: not works(e, d, night_shifts)
    setting: {employee: {pregnant_from: 2027-03-02}}
    examples:
      - keeps: N . L
      - breaks: . N

  - id: compulsory-maternity-leave
    about: Nobody works in the first weeks after giving birth.
    source: Directive 92/85/EEC, Art. 8(2)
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
