shiftspec: 1
title: "Hungary: the Labour Code"
source: >
  2012. évi I. törvény a munka törvénykönyvéről (Mt.), §§ 86-114 and 135, from an unofficial
  consolidated text of 27 September 2026. That § 105(3) lifts the six-day limit is a usual reading,
  and is unverified.
about: >
  With no settings these are the limits for a full-time adult on an uneven schedule, in a
  working-time frame (munkaidőkeret) of 16 weeks that starts with the plan. Working fewer hours than
  are due is no breach. The employer is taken to be one that may roster Sundays and holidays, and to
  use no other derogation. Public holidays come from the instance; check its list against § 102(1),
  as one copy of the text has 24 December too.

  Standby at home (készenlét) is checked from a table, and is not planned.

  A language model wrote this pack. It has not been reviewed by a lawyer, and it is no legal advice.
may_be_idle: true
leaves_out:
  - breaks
  - notice of the roster
  - pay
  - records
  - overtime that departs from the roster
  - emergencies
  - hours in other jobs
  - frames of more than a year
  - transport and ports
  - standby that is a shift and no row of the table 'standby'

params:
  # The employer
  uneven_schedule:
    about: Whether a working-time frame or a settlement period lets hours and rest days vary.
    source: § 97(3)
    value: true
  shift_employer:
    about: Whether the activity is continuous, multi-shift (80 hours a week or more) or seasonal.
    source: § 90
    value: false
  sunday_work:
    about: Whether regular work may be rostered on Sundays.
    source: § 101(1)
    value: true
  holiday_work:
    about: >
      Whether regular work may be rostered on public holidays. Being multi-shift or a shop is not
      enough.
    source: § 102(2)
    value: true

  # The working-time frame
  frame_length:
    about: The length of the frame, in weeks or in months.
    source: § 93-94
    value: 16
  frame_in_months:
    about: Whether the frame is made of calendar months.
    source: § 93-94
    value: false
  longest_frame_weeks:
    about: The longest frame, in weeks.
    source: § 94(1)
    value: 16
  longest_frame_months:
    about: The longest frame, in months.
    source: § 94(1)
    value: 4
  longest_shift_frame_weeks:
    about: The longest frame at a shift employer or in a stand-by job, in weeks.
    source: § 94(2)
    value: 26
  longest_shift_frame_months:
    about: The same, in months.
    source: § 94(2)
    value: 6
  frame_by_collective_agreement:
    about: Whether a collective agreement allows a longer frame.
    source: § 94(3), § 99(7)(b)
    value: false
  longest_agreed_average_months:
    about: The most months over which a collective agreement may average the week.
    source: § 99(7)(b)
    value: 12

  # Hours
  full_time_day:
    about: The daily working time of a full-timer.
    source: § 92(1)
    value: 8h
  min_day:
    about: A full-timer's shortest working day.
    source: § 99(1)
    value: 4h
  max_day:
    about: The most work in a day.
    source: § 99(2)(a)
    value: 12h
  max_week:
    about: The most work in a week, overtime included. On an uneven schedule it is an average.
    source: § 99(2)(b), § 99(7)
    value: 48h
  max_agreed_day:
    about: The most work in a day under an agreement on longer hours.
    source: § 99(3)(a)
    value: 24h
  max_agreed_week:
    about: The most work in a week under an agreement on longer hours.
    source: § 99(3)(b)
    value: 72h
  clock_change_allowance:
    about: By how much the autumn clock change may lengthen work, and the spring one shorten a rest.
    source: § 99(4), § 104(3)
    value: 1h
  split_day_gap:
    about: The least rest between the two parts of a split day.
    source: § 100
    value: 2h
  night_starts:
    about: The start of night work.
    source: § 89
    value: 22:00
  night_ends:
    about: The end of night work.
    source: § 89
    value: 06:00

  # Rest
  daily_rest:
    about: The least rest between two working days.
    source: § 104(1)
    value: 11h
  short_daily_rest:
    about: The least rest at a shift employer, or with a split day.
    source: § 104(2)
    value: 8h
  two_daily_rests:
    about: The least total of two daily rests in a row, where one may be short.
    source: § 104(4)
    value: 22h
  rest_day_covers_from:
    about: The start of the hours that a rest day or a public holiday must cover.
    source: § 87(2)
    value: 07:00
  rest_day_covers_until:
    about: The end of those hours.
    source: § 87(2)
    value: 22:00
  weekly_rest_days:
    about: The rest days due for each week.
    source: § 105(1)
    value: 2
  max_days_in_a_row:
    about: The working days in a row after which a rest day is due.
    source: § 105(2)
    value: 6
  six_day_limit_lifted:
    about: >
      A disputed reading: whether a shift employer's monthly rest day takes the place of that limit.
    source: § 105(3)
    value: true
  rest_sundays_a_month:
    about: How often in a month the weekly rest falls on a Sunday.
    source: § 105(4), § 106(2)
    value: 1
  rest_days_marked:
    about: >
      Whether only the days marked with the instance's rest_day code are rest days. Otherwise any
      day off is.
    source: § 105
    value: false
  weekly_rest_in_hours:
    about: Whether the employer gives a weekly rest period in place of rest days.
    source: § 106(1)
    value: false
  weekly_rest:
    about: The weekly rest period.
    source: § 106(1), § 106(3)
    value: 48h
  monthly_rest:
    about: The rest, covering a calendar day, that a shift employer gives at least once a month.
    source: § 106(3)
    value: 40h
  shortest_weekly_rest:
    about: >
      A reading, as the Code is silent: the shortest rest that counts toward the average weekly
      rest.
    source: § 106(3)
    value: 24h
  daily_rest_is_extra:
    about: >
      A disputed reading: whether a daily rest comes before the weekly rest period. The Code says
      no; the EU Court and the Kúria say yes.
    source: § 104(5); C-477/21
    value: false
  week_starts_at:
    about: The time at which the employer's week of 168 hours starts.
    source: § 87(3)
    value: 00:00

  # Overtime, on-call and standby
  max_overtime:
    about: The most overtime in a calendar year. A collective agreement may allow 300 hours.
    source: § 109(1), § 135(3)
    value: 250h
  max_voluntary_overtime:
    about: The further overtime that a worker may agree to. On top of 300 hours it is 100.
    source: § 109(2), § 135(3)
    value: 150h
  on_call_work_is_measured:
    about: Whether the work done while on call can be measured. If not, all of it counts in the day.
    source: § 99(6)
    value: false
  max_on_call_day:
    about: The most on-call time, with that day's work.
    source: § 111
    value: 24h
  max_standby_month:
    about: The most standby in a month, on average over the frame.
    source: § 112(1)
    value: 168h
  max_standby_on_rest_days:
    about: How often in a month standby may fall on a rest day.
    source: § 112(2)
    value: 4

  # Protected workers
  pregnancy_days:
    about: With no `pregnant_from`, she counts as pregnant for this long before `childbirth`.
    source: "§ 113(1); the usual length of a pregnancy"
    value: 280
  small_child_age:
    about: The child's age at which a parent's full protection ends.
    source: § 113(1), § 113(5)
    value: 3
  overtime_consent_age:
    about: The child's age until which a lone parent's overtime needs consent.
    source: § 113(2)
    value: 4
  night_consent_age:
    about: The child's age until which a mother's or lone parent's night work needs consent.
    source: § 113(6)
    value: 10
  max_night_day_at_risk:
    about: The most work in a day with night work, where a health risk is declared.
    source: § 113(7)
    value: 8h
  adult_age:
    about: The age at which the rules for young workers end.
    source: § 294(1)
    value: 18
  young_max_day:
    about: A young worker's most work in a day.
    source: § 114(1), § 114(3)
    value: 8h
  youngest_age:
    about: The age below which the day is shorter still.
    source: § 114(2)
    value: 16
  youngest_max_day:
    about: The most work in a day below that age.
    source: § 114(2), § 114(3)
    value: 6h
  young_daily_rest:
    about: A young worker's least rest between two working days.
    source: § 114(5)(f)
    value: 12h
  pro_rata_weight:
    about: >
      The cost of each hour or day that a plan borrows from later plans. It is above the cost of a
      gap in cover under the pack basics.
    value: 1500

