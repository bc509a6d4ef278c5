title: Load at which a sprung upright rod topples
exams: [gate, ese]
difficulty: medium
level: multi-step
family: upright-rod
givens:
  length: {from: 0.8, to: 1.6, step: 0.2, unit: m}
  level: {from: 0.4, to: 0.7, step: 0.1, unit: m}
  stiffness: {from: 1, to: 4, step: 0.5, unit: kN/m}
  weight: {from: 40, to: 120, step: 20, unit: N}
let:
  restoring: {formula: stiffness * level^2, unit: N·m}
  load: restoring / length - weight / 2
require: [load > 1.2 * weight, load < 6 * weight]
text: >
  A uniform rigid rod of length {{ length }} and weight {{ weight }} stands upright on a smooth pin. A horizontal
  spring of stiffness {{ stiffness }}, which can push or pull, is attached {{ level }} above the pin and is
  unstretched. A vertical load acts at the top.
ask:
  load:
    prompt: The load at which the upright position becomes unstable
    unit: N
    decimals: 1
    slips:
      - {value: load + weight / 2, why: The rod's own weight also overturns it.}
      - {value: load - weight / 2, why: The rod's weight acts at half its length.}
      - {value: stiffness * level - weight / 2, why: 'The arm of the spring enters twice: in its stretch and in its moment.'}
      - {value: restoring / (2 * length) - weight / 2, why: The half in the spring's energy is matched by a half in the drop of the load.}
      - {value: load + weight, why: The rod's weight overturns it; it does not restore it.}
solution: |
  At a small tilt $\theta$, the spring restores with the moment $ka^2\theta$, where $ka^2 = {{ restoring }}$. The
  weights overturn with $(PL + WL/2)\theta$. At the limit these are equal:

  $$P = \frac{ {{ restoring|num }} }{ {{ length|num }} } - \frac{ {{ weight|num }} }{2} = {{ load }}$$
examples:
  - source: Root finding on the second derivative of the exact potential energy.
    givens: {length: 1 m, level: 0.7 m, stiffness: 1 kN/m, weight: 100 N}
    answers: {load: 440 N}
