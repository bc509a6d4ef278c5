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
text: 'A rotor of moment of inertia {{ driving }}, rotating freely at {{ speed }}, is coupled by a friction clutch to a stationary rotor of moment of inertia
  {{ driven }}. The clutch slips at a constant torque [[time: of {{ torque }}]], and no other torque acts.'
parts:
  - prompt: Determine the time of slipping and the heat generated.
    asks: [time, heat]
ask:
  time:
    prompt: The time of slipping
    unit: s
    slips:
      - {value: driven * omega / torque, why: 'That brings the driven rotor up to the initial speed; the driving rotor slows, so the common speed is lower.'}
      - {value: driving * omega / torque, why: That is the time to stop the driving rotor; slipping ends earlier when the speeds become equal.}
      - {value: time / 2, why: The mean slip speed was used in place of the initial slip speed.}
      - {value: time * driven / driving, why: The common speed was found with the inertias interchanged.}
  heat:
    prompt: The heat generated
    unit: kJ
    slips:
      - {value: driving * omega^2 / 2 - heat, why: That is the kinetic energy that remains.}
      - {value: driven * omega^2 / 2, why: That holds only if the driving speed is kept constant.}
      - {value: driving * omega^2 / 2, why: That is the whole initial kinetic energy; the rotors keep part of it.}
      - {value: heat / 2, why: 'The mean slip speed is half the initial one, and it was halved twice.'}
      - {value: heat * driving / (driving + driven), why: That is the energy gained by the driven rotor.}
solution: |
  The initial speed of the driving rotor, which is also the initial slip speed, is

  $$\omega = \frac{2\pi N}{60} = \frac{2\pi \times {{ speed|num }} }{60} = {{ omega }}$$
  ---
  The friction torque $T$ retards one rotor at $T/I_1$ and accelerates the other at $T/I_2$. The slip speed thus falls at the constant rate $T/I_1 + T/I_2 = T/I$, where

  $$I = \frac{I_1I_2}{I_1 + I_2} = \frac{ {{ driving|num }} \times {{ driven|num }} }{ {{ driving|num }} + {{ driven|num }} } = {{ reduced }}$$
  ---
  Slipping ends when the slip speed has fallen from $\omega$ to zero:

  $$t = \frac{I\omega}{T} = \frac{ {{ reduced|num }} \times {{ omega|num }} }{ {{ torque|num }} } = {{ time }}$$
  ---
  The mean slip speed is $\omega/2$ for a time $I\omega/T$, so the angle of slip is $I\omega^2/(2T)$. The heat generated is the torque times this angle:

  $$E = \frac{I\omega^2}{2} = \frac{ {{ reduced|num }} \times {{ omega|num }}^2}{2}\ \mathrm{J} = {{ heat }}$$
examples:
  - source: Conservation of angular momentum, then impulse and the loss of kinetic energy.
    givens: {driving: 3.5 kg·m^2, driven: 0.8 kg·m^2, speed: 1200 rpm, torque: 40 N·m}
    answers: {time: 2.0457 s, heat: 5.1414 kJ}
