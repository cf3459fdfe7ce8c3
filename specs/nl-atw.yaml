shiftspec: 1
title: "Netherlands: the Working Hours Act"
source: >
  Arbeidstijdenwet, articles 1:7, 4:5 to 4:7 and 5:2 to 5:9, from an unofficial text of 1 July 2025.
  That the week has started on Monday since 2019 is from a summary.
about: >
  With no settings these are the limits for an adult, with no collective agreement, no shortened
  rests and no lengthened nights. The work is taken to be of a kind that is done on Sundays. The
  hours credited for an absence count as worked (art. 5:2), so give each kind of absence its credit.
  Shifts count as being in a row when they start on days in a row.

  Standby (consignatie) is checked from a table and is not planned.

  A language model wrote this pack. It has not been reviewed by a lawyer, and it is no legal advice.
may_be_idle: true
leaves_out:
  - breaks
  - notice
  - consent to Sunday work
  - children under 16
  - the Arbeidstijdenbesluit, with on-call shifts at the workplace (aanwezigheidsdiensten)
  - the Arbeidstijdenbesluit's rules for health care
  - the call-outs, the two free blocks of 48 hours and the lower average of standby
  - standby that is a shift and no row of the table 'standby'

params:
  daily_rest:
    about: The least unbroken rest in the 24 hours from a day's first work.
    source: Art. 5:3(2)
    value: 11h
  short_rests_needed:
    about: Whether the nature of the work or the business calls for a shorter rest now and then.
    source: Art. 5:3(2), 5:8(4)
    value: false
  short_rest:
    about: The least rest then.
    source: Art. 5:3(2), 5:8(4)
    value: 8h
  short_rests_a_week:
    about: How often in seven days a rest of each kind may be short.
    source: Art. 5:3(2), 5:8(4)
    value: 1
  weekly_rest:
    about: The least unbroken rest in 7 times 24 hours.
    source: Art. 5:5(1), 5:5(2)(a)
    value: 36h
  fortnightly_rest_allowed:
    about: >
      Whether rest over 14 times 24 hours may take its place. False is stricter than the Act, and
      quicker to plan.
    source: Art. 5:5(2)(b)
    value: true
  fortnightly_rest:
    about: The least rest in 14 times 24 hours.
    source: Art. 5:5(2)(b)
    value: 72h
  fortnightly_rest_part:
    about: The shortest part into which it may be split.
    source: Art. 5:5(2)(b)
    value: 32h
  sunday_work:
    about: Whether Sunday work follows from the nature of the work and is agreed.
    source: Art. 5:6(1)-(2)
    value: true
  free_sundays:
    about: The least free Sundays. A collective agreement and the worker's consent may allow fewer.
    source: Art. 5:6(3)-(4)
    value: 13
  year_weeks:
    about: The weeks in a row over which Sundays and nights are counted.
    source: Art. 5:6(3), 5:8(3), 5:8(9)
    value: 52

  max_shift:
    about: The most work in a shift.
    source: Art. 5:7(2)(a)
    value: 12h
  max_week:
    about: The most work in a week.
    source: Art. 5:7(2)(b)
    value: 60h
  short_reference_weeks:
    about: The weeks of the short average.
    source: Art. 5:7(1), 5:7(3)
    value: 4
  max_short_average:
    about: The most work in a week, on the short average. A collective agreement may allow 60 hours.
    source: Art. 5:7(3)-(4)
    value: 55h
  long_reference_weeks:
    about: The weeks of the long average.
    source: Art. 5:7(2)(c), 5:8
    value: 16
  max_long_average:
    about: The most work in a week, on the long average.
    source: Art. 5:7(2)(c)
    value: 48h

  night_starts:
    about: The start of the night.
    source: Art. 1:7(1)
    value: 00:00
  night_ends:
    about: The end of the night.
    source: Art. 1:7(1)
    value: 06:00
  night_shift_above:
    about: A shift with more than this in the night is a night shift.
    source: Art. 1:7(1)
    value: 1h
  late_night_after:
    about: A night shift that ends after this is a late one.
    source: Art. 5:8(4), 5:8(8)
    value: 02:00
  max_night_shift:
    about: The most work in a night shift.
    source: Art. 5:8(1)
    value: 10h
  long_nights_used:
    about: Whether the employer uses the allowance of longer night shifts.
    source: Art. 5:8(3)
    value: false
  max_long_night:
    about: The most work in a long night shift.
    source: Art. 5:8(3)
    value: 12h
  rest_after_long_night:
    about: The least rest after one.
    source: Art. 5:8(3)
    value: 12h
  long_nights_a_fortnight:
    about: The most long night shifts in 14 days.
    source: Art. 5:8(3)
    value: 5
  long_nights_a_year:
    about: The most long night shifts in 52 weeks.
    source: Art. 5:8(3)
    value: 22
  night_worker_nights:
    about: The night shifts in the long reference period that lower its average.
    source: Art. 5:8(2)
    value: 16
  max_night_worker_average:
    about: That lower average.
    source: Art. 5:8(2)
    value: 40h
  rest_after_late_night:
    about: The least rest after a late night shift.
    source: Art. 5:8(4)
    value: 14h
  night_series:
    about: The night shifts in a row that make a series.
    source: Art. 5:8(5)
    value: 3
  rest_after_night_series:
    about: The least rest after a series.
    source: Art. 5:8(5)
    value: 46h
  max_run_with_night:
    about: The most shifts in a row, if one is a night shift. A collective agreement may allow 8.
    source: Art. 5:8(6)-(7)
    value: 7
  max_late_nights:
    about: The most late night shifts in the long reference period.
    source: Art. 5:8(8)
    value: 36
  more_nights_agreed:
    about: Whether a collective agreement lifts that limit.
    source: Art. 5:8(8)-(9)
    value: false
  max_agreed_late_nights:
    about: The most late night shifts in 52 weeks, under such an agreement.
    source: Art. 5:8(9)(a)
    value: 140
  max_agreed_night_hours:
    about: In place of that, the most night hours in two weeks.
    source: Art. 5:8(9)(b)
    value: 38h

  standby_reference_days:
    about: The days in a row over which standby is counted.
    source: Art. 5:9(2)
    value: 28
  standby_free_days:
    about: The least days among them with no standby.
    source: Art. 5:9(2)(a)
    value: 14
  no_standby_before_night:
    about: The time before a night shift that is free of standby.
    source: Art. 5:9(3)(a)
    value: 11h
  no_standby_after_night:
    about: The time after a night shift that is free of standby.
    source: Art. 5:9(3)(b)
    value: 14h

  adult_age:
    about: The age at which the rules for young workers end.
    source: Art. 1:1(3)
    value: 18
  young_max_shift:
    about: A young worker's most work in a shift.
    source: Art. 5:7(1)(a)
    value: 9h
  young_max_week:
    about: A young worker's most work in a week.
    source: Art. 5:7(1)(b)
    value: 45h
  young_max_average:
    about: A young worker's most work in a week, on the short average.
    source: Art. 5:7(1)(c)
    value: 40h
  young_daily_rest:
    about: A young worker's least daily rest.
    source: Art. 5:3(1)
    value: 12h
  young_night_starts:
    about: The start of the hours that this rest covers.
    source: Art. 5:3(1)
    value: 23:00
  young_night_ends:
    about: The end of those hours.
    source: Art. 5:3(1)
    value: 06:00

  maternity_weeks:
    about: The six months after the birth in which the limits of pregnancy still apply.
    source: Art. 4:7
    value: 26
  maternity_max_shift:
    about: The most work in a shift, in pregnancy.
    source: Art. 4:5(4)
    value: 10h
  maternity_max_short_average:
    about: The most work in a week then, on the short average.
    source: Art. 4:5(4)
    value: 50h
  maternity_max_long_average:
    about: The same on the long average.
    source: Art. 4:5(4)
    value: 45h
  days_off_before_birth:
    about: The days without work before the due date.
    source: Art. 4:6
    value: 28
  days_off_after_birth:
    about: The days without work after the birth.
    source: Art. 4:6
    value: 42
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
        True keeps to the lower average of art. 5:8(2), and false to fewer nights than bring it. If
        left out, the roster decides, which is slower to plan.
      type: bool
      optional: true
    pregnant_from:
      about: The day from which she has asked for the limits of pregnancy.
      type: date
      optional: true
    childbirth:
      about: The day on which she gave birth, or is due to.
      type: date
      optional: true

