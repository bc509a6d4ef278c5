title: Force that holds a lazy-tongs lift
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  cells: {from: 3, to: 7, step: 1, exact: true}
  load: {from: 200, to: 900, step: 50, unit: N}
  angle: {of: [30, 40, 50, 60], unit: degree}
let:
  force: cells * load
spare: [angle]
text: >
  A light lazy-tongs linkage forms a vertical chain of {{ cells }} equal rhombuses. Its links run unbroken through the
  smooth pins at which they cross. Its lowest pin is fixed, and its top pin carries a load of {{ load }}. A vertical
  strut between the bottom and top pins of the lowest rhombus holds the links at {{ angle }} to the horizontal.
ask:
  force:
    prompt: The thrust in the strut
    unit: N
    decimals: 0
    slips:
      - {value: load, why: The crossed links also pass moments down to the lowest rhombus.}
      - {value: load / cells, why: 'The load moves further than the strut, so the strut''s force is the greater.'}
      - {value: force / tan(angle), why: 'The strut is vertical, so the angle does not enter.'}
      - {value: 2 * force, why: 'Each rhombus grows by the same amount as the strut, not twice as much.'}
      - {value: force + load, why: The lowest rhombus was counted twice.}
solution: |
  All the rhombuses keep the same shape. If the strut lengthens by $\delta$, the load rises by ${{ cells }} \delta$.
  Virtual work gives $F = {{ cells }} \times {{ load|num }} = {{ force }}$, at any angle.
examples:
  - source: The ratio of the numerical derivatives of the two heights.
    givens: {cells: 7, load: 750 N, angle: 60 degree}
    answers: {force: 5250 N}
