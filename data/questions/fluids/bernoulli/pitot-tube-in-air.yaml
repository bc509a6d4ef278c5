title: Air speed from a Pitot-static tube
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: pitot-tube
givens:
  reading: {from: 16, to: 120, step: 4, unit: mm}
  gauge_density: {of: [790, 830, 1000], unit: kg/m^3}
  air_density: {of: [1.13, 1.16, 1.2, 1.23], unit: kg/m^3}
solver: fluids.bernoulli.pitot_in_air
text: >
  A Pitot-static tube is placed in a wind tunnel, where the air has a density of {{ air_density }}.
  The vertical U-tube across its two tappings holds a liquid of density {{ gauge_density }} and shows a
  difference in level of {{ reading }}. Assume incompressible flow. Take the coefficient of the tube
  as 1 and $g = 9.81\ \text{m/s}^2$.
ask:
  speed:
    prompt: The speed of the air
    unit: m/s
    decimals: 1
    slips:
      - {value: speed / sqrt(2), why: 'The dynamic pressure is $\rho V^2/2$, not $\rho V^2$.'}
      - {with: {reading: 2 * reading}, why: 'The reading is already the whole difference between the limbs, and is not doubled.'}
      - {value: speed / sqrt(9.81), why: 'The pressure of the column is $\rho gh$; the $g$ was left out.'}
      - value: speed * sqrt(air_density / (1 kg/m^3))
        why: The pressure difference must be divided by the density of the air, which was left out.
      - with: {reading: 10 * reading}
        why: The reading in millimetres is divided by 1000, not by 100, to give metres.
solution: |
  The manometer measures the stagnation pressure less the static pressure:

  $$p_0 - p = (\rho_m - \rho)gh = ({{ gauge_density|si }} - {{ air_density|si }}) \times 9.81 \times {{ reading|si }} = {{ dynamic_pressure }}$$
  ---
  The air is brought to rest at the tip, so by Bernoulli's equation $p_0 - p = \rho V^2/2$:

  $$V = \sqrt{\frac{2(p_0 - p)}{\rho} } = \sqrt{\frac{2 \times {{ dynamic_pressure|si }} }{ {{ air_density|si }} }} = {{ speed }}$$
examples:
  - source: The speed at which dP_from_K of the fluids library, with K = 1, equals the manometer's pressure.
    givens: {reading: 40 mm, gauge_density: 1000 kg/m^3, air_density: 1.2 kg/m^3}
    answers: {speed: 25.558 m/s}
