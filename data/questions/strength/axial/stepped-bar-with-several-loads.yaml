title: Stepped bar with loads at its shoulders
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  area_1: {of: [800, 900, 1000], unit: mm^2}
  area_2: {of: [500, 600], unit: mm^2}
  area_3: {of: [300, 400], unit: mm^2}
  length_1: {from: 800, to: 1200, step: 200, unit: mm}
  length_2: {from: 600, to: 1000, step: 200, unit: mm}
  length_3: {from: 400, to: 600, step: 100, unit: mm}
  load_b: {from: 30, to: 60, step: 10, unit: kN}
  load_c: {from: 15, to: 25, step: 5, unit: kN}
  load_d: {from: 40, to: 55, step: 5, unit: kN}
  modulus: {of: [200, 210], unit: GPa}
let:
  force_2: {formula: load_d - load_c, unit: kN}
  force_1: {formula: force_2 - load_b, unit: kN}
  part_1: {formula: force_1 * length_1 / (area_1 * modulus), unit: mm}
  part_2: {formula: force_2 * length_2 / (area_2 * modulus), unit: mm}
  part_3: {formula: load_d * length_3 / (area_3 * modulus), unit: mm}
  movement: part_1 + part_2 + part_3
require: [force_1 < -5 kN, movement > 0.15 mm]
text: >
  The stepped steel bar shown ($E = {{ modulus }}$) carries three axial loads. The cross-sectional area is marked
  above each length.
figure: strength.bars.stepped_bar
ask:
  movement:
    prompt: The displacement of the free end
    unit: mm
    decimals: 3
    options_between: [0 mm, 5 mm]
    slips:
      - {value: part_3 + part_2 - part_1, why: 'That adds the change of the length next to the wall, which is in compression and shortens.'}
      - {with: {load_b: -load_b, load_c: -load_c}, why: 'That takes all three loads as tensile, but those at the shoulders act towards the wall.'}
      - {value: part_3 - (load_c * length_2 / area_2 + load_b * length_1 / area_1) / modulus, why: 'Each length carries the sum of all the loads beyond it, not just the nearest.'}
      - {with: {load_b: 0 kN, load_c: 0 kN}, why: The loads at the shoulders were left out.}
      - {with: {area_2: area_1, area_3: area_1}, why: That uses the largest area for all three lengths.}
solution: |
  Each length carries the sum of the loads beyond it. With tension positive, the end length carries {{ load_d }}, the
  middle one ${{ load_d|num }} - {{ load_c|num }} = {{ force_2 }}$, and the one at the wall ${{ force_2|num }} - {{ load_b|num }} = {{ force_1 }}$.
  The free end moves by the sum of the extensions $PL/(AE)$. In kN and mm (1 GPa = 1 kN/mm²),

  $$\delta = \frac{1}{ {{ modulus|num }} }\left(\frac{ {{ force_1|num }} \times {{ length_1|num }} }{ {{ area_1|num }} } + \frac{ {{ force_2|num }} \times {{ length_2|num }} }{ {{ area_2|num }} } + \frac{ {{ load_d|num }} \times {{ length_3|num }} }{ {{ area_3|num }} }\right) = {{ movement }}$$
examples:
  - source: A stiffness-matrix model of three bar elements.
    givens: {area_1: 900 mm^2, area_2: 600 mm^2, area_3: 300 mm^2, length_1: 800 mm, length_2: 800 mm, length_3: 500 mm, load_b: 60 kN, load_c: 15 kN, load_d: 45 kN, modulus: 200 GPa}
    answers: {movement: 0.44167 mm}
