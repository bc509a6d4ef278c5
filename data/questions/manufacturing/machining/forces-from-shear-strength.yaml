title: Cutting force predicted from the shear strength
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: merchant-forces
givens:
  strength: {from: 250, to: 450, step: 50, unit: MPa}
  friction: {from: 0.5, to: 0.8, step: 0.1}
  rake: {from: 5, to: 15, step: 5, unit: degree}
  thickness: {from: 0.15, to: 0.3, step: 0.05, unit: mm}
  width: {from: 2, to: 4, step: 1, unit: mm}
let:
  beta: {formula: atan(friction), unit: degree}
  angle: {formula: 45° + (rake - beta) / 2, unit: degree}
  shear_force: {formula: strength * width * thickness / sin(angle), unit: N}
  force: {formula: shear_force * cos(beta - rake) / cos(angle + beta - rake), unit: N}
text: >
  A metal of shear strength {{ strength }} is cut orthogonally with a rake angle of +{{ rake }}. The cut is {{ width }} wide, the uncut thickness is {{
  thickness }}, and the coefficient of friction on the rake face is {{ friction }}. Merchant's minimum-energy relation holds.
ask:
  force:
    prompt: The cutting force
    unit: N
    decimals: 0
    slips:
      - {value: shear_force, why: That is the force along the shear plane.}
      - {value: force * tan(beta - rake), why: That is the thrust force.}
      - {value: force * sin(angle), why: The shear plane has the area $bt/\sin\phi$; this uses the uncut section $bt$.}
      - {value: force / cos(beta - rake), why: That is the resultant force.}
      - {value: strength * width * thickness * (1 + 1 / tan(45° + rake - beta)), why: That follows from the Lee and Shaffer relation.}
      - {with: {rake: -rake}, why: The rake has been taken as negative.}
solution: |
  The friction angle is $\beta = \tan^{-1}{{ friction }} = {{ beta }}$. For the rake angle $\alpha$, Merchant's relation gives the shear angle $\phi = 45° + (\alpha - \beta)/2 = 45° + ({{ rake }} - {{ beta }})/2 = {{ angle }}$.
  ---
  For a width $b$ and an uncut thickness $t$, the shear plane has the area $bt/\sin\phi$. The force along it is $F_s = \tau bt/\sin\phi = {{ strength|num }} \times {{ width|num }} \times {{ thickness|num }}/\sin {{ angle }} = {{ shear_force }}$.
  ---
  In the force circle, the resultant is inclined at $\beta - \alpha$ to $F_c$ and at $\phi + \beta - \alpha$ to $F_s$, so

  $$F_c = \frac{F_s\cos(\beta - \alpha)}{\cos(\phi + \beta - \alpha)} = \frac{ {{ shear_force|num }}\cos({{ beta }} - {{ rake }})}{\cos({{ angle }} + {{ beta }} - {{ rake }})} = {{ force }}$$
examples:
  - source: The least cutting force over a fine grid of shear angles.
    givens: {strength: 300 MPa, friction: 0.6, rake: 10 degree, thickness: 0.2 mm, width: 3 mm}
    answers: {force: 523.4485 N}