fields:
  employee:
    daily_hours:
      about: The contractual daily working time, if it is not that of a full-timer.
      type: duration
      optional: true
    frame_start:
      about: >
        The day on which the frame that holds the plan's first day began. Without it, the frame
        starts with the plan.
      type: date
      optional: true
    stand_by_job:
      about: The job is idle a third of the time, or unusually light (§ 91).
      type: bool
      default: false
    longer_hours_agreed:
      about: >
        In a stand-by job, or as the owner's relative, has agreed to longer hours in writing (§
        99(3)).
      type: bool
      default: false
    split_day_agreed:
      about: Works a split day (§ 100).
      type: bool
      default: false
    weekend_only:
      about: Works part-time, on Saturdays and Sundays only.
      type: bool
      default: false
    voluntary_overtime:
      about: Has agreed in writing to further overtime (§ 109(2)).
      type: bool
      default: false
    overtime_so_far:
      about: This year's overtime in the frames that ended before the plan.
      type: duration
      default: 0h
    born:
      about: The date of birth. Without it the worker is an adult.
      type: date
      optional: true
    school_holiday_job:
      about: A full-time pupil of 15 who works in the school holidays.
      type: bool
      default: false
    pregnant_from:
      about: The day on which her pregnancy was established.
      type: date
      optional: true
    childbirth:
      about: The day on which she last gave birth, or is due to.
      type: date
      optional: true
    lone_parent_child_born:
      about: The date of birth of the youngest child whom the worker raises alone.
      type: date
      optional: true
    health_risk:
      about: The employer has declared a health risk for the job or the worker.
      type: bool
      default: false
    consents_to_uneven_hours:
      about: Has consented in writing to uneven daily hours (§ 113(4)).
      type: bool
      default: false
    consents_to_overtime:
      about: As a lone parent, has consented to overtime (§ 113(2)).
      type: bool
      default: false
    consents_to_nights_until:
      about: The last day of a written consent to night work (§ 113(6)).
      type: date
      optional: true
  shift:
    on_call:
      about: On-call duty at a place that the employer names (ügyelet).
      type: bool
      default: false

