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
        why: That is the stoichiometric ratio; the excess air must be added to it.
      - value: a * 32 * (1 + excess) / (12 * x + y)
        why: That is the oxygen–fuel ratio; the nitrogen in the air was left out.
      - value: (x + y / 2) * (32 + 3.76 * 28) / (12 * x + y) * (1 + excess)
        why: 'This takes the oxygen needed as $x + y/2$; one mole of O₂ burns four moles of hydrogen atoms, so it is $x + y/4$.'
      - value: stoichiometric / (1 - excess)
        why: 'This divides by $1 - e$; the excess is a fraction of the stoichiometric air, so the factor is $1 + e$.'
      - value: x * (32 + 3.76 * 28) / (12 * x + y) * (1 + excess)
        why: This counts only the oxygen that burns the carbon; the hydrogen also needs oxygen.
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
  A mole of $\mathrm{C}_x\mathrm{H}_y$ forms $x$ moles of CO₂ and $y/2$ moles of H₂O. By the oxygen balance, the number of moles of O₂ needed is

  $$a = x + \frac{y}{4} = {{ x }} + \frac{ {{ y }} }{4} = {{ a }}$$
  ---
  Each mole of O₂ (32 g) comes with 3.76 mol of N₂ (28 g each), and a mole of fuel has a mass of $12x + y$ grams. The stoichiometric ratio by mass is

  $$(A/F)_s = \frac{a\,(32 + 3.76 \times 28)}{12\,x + y} = \frac{ {{ a }} \times (32 + 3.76 \times 28)}{12 \times {{ x }} + {{ y }} } = {{ stoichiometric }}$$
  ---
  With a fraction $e$ of excess air, the air supplied is $1 + e$ times as much:

  $$A/F = (A/F)_s\,(1 + e) = {{ stoichiometric }} \times (1 + {{ excess|si }}) = {{ ratio }}$$
  ---
  The dry products of a mole of fuel are $x$ moles of CO₂, $ea$ moles of unused O₂ and $3.76\,a(1 + e)$ moles of N₂. The volume fraction of a gas equals its mole fraction:

  $$y_{CO_2} = \frac{x}{x + e\,a + 3.76\,a\,(1 + e)} = \frac{ {{ x }} }{ {{ x }} + {{ excess|si }} \times {{ a }} + 3.76 \times {{ a }} \times (1 + {{ excess|si }})} = {{ dioxide }}$$
examples:
  - source: The atom balances solved as a linear system.
    givens: {x: 7, y: 8, excess: 80 %}
    answers: {stoichiometric: 13.43, ratio: 24.173, dioxide: 9.3194 %}
