title: Highest summit of a siphon
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  drop: {from: 1.5, to: 5, step: 0.25, unit: m}
  atmosphere: {from: 96, to: 102, step: 1, unit: kPa}
  vapour: {of: [2.3, 3.2, 4.2, 7.4, 12.3], unit: kPa}
let:
  margin: {formula: (atmosphere - vapour) / (1000 kg/m^3 * g), unit: m}
  summit: {formula: margin - drop, unit: m}
text: |
  A siphon of uniform bore draws water from a large open tank and discharges to the air, as shown. The atmospheric
  pressure is {{ atmosphere }}, and the vapour pressure of the water is {{ vapour }}. Neglect all losses. Take the
  density as 1000 kg/m³ and $g = 9.81\ \mathrm{m/s^2}$.
figure: fluids.tanks.siphon
ask:
  summit:
    prompt: The maximum height $h$ of the summit for flow without cavitation
    unit: m
    decimals: 2
    options_between: [0 m, 20 m]
    slips:
      - value: margin
        why: This omits the velocity head, which also lowers the pressure at the summit.
      - value: margin + drop
        why: That adds the velocity head, which in fact lowers the pressure.
      - with: {vapour: -vapour}
        why: The vapour pressure has been added to the atmospheric pressure; it must be subtracted.
      - value: margin - 2 * drop
        why: This takes the velocity head as $V^2/g$; it is $V^2/2g$, equal to the depth of the outlet.
      - value: margin - drop / 2
        why: This takes the outlet velocity as $\sqrt{gH}$; it is $\sqrt{2gH}$, so the velocity head equals the full depth $H$ of the outlet.
      - with: {vapour: 24.5 kPa}
        why: That uses the customary limit of 2.5 m of water absolute, not the vapour pressure given.
      - value: drop
        why: That is the velocity head, which must be taken from the head available.
solution: |
  Cavitation begins when the pressure at the summit falls from the atmospheric pressure $p_a$ to the vapour pressure $p_v$.
  The head available is

  $$\frac{p_a - p_v}{\rho g} = \frac{ {{ atmosphere|si }} - {{ vapour|si }} }{1000 \times 9.81} = {{ margin }}$$
  ---
  The free surface and the outlet are both at atmospheric pressure, so by Bernoulli's equation the velocity head equals
  the depth of the outlet: $V^2/2g = {{ drop }}$. The bore is uniform, so it is the same at the summit.
  Between the free surface and the summit, $p_a/\rho g = p_v/\rho g + V^2/2g + h$. Hence

  $$h = \frac{p_a - p_v}{\rho g} - \frac{V^2}{2g} = {{ margin|si }} - {{ drop|si }} = {{ summit }}$$
examples:
  - source: Bernoulli's equation written from the summit to the outlet, solved by brentq.
    givens: {drop: 3.5 m, atmosphere: 102 kPa, vapour: 7.4 kPa}
    answers: {summit: 6.14322 m}
