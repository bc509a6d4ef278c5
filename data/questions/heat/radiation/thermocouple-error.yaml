title: Gas temperature from a bare thermocouple
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  reading: {from: 700, to: 900, step: 25, unit: K}
  wall: {from: 400, to: 550, step: 50, unit: K}
  emissivity: {from: 0.4, to: 0.8, step: 0.1}
  film: {from: 80, to: 160, step: 20, unit: W/(m^2·K)}
let:
  flux: {formula: emissivity * 0.0000000567 W/(m^2·K^4) * (reading^4 - wall^4), unit: W/m^2}
  gas: {formula: reading + flux / film, unit: K}
require:
  - flux / film > 60 K
text: |
  A small bare thermocouple bead of emissivity {{ emissivity }} reads a steady {{ reading }} in a stream of hot air. The
  walls of the large duct are at {{ wall }}, and the convection coefficient on the bead is {{ film }}. Neglect
  conduction along the wires, and take $\sigma = 5.67 \times 10^{-8}\ \mathrm{W/(m^2 \cdot K^4)}$.
ask:
  gas:
    prompt: The true temperature of the air
    unit: K
    decimals: 0
    slips:
      - value: reading - flux / film
        why: 'This subtracts the error; the bead radiates to cooler walls, so the air is hotter than the reading.'
      - value: reading
        why: A steady reading means that the bead gains as much as it loses, not that it is at the air's temperature.
      - with: {emissivity: 1}
        why: This takes the bead as black; its radiation must be multiplied by its emissivity.
      - value: wall + flux / film
        why: Convection depends on the difference between the air and the bead, not the wall.
      - value: reading + 2 * flux / film
        why: The bead radiates and gains heat over the same area, so no factor of two arises.
      - with: {wall: 0 K}
        why: This neglects the radiation that the bead receives from the walls.
      - value: reading + flux / film / emissivity^2
        why: The radiation is multiplied by the emissivity, not divided by it.
solution: |
  The bead, at $T_b$, is a small body in a large enclosure at $T_w$. Its net loss by radiation per unit area is

  $$q_r = \varepsilon\sigma(T_b^4 - T_w^4) = {{ emissivity }} \times 5.67 \times 10^{-8}\,({{ reading|si }}^4 - {{ wall|si }}^4) = {{ flux }}$$
  ---
  In the steady state it gains the same amount by convection from the air, $h(T_g - T_b) = q_r$. So

  $$T_g = T_b + \frac{q_r}{h} = {{ reading|si }} + \frac{ {{ flux|si }} }{ {{ film|si }} } = {{ gas }}$$
examples:
  - source: The bead's balance with the ht library's radiant flux, by brentq.
    givens: {reading: 750 K, wall: 550 K, emissivity: 0.8, film: 140 W/(m^2·K)}
    answers: {gas: 822.872 K}
