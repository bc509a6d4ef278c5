title: Bolt tension for a friction-grip coupling
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  torque: {from: 400, to: 1200, step: 100, unit: N·m}
  bolts: {from: 4, to: 8, step: 2, exact: true}
  friction: {from: 0.15, to: 0.25, step: 0.05}
  radius: {from: 60, to: 100, step: 10, unit: mm}
let:
  tension: {formula: torque/(bolts*friction*radius), unit: kN}
text: A flange coupling with {{ bolts }} bolts in clearance holes transmits a torque of {{ torque }} by friction alone. The coefficient
  of friction between the flanges is {{ friction }}, and the friction radius is {{ radius }}.
ask:
  tension:
    prompt: The minimum tension required in each bolt
    unit: kN
    decimals: 2
    slips:
    - {value: tension*bolts, why: That is the total clamping force; it is shared by all the bolts.}
    - {value: tension*friction, why: That is the friction force per bolt; it must be divided by the coefficient of friction.}
    - {value: tension/2, why: That counts two pairs of friction faces; the flanges form only one.}
    - {value: 2*tension, why: The radius was halved as if it were a diameter.}
    - {value: tension*friction^2, why: 'The force must be divided by the coefficient of friction, not multiplied.'}
solution: |
  The $n$ bolts, each with a tension $F$, press one pair of faces together with a force $nF$. The friction force $\mu nF$ acts at the friction radius $r$, so $T = \mu nFr$:

  $$F = \frac{T}{\mu nr} = \frac{ {{ torque|num }} }{ {{ friction }} \times {{ bolts }} \times {{ radius|si }} }\ \mathrm{N} = {{ tension }}$$
examples:
- source: Bisection on the sum of the friction moments.
  givens: {torque: 400 N·m, bolts: 4, friction: 0.15, radius: 60 mm}
  answers: {tension: 11.1111 kN}
