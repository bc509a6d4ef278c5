title: Heat lost by the upper part of a plate
exams: [gate, ese]
difficulty: medium
family: vertical-plate-correlation
level: insight
givens:
  height: {from: 400, to: 560, step: 20, unit: mm}
  strip: {from: 100, to: 240, step: 20, unit: mm}
  total: {from: 40, to: 90, step: 5, unit: W}
let:
  share: ((height - strip)/height)^0.75
  upper: {formula: total*(1 - share), unit: W}
text: An isothermal vertical plate, {{ height }} high, loses {{ total }} to still air by free convection. The boundary layer
  is laminar throughout.
ask:
  upper:
    prompt: The heat lost by convection from the top {{ strip }} of the plate
    unit: W
    decimals: 2
    slips:
    - {value: total*strip/height, why: This shares the loss in proportion to area; the local coefficient falls with height.}
    - {value: total*(strip/height)^0.75, why: 'That is the loss from a strip at the bottom, where the layer starts.'}
    - {value: total*(1 - ((height - strip)/height)^0.5), why: 'This takes the loss as varying with $x^{1/2}$, as in laminar forced convection; here it varies as $x^{3/4}$.'}
    - {value: total*(1 - ((height - strip)/height)^0.25), why: 'This takes the loss up to a height $x$ as varying with $x^{1/4}$; it varies as $x^{3/4}$.'}
    - {value: total*share, why: That is the loss from the rest of the plate.}
solution: |
  The boundary layer grows from the bottom edge, so the lower part behaves as a shorter plate. In laminar free convection
  $\bar h \propto x^{-1/4}$, so the loss $\bar hA\,\Delta T$ up to a height $x$ varies as $x^{3/4}$. The fraction lost
  below the top strip is

  $$\left(\frac{x}{H}\right)^{3/4} = \left(\frac{ {{ height|num }} - {{ strip|num }} }{ {{ height|num }} }\right)^{3/4} = {{ share }}$$

  The top strip loses the remainder, $Q = {{ total|num }}\,(1 - {{ share }}) = {{ upper }}$.
examples:
- source: Numerical integration of the local coefficient over the height.
  givens: {height: 400 mm, strip: 100 mm, total: 40 W}
  answers: {upper: 7.76306 W}
