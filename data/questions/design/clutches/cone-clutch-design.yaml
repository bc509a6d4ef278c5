title: Derivation and design of a cone clutch
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: plate-clutch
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
  - prompt: Assuming uniform wear, show that a cone clutch carries the torque $\mu Wr_m/\sin\alpha$ under an axial force $W$, where $r_m$ is the mean radius and $\alpha$ the semi-cone angle.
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
    answer: |
      Let the friction surface extend from a radius $r_i$ to $r_o$, under a normal pressure $p$. The rate of wear is proportional to the pressure and the rubbing speed, so for uniform wear $pr$ is a constant, $C$.

      Consider a ring at a radius $r$, of radial width $dr$. Its width along the cone is $dr/\sin\alpha$, so its area is $2\pi r\,dr/\sin\alpha$, and the normal force on it is

      $$dW_n = p\,\frac{2\pi r\,dr}{\sin\alpha} = \frac{2\pi C\,dr}{\sin\alpha}$$

      The axial components, $dW_n\sin\alpha$, add up to the axial force:

      $$W = \int_{r_i}^{r_o} 2\pi C\,dr = 2\pi C(r_o - r_i)$$

      The friction force $\mu\,dW_n$ acts at the radius $r$, so the torque is

      $$T = \int_{r_i}^{r_o}\frac{2\pi\mu Cr\,dr}{\sin\alpha} = \frac{\pi\mu C(r_o^2 - r_i^2)}{\sin\alpha}$$

      Eliminating $C$ between the two,

      $$T = \frac{\mu W}{\sin\alpha}\cdot\frac{r_o + r_i}{2} = \frac{\mu Wr_m}{\sin\alpha}$$
  - prompt: Determine the face width.
    asks: [torque, normal, width]
  - prompt: Calculate the axial force while running, and the force needed to engage the clutch at rest against friction along the cone.
    asks: [axial, engaging]
  - prompt: Explain what limits the choice of the semi-cone angle.
    points:
      - of:
          - {text: 'A large angle loses the wedge action, so a greater spring force is needed.', terms: [wedge | wedging]}
          - {text: 'Below the friction angle the cone jams, and must be pulled out.', terms: [jams | self-locking | disengage]}
    answer: |
      For a given torque, the axial force is proportional to $\sin\alpha$. A large angle therefore loses the wedge action, and needs a heavy spring.

      When the spring is released, the axial component $W_n\sin\alpha$ pushes the cone out, while friction resists with $\mu W_n\cos\alpha$. If $\tan\alpha < \mu$, the cone jams and a pull is needed to disengage it. The angle is therefore chosen a little above the friction angle $\tan^{-1}\mu$.
ask:
  torque: {prompt: The torque, unit: N·m}
  normal: {prompt: The total normal force, unit: N, follows: 2 * torque / (friction * diameter)}
  width: {prompt: The face width, unit: mm, follows: normal / (pi * diameter * pressure)}
  axial:
    prompt: The axial force while running
    unit: N
    follows: normal * sin(angle)
    slips:
      - {value: normal, why: That is for a flat plate.}
      - {value: normal * cos(angle), why: The semi-cone angle is measured from the axis.}
      - {value: axial / 2, why: The mean diameter was used as the radius.}
      - {value: normal * sin(2 * angle), why: That uses the whole cone angle.}
  engaging: {prompt: The axial force to engage at rest, unit: N, follows: normal * (sin(angle) + friction * cos(angle))}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The torque transmitted is

  $$T = \frac{P}{\omega} = \frac{ {{ power|si }} }{ {{ omega|num }} } = {{ torque }}$$
  ---
  The total normal force is $W_n = W/\sin\alpha$, so $T = \mu W_nD/2$, where $D$ is the mean diameter:

  $$W_n = \frac{2T}{\mu D} = \frac{2 \times {{ torque|num }} }{ {{ friction }} \times {{ diameter|si }} } = {{ normal }}$$
  ---
  This force acts on the conical area $\pi Db$ at the mean pressure $p$, so the face width is

  $$b = \frac{W_n}{\pi Dp} = \frac{ {{ normal|num }} }{\pi \times {{ diameter|num }} \times {{ pressure|num }} } = {{ width }}$$
  ---
  While running, friction acts circumferentially, and the axial force balances only the axial component of the normal force:

  $$W = W_n\sin\alpha = {{ normal|num }} \times \sin {{ angle }} = {{ axial }}$$
  ---
  During engagement at rest, the friction $\mu W_n$ acts along the slant of the cone. Its axial component must also be overcome:

  $$W_e = W_n(\sin\alpha + \mu\cos\alpha) = {{ normal|num }} \times (\sin {{ angle }} + {{ friction }}\cos {{ angle }}) = {{ engaging }}$$
examples:
  - source: Root-finding on the friction power, and the wedge solved with the angle of friction.
    givens: {power: 17.5 kW, speed: 900 rpm, diameter: 280 mm, angle: 12.5 degree, friction: 0.2, pressure: 0.1 MPa}
    answers: {torque: 185.68 N·m, normal: 6631.5 N, width: 75.388 mm, axial: 1435.3 N, engaging: 2730.2 N}
