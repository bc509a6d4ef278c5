title: Mould speed in true centrifugal casting
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  diameter: {from: 150, to: 600, step: 25, unit: mm}
  factor: {from: 55, to: 85, step: 2.5}
let:
  speed: {formula: sqrt(2 * factor * g / diameter), unit: rpm}
text: >
  A pipe of outside diameter {{ diameter }} is made by horizontal true centrifugal casting. The G-factor at its outer surface is to be {{ factor }}. Take
  $g = 9.81$ m/s².
ask:
  speed:
    prompt: The speed of the mould
    unit: rpm
    decimals: 0
    slips:
      - {value: speed / sqrt(2), why: 'The acceleration is $\omega^2$ times the radius, not the diameter.'}
      - {value: speed / sqrt(9.81), why: 'The G-factor is a multiple of $g$, which has been left out.'}
      - {value: speed * 2, why: 'One revolution is $2\pi$ radians, not $\pi$.'}
      - {value: speed * sqrt(2), why: The diameter has been halved twice.}
      - {value: speed * pi / 30, why: 'That is the angular speed in rad/s, not converted to rpm.'}
solution: |
  The G-factor is the centripetal acceleration divided by $g$, so $G = \omega^2 D/(2g)$. With $\omega = \pi N/30$,

  $$N = \frac{30}{\pi}\sqrt{\frac{2Gg}{D} } = \frac{30}{\pi}\sqrt{\frac{2 \times {{ factor }} \times 9.81}{ {{ diameter|num('m') }} }} = {{ speed }}$$
examples:
  - source: Root search on the rim speed squared over the radius.
    givens: {diameter: 300 mm, factor: 65}
    answers: {speed: 622.6112 rpm}
