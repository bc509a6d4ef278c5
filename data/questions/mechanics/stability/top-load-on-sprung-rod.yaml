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
      - {value: load + weight / 2, why: 'This omits the weight of the rod, which adds to the overturning moment.'}
      - {value: load - weight / 2, why: 'This places the rod''s weight at the top; it acts at half the length.'}
      - {value: stiffness * level - weight / 2, why: 'This takes the arm of the spring force $ka\theta$ as the length $L$ of the rod; its arm is $a$.'}
      - {value: restoring / (2 * length) - weight / 2, why: 'This takes the descent of the top as $L\theta^2$ in the energy balance; it is $L\theta^2/2$.'}
      - {value: load + weight, why: 'This counts the moment of the rod''s weight as restoring, but it is overturning.'}
solution: |
  Tilt the rod through a small angle $\theta$. The spring, at a height $a$, exerts a force $ka\theta$, and so a restoring moment $ka^2\theta$, where

  $$ka^2 = {{ stiffness|si }} \times {{ level|num }}^2 = {{ restoring }}$$

  The load $P$ at the top and the weight $W$ at mid-length give an overturning moment $(PL + WL/2)\theta$. At the limit of stability the two moments are equal:

  $$P = \frac{ka^2}{L} - \frac{W}{2} = \frac{ {{ restoring|num }} }{ {{ length|num }} } - \frac{ {{ weight|num }} }{2} = {{ load }}$$
examples:
  - source: Root finding on the second derivative of the exact potential energy.
    givens: {length: 1 m, level: 0.7 m, stiffness: 1 kN/m, weight: 100 N}
    answers: {load: 440 N}
