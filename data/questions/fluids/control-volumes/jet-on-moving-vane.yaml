title: Jet on a single moving vane
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: jet-on-vane
givens:
  diameter: {of: [40, 50, 60, 75], unit: mm}
  jet_speed: {from: 20, to: 36, step: 2, unit: m/s}
  vane_speed: {of: [5, 6, 8, 10], unit: m/s}
  deflection: {of: [120, 135, 140, 150], unit: degree}
  density: 1000 kg/m^3
solver: fluids.control_volumes.jet_on_moving_vane
text: >
  A jet of water (density {{ density }}), {{ diameter }} in diameter, leaves a fixed nozzle at {{ jet_speed }}.
  It strikes, tangentially, a single smooth curved vane
  that is moving away along the line of the jet at a steady
  {{ vane_speed }}. Relative to the vane, the water is deflected through {{ deflection }}. Neglect gravity.
figure: fluids.control_volumes.jet_on_moving_vane
ask:
  force:
    prompt: The force on the vane in the direction of its motion
    unit: N
    decimals: 0
    marks: 4
    slips:
      - {value: force * jet_speed / relative_speed, why: 'A single vane receives only $\rho A(V - u)$; the whole jet is used by a series of vanes.'}
      - {value: force * (jet_speed / relative_speed)^2, why: That is the force on a vane at rest.}
      - {with: {deflection: 180° - deflection}, why: 'With $\theta$ the angle turned through, the factor is $1 - \cos\theta$, not $1 + \cos\theta$.'}
      - {value: mass_flow * relative_speed, why: That is the force on a flat plate; this vane also throws the water backwards.}
      - value: force / 2
        why: The momentum flux is $\rho A(V - u)^2$; the half belongs to the dynamic pressure.
  power: {prompt: The power delivered to the vane, unit: kW, follows: force * vane_speed}
parts:
  - Determine the force on the vane in the direction of its motion, and the power delivered to it.
solution: |
  In a control volume that moves with the vane, the water enters and leaves at the relative velocity $V - u = {{ jet_speed|si }} - {{ vane_speed|si }} = {{ relative_speed }}$:

  $$\dot m = \rho A(V - u) = {{ density|si }} \times \frac{\pi \times {{ diameter|si }}^2}{4} \times {{ relative_speed|si }} = {{ mass_flow }}$$
  ---
  The force is the rate at which the water loses momentum along the jet:

  $$F = \dot m(V - u)(1 - \cos\theta) = {{ mass_flow|si }} \times {{ relative_speed|si }} \times (1 - \cos {{ deflection }}) = {{ force }}$$
  ---
  The power is the force times the speed of the vane:

  $$P = Fu = {{ force|si }} \times {{ vane_speed|si }}\ \text{W} = {{ power }}$$
examples:
  - source: In the frame of the nozzle, from the absolute velocities and the kinetic energy that the water loses.
    givens: {diameter: 50 mm, jet_speed: 30 m/s, vane_speed: 10 m/s, deflection: 150 degree}
    answers: {force: 1465.6 N, power: 14.656 kW}
