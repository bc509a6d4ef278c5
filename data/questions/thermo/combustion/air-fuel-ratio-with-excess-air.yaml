title: Air–fuel ratio with excess air
exams: [ese, rpsc]
difficulty: medium
level: multi-step
givens:
  table:
    rows:
      - {x: 3, y: 8}
      - {x: 4, y: 10}
      - {x: 5, y: 12}
      - {x: 6, y: 14}
      - {x: 7, y: 16}
      - {x: 8, y: 18}
      - {x: 10, y: 22}
      - {x: 12, y: 26}
      - {x: 6, y: 6}
      - {x: 2, y: 4}
      - {x: 2, y: 6}
      - {x: 3, y: 6}
      - {x: 7, y: 8}
      - {x: 16, y: 34}
      - {x: 14, y: 30}
  excess: {from: 10, to: 80, step: 5, unit: '%'}
let:
  a: x + y / 4
  stoichiometric: a * (32 + 3.76 * 28) / (12 * x + y)
  ratio: stoichiometric * (1 + excess)
  dioxide: {formula: x / (x + excess * a + 3.76 * a * (1 + excess)), unit: '%'}
text: The hydrocarbon $\mathrm{C}_{ {{ x }} }\mathrm{H}_{ {{ y }} }$ burns completely with {{ excess }} excess air. Air has
  3.76 mol of nitrogen to each mole of oxygen. Take the atomic masses of C, H, O and N as 12, 1, 16 and 14.
ask:
  stoichiometric:
    prompt: The stoichiometric air–fuel ratio
    decimals: 1
    marks: 3
  ratio:
    prompt: The actual air–fuel ratio by mass
    decimals: 1
    marks: 3
    follows: stoichiometric * (1 + excess)
    slips:
      - value: stoichiometric * (1 + 0)
        why: That is the stoichiometric ratio.
      - value: a * 32 * (1 + excess) / (12 * x + y)
        why: That counts the oxygen alone.
      - value: (x + y / 2) * (32 + 3.76 * 28) / (12 * x + y) * (1 + excess)
        why: One mole of oxygen burns four moles of hydrogen atoms.
      - value: stoichiometric / (1 - excess)
        why: The excess is a share of the stoichiometric air, not of the air supplied.
      - value: x * (32 + 3.76 * 28) / (12 * x + y) * (1 + excess)
        why: The hydrogen also needs oxygen.
  dioxide:
    prompt: The carbon dioxide in the dry products, by volume
    unit: '%'
    decimals: 2
    within: [0, 100]
    marks: 3
parts:
  - prompt: Calculate the stoichiometric and actual air–fuel ratios by mass.
    asks: [stoichiometric, ratio]
  - prompt: Determine the percentage by volume of carbon dioxide in the dry products.
    asks: [dioxide]
solution: |
  The moles of oxygen needed for a mole of fuel are

  $$a = x + \frac{y}{4} = {{ x }} + \frac{ {{ y }} }{4} = {{ a }}$$
  ---
  Each mole of oxygen brings its nitrogen.

  $$(A/F)_s = \frac{a\,(32 + 3.76 \times 28)}{12\,x + y} = \frac{ {{ a }} \times (32 + 3.76 \times 28)}{12 \times {{ x }} + {{ y }} } = {{ stoichiometric }}$$
  ---
  The excess air adds to this.

  $$A/F = (A/F)_s\,(1 + e) = {{ stoichiometric }} \times (1 + {{ excess|si }}) = {{ ratio }}$$
  ---
  The dry products are carbon dioxide, spare oxygen and nitrogen.

  $$y_{CO_2} = \frac{x}{x + e\,a + 3.76\,a\,(1 + e)} = \frac{ {{ x }} }{ {{ x }} + {{ excess|si }} \times {{ a }} + 3.76 \times {{ a }} \times (1 + {{ excess|si }})} = {{ dioxide }}$$
examples:
  - source: The atom balances solved as a linear system.
    givens: {x: 7, y: 8, excess: 80 %}
    answers: {stoichiometric: 13.43, ratio: 24.173, dioxide: 9.3194 %}