tables:
  standby:
    employee: employee
    day: day
    start: clock
    length: duration

define:
  weeks_in_a_row(n): "[w for w in windows(7 * n) if w.first == w.first.week.first]"
  weeks_in_plan: max(len(period), 7) / 7
  counted_hours(e, w): hours(e, w) + credited(e, w)
  sundays(w): "[d for d in w if d.weekday == Sun]"
  free(e, d): hours(e, between(d.start, d.end)) <= 0h

  night_part(s): overlap(s, night_starts, night_ends)
  night_shifts: "[s for s in shifts if night_part(s) > night_shift_above]"
  late_night_shifts: "[s for s in night_shifts if overlap(s, late_night_after, night_ends) > 0h]"
  nights(e, w): count(works(e, d, night_shifts) for d in w)
  night_worker(e, w, least): e.night_worker if given(e.night_worker) else nights(e, w) >= least
  late_nights(e, w): count(works(e, d, late_night_shifts) for d in w)
  night_hours(e, w): sum(night_part(x) for x in duties(e, w))
  long_night(e, d): long_nights_used and works(e, d, night_shifts) and hours(e, d) > max_night_shift
  ends_night_series(e, d): >
    all(works(e, x, night_shifts) for x in span(d - night_series + 1, d))
    and not works(e, d + 1, night_shifts)
  ordinary_late_night(e, d): works(e, d, late_night_shifts) and not long_night(e, d)
  shortened(rest): short_rest if short_rests_needed else rest

  # A weekly rest is in time if it is over within 7 times 24 hours of the start of the shift s on d.
  ends_too_late(e, x, start): any(w.end + weekly_rest > start + 7 * 24h for w in duties(e, x))
  weekly_rest_follows(e, x): works(e, x) and rest_after(e, x) >= weekly_rest
  weekly_rest_in_time(e, d, s): >
    any(weekly_rest_follows(e, x) and not ends_too_late(e, x, starts(d, s))
    for x in span(d, d + 7) if x.start + weekly_rest <= starts(d, s) + 7 * 24h)
  has_weekly_rest(e, d): >
    all(weekly_rest_in_time(e, d, s) for w in duties(e, d) for s in w.shifts if not s.standby)
  rested_between(e, x, d): any(weekly_rest_follows(e, y) for y in span(x, d - 1))
  # The look back is a week and a day, since one day off need not be a weekly rest.
  delays_weekly_rest(e, d): >
    any(not rested_between(e, x, d)
    and any(ends_too_late(e, d, w.start) for w in duties(e, x))
    for x in span(d - 1 - 7, d - 1))
  first_start(d): at(d, min(s.start for s in shifts if not s.standby))
  has_fortnightly_rest(e, d): >
    total_rest(e, between(first_start(d), first_start(d) + 14 * 24h), fortnightly_rest_part)
    >= fortnightly_rest

  day_spans_at_most(e, d, length): not any(w.end - w.start > length for w in duties(e, d))

  on_standby(e, d): any(r.employee == e and r.day == d for r in standby)
  too_near(r, d, s): >
    at(r.day, r.start) < ends(d, s) + no_standby_after_night
    and at(r.day, r.start) + r.length > starts(d, s) - no_standby_before_night

  young(e, d): given(e.born) and age(e.born, d) < adult_age
  shifts_closed_to_young: >
    [s for s in shifts if overlap(s, young_night_starts, young_night_ends) > 0h]
  maternity_is_over(e, d): >
    given(e.childbirth) and e.childbirth >= e.pregnant_from
    and d > e.childbirth + 7 * maternity_weeks
  maternity(e, d): given(e.pregnant_from) and d >= e.pregnant_from and not maternity_is_over(e, d)

