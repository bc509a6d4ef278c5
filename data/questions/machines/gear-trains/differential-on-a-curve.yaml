title: Wheel speeds through a differential
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  speed: {from: 800, to: 1600, step: 100, unit: rpm}
  ratio:
    of: [4, 4.5, 5]
  track:
    of: [1.3, 1.4, 1.5]
    unit: m
  radius:
    of: [5, 6, 7, 8]
    unit: m
let:
  cage: {formula: speed / ratio, unit: rpm}
  outer: {formula: cage * (1 + track / (2 * radius)), unit: rpm}
text: 'A car takes the turn shown, with its propeller shaft turning at {{ speed }}. The final drive ahead of the differential reduces
  the speed in the ratio {{ ratio }} : 1. The wheels do not slip.'
figure: machines.drives.axle_on_curve
ask:
  outer:
    prompt: The speed of the outer driving wheel
    unit: rpm
    slips:
      - {value: 2 * cage - outer, why: That is the inner wheel.}
      - {value: cage, why: That is the speed of the crown wheel.}
      - {value: cage * (1 + track / radius), why: Each wheel is half the track from the middle.}
      - {value: outer / 2, why: 'The crown wheel''s speed is the mean of the wheel speeds, not their sum.'}
      - {value: 2 * outer, why: Twice the crown wheel's speed is the sum for both wheels.}
solution: |
  The crown wheel turns at the mean speed of the two road wheels:

  $$N_c = \frac{ {{ speed }} }{ {{ ratio }} } = {{ cage }}$$
  ---
  Each wheel's speed is in proportion to the radius of its path:

  $$N_o = {{ cage }}  \times \left(1 + \frac{ {{ track }} }{2 \times {{ radius }} }\right) = {{ outer }}$$
examples:
  - source: The epicyclic relation and the rolling condition solved as a linear system.
    givens: {speed: 1300 rpm, ratio: 4, track: 1.4 m, radius: 5 m}
    answers: {outer: 370.5 rpm}
