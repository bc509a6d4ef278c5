title: Sizing a motor for a ball-screw table
exams: [ese]
difficulty: medium
level: multi-step
givens:
  mass: {from: 100, to: 300, step: 50, unit: kg}
  lead:
    of: [10, 20]
    unit: mm
  velocity: {from: 0.2, to: 0.4, step: 0.1, unit: m/s}
  time:
    of: [0.1, 0.15, 0.2]
    unit: s
  force: {from: 500, to: 1500, step: 250, unit: N}
  rotor:
    of: [0.001, 0.0015, 0.002]
    unit: kg·m^2
let:
  radius: {formula: lead / (2 * pi), unit: mm}
  speed: {formula: velocity / radius, unit: rad/s}
  inertia: {formula: rotor + mass * radius^2, unit: kg·m^2}
  torque: {formula: inertia * speed / time + force * radius, unit: N·m}
  power: {formula: torque * speed, unit: W}
forms: [long]
text: |
  A motor directly turns a ball screw of lead {{ lead }}, which moves a horizontal table of {{ mass }} against a constant force of {{ force }}. The rotor and screw together have an inertia of {{ rotor }}. The table accelerates uniformly from rest to {{ velocity }} in {{ time }}. Neglect losses.
ask:
  speed:
    prompt: The maximum speed of the motor
    unit: rad/s
    decimals: 1
    marks: 1
  inertia:
    prompt: The equivalent inertia
    unit: kg·m^2
    decimals: 5
    marks: 2
  torque:
    prompt: The torque during acceleration
    unit: N·m
    decimals: 2
    marks: 4
    follows: inertia * speed / time + force * radius
    slips:
      - value: force * radius
        why: That is the torque at steady speed.
      - value: inertia * speed / time
        why: The resisting force is left out.
      - value: rotor * speed / time + force * radius
        why: The table must also be accelerated.
  power:
    prompt: The peak power
    unit: W
    decimals: 0
    marks: 2
    follows: torque * speed
parts:
  - prompt: Derive an expression for the equivalent inertia at the motor. Calculate this inertia and the maximum speed of the motor.
    asks: [speed, inertia]
    points:
      - each: 2
        of:
          - text: The table moves one lead $l$ in each revolution, so $v = \omega l/2\pi$.
            terms: [revolution | turn]
          - text: Equal kinetic energy gives $J = J_r + m(l/2\pi)^2$.
            terms: [kinetic energy]
    answer: |
      The table moves one lead $l$ in each revolution, so its velocity is $v = \omega l/2\pi$ when the motor rotates at $\omega$. The equivalent inertia $J$ must have the same kinetic energy as the rotor and screw (inertia $J_r$) and the table (mass $m$) together:

      $$\tfrac12 J\omega^2 = \tfrac12 J_r\omega^2 + \tfrac12 m\left(\frac{\omega l}{2\pi}\right)^2$$

      Dividing by $\omega^2/2$ gives $J = J_r + m(l/2\pi)^2$.
  - prompt: Determine the torque during acceleration and the peak power.
    asks: [torque, power]
  - prompt: Explain why a ball screw is preferred to a sliding lead screw for such a drive.
    points:
      - of:
          - {text: 'Rolling contact gives low friction, and so a high efficiency with no stick-slip.', terms: [rolling | roll, friction | efficiency]}
          - {text: The nut can be preloaded to remove backlash., terms: [backlash]}
    answer: >
      Recirculating balls replace sliding by rolling contact. The friction is low, so the efficiency is about 90%, a smaller motor suffices and there is no stick-slip.
      The nut can also be preloaded to remove backlash, so the table is positioned accurately when it reverses.
solution: |
  Here $l/2\pi = {{ lead|si }}/2\pi = {{ radius|to('m') }}$, so the maximum speed is $\omega = v/(l/2\pi) = {{ velocity|num }}/{{ radius|si }} = {{ speed }}$.
  ---
  The equivalent inertia is $J = {{ rotor|num }} + {{ mass|num }} \times ({{ radius|si }})^2 = {{ inertia }}$.
  ---
  The motor gives this inertia the angular acceleration $\omega/t$. It also overcomes the force $F$, whose work $Fl$ in each revolution needs a torque $Fl/2\pi$:

  $$T = J\frac{\omega}{t} + F\frac{l}{2\pi} = {{ inertia|num }} \times \frac{ {{ speed|num }} }{ {{ time|num }} } + {{ force|num }} \times {{ radius|si }} = {{ torque }}$$
  ---
  The power is maximum at the end of the acceleration, when this torque acts at full speed: $P = T\omega = {{ torque|num }} \times {{ speed|num }} = {{ power }}$.
examples:
  - source: Work and kinetic energy over the 15 mm of acceleration.
    givens: {mass: 200 kg, lead: 10 mm, velocity: 0.3 m/s, time: 0.1 s, force: 1000 N, rotor: 0.001 kg·m^2}
    answers: {speed: 188.496 rad/s, inertia: 0.00150661 kg·m^2, torque: 4.43143 N·m, power: 835.306 W}
