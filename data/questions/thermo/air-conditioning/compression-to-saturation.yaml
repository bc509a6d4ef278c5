title: Water shed by compressed moist air
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  table:
    rows:
      - {t: 20 °C, p_s: 2.34 kPa}
      - {t: 25 °C, p_s: 3.17 kPa}
      - {t: 30 °C, p_s: 4.25 kPa}
      - {t: 35 °C, p_s: 5.63 kPa}
  phi: {from: 0.5, to: 0.8, step: 0.05}
  p1: 100 kPa
  p2: {from: 300, to: 800, step: 50, unit: kPa}
let:
  w1: {formula: 0.622 * phi * p_s / (p1 - phi * p_s), unit: g/kg}
  w2: {formula: 0.622 * p_s / (p2 - p_s), unit: g/kg}
  shed: {formula: w1 - w2, unit: g/kg}
text: Air at {{ p1 }}, {{ t }} and a relative humidity of {{ phi }} is compressed to {{ p2 }} and cooled back to {{ t }}.
  The saturation pressure of water at this temperature is {{ p_s }}.
ask:
  shed:
    prompt: The mass of water condensed per kilogram of dry air
    unit: g/kg
    decimals: 2
    slips:
      - value: w1
        why: The air still holds vapour at the end.
      - value: w2
        why: That is the vapour that remains.
      - value: w1 - 0.622 * phi * p_s / (p2 - phi * p_s)
        why: The air ends saturated, not at its first relative humidity.
      - value: 0.622 * 1 * p_s / (p1 - 1 * p_s) - w2
        why: The air is not saturated at first.
    spare: [t]
solution: |
  The vapour pressure $\phi\,p_s$ gives the humidity ratio at the start. In SI units,

  $$\omega_1 = \frac{0.622\,\phi\,p_s}{p_1 - \phi\,p_s} = \frac{0.622 \times {{ phi }} \times {{ p_s|si }} }{ {{ p1|si }} - {{ phi }} \times {{ p_s|si }} } = {{ w1|si }} = {{ w1 }}$$
  ---
  Compression would raise the vapour's pressure above $p_s$, so water condenses and the air ends saturated. In SI units,

  $$\omega_2 = \frac{0.622\,p_s}{p_2 - p_s} = \frac{0.622 \times {{ p_s|si }} }{ {{ p2|si }} - {{ p_s|si }} } = {{ w2|si }} = {{ w2 }}$$
  ---
  The difference is the condensate.

  $$\Delta\omega = \omega_1 - \omega_2 = {{ w1|num }} - {{ w2|num }} = {{ shed }}$$
examples:
  - source: The moles of vapour with one mole of dry air, before and after.
    givens: {t: 30 °C, p_s: 4.25 kPa, phi: 0.6, p2: 750 kPa}
    answers: {shed: 12.73 g/kg}
