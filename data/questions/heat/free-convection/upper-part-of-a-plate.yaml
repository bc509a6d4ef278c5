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
    - {value: total*strip/height, why: The local coefficient is not uniform; it falls with height.}
    - {value: total*(strip/height)^0.75, why: 'That is the loss from a strip at the bottom, where the layer starts.'}
    - {value: total*(1 - ((height - strip)/height)^0.5), why: The square root belongs to laminar forced convection.}
    - {value: total*(1 - ((height - strip)/height)^0.25), why: The exponent of the mean coefficient was used without the area.}
    - {value: total*share, why: That is the loss from the rest of the plate.}
solution: |
  The layer grows from the bottom edge, so the lower part acts as a shorter plate. As $\bar h \propto x^{-1/4}$, the loss up to a height $x$ varies as $x^{3/4}$. The lower part has the share $(1 - {{ strip|num }}/{{ height|num }})^{3/4} = {{ share }}$, which leaves $Q = {{ total|num }}(1 - {{ share }}) = {{ upper }}$.
examples:
- source: Numerical integration of the local coefficient over the height.
  givens: {height: 400 mm, strip: 100 mm, total: 40 W}
  answers: {upper: 7.76306 W}
