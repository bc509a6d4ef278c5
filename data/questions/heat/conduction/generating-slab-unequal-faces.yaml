title: Hottest plane of a slab with unequal faces
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  thickness: {from: 20, to: 50, step: 5, unit: mm}
  conductivity: {of: [15, 20, 25], unit: W/(m·K)}
  generation: {from: 10, to: 40, step: 5, unit: MW/m^3}
  left: {from: 140, to: 200, step: 20, unit: °C}
  right: {from: 60, to: 120, step: 20, unit: °C}
let:
  place: {formula: thickness / 2 - conductivity * (left - right) / (generation * thickness), unit: mm}
  peak: {formula: left + generation * place^2 / (2 * conductivity), unit: °C}
require:
  - place > 0.25 * thickness
  - peak < 500 °C
text: |
  Heat is generated uniformly at {{ generation }} in the large plate shown, of conductivity {{ conductivity }}. Its
  faces are kept at the temperatures marked.
figure: heat.walls.generating_slab
ask:
  peak:
    prompt: The maximum steady temperature in the plate
    unit: °C
    decimals: 0
    slips:
      - value: left + generation * thickness^2 / (8 * conductivity)
        why: That takes both faces at the higher temperature.
      - value: right + generation * place^2 / (2 * conductivity)
        why: The distance is measured from the hotter face, so the rise is added to that face.
      - value: left + generation * place^2 / conductivity
        why: This takes the rise as $\dot qx^2/k$; integrating twice gives $\dot qx^2/(2k)$.
      - value: right + generation * thickness^2 / (8 * conductivity)
        why: That takes both faces at the lower temperature.
      - value: left + generation * place^2 / (4 * conductivity)
        why: 'This takes the rise as $\dot qx^2/(4k)$, which holds for a cylinder; a plane wall has $\dot qx^2/(2k)$.'
solution: |
  Integrating $k\,d^2T/dx^2 = -\dot q$ twice, with $x$ from the hotter face, gives the parabola
  $T = T_1 - \Delta T\,x/L + \dot qx(L - x)/(2k)$, where $\Delta T = T_1 - T_2$. The temperature is maximum where
  $dT/dx = -\Delta T/L + \dot q(L - 2x)/(2k) = 0$, that is, at

  $$x = \frac{L}{2} - \frac{k\,\Delta T}{\dot qL} = \frac{ {{ thickness|si }} }{2} - \frac{ {{ conductivity|si }}\,({{ left|num }} - {{ right|num }})}{ {{ generation|si }} \times {{ thickness|si }} }\ \mathrm{m} = {{ place }}$$
  ---
  At that plane $\Delta T/L = \dot q(L - 2x)/(2k)$. Substituting this in the parabola,

  $$T_{\max} = T_1 + \frac{\dot qx^2}{2k} = {{ left|num }} + \frac{ {{ generation|si }} \times {{ place|si }}^2}{2 \times {{ conductivity|si }} } = {{ peak }}$$
examples:
  - source: A 400-cell finite-difference solution by numpy.
    givens: {thickness: 35 mm, conductivity: 15 W/(m·K), generation: 25 MW/m^3, left: 140 °C, right: 100 °C}
    answers: {peak: 375.6 °C}
