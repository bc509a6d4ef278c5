title: Factor of safety of an accelerating hoist rope
exams: [gate, ese]
difficulty: medium
family: hoisting-rope-loads
level: multi-step
givens:
  cage: {from: 1500, to: 3000, step: 250, unit: kg}
  rope: {from: 1.5, to: 2.5, step: 0.5, unit: kg/m}
  length: {from: 150, to: 300, step: 50, unit: m}
  acceleration: {from: 1.5, to: 3, step: 0.5, unit: m/s^2}
  breaking: {from: 250, to: 350, step: 25, unit: kN}
let:
  tension: {formula: (cage + rope*length)*(g + acceleration), unit: kN}
  safety: breaking/tension
  total: {formula: cage + rope*length, unit: kg}
text: A cage of mass {{ cage }} hangs on {{ length }} of wire rope of mass {{ rope }} and breaking load {{ breaking }}. It
  is accelerated upwards at {{ acceleration }}. Neglect bending, and take $g$ as 9.81 m/s².
ask:
  safety:
    prompt: The factor of safety of the rope
    decimals: 2
    slips:
    - {value: breaking/((cage + rope*length)*g), why: 'This uses the weight alone; the inertia force $ma$ must be added.'}
    - {value: breaking/(cage*(g + acceleration)), why: 'This omits the mass of the rope, which its top end must also lift.'}
    - {value: breaking/((cage + rope*length)*(g - acceleration)), why: 'This uses $g - a$, but an upward acceleration raises the tension to $m(g + a)$.'}
    - {value: safety/2, why: 'The load is not applied suddenly, so it is not doubled.'}
    - {value: breaking/((cage + rope*length)*(2*g + acceleration)), why: 'This uses $m(2g + a)$, which counts the weight twice.'}
solution: |
  The tension is maximum at the top of the rope, which supports and accelerates both the cage and the rope. Their mass is

  $$m = {{ cage|num }} + {{ rope|num }} \times {{ length|num }} = {{ total }}$$

  By Newton's second law, $F - mg = ma$, so

  $$F = m(g + a) = {{ total|num }} \times (9.81 + {{ acceleration|num }})\ \text{N} = {{ tension }}$$

  The factor of safety is the breaking load divided by this tension:

  $$n = \frac{ {{ breaking|num }} }{ {{ tension|num }} } = {{ safety }}$$
examples:
- source: A sum of the weights and inertia forces of rope elements.
  givens: {cage: 1500 kg, rope: 1.5 kg/m, length: 150 m, acceleration: 1.5 m/s^2, breaking: 250 kN}
  answers: {safety: 12.814106}
