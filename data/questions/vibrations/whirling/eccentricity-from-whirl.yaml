title: Eccentricity from a measured whirl
exams: [gate, ese]
difficulty: easy
level: direct
family: single-rotor-whirl
givens:
  critical: {from: 1200, to: 2000, step: 100, unit: rpm}
  speed: {from: 2200, to: 3200, step: 200, unit: rpm}
  whirl: {from: 0.2, to: 0.6, step: 0.05, unit: mm}
let:
  ratio: speed / critical
  eccentricity: whirl * (1 - 1 / ratio^2)
require: [ratio > 1.25, ratio < 2]
text: >
  A light shaft with one disc has a critical speed of {{ critical }}. At {{ speed }} the centre of the shaft at the
  disc whirls in a circle of radius {{ whirl }}. Neglect damping and gravity.
ask:
  eccentricity:
    prompt: The eccentricity of the centre of mass of the disc
    unit: mm
    decimals: 3
    slips:
      - {value: whirl * (ratio^2 - 1), why: 'This uses $y = e/(r^2 - 1)$, with $r$ the speed ratio; the unbalanced force varies as the square of the speed, so $y = er^2/(r^2 - 1)$.'}
      - {value: whirl / (1 - 1 / ratio^2), why: The ratio of the deflection to the eccentricity is inverted.}
      - {value: whirl * (1 - 1 / ratio), why: 'This uses $1 - \omega_c/\omega$; the ratio of the speeds must be squared.'}
      - {value: whirl / ratio^2, why: That is the radius of the path of the centre of mass.}
      - {value: whirl, why: The two are equal only far above the critical speed.}
      - {value: whirl * (1 + 1 / ratio^2), why: 'This adds the elastic and inertia terms; they oppose each other, so they are subtracted.'}
solution: |
  Let $y$ be the radius of whirl and $e$ the eccentricity. Above the critical speed the centre of mass lies inside the circle of whirl, at the radius $y - e$.
  The elastic force supplies its centripetal force, so $ky = m\omega^2(y - e)$. With $k/m = \omega_c^2$,

  $$e = y\left(1 - \frac{\omega_c^2}{\omega^2}\right) = {{ whirl|num }}\left(1 - \frac{ {{ critical|num }}^2}{ {{ speed|num }}^2}\right) = {{ eccentricity }}$$
examples:
  - source: The whirl over the response to unit unbalance.
    givens: {critical: 1900 rpm, speed: 3000 rpm, whirl: 0.35 mm}
    answers: {eccentricity: 0.20961 mm}
