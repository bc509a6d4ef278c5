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
        why: The velocity head also lowers the pressure at the summit.
      - value: margin + drop
        why: That adds the velocity head, which in fact lowers the pressure.
      - with: {vapour: -vapour}
        why: The vapour pressure reduces the head available.
      - value: margin - 2 * drop
        why: The velocity head is $V^2/2g$, which equals the drop once.
      - value: margin - drop / 2
        why: The outlet speed is $\sqrt{2gH}$, so the velocity head is the whole drop.
      - with: {vapour: 24.5 kPa}
        why: That uses the customary limit of 2.5 m of water absolute, not the vapour pressure given.
      - value: drop
        why: That is the velocity head, which must be taken from the head available.
solution: |
  Bernoulli's equation from the surface to the outlet makes the velocity head equal to the drop, {{ drop }}, and it is
  the same all along the pipe. The pressure may fall by the head
  $({{ atmosphere|si }} - {{ vapour|si }})/9810 = {{ margin }}$.
  ---
  From the surface to the summit, that head pays for the height and the velocity head:

  $$h = {{ margin|si }} - {{ drop|si }} = {{ summit }}$$
examples:
  - source: Bernoulli's equation written from the summit to the outlet, solved by brentq.
    givens: {drop: 3.5 m, atmosphere: 102 kPa, vapour: 7.4 kPa}
    answers: {summit: 6.14322 m}
