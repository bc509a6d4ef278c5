title: Stock used by a blanking layout
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  diameter: {from: 24, to: 50, step: 2, unit: mm, exact: true}
  bridge: {of: [2, 2.5, 3], unit: mm, exact: true}
  margin: {of: [3, 4, 5], unit: mm, exact: true}
  length: {from: 500, to: 1000, step: 250, unit: mm, exact: true}
let:
  fit: (length - bridge) / (diameter + bridge)
  blanks: floor(fit)
  used: {formula: blanks * pi * diameter^2 / 4 / (length * (diameter + 2 * margin)), unit: '%'}
require: [fit - blanks > 0.05]
text: >
  Discs are blanked in one row, as shown, from a strip {{ length }} long. The margins at the two edges are equal, and at least one bridge width is left
  at each end of the strip.
figure: manufacturing.press_work.strip_layout
ask:
  used:
    prompt: The percentage utilisation of the strip
    unit: '%'
    decimals: 1
    tolerance: 0.3
    options_between: [0, 1]
    slips:
      - {value: 1 - used, why: 'That is the percentage of scrap, not of the strip that is utilised.'}
      - {value: used * (diameter + 2 * margin) / (diameter + margin), why: This allows a margin at one edge only; there is one at each edge.}
      - {value: used * (diameter + 2 * margin) / diameter, why: This omits the edge margins from the width of the strip.}
      - {value: pi / 4, why: That holds with no bridges or margins.}
      - {value: used * (diameter + bridge) / (diameter + 2 * bridge), why: Neighbouring discs share one bridge.}
      - {value: used / 4, why: The radius has been used as the diameter in the area of a disc.}
solution: |
  Each disc takes its diameter $d$ and one bridge $b$, and one more bridge is left at the end of the length $L$: $(L - b)/(d + b) = ({{ length|num }} - {{ bridge|num }})/({{ diameter|num }} + {{ bridge|num }}) = {{ fit }}$, so there are {{ blanks }} whole discs.
  ---
  The utilisation is the area of the discs divided by that of the strip, whose width is $d$ plus two margins:

  $$\frac{ {{ blanks }} \times \pi \times {{ diameter|num }}^2/4}{ {{ length|num }}({{ diameter|num }} + 2 \times {{ margin|num }})} = {{ used }}$$
examples:
  - source: Discs placed one by one until the end of the strip is reached.
    givens: {diameter: 30 mm, bridge: 2 mm, margin: 3 mm, length: 500 mm}
    answers: {used: 58.90486 %}
