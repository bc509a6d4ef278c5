title: Slip time and heat in a clutch
exams: [gate, ese]
difficulty: medium
level: multi-step
family: clutch-engagement
givens:
  driving: {from: 2, to: 5, step: 0.5, unit: kg·m^2}
  driven:
    of: [0.8, 1, 1.2, 1.5]
    unit: kg·m^2
  speed:
    of: [900, 1200, 1500]
    unit: rpm
  torque: {from: 40, to: 100, step: 20, unit: N·m}
let:
  omega: {formula: speed, unit: rad/s}
  reduced: {formula: driving * driven / (driving + driven), unit: kg·m^2}
  time: {formula: reduced * omega / torque, unit: s}
  heat: {formula: reduced * omega^2 / 2, unit: kJ}
text: 'A rotor of inertia {{ driving }}, turning freely at {{ speed }}, is coupled by a friction clutch to a stationary rotor of inertia
  {{ driven }}. The clutch slips at a constant torque [[time: of {{ torque }}]], and no other torque acts.'
parts:
  - prompt: Determine the time of slipping and the heat generated.
    asks: [time, heat]
ask:
  time:
    prompt: The time of slipping
    unit: s
    slips:
      - {value: driven * omega / torque, why: 'The driving rotor slows, so the common speed is less than its initial speed.'}
      - {value: driving * omega / torque, why: The driving rotor does not come to rest.}
      - {value: time / 2, why: The torque is constant; it is not averaged.}
      - {value: time * driven / driving, why: The common speed was found with the inertias interchanged.}
  heat:
    prompt: The heat generated
    unit: kJ
    slips:
      - {value: driving * omega^2 / 2 - heat, why: That is the kinetic energy that remains.}
      - {value: driven * omega^2 / 2, why: That holds only if the driving speed is kept constant.}
      - {value: heat / 2, why: 'The mean slip speed is half the initial one, and it was halved twice.'}
      - {value: heat * driving / (driving + driven), why: That is the energy gained by the driven rotor.}
solution: |
  The angular speed is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The friction torque slows one rotor and speeds up the other, so the slip decays as for one inertia:

  $$I = \frac{I_1I_2}{I_1 + I_2} = \frac{ {{ driving }}  \times {{ driven }} }{ {{ driving }}  + {{ driven }} } = {{ reduced }}$$
  ---
  Slipping ends when the relative speed is zero:

  $$t = \frac{ {{ reduced }}  \times {{ omega }} }{ {{ torque }} } = {{ time }}$$
  ---
  The heat is the torque times the angle of slip:

  $$E = \tfrac12 I\omega^2 = \frac{ {{ reduced }}  \times \left({{ omega }} \right)^{2}}{2} = {{ heat }}$$
examples:
  - source: Conservation of angular momentum, then impulse and the loss of kinetic energy.
    givens: {driving: 3.5 kg·m^2, driven: 0.8 kg·m^2, speed: 1200 rpm, torque: 40 N·m}
    answers: {time: 2.0457 s, heat: 5.1414 kJ}
