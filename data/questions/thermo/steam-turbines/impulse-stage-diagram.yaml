title: Power and efficiency of a simple impulse stage
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  V1: {from: 700, to: 1000, step: 50, unit: m/s}
  u: {formula: 0.4 * V1, step: 20, unit: m/s}
  alpha: {from: 18, to: 24, step: 2, unit: degree}
  k: {from: 0.8, to: 0.9, step: 0.05}
  mdot: {from: 2, to: 8, step: 1, unit: kg/s}
let:
  whirl: {formula: (1 + k) * (V1 * cos(alpha) - u), unit: m/s}
  power: {formula: mdot * u * whirl, unit: kW}
  efficiency: {formula: 2 * u * whirl / V1^2, unit: '%'}
  thrust: {formula: mdot * (1 - k) * V1 * sin(alpha), unit: N}
  relative_whirl: {formula: V1 * cos(alpha) - u, unit: m/s}
  axial: {formula: V1 * sin(alpha), unit: m/s}
  blade_angle: {formula: atan(axial / relative_whirl), unit: degree}
  best_efficiency: {formula: (1 + k) * cos(alpha)^2 / 2, unit: '%'}
text: Steam enters a simple impulse wheel at $V_1 = {{ V1 }}$ and $\alpha = {{ alpha }}$, as shown, at the rate of {{ mdot
  }}. The blades are symmetrical and move at $u = {{ u }}$. Friction reduces the relative velocity to {{ k }} of its inlet
  value.
figure:
  use: thermo.machines.impulse_inlet
  with: {jet: V1, blade: u}
ask:
  whirl:
    prompt: The change in the velocity of whirl
    unit: m/s
    decimals: 0
    marks: 2
  power:
    prompt: The power developed
    unit: kW
    decimals: 0
    marks: 2
    follows: mdot * u * whirl
    slips:
      - value: mdot * u * ((1 + 1) * (V1 * cos(alpha) - u))
        why: Blade friction was left out, so the relative whirl at the outlet is too large.
      - value: mdot * u * ((1 + 0) * (V1 * cos(alpha) - u))
        why: Only the relative whirl at the inlet was counted; the reversed whirl at the outlet adds to the change.
      - value: mdot * V1^2 / 2
        why: This is the kinetic energy supplied per second; the blades convert only part of it.
      - value: mdot * u * V1 * cos(alpha)
        why: This neglects the whirl at the outlet, which is zero only if the steam leaves axially.
      - value: mdot * u * ((1 + k^2) * (V1 * cos(alpha) - u))
        why: The friction factor was squared; it is the ratio of the relative velocities, not of their kinetic energies.
      - value: mdot * u * (1 + k) * (V1 - u)
        why: The nozzle angle was left out; the whirl of the jet is $V_1\cos\alpha$.
  efficiency:
    prompt: The blade efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 2
    follows: 2 * u * whirl / V1^2
  thrust:
    prompt: The axial thrust
    unit: N
    decimals: 1
    marks: 2
  blade_angle:
    prompt: The blade angle
    unit: degree
    decimals: 1
    marks: 3
  best_efficiency:
    prompt: The maximum blade efficiency
    unit: '%'
    decimals: 1
    marks: 1
