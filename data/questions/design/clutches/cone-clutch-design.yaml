title: Derivation and design of a cone clutch
exams: [ese, rpsc]
difficulty: medium
level: multi-step
forms: [long]
givens:
  power: {from: 10, to: 25, step: 2.5, unit: kW}
  speed:
    of: [900, 1000, 1200]
    unit: rpm
  diameter:
    of: [250, 280, 300]
    unit: mm
  angle:
    of: [12.5, 15]
    unit: degree
  friction:
    of: [0.18, 0.2]
  pressure:
    of: [0.08, 0.1]
    unit: MPa
let:
  omega: {formula: speed, unit: rad/s}
  torque: {formula: power / omega, unit: N·m}
  normal: {formula: 2 * torque / (friction * diameter), unit: N}
  width: {formula: normal / (pi * diameter * pressure), unit: mm}
  axial: {formula: normal * sin(angle), unit: N}
  engaging: {formula: normal * (sin(angle) + friction * cos(angle)), unit: N}
text: A cone clutch transmits {{ power }} at {{ speed }}. Its mean diameter is {{ diameter }}, its semi-cone angle {{ angle }} and its
  coefficient of friction {{ friction }}. The mean normal pressure is limited to {{ pressure }}.
parts:
  - prompt: Assuming uniform wear, show that a cone clutch carries the torque $\mu Wr_m/\sin\alpha$ under an axial force $W$.
    points:
      - each: 2
        of:
          - text: For uniform wear the product $pr$ is a constant, $C$.
            terms: [constant]
          - text: A ring of radial width $dr$ has the area $2\pi r\,dr/\sin\alpha$.
            terms: [ring | element, area]
          - text: The axial parts of the normal forces add up to $W = 2\pi C(r_o - r_i)$.
            terms: [normal]
          - text: The friction moments add up to $T = \pi\mu C(r_o^2 - r_i^2)/\sin\alpha$. Eliminating $C$ gives $T = \mu W(r_o + r_i)/(2\sin\alpha)$.
            terms: [eliminating | substituting | dividing]
    answer: For uniform wear the product $pr$ is a constant, $C$. A ring of radial width $dr$ has the area $2\pi r\,dr/\sin\alpha$.
      The axial parts of the normal forces add up to $W = 2\pi C(r_o - r_i)$. The friction moments add up to $T = \pi\mu C(r_o^2 - r_i^2)/\sin\alpha$.
      Eliminating $C$ gives $T = \mu W(r_o + r_i)/(2\sin\alpha)$.
  - prompt: Determine the face width.
    asks: [torque, normal, width]
  - prompt: Calculate the axial force while running, and the force needed to engage the clutch at rest against friction along the cone.
    asks: [axial, engaging]
ask:
  torque: {prompt: The torque, unit: N·m}
  normal: {prompt: The total normal force, unit: N}
  width: {prompt: The face width, unit: mm}
  axial:
    prompt: The axial force while running
    unit: N
    slips:
      - {value: normal, why: That is for a flat plate.}
      - {value: normal * cos(angle), why: The semi-cone angle is measured from the axis.}
      - {value: axial / 2, why: The mean diameter was used as the radius.}
      - {value: normal * sin(2 * angle), why: That uses the whole cone angle.}
  engaging: {prompt: The axial force to engage at rest, unit: N}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The torque is

  $$T = \frac{ {{ power }} }{ {{ omega }} } = {{ torque }}$$
  ---
  Friction acts at the mean radius, so the total normal force is

  $$W_n = \frac{2 \times {{ torque }} }{ {{ friction }}  \times {{ diameter }} } = {{ normal }}$$
  ---
  This force is spread over the conical face:

  $$b = \frac{ {{ normal }} }{\pi  \times {{ diameter }}  \times {{ pressure }} } = {{ width }}$$
  ---
  The spring balances the axial part of the normal force:

  $$W = {{ normal }}  \times \sin\left({{ angle }} \right) = {{ axial }}$$
  ---
  Pushing the cone home against full friction along its face needs:

  $$W_e = {{ normal }}  \times \left(\sin\left({{ angle }} \right) + {{ friction }}  \times \cos\left({{ angle }} \right)\right) = {{ engaging }}$$
examples:
  - source: Root-finding on the friction power, and the wedge solved with the angle of friction.
    givens: {power: 17.5 kW, speed: 900 rpm, diameter: 280 mm, angle: 12.5 degree, friction: 0.2, pressure: 0.1 MPa}
    answers: {torque: 185.68 N·m, normal: 6631.5 N, width: 75.388 mm, axial: 1435.3 N, engaging: 2730.2 N}
