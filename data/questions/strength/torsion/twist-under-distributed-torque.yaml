title: Twist under a distributed torque
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  torque: {from: 200, to: 600, step: 100, unit: N·m/m}
  length: {from: 1, to: 2.5, step: 0.5, unit: m}
  diameter: {from: 40, to: 60, step: 5, unit: mm}
  rigidity: {of: [75, 80, 84], unit: GPa}
let:
  polar: {formula: pi * diameter^4 / 32, unit: mm^4}
  twist: torque * length^2 / (2 * rigidity * polar)
require: [twist > 0.3°]
text: >
  A solid shaft of diameter {{ diameter }} and length {{ length }} ($G = {{ rigidity }}$) is fixed at one end. It
  carries a uniformly distributed torque of {{ torque }} along its whole length.
ask:
  twist:
    prompt: The angle of twist at the free end
    unit: degree
    decimals: 3
    slips:
      - {value: 2 * twist, why: 'That applies the total torque over the whole length, but the internal torque falls to zero at the free end.'}
      - {value: 0.75 * twist, why: That is the twist at mid-length.}
      - {value: twist / 4, why: That is the central twist with both ends fixed.}
      - {value: 4 * twist, why: That puts the whole torque at the tip and uses $I$ in place of $J$.}
solution: |
  With a torque $t$ per unit length, the section at $x$ from the free end carries $tx$. The twists of all the elements add, so
  $\theta = \int_0^L tx\,dx/(GJ) = tL^2/(2GJ)$. Here $J = \pi d^4/32 = \pi \times {{ diameter|num }}^4/32 = {{ polar }}$, and 1 N·m/m is 1 N·mm/mm:

  $$\theta = \frac{ {{ torque|num }} \times {{ length|num('mm') }}^2}{2 \times {{ rigidity|num('MPa') }} \times {{ polar|num }} } = {{ twist|to('rad') }} = {{ twist }}$$
examples:
  - source: The twists due to each element of torque, added by numerical integration.
    givens: {torque: 600 N·m/m, length: 2.5 m, diameter: 50 mm, rigidity: 80 GPa}
    answers: {twist: 2.1885 degree}
