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
    prompt: The top speed of the motor
    unit: rad/s
    decimals: 1
    marks: 2
  inertia:
    prompt: The equivalent inertia
    unit: kg·m^2
    decimals: 5
    marks: 3
  torque:
    prompt: The torque during acceleration
    unit: N·m
    decimals: 2
    marks: 4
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
    answer: The table moves one lead $l$ in each revolution, so $v = \omega l/2\pi$. Equal kinetic energy gives $J = J_r + m(l/2\pi)^2$.
  - prompt: Determine the torque during acceleration and the peak power.
    asks: [torque, power]
solution: |
  The table moves $l/2\pi = {{ radius }}$ for each radian, so the top speed is ${{ velocity|num }}/{{ radius|si }} = {{ speed }}$.
  ---
  The equivalent inertia is ${{ rotor|num }} + {{ mass|num }} \times ({{ radius|si }})^2 = {{ inertia }}$.
  ---
  The torque accelerates this inertia and overcomes the force: ${{ inertia|num }} \times {{ speed|num }}/{{ time|num }} + {{ force|num }} \times {{ radius|si }} = {{ torque }}$.
  ---
  The power peaks at the end of the acceleration: ${{ torque|num }} \times {{ speed|num }} = {{ power }}$.
examples:
  - source: Work and kinetic energy over the 15 mm of acceleration.
    givens: {mass: 200 kg, lead: 10 mm, velocity: 0.3 m/s, time: 0.1 s, force: 1000 N, rotor: 0.001 kg·m^2}
    answers: {speed: 188.496 rad/s, inertia: 0.00150661 kg·m^2, torque: 4.43143 N·m, power: 835.306 W}
