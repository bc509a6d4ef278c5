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
        why: Part of the pressure force accelerates the water.
      - value: 2 * pressure * area - force
        why: The gain in momentum is subtracted from the pressure force.
      - value: pressure * area - force
        why: The pressure at the inlet also acts.
      - value: pressure * area - 1000 kg/m^3 * flow * fast
        why: The water already has momentum in the hose.
solution: |
  By continuity, the velocities are {{ slow }} in the hose, of area {{ area }}, and {{ fast }} in the jet. Bernoulli's
  equation gives a gauge pressure in the hose of
  $500\,({{ fast|si }}^2 - {{ slow|si }}^2)\ \mathrm{Pa} = {{ pressure }}$.
  ---
  The coupling takes the pressure force less the gain in momentum:

  $$F = {{ pressure|si }} \times {{ area|si }} - 1000 \times {{ flow|si }}\,({{ fast|si }} - {{ slow|si }}) = {{ force }}$$
examples:
  - source: The pressure integrated over the inner wall of the nozzle by quad.
    givens: {hose: 75 mm, tip: 40 mm, flow: 13 L/s}
    answers: {force: 121.042 N}
