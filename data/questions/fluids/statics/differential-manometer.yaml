title: Differential manometer between two pipes
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: direct
givens:
  water_column: {from: 350, to: 700, step: 50, unit: mm}
  reading: {from: 120, to: 300, step: 20, unit: mm}
  oil_column: {from: 250, to: 500, step: 50, unit: mm}
  oil_gravity: {of: [0.8, 0.85, 0.9]}
  mercury_gravity: 13.6
  density: 1000 kg/m^3
solver: fluids.statics.differential_manometer
text: >
  Pipe A carries water of density {{ density }}, and pipe B an oil of specific gravity {{ oil_gravity }}.
  A U-tube containing mercury (specific gravity {{ mercury_gravity }}) joins them, and its liquids stand
  as shown. Take $g = 9.81\ \text{m/s}^2$.
figure: fluids.statics.differential_manometer
ask:
  difference:
    prompt: The pressure difference $p_A - p_B$ between the centres of the pipes
    unit: kPa
    decimals: 1
    within: [10.5, 50]
    slips:
      - {value: difference + 2 * density * g * water_column, why: 'The water column adds to $p_A$, so it is subtracted in $p_A - p_B$.'}
      - {value: difference + density * g * water_column, why: The column of water below A was left out.}
      - {value: difference - density * g * oil_gravity * oil_column, why: The column of oil below B was left out.}
      - {value: difference - 2 * density * g * oil_gravity * oil_column, why: 'The oil presses on the same limb as the raised mercury, so the two add.'}
solution: |
  The pressure is the same in both limbs at the level of the lower mercury surface:

  $$p_A + \rho g h_w = p_B + \rho g\,(S_o h_o + S_m h_m)$$

  Here $h_w$, $h_o$ and $h_m$ are the heights of the water, the oil and the mercury in the limbs, and $S$ is a specific gravity. So

  $$p_A - p_B = {{ density|si }} \times 9.81 \times ({{ oil_gravity }} \times {{ oil_column|si }} + 13.6 \times {{ reading|si }} - {{ water_column|si }})\ \text{Pa} = {{ difference }}$$
examples:
  - source: Column by column with P_from_head of the fluids library.
    givens: {water_column: 500 mm, reading: 200 mm, oil_column: 300 mm, oil_gravity: 0.8}
    answers: {difference: 24.133 kPa}
