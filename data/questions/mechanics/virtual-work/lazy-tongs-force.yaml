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
      - {value: load, why: 'This assumes that the load moves as far as the strut extends, but every rhombus extends by that amount.'}
      - {value: load / cells, why: 'This is $W/n$; the load moves $n$ times as far as the strut extends, so the thrust is $nW$.'}
      - {value: force / tan(angle), why: 'This divides $nW$ by the tangent of the angle, as for a horizontal tie; with a vertical strut the angle does not enter.'}
      - {value: 2 * force, why: 'Each rhombus grows by the same amount as the strut, not twice as much.'}
      - {value: force + load, why: 'This counts the lowest rhombus twice, once as the strut and once as a rhombus.'}
solution: |
  Replace the strut by its thrust $F$, and let it lengthen by $\delta$. The continuous links keep all $n$ rhombuses the same shape, so each grows taller by $\delta$ and the load $W$ rises by $n\delta$, whatever the angle of the links. By virtual work, $F\delta - Wn\delta = 0$:

  $$F = nW = {{ cells }} \times {{ load|num }} = {{ force }}$$
examples:
  - source: The ratio of the numerical derivatives of the two heights.
    givens: {cells: 7, load: 750 N, angle: 60 degree}
    answers: {force: 5250 N}
