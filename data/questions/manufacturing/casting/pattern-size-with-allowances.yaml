title: Pattern length with machining and shrinkage allowances
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
givens:
  first: {from: 120, to: 300, step: 20, unit: mm, exact: true}
  second: {from: 80, to: 200, step: 20, unit: mm, exact: true}
  allowance: {of: [3, 4, 5], unit: mm, exact: true}
  contraction: {of: [1.6, 2, 2.1], unit: '%'}
  liquid: {of: [1.5, 2.5], unit: '%'}
  freezing: {of: [3, 4], unit: '%'}
let:
  machined: {formula: first + second + 2 * allowance, unit: mm}
  pattern: {formula: machined * (1 + contraction), unit: mm}
  excess: {formula: pattern - first - second, unit: mm}
spare: [liquid, freezing]
text: >
  The finished steel part shown is made from a well-fed sand casting, with a machining allowance of {{ allowance }} on each end face. The steel shrinks
  by {{ liquid }} in volume as a liquid and by {{ freezing }} in volume on freezing. The allowance for linear contraction of the solid is {{ contraction
  }} of the size at room temperature. Neglect draft.
figure: manufacturing.foundry.stepped_part
ask:
  excess:
    prompt: The amount by which the pattern is longer than the finished part
    unit: mm
    decimals: 2
    tolerance: 0.05
    slips:
      - {value: 2 * allowance, why: 'The solid casting contracts as it cools, so the pattern must be longer still.'}
      - {value: excess - allowance * (1 + contraction), why: This allows for machining at one end only; both end faces are machined.}
      - {value: (first + second) * contraction, why: The machining allowances have been left out.}
      - {value: excess + machined * (liquid + freezing) / 3, why: The riser makes up for liquid and freezing shrinkage.}
      - {value: excess + machined * (liquid + freezing), why: 'Liquid and freezing shrinkage are fed by the riser, and take no pattern allowance.'}
      - {value: excess + machined * freezing / 3, why: The riser feeds the freezing shrinkage as well as the liquid shrinkage.}
solution: |
  The cold casting carries the machining allowance at both ends: ${{ first|num }} + {{ second|num }} + 2 \times {{ allowance|num }} = {{ machined }}$.
  ---
  The riser feeds liquid and freezing shrinkage, so only solid contraction is allowed for:

  $$L = {{ machined|num }}(1 + {{ contraction|num }}/100) = {{ pattern|to('mm', 5) }}$$

  The excess over the finished length is ${{ pattern|num('mm', 5) }} - ({{ first|num }} + {{ second|num }}) = {{ excess }}$.
examples:
  - source: Root search for the pattern that leaves 300 mm after contraction and two cuts.
    givens: {first: 200 mm, second: 100 mm, allowance: 4 mm, contraction: 2 %, liquid: 1.5 %, freezing: 3 %}
    answers: {excess: 14.16 mm}
