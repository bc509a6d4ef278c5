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
        why: That is all the vapour present initially; the saturated air still holds some of it at the end.
      - value: w2
        why: That is the vapour that remains in the air; it must be subtracted from the initial amount.
      - value: w1 - 0.622 * phi * p_s / (p2 - phi * p_s)
        why: 'This keeps the initial relative humidity, but air from which water condenses is saturated.'
      - value: 0.622 * 1 * p_s / (p1 - 1 * p_s) - w2
        why: This takes the initial air as saturated; its vapour pressure is only $\phi p_s$.
    spare: [t]
solution: |
  The initial vapour pressure is the relative humidity $\phi$ times the saturation pressure $p_s$. With 0.622 the ratio of the molar masses of water and air, and pressures in kPa, the humidity ratio is

  $$\omega_1 = \frac{0.622\,\phi\,p_s}{p_1 - \phi\,p_s} = \frac{0.622 \times {{ phi }} \times {{ p_s|num }} }{ {{ p1|num }} - {{ phi }} \times {{ p_s|num }} }\ \text{kg/kg} = {{ w1|to('g/kg', 5) }}$$
  ---
  Without condensation, the vapour pressure would rise in the ratio $p_2/p_1$, to more than $p_s$. At the same temperature it cannot exceed $p_s$, so water condenses and the air is finally saturated:

  $$\omega_2 = \frac{0.622\,p_s}{p_2 - p_s} = \frac{0.622 \times {{ p_s|num }} }{ {{ p2|num }} - {{ p_s|num }} }\ \text{kg/kg} = {{ w2 }}$$
  ---
  The vapour that the air has lost is the condensate:

  $$\Delta\omega = \omega_1 - \omega_2 = {{ w1|num('g/kg', 5) }} - {{ w2|num }} = {{ shed }}$$
examples:
  - source: The moles of vapour with one mole of dry air, before and after.
    givens: {t: 30 °C, p_s: 4.25 kPa, phi: 0.6, p2: 750 kPa}
    answers: {shed: 12.73 g/kg}
