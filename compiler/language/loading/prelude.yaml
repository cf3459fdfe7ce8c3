# The fields and tables that every instance has, and so every rule file sees.
shiftspec: 1

fields:
  employee:
    roles: {type: list of role, default: [], about: The roles that the employee may work in.}
    locations:
      {type: list of text, default: [], about: Where the employee may work; anywhere if empty.}
    joins: {type: day, optional: true, about: The first day employed.}
    leaves: {type: day, optional: true, about: The last day employed.}
    contract:
      {type: text, default: "", may_be_idle: true, about: The name of the employee's contract.}

tables:
  demand:
    day: day
    shift: {type: shift, optional: true}
    shifts: {type: list of shift, default: [], about: All the shifts that it names.}
    location: {type: text, optional: true}
    role: {type: role, optional: true}
    at: {type: instant, optional: true, about: The start of a slice of demand by time of day.}
    length: {type: duration, optional: true, about: The length of that slice.}
    part_from: {type: instant, optional: true, about: The start of a piece of a shift handed over.}
    share: {type: number, optional: true, about: That piece's share of the shift.}
    min: {type: int, default: 0}
    max: {type: int, optional: true}
    ideal: {type: int, optional: true}
    under_weight: {type: number, optional: true, about: The cost of each person below min.}
    over_weight: {type: number, optional: true, about: The cost of each person above max.}
    ideal_weight: {type: number, optional: true, about: The cost of each person below ideal.}
    hard: {type: bool, optional: true, about: Whether min and max must be kept.}
  requests:
    employee: employee
    day: day
    shift: {type: shift, optional: true, about: Any shift when left out.}
    shifts: {type: list of shift, default: [], about: All the shifts that it names.}
    location: {type: text, optional: true}
    want: {type: bool, about: "True to work it, false to have it off."}
    weight: {type: number, optional: true}
  days_off:
    employee: employee
    day: day
  fixed:
    employee: employee
    day: day
    shift: shift
    shifts: {type: list of shift, default: [], about: All the shifts that it names.}
    location: {type: text, optional: true}
    role: {type: role, optional: true}
  absences:
    employee: employee
    day: day
    kind: {type: absence, may_be_idle: true}
  unavailable:
    employee: employee
    day: day
    start: instant
    end: instant
