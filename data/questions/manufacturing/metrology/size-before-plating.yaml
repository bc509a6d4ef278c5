title: Limit of a bore before plating
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  size: {from: 25, to: 60, step: 5, unit: mm, exact: true}
  lower: {of: [10, 20, 30], unit: µm, exact: true}
  upper: {from: 70, to: 100, step: 10, unit: µm, exact: true}
  thin: {of: [10, 15, 20], unit: µm, exact: true}
  thick: {of: [22, 25, 28], unit: µm, exact: true}
let:
  deviation: {formula: upper + 2 * thin, unit: µm}
  least: {formula: lower + 2 * thick, unit: µm}
require: [deviation > least + 15 µm]
spare: [size, lower, thick]
text: >
  After plating, a bore of basic size {{ size }} must have deviations between +{{ lower }} and +{{ upper }}. The thickness of the plating may vary
  from {{ thin }} to {{ thick }}.
ask:
  deviation:
    prompt: The maximum permissible deviation of the bore diameter from the basic size before plating
    unit: µm
    decimals: 0
    tolerance: exact
    slips:
      - {value: upper + 2 * thick, why: 'This uses the maximum plating thickness; with the minimum thickness, that bore would finish oversize.'}
      - {value: upper + thin, why: This allows for one thickness only; the plating lies on both sides of the diameter.}
      - {value: upper - 2 * thin, why: 'Plating makes a hole smaller, so it must be bored larger.'}
      - {value: upper + thin + thick, why: 'The limit is set by the thinnest coat, not by the mean.'}
      - {value: least, why: That is the minimum permissible deviation.}
      - {value: upper + 2 * (thin + thick), why: 'The two thicknesses are the limits of one coat, and are not added.'}
solution: |
  Plating reduces the diameter of a bore by twice its thickness. The largest finished bore results from the largest machined bore with the minimum plating, so only the upper limit and the minimum thickness matter. The maximum deviation before plating is ${{ upper|num }} + 2 \times {{ thin|num }} = {{ deviation }}$.
examples:
  - source: Every bore, in steps of 1 µm, was tried with every coat.
    givens: {size: 40 mm, lower: 10 µm, upper: 80 µm, thin: 15 µm, thick: 25 µm}
    answers: {deviation: 110 µm}
