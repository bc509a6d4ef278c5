title: Bore that limits the capillary error
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: direct
family: capillarity
givens:
  liquid:
    rows:
      - {name: water, tension: 0.073 N/m, density: 998 kg/m^3}
      - {name: ethanol, tension: 0.022 N/m, density: 789 kg/m^3}
      - {name: kerosene, tension: 0.027 N/m, density: 810 kg/m^3}
  rise: {from: 2, to: 8, step: 0.25, unit: mm}
  contact: {of: [0, 10, 15, 20, 25], unit: degree}
let:
  bore: {formula: 4 * tension * cos(contact) / (density * g * rise), unit: mm}
text: |
  A glass piezometer tube holds {{ name }} (density {{ density }}, surface tension {{ tension }}), with an angle of
  contact of {{ contact }}. The capillary rise must not exceed {{ rise }}. Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  bore:
    prompt: The minimum internal diameter of the tube
    unit: mm
    decimals: 2
    slips:
      - value: bore / 2
        why: That is the radius.
      - value: bore * 2
        why: The liquid has one surface, not two as in a soap film.
      - value: bore / 4
        why: This takes the area of the column as $\pi d^2$; it is $\pi d^2/4$.
      - value: bore * 9.81
        why: The factor $g$ has been omitted from the weight of the column.
solution: |
  The vertical component of the surface tension round the rim supports the weight of the column:
  $\pi d\sigma\cos\theta = \rho gh\,\pi d^2/4$. The rise $h$ increases as $d$ decreases, so the minimum diameter is

  $$d = \frac{4\sigma\cos\theta}{\rho gh} = \frac{4 \times {{ tension|si }}\cos {{ contact }} }{ {{ density|si }} \times 9.81 \times {{ rise|si }} }\ \mathrm{m} = {{ bore }}$$
examples:
  - source: The Laplace pressure of a spherical meniscus matched to the head by brentq.
    givens: {name: ethanol, tension: 0.022 N/m, density: 789 kg/m^3, rise: 6.25 mm, contact: 20 degree}
    answers: {bore: 1.7094 mm}
