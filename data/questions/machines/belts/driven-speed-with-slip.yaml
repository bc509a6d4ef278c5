title: Speed of a driven pulley with slip
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  driver: {from: 200, to: 300, step: 25, unit: mm}
  driven: {from: 450, to: 700, step: 50, unit: mm}
  speed: {from: 720, to: 1440, step: 120, unit: rpm}
  slip: {from: 3, to: 5, step: 0.5, unit: '%'}
let:
  output: {formula: speed*driver/driven*(1 - slip), unit: rpm}
text: A pulley of diameter {{ driver }} rotates at {{ speed }} and drives one of diameter {{ driven }} by a thin flat belt.
  The total slip is {{ slip }}.
ask:
  output:
    prompt: The speed of the driven pulley
    unit: rpm
    decimals: 0
    tolerance: 0.5 %
    slips:
    - {value: speed*driver/driven*(1 + slip), why: 'This adds the slip; slip lowers the driven speed, so the factor is $1 - s$.'}
    - {value: speed*driven/driver*(1 - slip), why: 'The ratio of the diameters is inverted; the larger pulley must run slower.'}
    - {value: speed*(driver/driven)^2*(1 - slip), why: 'The speeds are inversely proportional to the diameters, not to their squares.'}
    - {value: speed*(driver/driven - slip), why: 'The slip is a fraction of the speed, not a deduction from the ratio.'}
    - {value: speed*(1 - slip), why: The ratio of the diameters was left out.}
solution: |
  The rim speed of the driven pulley is less than that of the driver by the slip $s$, so $\pi d_2 N_2 = \pi d_1 N_1(1 - s)$:

  $$N_2 = N_1\frac{d_1}{d_2}(1 - s) = {{ speed|num }} \times \frac{ {{ driver|num }} }{ {{ driven|num }} } \times (1 - {{ slip|si }}) = {{ output }}$$
examples:
- source: Bisection on the two rim speeds.
  givens: {driver: 200 mm, driven: 450 mm, speed: 720 rpm, slip: 3 %}
  answers: {output: 310.4 rpm}
