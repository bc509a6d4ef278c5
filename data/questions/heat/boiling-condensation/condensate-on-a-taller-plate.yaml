title: Condensate on a taller, colder plate
exams: [gate, ese]
difficulty: medium
level: multi-step
family: film-condensation
givens:
  rate: {from: 10, to: 40, step: 5, unit: kg/h}
  height: {of: [0.2, 0.25, 0.3], unit: m}
  taller: {of: [0.4, 0.5, 0.6], unit: m}
  first: {of: [3, 4, 5], unit: K}
  second: {of: [8, 10, 12], unit: K}
let:
  factor: (taller / height * second / first)^0.75
  new: {formula: rate * factor, unit: kg/h}
text: |
  Saturated steam condenses at {{ rate }} as a smooth laminar film on a vertical plate that is {{ height }} high and
  {{ first }} below the saturation temperature. Take the properties and the latent heat as constant.
ask:
  new:
    prompt: The rate of condensation on a plate of the same width, {{ taller }} high and {{ second }} below saturation,
    unit: kg/h
    decimals: 1
    slips:
      - value: rate * factor^(4 / 3)
        why: 'This keeps the coefficient constant; the film thickens, so the coefficient falls as $(L\,\Delta T)^{-1/4}$.'
      - value: rate * factor^(1 / 3)
        why: 'This scales the rate as $(L\,\Delta T)^{1/4}$, like the film thickness; the rate varies as $(L\,\Delta T)^{3/4}$.'
      - value: rate * factor^(5 / 3)
        why: The coefficient falls with both the height and the temperature difference; it does not rise.
      - with: {second: first}
        why: This allows only for the greater height; the temperature difference has also increased.
solution: |
  By Nusselt's theory, the mean coefficient on a plate of height $L$, at $\Delta T$ below saturation, is
  $\bar h \propto (L\,\Delta T)^{-1/4}$. The area $A$ is proportional to $L$, so the rate of condensation
  $\dot m = \bar hA\,\Delta T/h_{fg}$ varies as $(L\,\Delta T)^{3/4}$:

  $$\frac{\dot m_2}{\dot m_1} = \left(\frac{L_2\,\Delta T_2}{L_1\,\Delta T_1}\right)^{3/4} = \left(\frac{ {{ taller|si }} \times {{ second|si }} }{ {{ height|si }} \times {{ first|si }} }\right)^{3/4} = {{ factor }}$$
  ---
  Hence $\dot m_2 = {{ rate|num }} \times {{ factor }} = {{ new }}$.
examples:
  - source: Both plates from the ht library's laminar Nusselt condensation.
    givens: {rate: 30 kg/h, height: 0.25 m, taller: 0.5 m, first: 3 K, second: 12 K}
    answers: {new: 142.705 kg/h}
