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
    prompt: The least mass of B that must be added for no liquid to remain
    unit: kg
    decimals: 2
    slips:
    - {value: mass*(solid - overall), why: The addition also raises the total mass.}
    - {value: mass*(solid - overall)/(solid - liquid), why: That is the mass of liquid at the start.}
    - {value: mass*(solid - liquid)/(1 - solid), why: The whole charge was taken at the composition of the liquid.}
    - {value: mass*(solid - overall)/(1 - overall), why: That replaces part of the charge by B instead of adding to it.}
solution: |
  The last liquid goes when the overall composition reaches the solidus. A balance of B, $mC_0 + x = (m + x)C_s$, gives $x = {{ mass|num }}({{ solid|num }} - {{ overall|num }})/(100 - {{ solid|num }}) = {{ added }}$.
examples:
- source: Bisection on the liquid fraction from the lever rule.
  givens: {mass: 10 kg, overall: 34 %, liquid: 26 %, solid: 45 %}
  answers: {added: 2 kg}
spare: [liquid]
