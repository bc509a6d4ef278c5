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
    prompt: The rate on a plate of the same width, {{ taller }} high and {{ second }} below saturation,
    unit: kg/h
    decimals: 1
    slips:
      - value: rate * factor^(4 / 3)
        why: The film thickens, so the coefficient falls.
      - value: rate * factor^(1 / 3)
        why: That is the growth in the thickness of the film.
      - value: rate * factor^(5 / 3)
        why: The coefficient falls with both the height and the temperature difference; it does not rise.
      - with: {second: first}
        why: The temperature difference has changed too.
solution: |
  By Nusselt's theory $\bar h \propto (L\,\Delta T)^{-1/4}$, so the rate $\bar hA\,\Delta T/h_{fg}$ varies as
  $(L\,\Delta T)^{3/4}$. It is multiplied by

  $$\left(\frac{ {{ taller|si }} \times {{ second|si }} }{ {{ height|si }} \times {{ first|si }} }\right)^{3/4} = {{ factor }}$$
  ---
  The new rate is ${{ rate|num }} \times {{ factor }} = {{ new }}$.
examples:
  - source: Both plates from the ht library's laminar Nusselt condensation.
    givens: {rate: 30 kg/h, height: 0.25 m, taller: 0.5 m, first: 3 K, second: 12 K}
    answers: {new: 142.705 kg/h}