tables:
  standby:
    employee: employee
    day: day
    length: duration

define:
  # Kinds of shift
  night_shifts: "[s for s in shifts if overlap(s, night_starts, night_ends) > 0h]"
  on_call_shifts: "[s for s in shifts if s.on_call]"
  regular_shifts: "[s for s in shifts if not s.on_call and not s.standby]"
  regular_parts(w): "[s for s in w.shifts if s in regular_shifts]"
  shifts_counted_in_day: regular_shifts if on_call_work_is_measured else shifts

  # Who is who
  contract_day(e): e.daily_hours if given(e.daily_hours) else full_time_day
  employed(e, d): not (given(e.joins) and d < e.joins) and not (given(e.leaves) and d > e.leaves)
  aged_under(e, d, limit): given(e.born) and age(e.born, d) < limit
  young(e, d): aged_under(e, d, adult_age)
  pregnant(e, d): >
    (d >= e.pregnant_from and not (given(e.childbirth) and e.pregnant_from <= e.childbirth <= d))
    if given(e.pregnant_from)
    else (given(e.childbirth) and 0 < e.childbirth - d.date <= pregnancy_days)
  child_under(birth, d, limit): birth <= d and age(birth, d) < limit
  mother(e, d, limit): given(e.childbirth) and child_under(e.childbirth, d, limit)
  lone_parent(e, d, limit): >
    given(e.lone_parent_child_born) and child_under(e.lone_parent_child_born, d, limit)
  protected_parent(e, d): >
    pregnant(e, d) or mother(e, d, small_child_age) or lone_parent(e, d, small_child_age)
  protected(e, d): protected_parent(e, d) or e.health_risk
  even_weekly_rest(e, d): not uneven_schedule or protected(e, d) or young(e, d)
  barred_from_overtime(e, d): >
    protected(e, d) or young(e, d)
    or (lone_parent(e, d, overtime_consent_age) and not e.consents_to_overtime)
  consents_to_nights(e, d): given(e.consents_to_nights_until) and d <= e.consents_to_nights_until

  # The frames that the plan touches
  first_frame_day(e): day(e.frame_start) if given(e.frame_start) else period.first
  months_since(first, m): len(span(first, m.last).months) - 1
  months_from(m, n): span(m.first, (m.first + 31 * n).month.first - 1)
  frames_of_months(first): >
    [months_from(m, frame_length) for m in span(first, period.last).months
    if months_since(first, m) % frame_length == 0]
  all_frames(first): frames_of_months(first) if frame_in_months else blocks(7 * frame_length, first)
  frames(e): "[f for f in all_frames(first_frame_day(e)) if f.last >= period.first]"
  frame_within(most_weeks, most_months): >
    frame_length <= (most_months if frame_in_months else most_weeks)
  frame_within_shift_limit: frame_within(longest_shift_frame_weeks, longest_shift_frame_months)
  frame_within_agreed_limit: >
    frame_within(52 * longest_agreed_average_months / 12, longest_agreed_average_months)
  weeks_in(w): max(len(w), 7) / 7
  months_in(w): sum(1 / len(d.month) for d in w)

  # Clock changes. A shift that holds the autumn one is longer than on the days around it.
  lasts(d, s): ends(d, s) - starts(d, s)
  is_lengthened(d, s): lasts(d, s) > max(lasts(d - 7, s), lasts(d + 7, s))
  autumn_hour(e, d): >
    clock_change_allowance * any(is_lengthened(d, s) for w in duties(e, d) for s in w.shifts)
  clocks_go_forward(d): d.end - d.start < 24h
  rests_through_spring_change(e, d): clocks_go_forward(d) and not at_work(e, at(d, 01:59))

  # Hours. Absences are left out of what is due, and of the average (§ 93(2)-(3)).
  day_limit(e): max_agreed_day if e.longer_hours_agreed else max_day
  week_limit(e): max_agreed_week if e.longer_hours_agreed else max_week
  weeks_present(e, w): weeks_in(w) - count(absent(e, d) for d in w) / 7
  working_days(e, w): >
    [d for d in w if d.weekday not in [Sat, Sun] and not d.holiday and employed(e, d)]
  hours_due(e, w): contract_day(e) * count(not absent(e, d) for d in working_days(e, w))
  hours_above_due(e, w): max(0h, hours(e, w, regular_shifts) - hours_due(e, w))
  overtime(e, f): hours_above_due(e, f) + hours(e, f, on_call_shifts)
  frames_ending_in(e, y): "[f for f in frames(e) if f.last in y]"
  carried_overtime(e, y): e.overtime_so_far if period.first in y else 0h
  share_of_year(e, y): >
    min(1, contract_day(e) / full_time_day) * count(employed(e, d) for d in y) / len(y)
  overtime_limit(e, y): >
    (max_overtime + max_voluntary_overtime * e.voluntary_overtime) * share_of_year(e, y)
  standby_of(e, w): "[r for r in standby if r.employee == e and r.day in w]"

  # Rest. A rest day is 24 hours without work that cover the daytime of a day off (§ 87).
  rest_may_be_short(e): shift_employer or e.split_day_agreed
  rest_due(e): short_daily_rest if rest_may_be_short(e) else daily_rest
  daytime(d): between(at(d, rest_day_covers_from), at(d, rest_day_covers_until))
  around_daytime(d): between(daytime(d).end - 24h, daytime(d).start + 24h)
  is_rest_day(e, d): >
    (rest_day(e, d) or absent(e, d) if rest_days_marked else off(e, d))
    and longest_rest(e, around_daytime(d)) >= 24h
  rest_days(e, w): count(is_rest_day(e, d) for d in w)
  added_rest: daily_rest if daily_rest_is_extra else 0h
  employers_week(w): >
    between(at(w.first, week_starts_at) - added_rest, at(w.last + 1, week_starts_at) + added_rest)
  rest_is_averaged(e, d): shift_employer and not even_weekly_rest(e, d)

