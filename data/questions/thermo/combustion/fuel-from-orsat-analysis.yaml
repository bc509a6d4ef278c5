title: Fuel composition from a dry exhaust analysis
exams: [ese]
difficulty: hard
level: multi-step
givens:
  k: {from: 1.8, to: 2.6, step: 0.05}
  e: {from: 0.1, to: 0.6, step: 0.04}
  C: {formula: 1 / (1 + (1 + k / 4) * (4.76 * (1 + e) - 1)), step: 0.1, unit: '%'}
  O: {formula: C * e * (1 + k / 4), step: 0.1, unit: '%'}
let:
  supplied: (1 - C - O) / 3.76
  water: 2 * (supplied - C - O)
  ratio: 12 * C / (2 * water)
  excess: {formula: O / (supplied - O), unit: '%'}
text: 'The dry exhaust of a furnace that burns a hydrocarbon in air contains {{ C }} of CO₂ and {{ O }} of O₂ by volume, and the rest is nitrogen. Air has 3.76 mol of nitrogen to each mole of oxygen. The atomic masses of C and H are 12 and 1.'
ask:
  supplied:
    prompt: The oxygen supplied per mole of dry exhaust
    decimals: 4
    tolerance: 0.5 %
    marks: 3
  ratio:
    prompt: The ratio of carbon to hydrogen in the fuel by mass
    decimals: 2
    tolerance: 3 %
    marks: 3
    follows: 12 * C / (2 * (2 * (supplied - C - O)))
    slips:
      - value: 2 * ratio
        why: This takes one mole of water for each mole of O₂; each mole of O₂ forms two.
      - value: ratio / 12
        why: 'That is the ratio of the numbers of atoms; it must be multiplied by the ratio of atomic masses, 12.'
      - value: 12 * C / (2 * (2 * (supplied - C)))
        why: The unused oxygen in the exhaust was not subtracted; it forms no water.
      - value: ratio * 44 / 12
        why: 'This uses the molar mass of CO₂, 44; a mole of CO₂ contains only 12 g of carbon.'
      - value: ratio / 2
        why: Each mole of water holds 2 g of hydrogen, not 4 g.
  excess:
    prompt: The excess air
    unit: '%'
    decimals: 2
    within: [0, 100]
    marks: 3
    follows: O / (supplied - O)
parts:
  - prompt: Determine the oxygen supplied per mole of dry exhaust, and the fuel's ratio of carbon to hydrogen by mass.
    asks: [supplied, ratio]
  - prompt: Calculate the percentage of excess air.
    asks: [excess]
solution: |
  Take one mole of dry exhaust, containing $C$ moles of CO₂ and $O$ moles of O₂. The remaining $1 - C - O$ moles are nitrogen, all from the air, so the moles of O₂ supplied are

  $$a = \frac{1 - C - O}{3.76} = \frac{1 - {{ C|si }} - {{ O|si }} }{3.76} = {{ supplied }}$$
  ---
  Of this oxygen, $C$ moles are in the CO₂ and $O$ moles are unused. The rest has formed water, two moles from each mole of O₂:

  $$w = 2\,(a - C - O) = 2 \times ({{ supplied }} - {{ C|si }} - {{ O|si }}) = {{ water }}$$
  ---
  Each mole of CO₂ contains 12 g of carbon, and each mole of water 2 g of hydrogen, all from the fuel:

  $$m_C/m_H = \frac{12\,C}{2\,w} = \frac{12 \times {{ C|si }} }{2 \times {{ water }} } = {{ ratio }}$$
  ---
  Combustion is complete, so the oxygen consumed, $a - O$, is the stoichiometric amount. The excess air is the ratio of the unused oxygen to it:

  $$e = \frac{O}{a - O} = \frac{ {{ O|si }} }{ {{ supplied }} - {{ O|si }} } = {{ excess }}$$
unprinted: [k, e]
examples:
  - source: The four atom balances solved as a linear system.
    givens: {k: 2, e: 0.1, C: 13.6 %, O: 2 %}
    answers: {supplied: 0.22447, ratio: 5.959, excess: 9.7815 %}
