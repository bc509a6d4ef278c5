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
  leap_years: 4 * (year // 4) + [4, 8, 12, 16]
  weeks: moved // 7
text: In the year {{ year }}, 15 August falls on a {{ start }}.
pools:
  - prompt: On which day of the week does 15 August {{ later }} fall?
    right:
      - text: '{{ answer }}'
    wrong:
      - text: '{{ plain }}'
        why: This moves one day for each year and ignores the leap days.
      - text: '{{ more }}'
        why: This counts one leap day too many; only a 29 February that lies between the two dates counts.
      - text: '{{ fewer }}'
        why: This misses one of the leap days that lie between the two dates.
      - text: '{{ back }}'
        why: The weekday moves forwards from year to year, not backwards.
      - text: '{{ double }}'
        why: A leap year moves the weekday by two days in all, not by three.
solution: |
  An ordinary year has $365 = 52 \times 7 + 1$ days, so it advances the day of the week by 1 (one odd day). Each
  29 February advances it by 1 more.

  The two dates are ${{ later }} - {{ year }} = {{ gap }}$ years apart. Between them, 29 February occurs in
  {% for leap in leap_years %}{% if leap <= later %}{% if not loop.first %},
  {% endif %}{{ leap }}{% endif %}{% endfor %}. The total advance is ${{ gap }} + {{ leaps }} = {{ moved }}$
  days.{% if weeks > 0 %} Removing complete weeks leaves
  ${{ moved }} - {{ weeks }} \times 7 = {{ shift }}$.{% endif %}

  {% if shift == 0 %}The day of the week is unchanged, so it is{% else %}Counting {{ shift }}
  day{% if shift > 1 %}s{% endif %} forward from {{ start }} gives{% endif %} {{ answer }}.
