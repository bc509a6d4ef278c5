title: Efficiency and balance delay of an assembly line
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  station_times: {from: 36, to: 72, step: 2, unit: s, length: 5, distinct: true, exact: true}
solver: industrial.planning.line_balance
require: [balance_delay > 0.1]
text: |
  An assembly line has five workstations in series, with the times shown for one assembly. It runs
  at the minimum cycle time that these stations allow. Transfer times are negligible.

  | Station | 1 | 2 | 3 | 4 | 5 |
  |---|---|---|---|---|---|
  | Time (s) |{% for x in station_times %} {{ x|num }} |{% endfor %}
ask:
  efficiency: {prompt: The efficiency of the line, unit: '%', decimals: 1, tolerance: 0.2}
  balance_delay:
    prompt: The balance delay of the line
    unit: '%'
    decimals: 1
    tolerance: 0.2
    marks: 1
    follows: 1 - efficiency
    slips:
      - {value: efficiency, why: 'That is the efficiency; the balance delay is the idle fraction.'}
      - {value: sum(idle) / work, why: 'The idle time is divided by the total station time $nT_c$, not by the work content.'}
      - {value: max(idle) / cycle, why: 'That is the idle fraction of the least loaded station alone.'}
      - {value: max(idle) / (5 * cycle), why: 'The idle times of all the stations count, not just the maximum.'}
      - value: 'smoothness / (5 * cycle)'
        why: 'The idle times are simply added; the root of the sum of their squares is the smoothness index.'
  smoothness: {prompt: The smoothness index of the line, unit: s, decimals: 1}
parts:
  - Calculate the line efficiency, the balance delay and the smoothness index.
solution: |
  The slowest station sets the cycle time, $T_c = {{ cycle }}$. The work content is
  $\sum t_i = {% for x in station_times %}{{ x|num }}{% if not loop.last %} + {% endif %}{% endfor %} = {{ work }}$.
  The efficiency is the fraction of the time of the $n$ stations that is spent working:

  $$\eta = \frac{\sum t_i}{nT_c} = \frac{ {{ work|num }} }{5 \times {{ cycle|num }} } = {{ efficiency }}$$
  ---
  The balance delay is the percentage of idle time: $100 - {{ efficiency|num }} = {{ balance_delay }}$.
  ---
  The smoothness index is the root of the sum of the squares of the idle times $T_c - t_i$:

  $$\sqrt{ {% for x in idle %}{{ x|num }}^2{% if not loop.last %} + {% endif %}{% endfor %} } = {{ smoothness }}$$
examples:
  - source: From the idle times. The stations idle for 20, 0, 10, 4 and 14 s, which is 48 s in 300 s, and the squares add to 712.
    givens: {station_times: [40 s, 60 s, 50 s, 56 s, 46 s]}
    answers: {efficiency: 84 %, balance_delay: 16 %, smoothness: 26.683 s}
