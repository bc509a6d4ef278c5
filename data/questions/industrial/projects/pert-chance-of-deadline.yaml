title: Chance of meeting a deadline by PERT
exams: [gate, ese, rpsc]
difficulty: hard
level: multi-step
family: pert-chance
givens:
  tail_events: {of: [[1, 1, 2, 2, 3, 4, 5]]}
  head_events: {of: [[2, 3, 4, 5, 5, 6, 6]]}
  likely: {from: 5, to: 14, step: 1, unit: day, length: 7, exact: true}
  # These two keep every expected time whole: it is the likely time plus the skew.
  gain: {of: [1, 2, 3, 3], unit: day, length: 7, exact: true}
  skew: {of: [0, 1], unit: day, length: 7, exact: true}
  optimistic: {formula: likely - gain, unit: day, exact: true}
  pessimistic: {formula: likely + gain + 6 * skew, unit: day, exact: true}
  means: {formula: likely + skew, unit: day, exact: true}
  margin: {of: [1, 2, 3, 4], unit: day, exact: true}
  deadline:
    formula: margin + max(means[0] + means[2] + means[5], means[0] + means[3] + means[6], means[1] + means[4] + means[6])
    unit: day
    exact: true
solver: industrial.projects.pert
let:
  late_by: deadline - duration
  z_below: floor(5 * z) / 5
  z_above: z_below + 0.2
  area_below: round_to((1 + erf(z_below / sqrt(2))) / 2, 0.001)
  area_above: round_to((1 + erf(z_above / sqrt(2))) / 2, 0.001)
require: [0.3 < z < 1.55, 'duration - sorted(path_lengths)[1] > 2.5 day']
figure: industrial.projects.six_events
text: |
  The activities of the PERT network shown have these time estimates, in days.

  | Activity | A | B | C | D | E | F | G |
  |---|---|---|---|---|---|---|---|
  | Optimistic |{% for x in optimistic %} {{ x|num }} |{% endfor %}
  | Most likely |{% for x in likely %} {{ x|num }} |{% endfor %}
  | Pessimistic |{% for x in pessimistic %} {{ x|num }} |{% endfor %}

  Activity times are independent. Take the project time to be that of the critical path[[probability: , and normally distributed]].
  {% if asked(probability) %}Interpolate the standard normal distribution function $\Phi$ from this table.

  | $z$ | 0.2 | 0.4 | 0.6 | 0.8 | 1.0 | 1.2 | 1.4 | 1.6 |
  |---|---|---|---|---|---|---|---|---|
  | $\Phi(z)$ | 0.579 | 0.655 | 0.726 | 0.788 | 0.841 | 0.885 | 0.919 | 0.945 |{% endif %}
ask:
  duration: {prompt: The expected duration of the project, unit: day, tolerance: exact, marks: 5}
  critical_events: {prompt: The sequence of events on the critical path, choices: paths}
  deviation:
    prompt: The standard deviation of the project time
    unit: day
    decimals: 2
    tolerance: 0.02
    marks: 4
    follows: sqrt([variances[0] + variances[2] + variances[5], variances[0] + variances[3] + variances[6], variances[1] + variances[4] + variances[6]][index(paths, critical_events)])
    slips:
      - {value: sum(sqrt(critical_variances)), why: 'Variances add along a path; standard deviations do not.'}
      - {value: sqrt(sum(variances)), why: 'The variances of all seven activities were added, but only those on the critical path count.'}
      - {value: deviation^2 / (1 day), why: 'That is the variance, whose root is still to be taken.'}
      - {value: deviation / sqrt(3), why: 'The variances of the critical activities are added, not averaged.'}
  z:
    prompt: The standard normal variate for a deadline of {{ deadline|num }} days
    decimals: 2
    tolerance: 0.02
    follows: (deadline - duration) / deviation
  probability:
    prompt: The probability of completing the project within {{ deadline|num }} days
    decimals: 2
    tolerance: 0.01
    within: [0, 1]
    follows: (1 + erf(z / sqrt(2))) / 2
    slips:
      - {value: 1 - probability, why: 'That is the probability of missing the deadline.'}
      - {value: probability - 0.5, why: 'The half of the distribution below the mean was left out.'}
      - {value: (1 + erf(late_by / sum(sqrt(critical_variances)) / sqrt(2))) / 2, why: 'Variances add along a path; standard deviations do not.'}
      - {value: (1 + erf(z * (1 day) / deviation / sqrt(2))) / 2, why: 'The margin is divided by the standard deviation, not by the variance.'}
parts:
  - {prompt: Identify the critical path and calculate the expected duration of the project., asks: [duration, critical_events]}
  - {prompt: 'Determine the standard deviation of the project time. For a deadline of {{ deadline|num }} days, find the standard normal variate and the probability of completing the project in time.', asks: [deviation, z, probability]}
solution: |
  --- deviation probability
  From its optimistic, most likely and pessimistic times $a$, $m$ and $b$, an activity has the expected time
  $t_e = (a + 4m + b)/6$ and the variance $\sigma^2 = [(b - a)/6]^2$. For A,
  $t_e = ({{ optimistic[0]|num }} + 4 \times {{ likely[0]|num }} + {{ pessimistic[0]|num }})/6 = {{ expected[0]|num }}$ days and
  $\sigma^2 = [({{ pessimistic[0]|num }} - {{ optimistic[0]|num }})/6]^2 = {{ variances[0]|num }}$ day².

  | Activity | A | B | C | D | E | F | G |
  |---|---|---|---|---|---|---|---|
  | $t_e$ |{% for x in expected %} {{ x|num }} |{% endfor %}
  | $\sigma^2$ |{% for x in variances %} {{ x|num }} |{% endfor %}

  The paths A–C–F, A–D–G and B–E–G take {{ path_lengths|num }} days. The longest, through events {{ critical_events }},
  is critical, so the expected duration is {{ duration|num }} days.
  ---
  The variances of independent activities add along the critical path:

  $$\sigma = \sqrt{ {{ critical_variances[0]|num }} + {{ critical_variances[1]|num }} + {{ critical_variances[2]|num }} } = {{ deviation }}$$
  ---
  The deadline of {{ deadline|num }} days lies $z$ standard deviations above the mean:

  $$z = \frac{ {{ deadline|num }} - {{ duration|num }} }{ {{ deviation|num }} } = {{ z }}$$

  Interpolating in the table between $z = {{ z_below }}$ and ${{ z_above }}$,

  $$P = {{ area_below }} + \frac{ {{ z }} - {{ z_below }} }{0.2}({{ area_above }} - {{ area_below }}) \approx {{ probability|to('', 2) }}$$
examples:
  - source: The path A-D-G has means 7, 9, 8 and variances 1, 4, 1. The probability is from scipy.stats.norm.
    givens:
      optimistic: [4, 3, 3, 5, 5, 2, 5]
      likely: [7, 4, 5, 8, 6, 4, 8]
      pessimistic: [10, 5, 7, 17, 7, 6, 11]
      deadline: 26 day
    answers: {duration: 24 day, critical_events: [1, 2, 5, 6], deviation: 2.4495 day, z: 0.8165, probability: 0.79289}
