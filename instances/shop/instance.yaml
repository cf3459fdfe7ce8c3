# An invented grocery shop with a kiosk. Its staff are named after herbs and spices; none is a real person.
shiftspec: 1
title: The Example Street grocery
rules: [basics, ./house.yaml]

# 3 May is a bank holiday, with Sunday's opening hours.
period: {start: 2027-04-26, end: 2027-05-09}
timezone: Europe/London
holidays: {country: GB, subdivision: ENG}

locations: [Shop, Kiosk]

# Demand is by the hour, and the solver picks the times that fit it.
shifts:
  flex:
    start: 07:00..17:00
    length: 4h..8h
    end: 21:00
    step: 1h
    break: 30min over 6h
    except:
      Sun, holidays: {start: 10:00..12:00, end: 16:00}

absence_kinds:
  leave: {credit: 7h30min}

contracts:
  full-time: {weekly_hours: 37h30min}
  part-time: {weekly_hours: 24h}
  student: {weekly_hours: 14h}

employees:
  Basil:    {contract: full-time, keyholder: true, locations: [Shop]}
  Caraway:  {contract: full-time, keyholder: true}
  Chervil:  {contract: full-time, keyholder: true}
  Clove:    {contract: part-time, keyholder: true}
  Dill:     {contract: full-time}
  Fennel:   {contract: part-time}
  Marjoram: {contract: part-time}
  Saffron:  {contract: part-time}
  Sorrel:   {contract: student}
  Tarragon: {contract: student}
  Thyme:    {contract: full-time}

history:  # Thursday 22 to Sunday 25 April
  Basil:    7-15 7-15 7-15 .
  Caraway:  . 13-21 13-21 10-16
  Chervil:  13-21 . . .
  Clove:    . . 10-18 .
  Dill:     7-15 10-18 . .
  Fennel:   11-19 . 7-15 10-16
  Marjoram: 7-11 7-11 . .
  Saffron:  . 17-21 13-21 .
  Sorrel:   17-21 . 11-15 10-16
  Tarragon: . 17-21 10-18 .
  Thyme:    7-13 7-13 . .

# Every row applies, so a peak gives the whole number wanted at that time.
demand:
  - {location: Shop, days: Mon-Sat except holidays, start: 07:00, end: 21:00, min: 2, max: 5}
  - {location: Shop, days: Mon-Fri except holidays, start: 11:00, end: 15:00, min: 3}
  - {location: Shop, days: Mon-Fri except holidays, start: 17:00, end: 21:00, min: 3}
  - {location: Shop, days: Tue, start: 07:00, end: 11:00, min: 3}  # the delivery
  - {location: Shop, days: Sat, start: 10:00, end: 18:00, min: 3, ideal: 4}
  - {location: Shop, days: [Sun, holidays], start: 10:00, end: 16:00, min: 3, max: 3}
  - {location: Kiosk, days: Mon-Fri except holidays, start: 07:00, end: 13:00, min: 1, max: 1}
  - {location: Kiosk, days: Mon-Fri except holidays, start: 13:00, end: 21:00, max: 0}
  - {location: Kiosk, days: [weekends, holidays], start: 07:00, end: 21:00, max: 0}

absences:
  - {employee: Marjoram, days: 2027-05-05..2027-05-07, kind: leave}

unavailable:
  - {employee: Marjoram, days: Mon-Fri, start: 15:00, end: 24:00}
  - {employee: Sorrel, days: Mon-Fri, start: 07:00, end: 16:00}
  - {employee: Tarragon, days: Mon-Thu, start: 07:00, end: 16:00}

requests:
  - {employee: Basil, days: 2027-05-01..2027-05-03, want: false, weight: 20}
  - {employee: Dill, days: Wed, want: false}
  - {employee: Saffron, days: Sun, want: true, weight: 5}
