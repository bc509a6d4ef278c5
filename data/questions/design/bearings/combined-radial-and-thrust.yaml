title: Dynamic capacity under radial and thrust loads
exams: [gate, ese]
difficulty: medium
level: multi-step
family: bearing-life
givens:
  radial: {from: 3, to: 6, step: 0.5, unit: kN}
  thrust:
    of: [1.5, 2, 2.5]
    unit: kN
  speed:
    of: [600, 720, 960, 1440]
    unit: rpm
  life:
    of: [8000, 10000, 12000, 20000]
    unit: hour
let:
  ratio: thrust / radial
  load: {formula: 0.56 * radial + 1.5 * thrust, unit: kN}
  millions: speed * life / (2 * pi * 1000000)
  capacity: {formula: load * cbrt(millions), unit: kN}
require: [ratio > 0.36]
text: |-
  A ball bearing, with its inner ring rotating at {{ speed }}, carries a radial load $F_r$ = {{ radial }} and a thrust $F_a$ = {{ thrust }}. Its rating life is to be {{ life }}. The catalogue gives these factors.

  | $F_a/F_r$ | $X$ | $Y$ |
  |---|---|---|
  | up to 0.30 | 1 | 0 |
  | above 0.30 | 0.56 | 1.5 |
ask:
  capacity:
    prompt: The dynamic capacity required
    unit: kN
    slips:
      - {value: radial * cbrt(millions), why: 'That uses the first row and ignores the thrust, although $F_a/F_r$ exceeds 0.30.'}
      - {value: load * millions^0.3, why: The exponent 10/3 is for roller bearings.}
      - {value: (1.5 * radial + 0.56 * thrust) * cbrt(millions), why: The factors $X$ and $Y$ are interchanged.}
      - {value: (radial + 1.5 * thrust) * cbrt(millions), why: The factor $X$ falls to 0.56 in the second row.}
      - {value: capacity / cbrt(60), why: 'The speed is in rpm, so the life in hours must be multiplied by 60.'}
solution: |
  Here $F_a/F_r = {{ thrust|num }}/{{ radial|num }} = {{ ratio }}$, which exceeds 0.30, so the second row applies. The equivalent radial load is

  $$P = XF_r + YF_a = 0.56 \times {{ radial|num }} + 1.5 \times {{ thrust|num }} = {{ load }}$$
  ---
  For $L_h$ hours at $N$ rpm, the life in millions of revolutions is

  $$L = \frac{60NL_h}{10^6} = \frac{60 \times {{ speed|num }} \times {{ life|num }} }{10^6} = {{ millions }}$$
  ---
  For a ball bearing $L = (C/P)^3$, so the dynamic capacity is

  $$C = PL^{1/3} = {{ load|num }} \times {{ millions }}^{1/3} = {{ capacity }}$$
examples:
  - source: Root-finding on the life in seconds.
    givens: {radial: 4.5 kN, thrust: 2 kN, speed: 1440 rpm, life: 20000 hour}
    answers: {capacity: 66.24 kN}
