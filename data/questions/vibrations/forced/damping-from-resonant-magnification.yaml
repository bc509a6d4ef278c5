title: Damping ratio from the magnification at resonance
exams: [gate, ese]
difficulty: easy
level: direct
family: resonant-amplitude
givens:
  magnification: {from: 2.5, to: 25, step: 0.1}
solver: vibrations.forced.damping_from_resonant_magnification
text: >
  A viscously damped system with one degree of freedom is driven by a harmonic force at its undamped
  natural frequency. Its steady amplitude is {{ magnification }} times the deflection that the peak
  force would cause if it were applied statically.
ask:
  damping_ratio:
    prompt: The damping ratio of the system
    within: [0, 1]
    slips:
      - value: 1 / magnification
        why: The magnification at resonance is $1/(2\zeta)$, not $1/\zeta$.
      - value: 2 / magnification
        why: This takes the magnification at resonance as $2/\zeta$; it is $1/(2\zeta)$.
      - value: 1 / (2 * magnification^2)
        why: This takes the magnification as $1/\sqrt{2\zeta}$; the term $2\zeta r$ is squared under the root, which gives $1/(2\zeta)$.
      - value: 1 / (2 * sqrt(magnification))
        why: The square root of the denominator was left out, which gives $1/(2\zeta)^2$.
      - value: 1 / (4 * magnification)
        why: This takes the root of $(2\zeta)^2$ as $4\zeta$; it is $2\zeta$.
solution: |
  The ratio of the steady amplitude to the static deflection is the magnification factor,
  $M = 1/\sqrt{(1 - r^2)^2 + (2\zeta r)^2}$. At the natural frequency the frequency ratio $r$ is 1, and $M$ becomes
  $1/(2\zeta)$, so

  $$\zeta = \frac{1}{2M} = \frac{1}{2 \times {{ magnification }} } = {{ damping_ratio }}$$
examples:
  - source: A published solution, which gives 0.025.
    givens: {magnification: 20}
    answers: {damping_ratio: 0.025}
