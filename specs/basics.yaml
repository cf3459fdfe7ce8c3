shiftspec: 1
title: The basics of any roster
about: >
  Gives the instance's own tables their meaning: demand, requests, days off, fixed assignments,
  absences and unavailability. It holds no law. Missing cover is a heavy penalty unless it is made
  hard, so that a short-staffed workplace gets a plan with its gaps listed.
may_be_idle: true

params:
  hard_cover:
    about: Whether the min and max of demand must be kept. A row's own 'hard' comes first.
    value: false
  under_cover_weight:
    about: The cost of each person missing from a shift, or from an hour of demand by time of day.
    type: number
    value: 1000
  over_cover_weight:
    about: The cost of each person above the max of demand.
    type: number
    value: 100
  ideal_cover_weight:
    about: The cost of each person below the ideal of demand.
    type: number
    value: 10
  only_demanded_shifts:
    about: >
      Whether work that no demand asks for, as on a day when the workplace is closed, counts as
      being above a max of 0. Otherwise it is free, and may be planned to fill someone's hours.
    value: false
  spread_shortfall:
    about: >
      Whether a gap in cover costs more the emptier it leaves a shift. Otherwise a shift with nobody
      costs no more than the same gaps shared out.
    value: false
  request_weight:
    about: The cost of refusing a request that has no weight of its own.
    type: number
    value: 10
  night_into_absence:
    about: >
      How far a shift may run into a day of absence that follows it. The default lets a night end
      that morning, and 0h keeps the whole day free.
    value: 12h
  change_weight:
    about: >
      The cost of each day on which someone's duty differs from the published roster. It outweighs
      ordinary preferences, while a chain of up to four changes is cheaper than a gap in cover.
    type: number
    value: 200

define:
  # A row of demand or of requests that names no shift means any shift.
  named_shifts(r): r.shifts if len(r.shifts) > 0 else [s for s in shifts if not s.standby]
  shifts_asked(r): >
    [s for s in named_shifts(r) if s.location == r.location] if given(r.location)
    else named_shifts(r)
  takes_any_work(r): len(r.shifts) == 0 and not given(r.location)
  on_shift(e, r): works(e, r.day) if takes_any_work(r) else works(e, r.day, shifts_asked(r))
  in_role(e, r): works(e, r.day, shifts_asked(r), r.role)
  present_anywhere(e, r): at_work(e, r.at, r.role) if given(r.role) else at_work(e, r.at)
  present(e, r): >
    present_anywhere(e, r) if not given(r.location)
    else at_work(e, r.at, r.role, shifts_asked(r)) if given(r.role)
    else at_work(e, r.at, shifts_asked(r))
  covers(e, r): >
    present(e, r) if given(r.at) else in_role(e, r) if given(r.role) else on_shift(e, r)
  staffed(r): count(covers(e, r) for e in employees)

  is_hard(r): r.hard if given(r.hard) else hard_cover
  # Demand by time of day is charged by the hour, however it is sliced.
  size(r): r.length / 1h if given(r.length) else r.share if given(r.share) else 1

  under_weight_of(r): size(r) * (r.under_weight if given(r.under_weight) else under_cover_weight)
  # Eight head counts, from 1 to just below the min.
  shortfall_levels(r): "[1 + floor((r.min - 1) * eighth / 8) for eighth in range(8)]"

  # A max on a role alone is no call for anyone.
  calls_for_staff(r): r.min > 0 or given(r.ideal) or not given(r.role)
  is_there(s, r): not given(r.location) or s.location == r.location
  days_asked_by_name(s): >
    [r.day for r in demand if calls_for_staff(r) and not given(r.at)
    and (len(r.shifts) == 0 or s in r.shifts) and is_there(s, r)]
  days_asked_by_time(s): >
    [d for r in demand if s.timed and given(r.at) and calls_for_staff(r) and is_there(s, r)
    for d in span(r.day - 1 - ceil(s.length / 24h), r.day + 1) if starts(d, s) <= r.at < ends(d, s)]
  # A shift that demand never asks for, such as an office day, may be worked on any open day.
  never_demanded(s): len(days_asked_by_name(s)) + len(days_asked_by_time(s)) == 0
  day_has_demand(d): d in [r.day for r in demand if r.min > 0 or given(r.ideal)]
  undemanded_shifts(d): >
    [s for s in shifts if d not in days_asked_by_name(s) and d not in days_asked_by_time(s)
    and not (never_demanded(s) and day_has_demand(d))]

  timed_work: "[s for s in shifts if s.timed and not s.standby]"
  passes_midnight: any(s.end <= s.start or s.length + s.break >= 24h for s in timed_work)

  shifts_on_standby: "[s for s in shifts if s.standby]"
  # How many days a shift can run too far into, with an hour to spare for a clock change.
  free_overrun(s): 0h if s.standby else night_into_absence
  days_overrun: >
    max(ceil((ends(period.first, s) - period.first.end - free_overrun(s) + 1h) / 24h)
    if s.timed else 0 for s in shifts)

