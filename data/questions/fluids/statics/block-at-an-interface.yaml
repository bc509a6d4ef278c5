title: Block floating between two liquids
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: direct
givens:
  upper: {from: 800, to: 1000, step: 50, unit: kg/m^3}
  lower: {of: [1600, 1800, 2200, 2900], unit: kg/m^3}
  above: {from: 20, to: 90, step: 10, unit: mm}
  below: {from: 20, to: 90, step: 10, unit: mm}
let:
  density: {formula: (upper * above + lower * below) / (above + below), unit: kg/m^3}
require:
  - abs(above - below) >= 20 mm
text: |
  A uniform rectangular block rests at the interface of two immiscible liquids, as shown. Their densities are
  {{ upper }} and {{ lower }}.
figure: fluids.tanks.block_at_interface
ask:
  density:
    prompt: The density of the block
    unit: kg/m^3
    decimals: 0
    tolerance: 1 %
    options_between: [upper, lower]
    slips:
      - with: {above: below, below: above}
        why: The heights have been interchanged; each density is multiplied by the height immersed in that liquid.
      - value: lower * below / (above + below)
        why: This omits the buoyancy due to the upper liquid.
      - value: upper + lower * below / (above + below)
        why: This multiplies the density of the upper liquid by the whole height of the block; only the upper part displaces that liquid.
      - value: (upper + lower) / 2
        why: This is the simple mean of the densities, which holds only if the block is half in each liquid.
      - value: (above + below) / (above / upper + below / lower)
        why: This is a harmonic mean, which treats the heights as fractions of the mass; they are fractions of the volume.
solution: |
  By Archimedes' principle, the weight of the block equals the weight of the liquids displaced. With a height $h_1$ in the
  upper liquid and $h_2$ in the lower, $\rho gA(h_1 + h_2) = \rho_1gAh_1 + \rho_2gAh_2$. Hence

  $$\rho = \frac{\rho_1h_1 + \rho_2h_2}{h_1 + h_2} = \frac{ {{ upper|si }} \times {{ above|num }} + {{ lower|si }} \times {{ below|num }} }{ {{ above|num }} + {{ below|num }} } = {{ density }}$$
examples:
  - source: The pressures on the top and bottom faces, balanced against the weight by brentq.
    givens: {upper: 900 kg/m^3, lower: 1600 kg/m^3, above: 30 mm, below: 90 mm}
    answers: {density: 1425 kg/m^3}
