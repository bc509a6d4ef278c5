title: Force on a reducing bend
exams: [ese, rpsc, gate]
difficulty: hard
level: multi-step
givens:
  inlet: {of: [300, 350, 400], unit: mm}
  outlet: {of: [200, 225, 250], unit: mm}
  turn: {of: [45, 60, 75], unit: degree}
  flow: {from: 0.25, to: 0.45, step: 0.05, unit: m^3/s}
  inlet_pressure: {from: 100, to: 220, step: 20, unit: kPa}
  density: 1000 kg/m^3
solver: fluids.control_volumes.reducing_bend
require: [outlet_pressure > 50 kPa, outlet_speed < 12 m/s]
text: >
  A bend in a horizontal plane turns a water main through {{ turn }} and reduces its diameter from
  {{ inlet }} to {{ outlet }}. It carries {{ flow }}, and the gauge pressure at its inlet is
  {{ inlet_pressure }}. The density of water is {{ density }}. Neglect losses, take the velocity as uniform
  over each section, and work in gauge pressures.
figure: fluids.control_volumes.reducing_bend
ask:
  outlet_speed: {prompt: The velocity at the outlet, unit: m/s, decimals: 2, marks: 2}
  outlet_pressure:
    prompt: The gauge pressure at the outlet
    unit: kPa
    decimals: 1
    options_between: [0, inlet_pressure]
    marks: 3
    follows: inlet_pressure - density * outlet_speed^2 * (1 - (outlet / inlet)^4) / 2
  force_x:
    prompt: The force on the bend in the direction of the inlet flow
    unit: kN
    decimals: 2
    marks: 4
    follows: (inlet_pressure * inlet^2 - outlet_pressure * outlet^2 * cos(turn)) * pi / 4 + density * flow * outlet_speed * ((outlet / inlet)^2 - cos(turn))
  force_y:
    prompt: The magnitude of the horizontal force on the bend normal to the inlet pipe
    unit: kN
    decimals: 2
    marks: 4
    follows: (outlet_pressure * pi * outlet^2 / 4 + density * flow * outlet_speed) * sin(turn)
  resultant:
    prompt: The magnitude of the resultant horizontal force of the water on the bend
    unit: kN
    decimals: 2
    marks: 2
    follows: hypot(force_x, force_y)
    slips:
      - {value: 'density * flow * hypot(inlet_speed - outlet_speed * cos(turn), outlet_speed * sin(turn))', why: The pressure forces on the two end sections were left out.}
      - {value: 'hypot(inlet_thrust + outlet_thrust * cos(turn), force_y)', why: 'The pressure and momentum terms at the outlet act against the flow there, not with it.'}
      - {value: force_x + force_y, why: 'The components are at right angles, and add as vectors.'}
      - {value: force_x, why: That is only the component along the inlet pipe.}
      - value: force_y
        why: That is only the component normal to the inlet pipe.
parts:
  - prompt: Calculate the velocity and the gauge pressure at the outlet.
    asks: [outlet_speed, outlet_pressure]
  - prompt: >-
      Determine the components, along and normal to the inlet pipe, of the horizontal force exerted by the water on the
      bend, and the magnitude of their resultant.
    asks: [force_x, force_y, resultant]
solution: |
  By continuity, $V = 4Q/(\pi D^2)$ gives

  $$V_1 = \frac{4 \times {{ flow|si }} }{\pi \times {{ inlet|si }}^2} = {{ inlet_speed }}, \qquad V_2 = \frac{4 \times {{ flow|si }} }{\pi \times {{ outlet|si }}^2} = {{ outlet_speed }}$$
  ---
  The bend is horizontal and has no losses, so by Bernoulli's equation

  $$p_2 = p_1 - \frac{\rho}{2}(V_2^2 - V_1^2) = {{ inlet_pressure|si }} - \frac{ {{ density|si }} }{2} \times ({{ outlet_speed|si }}^2 - {{ inlet_speed|si }}^2)\ \text{Pa} = {{ outlet_pressure }}$$
  ---
  At each end, pressure and momentum flux together give a thrust $T = pA + \rho QV$ into the bend. With $p$ in kPa and $\rho = 1$ tonne/m³, it is in kN:

  $$T_1 = {{ inlet_pressure|num }} \times \frac{\pi \times {{ inlet|si }}^2}{4} + {{ flow|si }} \times {{ inlet_speed|si }} = {{ inlet_thrust }}$$

  $$T_2 = {{ outlet_pressure|num }} \times \frac{\pi \times {{ outlet|si }}^2}{4} + {{ flow|si }} \times {{ outlet_speed|si }} = {{ outlet_thrust }}$$
  ---
  By the momentum equation the force on the bend is their vector sum, with $x$ along the inlet pipe:

  $$F_x = T_1 - T_2\cos\theta = {{ inlet_thrust|num }} - {{ outlet_thrust|num }} \cos {{ turn }} = {{ force_x }}$$

  $$F_y = T_2\sin\theta = {{ outlet_thrust|num }} \sin {{ turn }} = {{ force_y }}$$
  ---
  $F_y$ points towards the outside of the bend. The two components are at right angles, so

  $$F = \sqrt{F_x^2 + F_y^2} = \sqrt{ {{ force_x|num }}^2 + {{ force_y|num }}^2 } = {{ resultant }}$$
examples:
  - source: The vector momentum theorem with outward normals, summed over the two ends with numpy.
    givens: {inlet: 300 mm, outlet: 200 mm, turn: 60 degree, flow: 0.25 m^3/s, inlet_pressure: 200 kPa}
    answers: {outlet_pressure: 174.59 kPa, force_x: 11.284 kN, force_y: 6.473 kN, resultant: 13.009 kN}
  - source: The velocity whose integral over the outlet is the discharge, found with scipy.
    givens: {inlet: 300 mm, outlet: 200 mm, turn: 60 degree, flow: 0.25 m^3/s, inlet_pressure: 200 kPa}
    answers: {outlet_speed: 7.9577 m/s}
