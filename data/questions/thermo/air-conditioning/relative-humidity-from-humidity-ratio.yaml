title: Relative humidity from the humidity ratio
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: humidity-ratio
givens:
  table:
    rows:
      - {t: 26 °C, p_s: 3.364 kPa}
      - {t: 28 °C, p_s: 3.783 kPa}
      - {t: 30 °C, p_s: 4.247 kPa}
      - {t: 32 °C, p_s: 4.76 kPa}
      - {t: 35 °C, p_s: 5.629 kPa}
      - {t: 38 °C, p_s: 6.633 kPa}
  w: {from: 0.008, to: 0.013, step: 0.0005}
  p: {of: [90, 95, 100, 101], unit: kPa}
let:
  p_v: {formula: w * p / (0.622 + w), unit: kPa}
  humidity: {formula: p_v / p_s, unit: '%'}
text: Moist air at {{ p }} and {{ t }} has a humidity ratio of {{ w }}. The saturation pressure of water at this temperature
  is {{ p_s }}.
ask:
  humidity:
    prompt: The relative humidity
    unit: '%'
    decimals: 1
    tolerance: 1 %
    within: [0, 100]
    slips:
      - value: humidity / 0.622
        why: This divides $p_v/p_s$ by 0.622, a factor that has already been used in finding $p_v$.
      - value: w * p / p_s
        why: This takes $p_v = \omega p$, but $\omega$ is a ratio of masses, so $p_v = \omega p/(0.622 + \omega)$.
      - value: 0.622 * w * p / p_s
        why: This takes $p_v = 0.622\,\omega p$; the factor 0.622 belongs in the divisor, as $p_v = \omega p/(0.622 + \omega)$.
      - value: p_v / (p_s - p_v)
        why: This divides $p_v$ by $p_s - p_v$; the relative humidity is $p_v/p_s$.
    spare: [t]
solution: |
  The humidity ratio is $\omega = 0.622\,p_v/(p - p_v)$, where $p_v$ is the vapour pressure and 0.622 is the ratio of the molar masses of water and air. Hence $\omega p = (0.622 + \omega)\,p_v$, and

  $$p_v = \frac{\omega\,p}{0.622 + \omega} = \frac{ {{ w }} \times {{ p|num }} }{0.622 + {{ w }} } = {{ p_v }}$$
  ---
  The relative humidity is the ratio of the vapour pressure to the saturation pressure at the same temperature:

  $$\phi = \frac{p_v}{p_s} = \frac{ {{ p_v|num }} }{ {{ p_s|num }} } = {{ humidity }}$$
examples:
  - source: The mole fraction of vapour from the molar masses.
    givens: {t: 38 °C, p_s: 6.633 kPa, w: 0.0115, p: 90 kPa}
    answers: {humidity: 24.633 %}