rules:
  # The frame and the hours

  - id: frame-length
    about: The working-time frame is no longer than the Code allows.
    source: § 94, § 99(7)
    when: uneven_schedule
    for: e in employees
    require: >
      frame_within(longest_frame_weeks, longest_frame_months)
      or ((shift_employer or e.stand_by_job) and frame_within_shift_limit)
      or (frame_by_collective_agreement and frame_within_agreed_limit)
    message: the working-time frame of {e} is too long
    examples:
      - keeps: D
      - breaks: D
        setting: {params: {frame_length: 17}}
      - keeps: D
        setting: {params: {frame_length: 4, frame_in_months: true}}
      - breaks: D
        setting: {params: {frame_length: 5, frame_in_months: true}}
      - keeps: D
        setting: {params: {shift_employer: true, frame_length: 26}}
      - breaks: D
        setting: {params: {shift_employer: true, frame_length: 27}}
      - keeps: D
        setting: {params: {frame_length: 6, frame_in_months: true}, employee: {stand_by_job: true}}
      - breaks: D
        setting: {params: {frame_length: 7, frame_in_months: true}, employee: {stand_by_job: true}}
      - keeps: D
        setting:
          params: {frame_by_collective_agreement: true, frame_length: 12, frame_in_months: true}
      - breaks: D
        setting:
          params: {frame_by_collective_agreement: true, frame_length: 13, frame_in_months: true}

  - id: shortest-day
    about: A full-timer's working day is not too short.
    source: § 99(1)
    for: e in employees if contract_day(e) >= full_time_day, d in period
    require: works(e, d, regular_shifts) implies hours(e, d) >= min_day
    examples:
      - keeps: 08:00-12:00
      - breaks: 08:00-11:59
      - exempt: 08:00-11:59
        setting: {employee: {daily_hours: 7h59min}}
      - breaks: 08:00-11:59
        setting: {employee: {daily_hours: 8h}}

  - id: daily-hours
    about: A day's work is limited. It may be an hour longer when the clocks go back during it.
    source: § 99(2)-(6)
    for: e in employees, d in period
    require: hours(e, d, shifts_counted_in_day) <= day_limit(e) + autumn_hour(e, d)
    examples:
      - keeps: 06:00-18:00
      - breaks: 06:00-18:01
      - keeps: 18:00-06:00
        note: The clocks go back, which makes 13 hours.
        setting: {start: 2026-10-24, timezone: Europe/Budapest}
      - breaks: 18:00-06:01
        setting: {start: 2026-10-24, timezone: Europe/Budapest}
      - breaks: 06:00-19:00
        note: This shift ends before they do.
        setting: {start: 2026-10-24, timezone: Europe/Budapest}
      - keeps: C
        setting: {employee: {longer_hours_agreed: true}}
      - breaks: 00:00-12:00+12:00-00:01
        setting: {employee: {longer_hours_agreed: true}}

  - id: weekly-hours
    about: On an even schedule, each week's work is limited.
    source: § 99(2)-(5)
    when: not uneven_schedule
    for: e in employees, w in weeks
    require: hours(e, w) <= week_limit(e) + sum(autumn_hour(e, d) for d in w)
    setting: {params: {uneven_schedule: false}}
    examples:
      - keeps: 06:00-18:00*4 . . .
      - breaks: 06:00-18:00*3 06:00-18:01 . . .
      - keeps: C . C . C . .
        setting: {employee: {longer_hours_agreed: true}}
      - breaks: C . C . C . 08:00-08:01
        setting: {employee: {longer_hours_agreed: true}}

  - id: average-week
    about: On an uneven schedule, the week is limited on average over the frame.
    source: § 99(2)-(3), § 99(7)
    when: uneven_schedule
    for: e in employees, f in frames(e)
    require: hours(e, f) <= week_limit(e) * weeks_present(e, f)
    examples:
      - keeps: D*7 (D*6 .)*14 D*5 . .
      - breaks: D*7 (D*6 .)*14 D*4 09:00-17:01 . .
      - undecided: (06:00-18:00*5 . .)*4
      - keeps: D*24 .*4 D*26 .*5
        note: February and March are settled apart.
        setting: {start: 2027-02-01, params: {frame_length: 1, frame_in_months: true}}
      - breaks: D*25 .*3 D*20 .*11
        setting: {start: 2027-02-01, params: {frame_length: 1, frame_in_months: true}}
      - breaks: D*7 | D*6 .
        setting: {params: {frame_length: 2}, employee: {frame_start: 2027-02-22}}

  - id: average-week-pro-rata
    about: The plan should keep to the average week by itself, and borrow no hours from later plans.
    source: § 99(7), pro rata
    when: uneven_schedule
    for: e in employees
    prefer: hours(e, period) <= week_limit(e) * weeks_present(e, period)
    weight: pro_rata_weight
    examples:
      - keeps: (D*6 .)*4
      - breaks: (D*6 .)*3 D*5 09:00-17:01 .
        penalty: 25

  - id: split-day
    about: The two parts of a split day have a rest between them.
    source: § 100
    for: >
      e in employees, d in period, w in duties(e, d) if len(w.shifts) > 1,
      s in regular_parts(w), t in regular_parts(w) if starts(d, t) > ends(d, s)
    require: starts(d, t) - ends(d, s) >= split_day_gap
    examples:
      - keeps: 07:00-11:00+13:00-17:00 12:00-16:00
      - breaks: 07:00-11:00+12:59-17:00

  # Sundays and public holidays

  - id: no-sunday-work
    about: Sundays are free, except in stand-by jobs and weekend jobs.
    source: § 101, § 87(2)
    when: not sunday_work
    for: e in employees if not (e.stand_by_job or e.weekend_only), d in period if d.weekday == Sun
    require: hours(e, daytime(d), regular_shifts) <= 0h
    setting: {params: {sunday_work: false}}
    examples:
      - keeps: .*5 N N
      - breaks: .*6 D

  - id: no-holiday-work
    about: Public holidays are free.
    source: § 102, § 87(2)
    when: not holiday_work
    for: e in employees, d in period if d.holiday
    require: hours(e, daytime(d)) <= 0h
    setting: {start: 2027-03-14, holidays: [2027-03-15], params: {holiday_work: false}}
    examples:
      - keeps: 23:00-07:00 N
      - breaks: 23:00-07:01 .
      - breaks: . 21:59-06:00

  # Daily rest

  - id: daily-rest
    about: >
      A working day is followed by the daily rest. It may be an hour shorter when the clocks go
      forward during it.
    source: § 104(1)-(3)
    for: e in employees, d in days
    require: >
      rest_after(e, d)
      >= rest_due(e) - clock_change_allowance * rests_through_spring_change(e, d + 1)
    examples:
      - keeps: L 09:00-17:00
      - breaks: L 08:59-17:00
      - keeps: L E E
        setting: {params: {shift_employer: true}}
      - breaks: L 05:59-14:00
        setting: {params: {shift_employer: true}}
      - keeps: L 09:00-17:00
        note: The clocks go forward, which leaves 10 hours.
        setting: {start: 2026-03-28, timezone: Europe/Budapest}
      - breaks: L 08:59-17:00
        setting: {start: 2026-03-28, timezone: Europe/Budapest}
      - breaks: N 16:00-22:00
        note: They go forward in the shift, not in the rest.
        setting: {start: 2026-03-28, timezone: Europe/Budapest}
      - keeps: 15:00-23:00 L E E
        note: Seven hours, at a shift employer.
        setting: {start: 2026-03-27, timezone: Europe/Budapest, params: {shift_employer: true}}

  - id: two-daily-rests
    about: A short daily rest is made up by the one before it and the one after it.
    source: § 104(4)
    for: >
      e in employees,
      d in days if rest_may_be_short(e) or clocks_go_forward(d + 1) or clocks_go_forward(d + 2)
    require: >
      min(rest_after(e, d), two_daily_rests) + min(rest_after(e, d + 1), two_daily_rests)
      >= two_daily_rests
    setting: {params: {shift_employer: true}}
    examples:
      - keeps: L E E
        note: 8 and 16 hours.
      - breaks: L 06:00-18:00 E
        note: 8 and 12 hours.
      - keeps: L 06:00-16:00 E
      - breaks: L 06:00-16:01 E
      - keeps: 15:00-23:00 L 06:00-15:00 E
        note: 15, 7 and 15 hours, as the clocks go forward.
        setting: {start: 2026-03-27, timezone: Europe/Budapest}
      - breaks: 15:00-23:01 L 06:00-15:00 E
        setting: {start: 2026-03-27, timezone: Europe/Budapest}

  # Weekly rest days

  - id: rest-days-each-week
    about: Whoever may not have uneven weekly rest gets the rest days in each week.
    source: § 105(1), § 113(3), § 114(5)(b)
    when: not weekly_rest_in_hours
    for: e in employees, w in weeks if even_weekly_rest(e, w.first)
    require: rest_days(e, w) >= weekly_rest_days
    setting: {params: {uneven_schedule: false}}
    examples:
      - keeps: D*5 . .
      - breaks: D*6 .
      - breaks: D*6 .
        setting: {params: {uneven_schedule: true}, employee: {pregnant_from: 2027-01-01}}
      - keeps: D*5 R R
        setting: {params: {rest_days_marked: true}}
      - breaks: D*5 . R
        setting: {params: {rest_days_marked: true}}

  - id: rest-days-in-frame
    about: On an uneven schedule, the rest days of all its weeks fall somewhere in the frame.
    source: § 105(1)
    when: uneven_schedule and not weekly_rest_in_hours
    for: e in employees, f in frames(e)
    require: rest_days(e, f) >= floor(weekly_rest_days * weeks_in(f))
    examples:
      - keeps: D*6 . (D*5 . .)*14 D*4 . . .
      - breaks: D*6 . (D*5 . .)*15

  - id: rest-days-pro-rata
    about: The plan should hold its own share of rest days.
    source: § 105(1), pro rata
    when: uneven_schedule and not weekly_rest_in_hours
    for: e in employees
    prefer: rest_days(e, period) >= weekly_rest_days * floor(len(period) / 7)
    weight: pro_rata_weight
    examples:
      - keeps: D*6 . D*4 . . .
      - breaks: D*6 . D*5 . .

  - id: rest-day-after-six-days
    about: Six working days in a row are followed by a rest day.
    source: § 105(2)-(3)
    when: >
      uneven_schedule and not weekly_rest_in_hours and not (shift_employer and six_day_limit_lifted)
    for: e in employees, d in days
    require: all(works(e, x) for x in span(d - max_days_in_a_row, d - 1)) implies is_rest_day(e, d)
    message: "{e} is owed a rest day on {d}"
    examples:
      - keeps: D*6 . D
      - breaks: D*7
      - breaks: D*4 | D*3
      - keeps: N*6 . E
      - breaks: 20:00-08:00*6 . D
        note: The last night runs into the daytime of the day off.
      - exempt: D*7
        setting: {params: {shift_employer: true}}
      - breaks: D*7
        setting: {params: {shift_employer: true, six_day_limit_lifted: false}}

  - id: sunday-rest-each-month
    about: >
      Each month has a weekly rest on a Sunday. That is also a shift employer's monthly rest day.
    source: § 105(3)-(4), § 106(2)
    for: e in employees if not e.weekend_only, m in months
    require: count(is_rest_day(e, d) for d in m if d.weekday == Sun) >= rest_sundays_a_month
    examples:
      - keeps: (. . D*5)*3 D*5 . . D*3
      - breaks: (. . D*5)*4 . . D
      - undecided: (. . D*5)*3

  # A weekly rest period, in place of rest days

  - id: weekly-rest-period
    about: Each week holds an unbroken weekly rest.
    source: § 106(1)
    when: weekly_rest_in_hours
    for: e in employees, w in weeks if not rest_is_averaged(e, w.first)
    require: longest_rest(e, employers_week(w)) >= weekly_rest + added_rest
    setting: {params: {weekly_rest_in_hours: true}}
    examples:
      - keeps: D D E . L D D
      - breaks: D D E . 13:59-22:00 D D
      - keeps: L | L*5 . . E
        note: From Friday 22:00 to Monday 06:00 is 56 hours.
      - breaks: L | L*5 . . E
        note: That is less than 11 and 48.
        setting: {params: {daily_rest_is_extra: true}}
      - keeps: L | L*4 16:00-00:00 . . E
      - breaks: L | L*4 16:00-00:01 . . E
      - keeps: N | N*5 . . E
        setting: {params: {week_starts_at: 06:00}}

  - id: monthly-rest-period
    about: >
      A shift employer that averages weekly rest gives one long rest a month, which covers a
      calendar day.
    source: § 106(3)
    when: weekly_rest_in_hours
    for: e in employees, m in months if rest_is_averaged(e, m.first)
    require: >
      count(longest_rest(e, between(d.end - monthly_rest, d.start + monthly_rest)) >= monthly_rest
      for d in m) >= 1
    setting: {params: {weekly_rest_in_hours: true, shift_employer: true}}
    examples:
      - keeps: D*14 . D*16
      - breaks: D*14 . 08:59-17:00 D*15

  - id: average-weekly-rest
    about: A shift employer gives the weekly rest on average over the frame.
    source: § 106(3)
    when: weekly_rest_in_hours
    for: e in employees, f in frames(e) if rest_is_averaged(e, f.first)
    require: total_rest(e, f, shortest_weekly_rest) >= weekly_rest * weeks_in(f)
    setting: {params: {weekly_rest_in_hours: true, shift_employer: true, frame_length: 2}}
    examples:
      - keeps: D D E . . L L L 21:00-06:00 . E D D D
        note: 72 and 24 hours.
      - breaks: D D E . . 14:01-22:00 L L 21:00-06:00 . 05:59-14:00 D D D
        note: The second rest is too short to count.

  - id: average-weekly-rest-pro-rata
    about: The plan should hold its own share of weekly rest.
    source: § 106(3), pro rata
    when: weekly_rest_in_hours
    for: e in employees if rest_is_averaged(e, period.first)
    prefer: total_rest(e, period, shortest_weekly_rest) >= weekly_rest * floor(len(period) / 7)
    weight: pro_rata_weight
    setting: {params: {weekly_rest_in_hours: true, shift_employer: true}}
    examples:
      - keeps: D D E . L D D
      - breaks: D D E . 13:59-22:00 D D

  # Overtime, on-call and standby

  - id: yearly-overtime
    about: >
      Hours above those due in a frame, and on-call time, are overtime in the year in which the
      frame ends. The limit is pro rata for part-time work and for a part of the year.
    source: § 93(2), § 107, § 109
    for: e in employees, y in years if len(frames_ending_in(e, y)) > 0
    require: >
      carried_overtime(e, y) + sum(overtime(e, f) for f in frames_ending_in(e, y))
      <= overtime_limit(e, y)
    setting: {params: {frame_length: 1}, employee: {overtime_so_far: 242h}}
    examples:
      - keeps: D*6 .
      - breaks: D*5 09:00-17:01 .
      - keeps: D*6 .
        setting: {employee: {overtime_so_far: 392h, voluntary_overtime: true}}
      - breaks: D*5 09:00-17:01 .
        setting: {employee: {overtime_so_far: 392h, voluntary_overtime: true}}
      - breaks: D*3 . . . .
        note: A half-timer may do 125 hours.
        setting: {employee: {overtime_so_far: 122h, daily_hours: 4h}}
      - keeps: D*21 .*9
        note: April 2026 has 160 hours due.
        setting:
          start: 2026-04-01
          holidays: HU
          params: {frame_length: 1, frame_in_months: true}
      - breaks: D*20 09:00-17:01 .*9
        setting:
          start: 2026-04-01
          holidays: HU
          params: {frame_length: 1, frame_in_months: true}

  - id: on-call-day
    about: On-call time and that day's work are limited together.
    source: § 111
    for: e in employees, d in period
    require: works(e, d, on_call_shifts) implies hours(e, d) <= max_on_call_day
    setting: {shifts: {on-call: {start: 16:00, end: 08:00, on_call: true}}}
    examples:
      - keeps: 08:00-16:00+on-call
      - breaks: 07:59-16:00+on-call

  - id: standby-hours
    about: Standby is limited, on average over the frame.
    source: § 112(1)
    for: e in employees, f in frames(e) if len(standby_of(e, f)) > 0
    require: sum(r.length for r in standby_of(e, f)) <= max_standby_month * months_in(f)
    setting: {params: {frame_length: 1, frame_in_months: true}}
    examples:
      - keeps: D
        setting: {tables: {standby: [{employee: p1, day: 2027-03-01, length: 168h}]}}
      - breaks: D
        setting: {tables: {standby: [{employee: p1, day: 2027-03-01, length: 168h1min}]}}

  - id: standby-on-rest-days
    about: Standby falls on rest days only a few times a month.
    source: § 112(2)
    for: e in employees, m in months if len(standby_of(e, m)) > 0
    require: count(is_rest_day(e, r.day) for r in standby_of(e, m)) <= max_standby_on_rest_days
    setting: {tables: {standby: [{employee: p1, days: 2027-03-02..2027-03-06, length: 12h}]}}
    examples:
      - keeps: D . . . . D D
      - breaks: D . . . . . D

  # Parents, workers at risk and young workers

  - id: protected-no-nights
    about: >
      There is no night work in pregnancy, for a mother or lone parent of a small child, or for the
      young.
    source: § 113(5), § 114(5)(c)
    for: e in employees, d in period if protected_parent(e, d) or young(e, d)
    require: not works(e, d, night_shifts)
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: E L
      - breaks: 14:00-22:01
      - breaks: 05:59-14:00
      - breaks: N
        setting: {employee: {pregnant_from: 2023-08-01, childbirth: 2024-03-02}}
      - exempt: N
        note: The child's third birthday.
        setting: {employee: {pregnant_from: 2023-08-01, childbirth: 2024-03-01}}

  - id: parents-nights-by-consent
    about: A mother or lone parent of an older child works nights only with written consent.
    source: § 113(6)
    for: >
      e in employees,
      d in period if (mother(e, d, night_consent_age) or lone_parent(e, d, night_consent_age))
      and not protected_parent(e, d) and not consents_to_nights(e, d)
    require: not works(e, d, night_shifts)
    setting: {employee: {childbirth: 2017-03-03}}
    examples:
      - keeps: N L
        setting: {employee: {consents_to_nights_until: 2027-03-01}}
      - breaks: N N
        setting: {employee: {consents_to_nights_until: 2027-03-01}}
      - keeps: L . N
        note: The night falls on the child's tenth birthday.

  - id: protected-even-hours
    about: A protected worker's day is no longer than the contract's, unless they consent.
    source: § 113(4)
    for: e in employees if not e.consents_to_uneven_hours, d in period if protected(e, d)
    require: hours(e, d) <= contract_day(e)
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: D
      - breaks: 09:00-17:01
      - breaks: Y
        setting: {employee: {pregnant_from: null, childbirth: 2027-12-06}}
      - exempt: Y
        setting: {employee: {pregnant_from: null, childbirth: 2027-12-07}}
      - exempt: Y
        setting: {employee: {consents_to_uneven_hours: true}}

  - id: protected-no-overtime
    about: Whoever may not do overtime when a frame starts works no more than is due in it.
    source: § 113(1)-(2), § 114(5)(a)
    for: e in employees, f in frames(e) if barred_from_overtime(e, f.first)
    require: hours(e, f, regular_shifts) <= hours_due(e, f)
    setting: {params: {frame_length: 1}, employee: {lone_parent_child_born: 2023-03-02}}
    examples:
      - keeps: D*5 . .
      - breaks: D*4 09:00-17:01 . .
      - exempt: D*6 .
        setting: {employee: {consents_to_overtime: true}}
      - exempt: D*6 .
        note: The child's fourth birthday.
        setting: {employee: {lone_parent_child_born: 2023-03-01}}

  - id: protected-no-overtime-pro-rata
    about: For them, the plan should keep to the hours due by itself.
    source: § 113(1)-(2), pro rata
    for: e in employees if barred_from_overtime(e, period.first)
    prefer: hours(e, period, regular_shifts) <= hours_due(e, period)
    weight: pro_rata_weight
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: D*5 . .
      - breaks: D*4 09:00-17:01 . .

  - id: protected-no-on-call
    about: On-call duty is overtime, so it is closed to them too.
    source: § 107(d), § 113(1)-(2), § 114(5)(a)
    for: e in employees, d in period if barred_from_overtime(e, d)
    require: not works(e, d, on_call_shifts)
    setting:
      employee: {health_risk: true}
      shifts: {on-call: {start: 08:00, end: 16:00, on_call: true}}
    examples:
      - keeps: D
      - breaks: on-call

  - id: night-work-at-risk
    about: Where a health risk is declared, a day with night work is short.
    source: § 113(7)
    for: e in employees if e.health_risk, d in period
    require: works(e, d, night_shifts) implies hours(e, d) <= max_night_day_at_risk
    setting: {employee: {health_risk: true}}
    examples:
      - keeps: N . Y
      - breaks: 22:00-06:01

  - id: young-daily-hours
    about: A young worker's day is limited.
    source: § 114(1), § 114(3)
    for: e in employees, d in period if young(e, d)
    require: hours(e, d) <= young_max_day
    setting: {employee: {born: 2009-03-02}}
    examples:
      - keeps: D
      - breaks: 09:00-17:01
      - exempt: 09:00-17:01
        note: The eighteenth birthday.
        setting: {employee: {born: 2009-03-01}}

  - id: youngest-daily-hours
    about: The youngest work a shorter day, except in a school holiday job.
    source: § 114(2)-(3)
    for: e in employees if not e.school_holiday_job, d in period if aged_under(e, d, youngest_age)
    require: hours(e, d) <= youngest_max_day
    setting: {employee: {born: 2011-03-02}}
    examples:
      - keeps: 09:00-15:00 D
        note: The second day is the sixteenth birthday.
      - breaks: 09:00-15:01
      - exempt: D
        setting: {employee: {school_holiday_job: true}}

  - id: young-one-week-frame
    about: A young worker's frame is one week, with no overtime.
    source: § 114(5)(a), § 114(5)(d)
    for: e in employees, w in weeks if young(e, w.first)
    require: hours(e, w) <= hours_due(e, w)
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D*5 . .
      - breaks: D*4 09:00-17:01 . .

  - id: young-daily-rest
    about: A young worker's daily rest is longer.
    source: § 114(5)(f)
    for: e in employees, d in days if young(e, d)
    require: rest_after(e, d) >= young_daily_rest
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: L 10:00-18:00
      - breaks: L 09:59-17:00

retired:
  lengthened(d): "[s for s in shifts if lasts(d, s) > max(lasts(d - 7, s), lasts(d + 7, s))]"
