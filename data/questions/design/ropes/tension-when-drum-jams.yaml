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
    - {value: 'mass*g', why: 'This is the steady tension; stopping the load stretches the rope further.'}
    - {value: 'mass*g + speed*sqrt(stiffness*mass/2)', why: 'This takes the extra strain energy as $kX^2$ in place of $kX^2/2$.'}
    - {value: speed*sqrt(stiffness*mass), why: 'This is only the increase in tension; the rope already carries the weight $mg$.'}
    - {value: mass*g + sqrt((mass*g)^2 + stiffness*mass*speed^2), why: That holds for a rope that is unstretched at the start.}
    - {value: 2*mass*g, why: That holds for a load released from rest on an unstretched rope.}
    - {value: mass*g + 2*speed*sqrt(stiffness*mass), why: 'This doubles the extra stretch, as for a suddenly applied load; the energy balance already gives its maximum value.'}
    - {value: mass*g + speed*sqrt(2*stiffness*mass), why: 'This takes the kinetic energy as $mv^2$ in place of $mv^2/2$.'}
solution: |
  At steady speed the rope already carries the weight $mg$, so the load is at its equilibrium position when the drum jams. It then vibrates about that position with an amplitude $X$, given by the energy balance

  $$\tfrac12 kX^2 = \tfrac12 mv^2 \quad\Rightarrow\quad X = v\sqrt{m/k}$$

  The tension is maximum at the lowest point, where it exceeds the weight by $kX$:

  $$F = mg + v\sqrt{km} = \left({{ mass|num }} \times 9.81 + {{ speed|num }}\sqrt{ {{ stiffness|si }} \times {{ mass|num }} }\right)\text{N} = {{ tension }}$$
examples:
- source: Bisection on the full balance of kinetic, potential and strain energy.
  givens: {mass: 1000 kg, speed: 0.6 m/s, stiffness: 300 kN/m}
  answers: {tension: 20.2023 kN}