rules:
  - id: cover-minimum
    about: Each row of demand should get its least number of people.
    for: r in demand if r.min > 0 and not is_hard(r)
    prefer: staffed(r) >= r.min
    weight: under_weight_of(r)
    setting: {demand: [{shift: E, min: 2}]}
    examples:
      - keeps: {ann: E, bob: E}
      - breaks: {ann: E, bob: L}
        penalty: 1000
      - breaks: {ann: E, bob: .}
        note: Demand by time of day is charged by the hour.
        setting: {demand: [{start: 12:00, end: 16:00, min: 1}]}
        penalty: 2000
      - breaks: {ann: E, bob: E}
        note: Only work in the role counts, at the row's own weight.
        setting:
          employee: {roles: [lead]}
          demand: [{shift: E, role: lead, min: 1, under_weight: 7}]
        penalty: 7
      - breaks: {ann: E, bob: N}
        note: The people on any of a row's shifts count together.
        setting: {demand: [{shift: [E, L], min: 2}]}
        penalty: 1000
      - exempt: {ann: ., bob: .}
        setting: {params: {hard_cover: true}}

  - id: shortfall-shared-out
    about: >
      With 'spread_shortfall', the emptier a shift is left, the more each missing person costs: up to
      four fifths more for the last one.
    for: r in demand if spread_shortfall and r.min > 0 and not is_hard(r)
    minimize: sum(max(level - staffed(r), 0) for level in shortfall_levels(r))
    weight: under_weight_of(r) / 10
    message: far fewer people than the demand wants
    setting: {params: {spread_shortfall: true}, demand: [{shift: E, min: 3}]}
    examples:
      - keeps: {ann: E, bob: E}
      - breaks: {ann: E, bob: .}
        penalty: 400
      - breaks: {ann: ., bob: .}
        penalty: 1200
      - exempt: {ann: ., bob: .}
        setting: {params: {spread_shortfall: false}}

  - id: no-undemanded-shifts
    about: >
      With 'only_demanded_shifts', nobody works a shift on a day when no demand asks for it, unless
      it is fixed. A shift that demand never asks for may be worked on any day that wants staff.
    for: >
      d in period if only_demanded_shifts and len(demand) > 0 and len(undemanded_shifts(d)) > 0,
      e in employees if e not in [r.employee for r in fixed if r.day == d]
    prefer: not works(e, d, undemanded_shifts(d))
    weight: over_cover_weight
    message: no demand asks for this shift on this day
    setting:
      params: {only_demanded_shifts: true}
      demand: [{shift: E, days: Mon-Tue, min: 1}, {shift: L, days: Mon, min: 1}]
    examples:
      - keeps: L D .
      - breaks: E L D
        penalty: 200
      - keeps: N . .
        note: A night is asked for by the hours that it covers on the next day.
        setting: {demand: [{days: Tue, start: 00:00, end: 04:00, min: 1}]}
      - exempt: . . E
        setting: {params: {only_demanded_shifts: false}}

  - id: cover-maximum
    about: No row of demand should get more than its greatest number of people.
    for: r in demand if given(r.max) and not is_hard(r)
    prefer: staffed(r) <= r.max
    weight: size(r) * (r.over_weight if given(r.over_weight) else over_cover_weight)
    setting: {demand: [{shift: E, max: 1}]}
    examples:
      - keeps: {ann: E, bob: L}
      - breaks: {ann: E, bob: E}
        penalty: 100

  - id: cover-ideal
    about: Each row of demand should get its ideal number of people. A surplus is free.
    for: r in demand if given(r.ideal)
    prefer: staffed(r) >= r.ideal
    weight: size(r) * (r.ideal_weight if given(r.ideal_weight) else ideal_cover_weight)
    setting: {demand: [{shift: E, ideal: 2}]}
    examples:
      - keeps: {ann: E E, bob: E E, cy: . E}
      - breaks: {ann: E, bob: .}
        penalty: 10

  - id: hard-cover-minimum
    about: Hard demand gets its least number of people.
    for: r in demand if r.min > 0 and is_hard(r)
    require: staffed(r) >= r.min
    setting: {demand: [{shift: E, min: 2, hard: true}]}
    examples:
      - keeps: {ann: E, bob: E}
      - breaks: {ann: E, bob: .}
      - breaks: .
        setting: {params: {hard_cover: true}, demand: [{shift: E, min: 1}]}
      - exempt: .
        setting: {demand: [{shift: E, min: 1}]}

  - id: hard-cover-maximum
    about: Hard demand gets no more than its greatest number of people.
    for: r in demand if given(r.max) and is_hard(r)
    require: staffed(r) <= r.max
    setting: {demand: [{shift: E, max: 1, hard: true}]}
    examples:
      - keeps: {ann: E, bob: L}
      - breaks: {ann: E, bob: E}

  - id: requested-on
    about: Someone who asks for a shift, or for work on a day, should get it.
    for: r in requests if r.want
    prefer: on_shift(r.employee, r)
    weight: r.weight if given(r.weight) else request_weight
    setting: {requests: [{employee: p1, day: Tue, shift: E, want: true}]}
    examples:
      - keeps: . E
      - breaks: E L
        penalty: 10

  - id: requested-off
    about: Someone who asks to be spared a shift, or a day, should be.
    for: r in requests if not r.want
    prefer: not on_shift(r.employee, r)
    weight: r.weight if given(r.weight) else request_weight
    setting: {requests: [{employee: p1, day: Tue, want: false, weight: 3}]}
    examples:
      - keeps: E .
      - breaks: . L
        penalty: 3

  - id: fixed-days-off
    about: Nobody starts a shift on a day that is fixed as off.
    for: r in days_off
    require: off(r.employee, r.day)
    setting: {days_off: [{employee: p1, day: Tue}]}
    examples:
      - keeps: N .
        note: A night belongs to the day on which it starts.
      - breaks: . E

  - id: fixed-assignments
    about: A fixed assignment is worked whole, in its role if it names one. An absence overrides it.
    for: r in fixed if not absent(r.employee, r.day)
    require: in_role(r.employee, r) if given(r.role) else on_shift(r.employee, r)
    setting: {fixed: [{employee: p1, day: Mon, shift: E}]}
    examples:
      - keeps: E
      - breaks: L
      - keeps: leave
      - breaks: E
        setting:
          employee: {roles: [lead]}
          fixed: [{employee: p1, day: Mon, shift: E, role: lead}]

  - id: off-while-absent
    about: Nobody starts a shift while on leave or otherwise absent.
    for: r in absences
    require: off(r.employee, r.day)
    message: a shift on a day of absence; for part of a day, give the absence a start and an end
    setting: {absences: [{employee: p1, day: Tue, kind: leave}]}
    examples:
      - keeps: E leave
      - breaks: E E

  - id: no-duty-into-absence
    about: >
      No standby runs on into a day of absence, and no shift does for longer than
      'night_into_absence'.
    for: >
      e in employees if len(absence_kinds) > 0, d in days, begun in span(d - days_overrun, d - 1)
      if begun in period and absent(e, d) and not (d - 1 in period and absent(e, d - 1))
    require: >
      overrun(e, begun) <= d.start - begun.end + night_into_absence
      and overrun(e, begun, shifts_on_standby) <= d.start - begun.end
    message: the duty of {begun} runs on into this absence
    examples:
      - keeps: 20:00-12:00 leave
      - breaks: 20:00-13:00 leave leave
        amount: 1h
      - breaks: N leave
        setting: {params: {night_into_absence: 0h}}
        amount: 6h

  - id: off-while-unavailable
    about: >
      No work or standby falls within a time at which the employee is unavailable, or absent for
      part of a day.
    for: r in unavailable
    require: >
      hours(r.employee, between(r.start, r.end)) <= 0h and
      (len(shifts_on_standby) > 0 implies standby(r.employee, between(r.start, r.end)) <= 0h)
    setting: {unavailable: [{employee: p1, days: Tue, start: 05:00, end: 14:00}]}
    examples:
      - keeps: . L
      - breaks: . D
        amount: 5h
      - breaks: N .
        amount: 1h

  - id: qualified-for-role
    about: People work only in the roles that they have.
    for: role in roles, e in employees if role not in e.roles, d in period
    require: not works(e, d, shifts, role)
    setting: {employees: {ann: {roles: [lead]}}}
    examples:
      - keeps: {ann: E/lead, bob: E}
      - breaks: {ann: E, bob: E/lead}

  - id: works-at-own-locations
    about: Someone who lists their locations works at no other.
    for: e in employees, d in period if len(e.locations) > 0
    require: >
      not works(e, d, [s for s in shifts if s.location != "" and s.location not in e.locations])
    message: this location is not among those of {e}
    setting:
      employee: {locations: [North]}
      shifts: {E: {location: North}, L: {location: South}}
    examples:
      - keeps: E N
      - breaks: E L

  - id: not-before-joining
    about: Nobody works before their first day.
    for: e in employees if given(e.joins), d in period if d < e.joins
    require: off(e, d)
    setting: {employee: {joins: 2027-03-02}}
    examples:
      - keeps: . E
      - breaks: E E

  - id: not-after-leaving
    about: Nobody works after their last day.
    for: e in employees if given(e.leaves), d in period if d > e.leaves
    require: off(e, d)
    setting: {employee: {leaves: 2027-03-01}}
    examples:
      - keeps: E .
      - breaks: E E

  - id: no-overlapping-shifts
    about: A shift that passes midnight ends before the next one starts.
    for: e in employees, d in days if d < days.last and passes_midnight
    require: rest_after(e, d, timed_work) >= 0h
    message: "{e} starts a shift before the work of {d} is over"
    examples:
      - keeps: C 08:00-16:00
      - breaks: C 07:59-16:00
      - breaks: N | 05:00-13:00

  - id: keep-published-roster
    about: A new plan differs from the published one on as few days as it can.
    for: e in employees, d in period
    prefer: not changed(e, d)
    weight: change_weight
    setting: {published: E L .}
    examples:
      - keeps: E L .
      - breaks: E E L
        penalty: 400

retired:
  reached(d, s): >
    [later for later in span(d + 1, d + 2 + ceil(s.length / 24h)) if later.start < ends(d, s)]
  run_into(d, s, later): "[t for t in shifts if t.timed and starts(later, t) < ends(d, s)]"
