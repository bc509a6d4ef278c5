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
    marks: 3
  power:
    prompt: The power developed
    unit: kW
    decimals: 0
    marks: 3
    follows: mdot * u * whirl
    slips:
      - value: mdot * u * ((1 + 1) * (V1 * cos(alpha) - u))
        why: Blade friction was left out.
      - value: mdot * u * ((1 + 0) * (V1 * cos(alpha) - u))
        why: The steam also pushes the blades as it leaves.
      - value: mdot * V1^2 / 2
        why: That is the kinetic energy supplied.
      - value: mdot * u * V1 * cos(alpha)
        why: That holds only if the steam leaves axially.
      - value: mdot * u * ((1 + k^2) * (V1 * cos(alpha) - u))
        why: The friction factor applies to the velocity, and is not squared.
  efficiency:
    prompt: The blade efficiency
    unit: '%'
    decimals: 1
    within: [0, 100]
    marks: 3
    follows: 2 * u * whirl / V1^2
  thrust:
    prompt: The axial thrust
    unit: N
    decimals: 1
    marks: 3
parts:
  - prompt: Calculate the power developed.
    asks: [whirl, power]
  - prompt: Determine the blade efficiency and the axial thrust.
    asks: [efficiency, thrust]
solution: |
  Symmetrical blades reverse the relative whirl, and friction reduces it by the factor $k$.

  $$\Delta V_w = (1 + k)\,(V_1\,\cos \alpha - u) = (1 + {{ k }}) \times ({{ V1|num }} \times \cos {{ alpha }} - {{ u|num }}) = {{ whirl }}$$
  ---
  The power is the tangential force times the blade speed.

  $$P = \dot m\,u\,\Delta V_w = {{ mdot|si }} \times {{ u|si }} \times {{ whirl|si }} = {{ power|to('W') }} = {{ power }}$$
  ---
  The blade efficiency compares the work with the jet's kinetic energy.

  $$\eta_b = \frac{2\,u\,\Delta V_w}{V_1^{2} } = \frac{2 \times {{ u|num }} \times {{ whirl|num }} }{ {{ V1|num }}^{2} } = {{ efficiency }}$$
  ---
  Friction reduces the axial velocity too, which causes a thrust.

  $$F = \dot m\,(1 - k)\,V_1\,\sin \alpha = {{ mdot|num }} \times (1 - {{ k }}) \times {{ V1|num }} \times \sin {{ alpha }} = {{ thrust }}$$
examples:
  - source: Velocities as complex numbers, and the work from the kinetic energies.
    givens: {V1: 700 m/s, u: 280 m/s, alpha: 24 degree, k: 0.9, mdot: 3 kg/s}
    answers: {whirl: 683.02 m/s, power: 573.73 kW, efficiency: 78.059 %, thrust: 85.415 N}
