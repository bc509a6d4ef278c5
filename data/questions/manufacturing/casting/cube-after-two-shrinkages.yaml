title: Side of a cube cast without a riser
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  side: {from: 40, to: 200, step: 10, unit: mm, exact: true}
  freezing: {from: 3, to: 6, step: 0.5, unit: '%'}
  solid: {from: 4, to: 7.5, step: 0.5, unit: '%'}
let:
  kept: (1 - freezing) * (1 - solid)
  final_side: {formula: side * cbrt(kept), unit: mm}
  loss: {formula: side - final_side, unit: mm}
text: >
  A cubical mould cavity of side {{ side }} is filled with metal at its freezing point. There is no riser. The volumetric solidification shrinkage is {{
  freezing }} and the volumetric solid contraction is {{ solid }}, each based on the volume at the start of that stage. The casting remains a sound cube.
ask:
  loss:
    prompt: 'The total reduction in the side of the cube, from pouring to room temperature,'
    unit: mm
    decimals: 2
    tolerance: 1 %
    slips:
      - {value: side * (1 - kept), why: 'The percentages are of volume, so the side needs the cube root.'}
      - {value: side * (1 - cbrt(1 - solid)), why: 'With no riser, the solidification shrinkage also reduces the casting.'}
      - {value: side * (1 - cbrt(1 - freezing)), why: The solid goes on contracting after it has frozen.}
      - {value: side * (1 - sqrt(kept)), why: 'Volume varies as the cube of the side, not the square.'}
      - {value: side * solid, why: 'This treats the solid contraction as linear, and omits the solidification shrinkage.'}
solution: |
  With no riser, both shrinkages reduce the volume, one after the other. The ratio of the final volume to that of the cavity is $V/V_0 = (1 - {{ freezing|num }}/100)(1 - {{ solid|num }}/100) = {{ kept }}$.
  ---
  The side varies as the cube root of the volume: $a = {{ side|num }} \times {{ kept }}^{1/3} = {{ final_side|to('mm', 6) }}$. The reduction is ${{ side|num }} - {{ final_side|num('mm', 6) }} = {{ loss }}$.
examples:
  - source: Root search for the cube that holds the original mass at the twice-raised density.
    givens: {side: 100 mm, freezing: 4 %, solid: 6 %}
    answers: {loss: 3.365316 mm}
