shiftspec: 1
title: "Hungary: health care"
extends: [hu-labour-code]
source: >
  2003. évi LXXXIV. törvény (Eütev.), § 5(5) and §§ 12/A-13, from an unofficial text of February
  2026. The limit on the frame in the public health service comes from a summary of 2020 of decree
  528/2020; its current text is unverified.
about: >
  The Labour Code as it applies to employed health workers. Every rule of hu-labour-code holds
  unless it is replaced here. With no settings these are the limits for a worker who has volunteered
  for no extra hours and agreed to no shorter rest. A continuous provider sets shift_employer. The
  Act has the roster mark the weekly rest days (§ 13(3)): give the instance a rest_day code and set
  rest_days_marked. Add 1 July (§ 15/B) to its holidays.

  A language model wrote this pack. It has not been reviewed by a lawyer, and it is no legal advice.
may_be_idle: true
leaves_out:
  - call-outs during standby
  - the rest owed for on-call duty on a rest day
  - the exceptions for workers with a declared health risk
  - the daily hours of other jobs

params:
  # Hours past the Code's day may only be on call, and on-call-day limits the whole.
  on_call_work_is_measured: true

  public_service:
    about: Whether staff are in the public health service (egészségügyi szolgálati jogviszony).
    source: 2020. évi C. törvény
    value: false
  longest_public_frame_months:
    about: The longest frame in the public health service.
    source: Decree 528/2020
    value: 3
  max_calendar_day:
    about: The most health work in a calendar day, on-call time aside.
    source: Eütev. § 5(5)
    value: 12h
  max_week_in_all_jobs:
    about: The most health work in an average week, in all jobs together.
    source: Eütev. § 5(5)
    value: 60h
  all_jobs_reference_weeks:
    about: The six months over which that is averaged.
    source: Eütev. § 5(5)
    value: 26
  max_volunteer_week:
    about: A volunteer's most work in an average week, on-call time aside.
    source: Eütev. § 12/F(4)(a)
    value: 60h
  max_volunteer_week_with_on_call:
    about: The same with on-call time.
    source: Eütev. § 12/F(4)(b)
    value: 72h
  weeks_per_long_day:
    about: The calendar weeks in which one day may pass the Code's limit.
    source: Eütev. § 12/F(2)(b)
    value: 2
  max_duties_a_month:
    about: The most on-call and standby duties in a month, on average over the frame.
    source: Eütev. § 12/C(2)
    value: 14
  max_standby_duties_a_month:
    about: The most standby duties among them.
    source: Eütev. § 12/E(2)
    value: 10
  max_regular_on_call_week:
    about: The most on-call time in a week that counts as regular hours.
    source: Eütev. § 12/D(2)
    value: 16h
  max_extra_hours:
    about: The most on-call time and overtime beyond regular hours in a calendar year.
    source: Eütev. § 12/D(3)
    value: 416h

fields:
  employee:
    volunteers_extra_hours:
      about: Has agreed in writing to extra work (önként vállalt többletmunka, § 12/B).
      type: bool
      default: false
    short_rest_agreed:
      about: Has agreed to a shorter daily rest, at a continuous provider (§ 12/G(1)).
      type: bool
      default: false
    other_jobs_week:
      about: The weekly hours of health work in other jobs.
      type: duration
      default: 0h
    extra_on_call_so_far:
      about: >
        This year's on-call time beyond regular hours, in the frames that ended before the plan.
      type: duration
      default: 0h

define:
  weeks_in_a_row(n): "[w for w in windows(7 * n) if w.first == w.first.week.first]"
  average_limit(e): max_volunteer_week_with_on_call if e.volunteers_extra_hours else max_week
  long_day(e, d): works(e, d, on_call_shifts) and hours(e, d) > max_day + autumn_hour(e, d)
  duties(e, w): count(works(e, d, on_call_shifts) for d in w) + len(standby_of(e, w))

  # On-call time fills regular hours up to its weekly limit. The rest of it is extra.
  on_call_above_regular(e, f): >
    sum(max(0h, hours(e, w, on_call_shifts) - max_regular_on_call_week)
    for w in f.weeks if w.last in f)
  extra_hours(e, f): max(hours(e, f) - hours_due(e, f), on_call_above_regular(e, f))
  carried_extra_hours(e, y): e.overtime_so_far + e.extra_on_call_so_far if period.first in y else 0h

setting:
  shifts:
    on-call: {start: 16:00, end: 08:00, on_call: true}

