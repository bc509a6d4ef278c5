title: Addition that just freezes an alloy
exams: [gate, ese]
difficulty: medium
family: lever-rule
level: insight
givens:
  mass: {from: 10, to: 40, step: 2, unit: kg}
  overall: {from: 34, to: 40, step: 1, unit: '%'}
  liquid: {from: 26, to: 32, step: 2, unit: '%'}
  solid: {from: 45, to: 52, step: 1, unit: '%'}
let:
  added: {formula: mass*(solid - overall)/(1 - solid), unit: kg}
text: Metals A and B form an isomorphous system. A charge of {{ mass }} with {{ overall }} B by mass is held at a temperature
  at which the liquidus is at {{ liquid }} B and the solidus at {{ solid }} B. Pure B is added at this temperature, and equilibrium
  is maintained.
ask:
  added:
    prompt: The minimum mass of B that must be added for no liquid to remain
    unit: kg
    decimals: 2
    slips:
    - {value: mass*(solid - overall), why: This keeps the total mass unchanged; the added B raises it too.}
    - {value: mass*(solid - overall)/(solid - liquid), why: 'This is the mass of liquid before the addition, by the lever rule, not the mass of B needed.'}
    - {value: mass*(solid - liquid)/(1 - solid), why: 'This takes the whole charge at the composition of the liquid, in place of its overall composition.'}
    - {value: mass*(solid - overall)/(1 - overall), why: This replaces part of the charge by B instead of adding B to it.}
solution: |
  The last liquid disappears when the overall composition reaches the solidus, $C_s$; the liquidus does not matter. If a mass $x$ of B is added to a charge of mass $m$ and composition $C_0$, the mass balance of B is $mC_0 + x = (m + x)C_s$. Hence

  $$x = \frac{m(C_s - C_0)}{1 - C_s} = \frac{ {{ mass|num }}({{ solid|si }} - {{ overall|si }})}{1 - {{ solid|si }} } = {{ added }}$$
examples:
- source: Bisection on the liquid fraction from the lever rule.
  givens: {mass: 10 kg, overall: 34 %, liquid: 26 %, solid: 45 %}
  answers: {added: 2 kg}
spare: [liquid]
