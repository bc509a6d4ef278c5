title: Pull of a nozzle on its coupling
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  hose: {of: [65, 75, 80, 100], unit: mm}
  tip: {from: 24, to: 40, step: 2, unit: mm}
  flow: {from: 10, to: 24, step: 1, unit: L/s}
let:
  area: {formula: pi * hose^2 / 4, unit: m^2}
  slow: {formula: flow / area, unit: m/s}
  fast: {formula: 4 * flow / (pi * tip^2), unit: m/s}
  pressure: {formula: 500 kg/m^3 * (fast^2 - slow^2), unit: kPa}
  force: {formula: pressure * area - 1000 kg/m^3 * flow * (fast - slow), unit: N}
text: |
  A horizontal nozzle on a hose of diameter {{ hose }} discharges {{ flow }} of water (density 1000 kg/m³) to the air as
  a jet of diameter {{ tip }}. Neglect losses.
ask:
  force:
    prompt: The axial force in the coupling between the nozzle and the hose
    unit: N
    decimals: 0
    slips:
      - value: pressure * area
        why: This is the pressure force $p_1A_1$ alone; the rate of gain of momentum must be subtracted.
      - value: 2 * pressure * area - force
        why: This adds the rate of gain of momentum to the pressure force; it must be subtracted.
      - value: force + pressure * area
        why: This takes the pressure in the hose as $\rho(V_2^2 - V_1^2)$, omitting the factor of one half.
      - value: 1000 kg/m^3 * flow * fast
        why: This is the momentum flux of the jet alone, and omits the pressure and momentum at the inlet.
      - value: pressure * area - force
        why: This is the rate of gain of momentum alone, and omits the pressure force at the inlet.
      - value: pressure * area - 1000 kg/m^3 * flow * fast
        why: This omits the momentum $\rho QV_1$ that the water already has in the hose.
solution: |
  The area of the hose is $A_1 = \pi \times {{ hose|si }}^2/4 = {{ area }}$. By continuity, the velocities in the hose and the jet are

  $$V_1 = \frac{Q}{A_1} = \frac{ {{ flow|si }} }{ {{ area|si }} } = {{ slow }}, \qquad V_2 = \frac{4Q}{\pi d^2} = \frac{4 \times {{ flow|si }} }{\pi \times {{ tip|si }}^2} = {{ fast }}$$

  The jet is at atmospheric pressure, so by Bernoulli's equation the gauge pressure in the hose is

  $$p_1 = \frac{\rho}{2}(V_2^2 - V_1^2) = \frac{1000}{2}\,({{ fast|si }}^2 - {{ slow|si }}^2)\ \mathrm{Pa} = {{ pressure }}$$
  ---
  If the coupling holds the nozzle back with a force $F$, the momentum equation is $p_1A_1 - F = \rho Q(V_2 - V_1)$. Hence

  $$F = {{ pressure|si }} \times {{ area|si }} - 1000 \times {{ flow|si }}\,({{ fast|si }} - {{ slow|si }}) = {{ force }}$$
examples:
  - source: The pressure integrated over the inner wall of the nozzle by quad.
    givens: {hose: 75 mm, tip: 40 mm, flow: 13 L/s}
    answers: {force: 121.042 N}
