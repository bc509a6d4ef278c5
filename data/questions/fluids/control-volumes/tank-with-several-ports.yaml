title: Rise of level in a tank with three pipes
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: direct
givens:
  tank: {from: 0.8, to: 1.5, step: 0.1, unit: m}
  inlet: {of: [60, 80, 100], unit: mm}
  inlet_speed: {from: 2, to: 4, step: 0.5, unit: m/s}
  feed: {from: 6, to: 14, step: 2, unit: L/s}
  outlet: {of: [50, 60, 75], unit: mm}
  outlet_speed: {from: 1.5, to: 3, step: 0.5, unit: m/s}
let:
  inflow: {formula: pi * inlet^2 / 4 * inlet_speed, unit: L/s}
  outflow: {formula: pi * outlet^2 / 4 * outlet_speed, unit: L/s}
  area: {formula: pi * tank^2 / 4, unit: m^2}
  rise: {formula: (inflow + feed - outflow) / area, unit: mm/s}
require:
  - rise > 3 mm/s
text: |
  Water enters and leaves the upright cylindrical tank shown. The velocities marked are mean values.
figure: fluids.tanks.tank_with_ports
ask:
  rise:
    prompt: The rate at which the level rises
    unit: mm/s
    decimals: 2
    slips:
      - value: (inflow + feed + outflow) / area
        why: The outflow has been added to the inflows; it must be subtracted.
      - value: (inflow + feed) / area
        why: The outflow is left out.
      - value: abs(inflow - outflow) / area
        why: The second inlet is left out.
      - value: rise / 4
        why: The area of the tank is $\pi D^2/4$, not $\pi D^2$.
      - value: rise * pi / 4
        why: This takes the area of the tank as $D^2$; it is $\pi D^2/4$.
      - value: rise * 4
        why: This substitutes the radius of the tank for its diameter in $\pi D^2/4$.
solution: |
  By continuity, the net inflow is stored in the tank. A pipe of diameter $d$ carries $Q = \pi d^2V/4$, so the inlet and the outlet carry

  $$Q_1 = \frac{\pi \times {{ inlet|si }}^2}{4} \times {{ inlet_speed|si }}\ \mathrm{m^3/s} = {{ inflow }}, \qquad Q_3 = \frac{\pi \times {{ outlet|si }}^2}{4} \times {{ outlet_speed|si }}\ \mathrm{m^3/s} = {{ outflow }}$$

  The other inlet brings $Q_2 = {{ feed }}$, and the area of the tank is $A = \pi \times {{ tank|si }}^2/4 = {{ area }}$. So

  $$\frac{dh}{dt} = \frac{Q_1 + Q_2 - Q_3}{A} = \frac{({{ inflow|num }} + {{ feed|num }} - {{ outflow|num }}) \times 10^{-3}}{ {{ area|si }} }\ \mathrm{m/s} = {{ rise }}$$
examples:
  - source: The level that holds the volume gained in one second, by brentq.
    givens: {tank: 1.4 m, inlet: 80 mm, inlet_speed: 4 m/s, feed: 6 L/s, outlet: 60 mm, outlet_speed: 3 m/s}
    answers: {rise: 11.4487 mm/s}
