title: The day of the week some years later
exams: [gate]
difficulty: medium
level: multi-step
givens:
  year: {from: 2001, to: 2040, step: 1, exact: true}
  gap: {from: 5, to: 15, step: 1, exact: true}
  days: {of: [[Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]], exact: true}
let:
  later: year + gap
  leaps: later // 4 - year // 4
  moved: gap + leaps
  shift: moved % 7
  at: (year + year // 4) % 7
  start: days[at]
  answer: days[(at + shift) % 7]
  plain: days[(at + gap) % 7]
  more: days[(at + shift + 1) % 7]
  fewer: days[(at + shift + 6) % 7]
  back: days[(at + 7 - shift) % 7]
  double: days[(at + shift + leaps) % 7]
text: In the year {{ year }}, 15 August falls on a {{ start }}.
pools:
  - prompt: On which day of the week does 15 August {{ later }} fall?
    right:
      - text: '{{ answer }}'
    wrong:
      - text: '{{ plain }}'
        why: That ignores the leap days.
      - text: '{{ more }}'
        why: That counts one leap day too many.
      - text: '{{ fewer }}'
        why: That counts one leap day too few.
      - text: '{{ back }}'
        why: The weekday moves forwards from year to year, not backwards.
      - text: '{{ double }}'
        why: A leap year moves the weekday by two days in all, not by three.
solution: |
  A year of 365 days is one day more than 52 weeks, and each 29 February adds another. The two dates
  are {{ gap }} years apart, and the number of leap days between them is {{ leaps }}. The weekday moves on by
  ${{ gap }} + {{ leaps }} = {{ moved }}$ days, which leaves {{ shift }} after whole weeks. So the day is {{ answer }}.