rules:
  - id: public-service-frame
    about: The public health service has a shorter frame.
    source: Decree 528/2020
    when: public_service
    require: frame_within(52 * longest_public_frame_months / 12, longest_public_frame_months)
    message: the working-time frame is too long for the public health service
    setting: {params: {public_service: true}}
    examples:
      - keeps: D
        setting: {params: {frame_length: 3, frame_in_months: true}}
      - breaks: D
        setting: {params: {frame_length: 4, frame_in_months: true}}

  - id: calendar-day-hours
    about: Health work is limited in each calendar day, whichever shifts it comes from.
    source: Eütev. § 5(5)
    for: e in employees, d in period
    require: hours(e, between(d.start, d.end), regular_shifts) <= max_calendar_day
    examples:
      - keeps: 20:00-08:00 20:00-08:00
      - breaks: 20:00-08:00 19:59-07:00
      - keeps: 08:00-16:00+on-call .

  - id: average-week-in-all-jobs
    about: With the hours of other jobs, the average week keeps to the limit over any six months.
    source: Eütev. § 5(5)
    for: e in employees if e.other_jobs_week > 0h, w in weeks_in_a_row(all_jobs_reference_weeks)
    require: hours(e, w, regular_shifts) <= (max_week_in_all_jobs - e.other_jobs_week) * weeks_in(w)
    setting: {employee: {other_jobs_week: 20h}}
    examples:
      - keeps: D*6 . (D*5 . .)*24 D*4 . . .
      - breaks: D*6 . (D*5 . .)*24 D*3 09:00-17:01 . . .

  - id: average-week-in-all-jobs-pro-rata
    about: The plan should keep to that average by itself.
    source: Eütev. § 5(5), pro rata
    for: e in employees if e.other_jobs_week > 0h
    prefer: >
      hours(e, period, regular_shifts)
      <= (max_week_in_all_jobs - e.other_jobs_week) * weeks_in(period)
    weight: pro_rata_weight
    setting: {employee: {other_jobs_week: 20h}}
    examples:
      - keeps: D*5 . .
      - breaks: D*4 09:00-17:01 . .

  - id: average-week
    replaces: true
    about: >
      The week, with all on-call time, is limited on average over the frame. A volunteer's limit is
      higher.
    source: Eütev. § 12/F(3)-(5)
    when: uneven_schedule
    for: e in employees, f in frames(e)
    require: hours(e, f) <= average_limit(e) * weeks_present(e, f)
    examples:
      - keeps: D*7 (D*6 .)*14 D*5 . .
      - breaks: D*7 (D*6 .)*14 D*4 09:00-17:01 . .
      - keeps: (08:00-16:00+on-call .)*3 .
        setting: {params: {frame_length: 1}, employee: {volunteers_extra_hours: true}}
      - breaks: (08:00-16:00+on-call .)*2 07:59-16:00+on-call . .
        setting: {params: {frame_length: 1}, employee: {volunteers_extra_hours: true}}

  - id: average-week-pro-rata
    replaces: true
    about: The plan should keep to the average week by itself, and borrow no hours from later plans.
    source: Eütev. § 12/F(3)-(5), pro rata
    when: uneven_schedule
    for: e in employees
    prefer: hours(e, period) <= average_limit(e) * weeks_present(e, period)
    weight: pro_rata_weight
    examples:
      - keeps: (D*6 .)*4
      - breaks: (D*6 .)*3 D*5 09:00-17:01 .
        penalty: 25

  - id: volunteer-average-week
    about: A volunteer's highest limit is reached only with on-call time.
    source: Eütev. § 12/F(4)
    for: e in employees if e.volunteers_extra_hours, f in frames(e)
    require: hours(e, f, regular_shifts) <= max_volunteer_week * weeks_present(e, f)
    setting: {params: {frame_length: 1}, employee: {volunteers_extra_hours: true}}
    examples:
      - keeps: 08:00-20:00*5 . .
      - breaks: 08:00-20:00*5 08:00-08:01 .

  - id: volunteer-average-week-pro-rata
    about: The plan should keep to that average by itself.
    source: Eütev. § 12/F(4), pro rata
    for: e in employees if e.volunteers_extra_hours
    prefer: hours(e, period, regular_shifts) <= max_volunteer_week * weeks_present(e, period)
    weight: pro_rata_weight
    setting: {employee: {volunteers_extra_hours: true}}
    examples:
      - keeps: 08:00-20:00*5 . .
      - breaks: 08:00-20:00*5 08:00-08:01 .

  - id: long-days
    about: >
      On-call duty takes a day past the Code's limit only once in any two calendar weeks, except for
      a volunteer.
    source: Eütev. § 12/F(1)-(2)
    for: e in employees if not e.volunteers_extra_hours, w in weeks_in_a_row(weeks_per_long_day)
    require: count(long_day(e, d) for d in w) <= 1
    examples:
      - keeps: on-call .*13 on-call
      - breaks: on-call .*12 on-call
      - exempt: on-call . on-call
        setting: {employee: {volunteers_extra_hours: true}}

  - id: daily-rest
    replaces: true
    about: >
      The daily rest follows work and on-call duty at once. It is shorter only by agreement, at a
      continuous provider.
    source: Eütev. § 12/G(1)
    for: e in employees, d in days
    require: >
      rest_after(e, d)
      >= (short_daily_rest if shift_employer and e.short_rest_agreed else daily_rest)
    examples:
      - keeps: on-call 19:00-07:00
      - breaks: on-call 18:59-07:00
      - breaks: L E
        setting: {params: {shift_employer: true}}
      - keeps: L E
        setting: {params: {shift_employer: true}, employee: {short_rest_agreed: true}}

  - id: duties-a-month
    about: On-call and standby duties are limited in number, on average over the frame.
    source: Eütev. § 12/C(2)
    for: e in employees, f in frames(e)
    require: duties(e, f) <= floor(max_duties_a_month * months_in(f))
    setting: {params: {frame_length: 1, frame_in_months: true}}
    examples:
      - keeps: (on-call .)*14
      - breaks: (on-call .)*15

  - id: duties-a-month-pro-rata
    about: The plan should keep to its own share of duties.
    source: Eütev. § 12/C(2), pro rata
    for: e in employees
    prefer: duties(e, period) <= ceil(max_duties_a_month * months_in(period))
    weight: pro_rata_weight
    examples:
      - keeps: (on-call .)*14 . . .
      - breaks: (on-call .)*15 .

  - id: standby-duties-a-month
    replaces: standby-on-rest-days
    about: Standby duties are limited in number, on any days, on average over the frame.
    source: Eütev. § 12/E(2)
    for: e in employees, f in frames(e) if len(standby_of(e, f)) > 0
    require: len(standby_of(e, f)) <= max_standby_duties_a_month * months_in(f)
    setting: {params: {frame_length: 1, frame_in_months: true}}
    examples:
      - keeps: D*11
        setting: {tables: {standby: [{employee: p1, days: 2027-03-01..2027-03-10, length: 12h}]}}
      - breaks: D*11
        setting: {tables: {standby: [{employee: p1, days: 2027-03-01..2027-03-11, length: 12h}]}}

  - id: yearly-overtime
    replaces: true
    about: >
      The Code's limit on overtime holds, but on-call time and a volunteer's extra work are not
      overtime.
    source: Eütev. § 12/B, § 12/D(1); Mt. § 109
    for: >
      e in employees if not e.volunteers_extra_hours, y in years if len(frames_ending_in(e, y)) > 0
    require: >
      carried_overtime(e, y) + sum(hours_above_due(e, f) for f in frames_ending_in(e, y))
      <= overtime_limit(e, y)
    setting: {params: {frame_length: 1}, employee: {overtime_so_far: 242h}}
    examples:
      - keeps: D*6 on-call
      - breaks: D*5 09:00-17:01 .

  - id: yearly-extra-hours
    about: On-call time and overtime beyond regular hours are limited together in each year.
    source: Eütev. § 12/D(2)-(3)
    for: >
      e in employees if not e.volunteers_extra_hours and len(on_call_shifts) > 0,
      y in years if len(frames_ending_in(e, y)) > 0
    require: >
      carried_extra_hours(e, y) + sum(extra_hours(e, f) for f in frames_ending_in(e, y))
      <= max_extra_hours
    setting: {params: {frame_length: 1}, employee: {extra_on_call_so_far: 400h}}
    examples:
      - keeps: D*5 on-call .
      - breaks: D*4 09:00-17:01 on-call .
      - keeps: on-call . on-call . . . .
        note: One duty is regular hours, and the other is extra.
      - breaks: on-call . on-call . . . .
        setting: {employee: {extra_on_call_so_far: 400h1min}}

examples:
  daily-hours:
    - keeps: 08:00-16:00+on-call
      note: The hours past twelve are on call.
    - breaks: 08:00-20:01
