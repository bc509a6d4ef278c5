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
text: 'A car takes the turn shown, with its propeller shaft rotating at {{ speed }}. The final drive ahead of the differential reduces
  the speed in the ratio {{ ratio }} : 1. The wheels do not slip.'
figure: machines.drives.axle_on_curve
ask:
  outer:
    prompt: The speed of the outer driving wheel
    unit: rpm
    slips:
      - {value: 2 * cage - outer, why: 'That is the speed of the inner wheel, which runs on the smaller radius.'}
      - {value: cage, why: 'That is the speed of the crown wheel; on a curve the outer wheel runs faster than this.'}
      - {value: cage * (1 + track / radius), why: 'This adds the whole track to the mean radius; each wheel is only half the track from the middle.'}
      - {value: outer / 2, why: 'The crown wheel''s speed is the mean of the wheel speeds, not their sum.'}
      - {value: 2 * outer, why: Twice the crown wheel's speed is the sum for both wheels.}
solution: |
  The crown wheel rotates at the speed of the propeller shaft divided by the final drive ratio:

  $$N_c = \frac{ {{ speed|num }} }{ {{ ratio }} } = {{ cage }}$$
  ---
  In a differential this is the mean of the two wheel speeds, so it corresponds to the mean radius $R$ of the turn. The speed of each wheel is
  proportional to the radius of its path, which for the outer wheel is $R + b/2$, where $b$ is the track:

  $$N_o = N_c\,\frac{R + b/2}{R} = {{ cage|num }} \times \frac{ {{ radius|num }} + {{ track|num }}/2}{ {{ radius|num }} } = {{ outer }}$$
examples:
  - source: The epicyclic relation and the rolling condition solved as a linear system.
    givens: {speed: 1300 rpm, ratio: 4, track: 1.4 m, radius: 5 m}
    answers: {outer: 370.5 rpm}
