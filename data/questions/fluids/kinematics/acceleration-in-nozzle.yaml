title: Convective acceleration in a conical nozzle
exams: [gate, ese]
difficulty: medium
level: multi-step
family: convective-acceleration
givens:
  inlet: {of: [120, 140, 150, 160, 200], unit: mm}
  outlet: {of: [50, 60, 80], unit: mm}
  length: {of: [300, 400, 500, 600], unit: mm}
  flow: {from: 15, to: 40, step: 5, unit: L/s}
solver: fluids.kinematics.conical_nozzle
text: >
  The diameter of a nozzle decreases linearly from {{ inlet }} to {{ outlet }} over a length of {{ length }}.
  Water passes through it at a steady {{ flow }}. Treat the flow as one-dimensional and incompressible.
ask:
  speed: {prompt: The velocity halfway along the nozzle, unit: m/s, marks: 1}
  acceleration:
    prompt: The acceleration of a fluid particle halfway along the nozzle
    unit: m/s^2
    decimals: 1
    within: [10.5, 150]
    marks: 3
    follows: 4 * speed^2 * (inlet - outlet) / (length * (inlet + outlet))
    slips:
      - {value: acceleration / 2, why: 'Velocity varies as $1/D^2$, so its derivative carries a factor of 2.'}
      - {value: (4 * flow / pi)^2 * (1 / outlet^4 - 1 / inlet^4) / (2 * length), why: 'The acceleration is not uniform, so $(V_2^2 - V_1^2)/(2L)$ does not give its local value.'}
      - {value: speed * 4 * flow / pi * (1 / outlet^2 - 1 / inlet^2) / length, why: 'The diameter varies linearly with distance, but the velocity does not.'}
      - {value: acceleration * (diameter / inlet)^5, why: That is the acceleration at the inlet.}
parts:
  - Calculate the velocity and the acceleration of the water halfway along the nozzle.
solution: |
  Halfway along, the diameter is the mean of the two ends, $D = ({{ inlet|num }} + {{ outlet|num }})/2 = {{ diameter }}$. By continuity,

  $$u = \frac{4Q}{\pi D^2} = \frac{4 \times {{ flow|si }} }{\pi \times {{ diameter|si }}^2} = {{ speed }}$$
  ---
  The flow is steady, so only the convective acceleration remains. Since $u \propto D^{-2}$,
  $du/dx = -(2u/D)\,dD/dx$, and the linear taper has $dD/dx = -(D_1 - D_2)/L$. So

  $$\frac{du}{dx} = \frac{2u}{D}\cdot\frac{D_1 - D_2}{L} = \frac{2 \times {{ speed|si }} }{ {{ diameter|si }} } \times \frac{ {{ inlet|num }} - {{ outlet|num }} }{ {{ length|num }} } = {{ gradient|si }}\ \text{s}^{-1}$$
  ---
  The convective acceleration is the velocity times its gradient:

  $$a = u\frac{du}{dx} = {{ speed|si }} \times {{ gradient|si }} = {{ acceleration }}$$
examples:
  - source: A central difference of half the square of the velocity along the cone.
    givens: {inlet: 150 mm, outlet: 50 mm, length: 500 mm, flow: 20 L/s}
    answers: {acceleration: 25.938 m/s^2}
  - source: The velocity whose integral over the middle section is the discharge, found with scipy.
    givens: {inlet: 150 mm, outlet: 50 mm, length: 500 mm, flow: 20 L/s}
    answers: {speed: 2.5465 m/s}
