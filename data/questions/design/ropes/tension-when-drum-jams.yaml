title: Rope tension when the drum stops suddenly
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  mass: {from: 1000, to: 2500, step: 250, unit: kg}
  speed: {from: 0.6, to: 1.4, step: 0.2, unit: m/s}
  stiffness: {from: 300, to: 700, step: 100, unit: kN/m}
let:
  tension: {formula: mass*g + speed*sqrt(stiffness*mass), unit: kN}
text: A load of mass {{ mass }} is lowered at a steady {{ speed }} on a light wire rope. The drum jams when the hanging rope
  has a stiffness of {{ stiffness }}. Neglect damping, and take $g$ as 9.81 m/s².
ask:
  tension:
    prompt: The maximum tension in the rope
    unit: kN
    decimals: 1
    slips:
    - {value: speed*sqrt(stiffness*mass), why: The rope already carries the weight.}
    - {value: mass*g + sqrt((mass*g)^2 + stiffness*mass*speed^2), why: That holds for a rope that is unstretched at the start.}
    - {value: 2*mass*g, why: That holds for a load released from rest on an unstretched rope.}
    - {value: mass*g + 2*speed*sqrt(stiffness*mass), why: The amplitude was doubled.}
    - {value: mass*g + speed*sqrt(2*stiffness*mass), why: The half was left out of the kinetic energy.}
solution: |
  The load is in equilibrium when the drum jams, so it vibrates about that position with the amplitude $v\sqrt{m/k}$. Hence $F = mg + v\sqrt{km} = {{ mass|num }} \times 9.81 + {{ speed|num }}\sqrt{ {{ stiffness|si }} \times {{ mass|num }} } = {{ tension }}$.
examples:
- source: Bisection on the full balance of kinetic, potential and strain energy.
  givens: {mass: 1000 kg, speed: 0.6 m/s, stiffness: 300 kN/m}
  answers: {tension: 20.2023 kN}