parts:
  - prompt: Draw the combined velocity diagram, and determine the blade angle, measured from the plane of the wheel, for entry without shock.
    asks: [blade_angle]
    points:
      - sketch: true
        each: 1.5
        of: ['The inlet triangle, with the nozzle angle marked.', 'The outlet triangle on the same base, with a shorter relative velocity at the same blade angle.']
  - prompt: Calculate the power developed, the blade efficiency and the axial thrust.
    asks: [whirl, power, efficiency, thrust]
  - prompt: Derive the blade speed ratio at which the blade efficiency of such a stage is a maximum, and evaluate this maximum efficiency.
    asks: [best_efficiency]
    points:
      - each: 2
        of:
          - {text: 'The efficiency is $2(1 + k)(\rho\cos\alpha - \rho^2)$.', terms: [1 + k]}
          - {text: 'Its derivative is zero at $\rho = (\cos\alpha)/2$.', terms: [derivative | differentiating | differentiate]}
      - of:
          - {text: 'The maximum is $(1 + k)(\cos^2\alpha)/2$.', terms: [1 + k, cos]}
    answer: |
      Let $\rho = u/V_1$. The work per kilogram is $u(1 + k)(V_1\cos\alpha - u)$. Dividing by the kinetic energy supplied, $V_1^2/2$,

      $$\eta_b = 2(1 + k)(\rho\cos\alpha - \rho^2)$$

      For a given nozzle angle and friction factor, the derivative $d\eta_b/d\rho = 2(1 + k)(\cos\alpha - 2\rho)$ is zero at $\rho = (\cos\alpha)/2$. The second derivative is negative, so this is a maximum. There $\rho\cos\alpha - \rho^2 = (\cos^2\alpha)/4$.
solution_figure:
  - use: thermo.solution_sketches.impulse_velocities
    with: {jet: V1, blade: u, friction: k}
    for: [long]
solution: |
  The relative velocity is the jet velocity minus the blade velocity, so at the inlet its whirl component is

  $$V_{rw1} = V_1\cos\alpha - u = {{ V1|num }} \times \cos {{ alpha }} - {{ u|num }} = {{ relative_whirl }}$$
  ---
  The axial component is the same for the absolute and relative velocities.

  $$V_{f1} = V_1\sin\alpha = {{ V1|num }} \times \sin {{ alpha }} = {{ axial }}$$
  ---
  For entry without shock the blade must lie along the relative velocity. It is symmetrical, so the outlet angle is the same.

  $$\beta = \tan^{-1}\frac{V_{f1} }{V_{rw1} } = \tan^{-1}\frac{ {{ axial|num }} }{ {{ relative_whirl|num }} } = {{ blade_angle }}$$
  ---
  The symmetrical blade reverses the relative whirl, and friction reduces it by the factor $k = {{ k }}$. The change of whirl is the sum of the two magnitudes.

  $$\Delta V_w = (1 + k)V_{rw1} = (1 + {{ k }}) \times {{ relative_whirl|num }} = {{ whirl }}$$
  ---
  The power is the tangential force, $\dot m\,\Delta V_w$, times the blade speed.

  $$P = \dot m\,\Delta V_w\,u = {{ mdot|num }} \times {{ whirl|num }} \times {{ u|num }} = {{ power|to('W') }} = {{ power }}$$
  ---
  The blade efficiency is the work per kilogram, $u\,\Delta V_w$, divided by the kinetic energy of the jet, $V_1^2/2$.

  $$\eta_b = \frac{2u\,\Delta V_w}{V_1^2} = \frac{2 \times {{ u|num }} \times {{ whirl|num }} }{ {{ V1|num }}^2} = {{ efficiency }}$$
  ---
  Friction reduces the axial velocity to $kV_{f1}$ at the outlet. The axial thrust is the rate of change of axial momentum.

  $$F = \dot m(1 - k)V_{f1} = {{ mdot|num }} \times (1 - {{ k }}) \times {{ axial|num }} = {{ thrust }}$$
  ---
  The maximum blade efficiency is therefore

  $$\eta_{b,\max} = \frac{(1 + k)\cos^2\alpha}{2} = \frac{(1 + {{ k }}) \times \cos^2 {{ alpha }} }{2} = {{ best_efficiency }}$$
examples:
  - source: Velocities as complex numbers, the work from the kinetic energies, and its maximum by a numerical search.
    givens: {V1: 700 m/s, u: 280 m/s, alpha: 24 degree, k: 0.9, mdot: 3 kg/s}
    answers: {whirl: 683.02 m/s, power: 573.73 kW, efficiency: 78.059 %, thrust: 85.415 N,
      blade_angle: 38.38 degree, best_efficiency: 79.284 %}
