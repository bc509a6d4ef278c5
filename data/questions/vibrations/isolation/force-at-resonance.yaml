title: Force transmitted to the floor at resonance
exams: [gate, ese]
difficulty: medium
level: multi-step
family: transmissibility
givens:
  force: {from: 100, to: 500, step: 50, unit: N}
  mass: {from: 20, to: 80, step: 10, unit: kg}
  stiffness: {from: 40, to: 160, step: 20, unit: kN/m}
  damping: {from: 800, to: 2000, step: 200, unit: N·s/m}
let:
  ratio: damping / (2 * sqrt(stiffness * mass))
  passed: force * hypot(1, 2 * ratio) / (2 * ratio)
require: [ratio > 0.2, ratio < 0.5]
text: >
  A machine of mass {{ mass }} rests on mounts of total stiffness {{ stiffness }} and damping coefficient
  {{ damping }}. A harmonic force of amplitude {{ force }} acts on it at the undamped natural frequency.
ask:
  passed:
    prompt: The amplitude of the force transmitted to the floor
    unit: N
    decimals: 0
    slips:
      - {value: force / (2 * ratio), why: That is the spring force alone.}
      - {value: force * (1 + 1 / (2 * ratio)), why: 'This adds the spring and damper forces directly; they are 90° out of phase, so their squares add.'}
      - {value: force, why: That is the damper force alone.}
      - {value: 'force * hypot(1, ratio) / ratio', why: 'The damping term is $2\zeta$, not $\zeta$.'}
solution: |
  The damping ratio is

  $$\zeta = \frac{c}{2\sqrt{km}} = \frac{ {{ damping|num }} }{2\sqrt{ {{ stiffness|si }} \times {{ mass|num }} }} = {{ ratio }}$$

  At resonance the amplitude is $X = F_0/(2\zeta k)$. The spring force $kX$ is then $F_0/(2\zeta)$, and the damper force $c\omega X$ equals $F_0$.
  The floor receives both, and they are 90° out of phase:

  $$F_T = F_0\sqrt{1 + \frac{1}{(2\zeta)^2}} = {{ force|num }}\sqrt{1 + \frac{1}{(2 \times {{ ratio }})^2}} = {{ passed }}$$
examples:
  - source: The complex response times the impedance of the mounts.
    givens: {force: 450 N, mass: 70 kg, stiffness: 80 kN/m, damping: 1000 N·s/m}
    answers: {passed: 1156.1 N}
