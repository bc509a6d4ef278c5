title: Air pressure from an inclined compound manometer
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  oil: {from: 0.4, to: 1, step: 0.1, unit: m}
  water: {from: 0.3, to: 0.8, step: 0.1, unit: m}
  length: {from: 0.5, to: 0.9, step: 0.05, unit: m}
  slope: {of: [25, 30, 35, 40], unit: degree}
  oil_gravity: {of: [0.8, 0.85, 0.9]}
let:
  rise: {formula: length * sin(slope), unit: m}
  pressure: {formula: 1000 kg/m^3 * g * (13.6 * rise - water - oil_gravity * oil), unit: kPa}
text: |
  A closed tank holds air, oil of specific gravity {{ oil_gravity }} and water, as shown. The inclined limb of its
  mercury manometer (specific gravity 13.6) is open to the atmosphere. Take the density of water as 1000 kg/m³ and
  $g = 9.81\ \mathrm{m/s^2}$.
figure: fluids.tanks.compound_manometer
ask:
  pressure:
    prompt: The gauge pressure of the air
    unit: kPa
    decimals: 1
    slips:
      - with: {slope: 90°}
        why: Only the vertical rise of the mercury counts, not the length along the tube.
      - with: {slope: 90° - slope}
        why: This uses $l\cos\theta$; with $\theta$ measured from the horizontal, the vertical rise is $l\sin\theta$.
      - with: {oil: -oil, water: -water}
        why: This adds the columns of water and oil; the pressure falls upwards through them, so they are subtracted.
      - with: {oil: 0 m}
        why: This omits the column of oil between the air and the water.
      - value: pressure - 1000 kg/m^3 * g * rise
        why: This uses $13.6 - 1$ for the mercury, as in a differential manometer; the open limb holds no water, so it is 13.6.
      - value: pressure / 9.81
        why: A head of water is multiplied by $\rho g$, not by $\rho$ alone.
      - value: 1000 kg/m^3 * g * (water + oil_gravity * oil)
        why: That is the pressure due to the oil and water alone, which must be taken from that of the mercury.
solution: |
  Pressure depends only on vertical height. The open surface of the mercury stands $h_m = l\sin\theta = {{ length|si }} \sin {{ slope }} = {{ rise }}$ above its lower surface.
  ---
  The pressures in the two limbs are equal at the level of the lower surface. With heights $h_w$ of water and $h_o$ of oil,
  $p + \rho g(h_w + S_oh_o) = \rho gS_mh_m$, where $S$ is a specific gravity. So

  $$p = 1000 \times 9.81\,(13.6 \times {{ rise|si }} - {{ water|si }} - {{ oil_gravity }} \times {{ oil|si }})\ \mathrm{Pa} = {{ pressure }}$$
examples:
  - source: The hydrostatic equation integrated by scipy along the tube from the open end to the air.
    givens: {oil: 0.6 m, water: 0.7 m, length: 0.9 m, slope: 25 degree, oil_gravity: 0.85}
    answers: {pressure: 38.8755 kPa}