rules:
  # Rest

  - id: daily-rest
    about: A day's work is followed by the daily rest.
    source: Art. 5:3(2)
    for: e in employees, d in days
    require: rest_after(e, d) >= shortened(daily_rest)
    examples:
      - keeps: L 09:00-17:00
      - breaks: L 08:59-17:00
      - keeps: 15:00-23:00 07:00-15:00
        setting: {params: {short_rests_needed: true}}
      - breaks: 15:00-23:00 06:59-15:00
        setting: {params: {short_rests_needed: true}}

  - id: daily-rest-within-24-hours
    about: A day's work leaves room for the daily rest in the 24 hours from its start.
    source: Art. 5:3(2)-(3)
    for: e in employees, d in period
    require: day_spans_at_most(e, d, 24h - shortened(daily_rest))
    examples:
      - keeps: 07:00-11:00+16:00-20:00 .
      - breaks: 07:00-11:00+16:00-20:01 .

  - id: short-daily-rests
    about: The daily rest is short only once in seven days.
    source: Art. 5:3(2)
    when: short_rests_needed
    for: e in employees, w in windows(7)
    require: >
      count(rest_after(e, d) < daily_rest or not day_spans_at_most(e, d, 24h - daily_rest)
      for d in w) <= short_rests_a_week
    setting: {params: {short_rests_needed: true}}
    examples:
      - keeps: (15:00-23:00 07:00-15:00 .*5)*2
      - breaks: 15:00-23:00 07:00-15:00 .*4 15:00-23:00 07:00-15:00

  - id: weekly-rest
    about: >
      The 7 times 24 hours from the start of any shift hold a weekly rest, or the 14 times 24 hours
      hold a fortnightly one. The latter are counted from the start of the day's earliest shift,
      which errs on the strict side.
    source: Art. 5:5(2)-(3)
    for: e in employees, d in days
    require: has_weekly_rest(e, d) or (fortnightly_rest_allowed and has_fortnightly_rest(e, d))
    message: "{e} lacks a weekly rest after starting work on {d}"
    examples:
      - keeps: D*5 13:00-21:00 . D*6 . .
      - breaks: D*5 13:00-21:01 . D*7 .
      - keeps: D*9 E . . L D
        note: 72 hours in one piece.
      - breaks: D*9 E . . 13:59-22:00 D
      - keeps: D*7 L . E D D . D
        note: 32 and 40 hours.
      - breaks: D*7 L . 05:59-14:00 D D . 09:01-17:00
      - breaks: D*9 E . . L D
        setting: {params: {fortnightly_rest_allowed: false}}

  - id: weekly-rest-pro-rata
    about: >
      A plan should give the weekly rest, and not count on a fortnightly one to come. Each shift
      that ends too late to leave room for the weekly rest is charged.
    source: Art. 5:5(2)(a)
    when: fortnightly_rest_allowed
    for: e in employees, d in period
    prefer: not (works(e, d) and delays_weekly_rest(e, d))
    weight: pro_rata_weight
    examples:
      - keeps: D*6 . D
      - breaks: D*9 . . . D

  - id: no-sunday-work
    about: Nobody works on Sundays.
    source: Art. 5:6(1)
    when: not sunday_work
    for: e in employees, d in sundays(period)
    require: free(e, d)
    setting: {params: {sunday_work: false}}
    examples:
      - keeps: D*6 .
      - breaks: D*5 N .

  - id: free-sundays
    about: Enough Sundays stay free in any 52 weeks.
    source: Art. 5:6(3)
    when: sunday_work
    for: e in employees, last in [w.last for w in weeks]
    require: >
      count(free(e, d) for d in sundays(span(last - 7 * year_weeks + 1, last))) >= free_sundays
    examples:
      - keeps: (.*6 D)*39 .*91 (.*6 D)*39
      - breaks: (.*6 D)*20 .*84 (.*6 D)*20

  - id: free-sundays-pro-rata
    about: The plan should hold its own share of free Sundays.
    source: Art. 5:6(3), pro rata
    when: sunday_work
    for: e in employees
    prefer: >
      count(free(e, d) for d in sundays(period))
      >= floor(free_sundays * len(sundays(period)) / year_weeks)
    weight: pro_rata_weight
    examples:
      - keeps: (.*6 D)*3 .*7
      - breaks: (.*6 D)*4

  # Hours

  - id: shift-hours
    about: A shift's work is limited.
    source: Art. 5:7(2)(a)
    for: e in employees, d in period
    require: hours(e, d) <= max_shift
    examples:
      - keeps: 08:00-20:00
      - breaks: 08:00-20:01

  - id: weekly-hours
    about: A week's work is limited.
    source: Art. 5:7(2)(b)
    for: e in employees, w in weeks
    require: counted_hours(e, w) <= max_week
    examples:
      - keeps: 08:00-20:00*5 . .
      - breaks: 08:00-20:00*5 08:00-08:01 .
      - breaks: 08:00-20:00*5 sick .
        note: Sick hours count as worked.

  - id: short-average-week
    about: The average week keeps to its limit in any four weeks.
    source: Art. 5:7(3)
    for: e in employees, w in weeks_in_a_row(short_reference_weeks)
    require: counted_hours(e, w) <= max_short_average * short_reference_weeks
    examples:
      - keeps: (08:00-20:00*5 . .)*3 D*5 . .
      - breaks: (08:00-20:00*5 . .)*3 D*4 09:00-17:01 . .

  - id: average-week
    about: The average week keeps to a lower limit in any sixteen weeks.
    source: Art. 5:7(2)(c)
    for: e in employees, w in weeks_in_a_row(long_reference_weeks)
    require: counted_hours(e, w) <= max_long_average * long_reference_weeks
    examples:
      - keeps: D*7 (D*6 .)*14 D*5 . .
      - breaks: D*7 (D*6 .)*14 D*4 09:00-17:01 . .
      - undecided: (08:00-20:00*5 . .)*3

  - id: average-week-pro-rata
    about: The plan should keep to the long average by itself, and borrow no hours from later plans.
    source: Art. 5:7(2)(c), pro rata
    for: e in employees
    prefer: counted_hours(e, period) <= max_long_average * weeks_in_plan
    weight: pro_rata_weight
    examples:
      - keeps: (D*6 .)*4
      - breaks: (D*6 .)*3 D*5 09:00-17:01 .
        penalty: 25

  # Night shifts

  - id: night-shift-hours
    about: A night shift is shorter than others.
    source: Art. 1:7(1), 5:8(1), 5:8(3)
    for: e in employees, d in period
    require: >
      works(e, d, night_shifts)
      implies hours(e, d) <= (max_long_night if long_nights_used else max_night_shift)
    examples:
      - keeps: 21:00-07:00
      - breaks: 21:00-07:01
      - keeps: 14:00-01:00
        note: One hour of the night does not make a night shift.
      - breaks: 14:00-01:01
      - keeps: 05:00-16:00
      - breaks: 04:59-16:00
      - keeps: 19:00-07:00
        setting: {params: {long_nights_used: true}}
      - breaks: 19:00-07:01
        setting: {params: {long_nights_used: true}}

  - id: long-nights
    about: Long night shifts are few, in any 14 days and in any 52 weeks.
    source: Art. 5:8(3)
    when: long_nights_used
    for: e in employees
    require: >
      all(count(long_night(e, d) for d in w) <= long_nights_a_fortnight for w in windows(14))
      and all(count(long_night(e, d) for d in w) <= long_nights_a_year
      for w in weeks_in_a_row(year_weeks))
    setting: {params: {long_nights_used: true}}
    examples:
      - keeps: (19:00-07:00 .)*5 .*4 19:00-07:00
      - breaks: (19:00-07:00 .)*5 .*3 19:00-07:00
      - keeps: (19:00-07:00 .*6)*22
      - breaks: (19:00-07:00 .*6)*23

  - id: rest-after-long-night
    about: A long night shift is followed by its own rest.
    source: Art. 5:8(3)
    when: long_nights_used
    for: e in employees, d in days
    require: long_night(e, d) implies rest_after(e, d) >= rest_after_long_night
    setting: {params: {long_nights_used: true}}
    examples:
      - keeps: 19:00-07:00 19:00-07:00
      - breaks: 19:00-07:00 18:59-06:00

  - id: not-a-night-worker
    about: Whoever is said not to be a night worker has too few night shifts to be one.
    source: Art. 5:8(2)
    for: >
      e in employees if given(e.night_worker) and not e.night_worker,
      w in weeks_in_a_row(long_reference_weeks)
    require: nights(e, w) < night_worker_nights
    setting: {employee: {night_worker: false}}
    examples:
      - keeps: N*15
      - breaks: N*16

  - id: night-worker-average-week
    about: Sixteen weeks with many night shifts have a lower average.
    source: Art. 5:8(2)
    for: >
      e in employees,
      w in weeks_in_a_row(long_reference_weeks) if night_worker(e, w, night_worker_nights)
    require: counted_hours(e, w) <= max_night_worker_average * long_reference_weeks
    examples:
      - keeps: (D*4 N . .)*16
      - breaks: (D*4 N . .)*15 D*4 22:00-06:01 . .
      - keeps: (D*4 N . .)*15 D*6 .
        note: Fifteen nights.

  - id: night-worker-average-week-pro-rata
    about: A plan with its share of those nights should keep to the lower average by itself.
    source: Art. 5:8(2), pro rata
    for: >
      e in employees
      if night_worker(e, period, night_worker_nights * weeks_in_plan / long_reference_weeks)
    prefer: counted_hours(e, period) <= max_night_worker_average * weeks_in_plan
    weight: pro_rata_weight
    examples:
      - keeps: (D*4 N . .)*4
      - breaks: (D*4 N . .)*3 D*4 22:00-06:01 . .

  - id: rest-after-late-night
    about: A night shift that ends late is followed by a longer rest.
    source: Art. 5:8(4)
    for: e in employees, d in days
    require: ordinary_late_night(e, d) implies rest_after(e, d) >= shortened(rest_after_late_night)
    examples:
      - keeps: N 20:00-04:00
      - breaks: N 19:59-04:00
      - keeps: 18:00-02:00 L
      - breaks: 18:00-02:01 L
      - keeps: N L
        setting: {params: {short_rests_needed: true}}

  - id: short-rests-after-nights
    about: That rest is short only once in seven days.
    source: Art. 5:8(4)
    when: short_rests_needed
    for: e in employees, w in windows(7)
    require: >
      count(ordinary_late_night(e, d) and rest_after(e, d) < rest_after_late_night for d in w)
      <= short_rests_a_week
    setting: {params: {short_rests_needed: true}}
    examples:
      - keeps: (N L .*5)*2
      - breaks: N L .*4 N L

  - id: rest-after-night-series
    about: A series of night shifts is followed by a long rest.
    source: Art. 5:8(5)
    for: e in employees, d in days
    require: ends_night_series(e, d) implies rest_after(e, d) >= rest_after_night_series
    examples:
      - keeps: 23:00-07:00*3 . . 05:00-13:00
        note: The third night ends on Thursday at 07:00, and work starts on Saturday at 05:00.
      - breaks: 23:00-07:00*2 23:00-07:01 . . 05:00-13:00
      - keeps: N N . E
      - breaks: 23:00-07:00*3 . . 05:00-13:00
        note: The clocks go forward, which leaves 45 hours.
        setting: {start: 2026-03-24, timezone: Europe/Amsterdam}
      - keeps: 17:00-01:00*3 . D
        note: These are not night shifts.
      - breaks: 17:00-01:15*3 . D

  - id: run-with-a-night
    about: Shifts in a row are limited if any of them is a night shift.
    source: Art. 5:8(6)
    for: e in employees, w in windows(max_run_with_night + 1)
    require: all(works(e, d) for d in w) implies not any(works(e, d, night_shifts) for d in w)
    message: "{e} works too many shifts in a row for a run with a night"
    examples:
      - keeps: D*6 N .
      - breaks: D*7 N
      - keeps: D*8 . N

  - id: late-nights
    about: Night shifts that end late are limited in any sixteen weeks.
    source: Art. 5:8(8)
    when: not more_nights_agreed
    for: e in employees, w in weeks_in_a_row(long_reference_weeks)
    require: late_nights(e, w) <= max_late_nights
    examples:
      - keeps: (N*3 .*4)*12
      - breaks: (N*3 .*4)*12 N

  - id: late-nights-pro-rata
    about: The plan should keep to its own share of those nights.
    source: Art. 5:8(8), pro rata
    when: not more_nights_agreed
    for: e in employees
    prefer: late_nights(e, period) <= ceil(max_late_nights * weeks_in_plan / long_reference_weeks)
    weight: pro_rata_weight
    examples:
      - keeps: (N*3 .*4)*3 .*7
      - breaks: (N*3 .*4)*3 N .*6

  - id: agreed-nights
    about: >
      Under a collective agreement, late nights are limited in 52 weeks, or else night hours in
      every two weeks of them.
    source: Art. 5:8(9)
    when: more_nights_agreed
    for: e in employees, last in [w.last for w in weeks]
    require: >
      late_nights(e, span(last - 7 * year_weeks + 1, last)) <= max_agreed_late_nights
      or night_hours(e, span(last - 13, last)) <= max_agreed_night_hours
    setting: {params: {more_nights_agreed: true}}
    examples:
      - keeps: (N*4 .*3)*35
      - breaks: (N*4 .*3)*34 N*5 . .
      - keeps: (N*3 .*4)*48 N*3 18:00-02:00 . . .
        note: 147 late nights, with 38 night hours in the last two weeks.
      - breaks: (N*3 .*4)*48 N*3 18:00-02:01 . . .

  # Standby

  - id: standby-free-days
    about: Enough days in any four weeks have no standby.
    source: Art. 5:9(2)(a)
    for: >
      e in employees if any(r.employee == e for r in standby), w in windows(standby_reference_days)
    require: count(not on_standby(e, d) for d in w) >= standby_free_days
    examples:
      - keeps: D*15
        setting:
          tables: {standby: [{employee: p1, days: 2027-03-01..2027-03-14, start: 18:00, length: 4h}]}
      - breaks: D*15
        setting:
          tables: {standby: [{employee: p1, days: 2027-03-01..2027-03-15, start: 18:00, length: 4h}]}

  - id: standby-around-nights
    about: There is no standby shortly before or after a night shift.
    source: Art. 5:9(3)
    for: r in standby, d in days if abs(d - r.day) <= 2 + r.length / 24h
    require: >
      count(too_near(r, d, s) for w in duties(r.employee, d) for s in w.shifts
      if s in night_shifts) == 0
    setting: {tables: {standby: [{employee: p1, day: 2027-03-02, start: 20:00, length: 15h}]}}
    examples:
      - keeps: N . N
      - breaks: 22:00-06:01 . .
      - breaks: . . 21:59-06:00

  - id: standby-for-adults-only
    about: Young workers have no standby.
    source: Art. 5:9(1)
    for: r in standby
    require: not young(r.employee, r.day)
    setting: {tables: {standby: [{employee: p1, day: 2027-03-01, start: 18:00, length: 4h}]}}
    examples:
      - keeps: D
        setting: {employee: {born: 2009-03-01}}
      - breaks: D
        setting: {employee: {born: 2009-03-02}}

  # Young workers

  - id: young-shift-hours
    about: A young worker's shift is limited.
    source: Art. 5:7(1)(a)
    for: e in employees, d in period if young(e, d)
    require: hours(e, d) <= young_max_shift
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: 08:00-17:00
      - breaks: 08:00-17:01

  - id: young-weekly-hours
    about: A young worker's week is limited.
    source: Art. 5:7(1)(b)
    for: e in employees, w in weeks if young(e, w.first)
    require: counted_hours(e, w) <= young_max_week
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: 08:00-17:00*5 . .
      - breaks: 08:00-17:00*5 08:00-08:01 .

  - id: young-average-week
    about: A young worker's average week is limited in any four weeks.
    source: Art. 5:7(1)(c)
    for: e in employees, w in weeks_in_a_row(short_reference_weeks) if young(e, w.last)
    require: counted_hours(e, w) <= young_max_average * short_reference_weeks
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: (D*5 . .)*4
      - breaks: (D*5 . .)*3 D*4 09:00-17:01 . .

  - id: young-daily-rest
    about: A young worker's daily rest is longer, and covers the night.
    source: Art. 5:3(1)
    for: e in employees, d in days if young(e, d)
    require: rest_after(e, d) >= young_daily_rest and not works(e, d, shifts_closed_to_young)
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: E 15:00-23:00 11:00-19:00
      - breaks: 15:00-23:00 10:59-19:00
      - breaks: 15:00-23:01
      - breaks: 05:59-14:00

  - id: young-weekly-rest
    about: A young worker always has the weekly rest, never the fortnightly one.
    source: Art. 5:5(1)
    for: e in employees, d in days if young(e, d)
    require: has_weekly_rest(e, d)
    setting: {employee: {born: 2010-01-01}}
    examples:
      - keeps: D*5 13:00-21:00 . D
      - breaks: D*5 13:00-21:01 . D

  # Pregnancy, and the months after the birth

  - id: maternity-shifts
    about: Her shifts are shorter, and are not night shifts.
    source: Art. 4:5(4)-(5), 4:7
    for: e in employees, d in period if maternity(e, d)
    require: hours(e, d) <= maternity_max_shift and not works(e, d, night_shifts)
    setting: {employee: {pregnant_from: 2026-01-01, childbirth: 2026-08-31}}
    examples:
      - keeps: 08:00-18:00 N
        note: The first day is the last of the 26 weeks.
      - breaks: 08:00-18:01
      - breaks: N

  - id: maternity-short-average
    about: Her average week is lower in any four weeks.
    source: Art. 4:5(4), 4:7
    for: e in employees, w in weeks_in_a_row(short_reference_weeks) if maternity(e, w.first)
    require: counted_hours(e, w) <= maternity_max_short_average * short_reference_weeks
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: (08:00-18:00*5 . .)*4
      - breaks: (08:00-18:00*5 . .)*3 08:00-18:00*5 08:00-08:01 .

  - id: maternity-long-average
    about: Her average week is lower in any sixteen weeks.
    source: Art. 4:5(4), 4:7
    for: e in employees, w in weeks_in_a_row(long_reference_weeks) if maternity(e, w.first)
    require: counted_hours(e, w) <= maternity_max_long_average * long_reference_weeks
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: (08:00-17:00*5 . .)*16
      - breaks: (08:00-17:00*5 . .)*15 08:00-17:00*5 08:00-08:01 .

  - id: maternity-long-average-pro-rata
    about: The plan should keep to her long average by itself.
    source: Art. 4:5(4), pro rata
    for: e in employees if maternity(e, period.first)
    prefer: counted_hours(e, period) <= maternity_max_long_average * weeks_in_plan
    weight: pro_rata_weight
    setting: {employee: {pregnant_from: 2027-01-01}}
    examples:
      - keeps: 08:00-17:00*5 . .
      - breaks: 08:00-17:00*5 08:00-08:01 .

  - id: off-around-birth
    about: She does not work in the weeks before and after the birth.
    source: Art. 4:6
    for: >
      e in employees if given(e.childbirth), d in period
      if e.childbirth - days_off_before_birth <= d <= e.childbirth + days_off_after_birth
    require: off(e, d)
    setting: {employee: {childbirth: 2027-03-30}}
    examples:
      - keeps: D .*71 D
      - breaks: . D
      - breaks: .*71 D

retired:
  ending_later_than(d, s, length): "[t for t in shifts if ends(d, t) - starts(d, s) > length]"
  ending_too_late(x, d, s): >
    [t for t in shifts if ends(x, t) + weekly_rest > starts(d, s) + 7 * 24h]
