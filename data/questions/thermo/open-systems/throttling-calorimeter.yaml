title: Separating and throttling calorimeter
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: throttled-steam
givens:
  table:
    rows:
      - {p1: 8 bar, h_f: 720.9 kJ/kg, h_fg: 2047.4 kJ/kg}
      - {p1: 10 bar, h_f: 762.5 kJ/kg, h_fg: 2014.6 kJ/kg}
      - {p1: 12 bar, h_f: 798.3 kJ/kg, h_fg: 1985.4 kJ/kg}
      - {p1: 14 bar, h_f: 830 kJ/kg, h_fg: 1958.9 kJ/kg}
      - {p1: 16 bar, h_f: 858.5 kJ/kg, h_fg: 1934.4 kJ/kg}
  second_table:
    rows:
      - {T2: 110 °C, h2: 2696.3 kJ/kg}
      - {T2: 115 °C, h2: 2706.5 kJ/kg}
      - {T2: 120 °C, h2: 2716.6 kJ/kg}
      - {T2: 125 °C, h2: 2726.7 kJ/kg}
  m_w: {from: 0.3, to: 0.6, step: 0.05, unit: kg}
  m_s: {from: 2, to: 3, step: 0.2, unit: kg}
let:
  x2: (h2 - h_f) / h_fg
  dryness: x2 * m_s / (m_s + m_w)
text: Steam from a main at {{ p1 }} ($h_f = {{ h_f }}$, $h_{fg} = {{ h_fg }}$) passes through a separating and throttling
  calorimeter. The separator collects {{ m_w }} of water while {{ m_s }} of steam passes on through the throttle. This steam
  leaves at 1 bar and {{ T2 }}, where $h = {{ h2 }}$.
ask:
  dryness:
    prompt: The dryness fraction of the steam in the main
    decimals: 3
    within: [0, 1]
    slips:
      - value: x2
        why: This is the dryness after the separator; the water that the separator removed must also be counted.
      - value: m_s / (m_s + m_w)
        why: This treats the steam leaving the separator as dry; the throttling test shows that it is still wet.
      - value: x2 * (m_s - m_w) / m_s
        why: The water collected is added to the steam to give the whole sample; it is not subtracted from it.
      - value: m_s / (m_s + m_w) / x2
        why: The fraction from the separator was divided by that from the throttle; the two are multiplied.
      - value: (h2 - h_f) / (h_f + h_fg) * m_s / (m_s + m_w)
        why: The enthalpy above $h_f$ is divided by $h_{fg}$, not by $h_g$.
      - value: x2 * m_s / (m_s + 2 * m_w)
        why: The separated water was counted twice in the mass of the sample, which is $m_s + m_w$.
      - value: x2 * (m_s - m_w) / (m_s + m_w)
        why: The separated water was subtracted from the steam that passes on, although that mass already excludes it.
    spare: [p1, T2]
solution: |
  Let $x_2$ be the dryness fraction after the separator. Throttling leaves the enthalpy unchanged, so $h_f + x_2h_{fg}$ equals the enthalpy $h_2$ after the throttle.

  $$x_2 = \frac{h_2 - h_f}{h_{fg} } = \frac{ {{ h2|num }} - {{ h_f|num }} }{ {{ h_fg|num }} } = {{ x2 }}$$
  ---
  The sample consists of the mass $m_s$ that is throttled and the separated water $m_w$. Its dry vapour has the mass $x_2m_s$, so

  $$x = \frac{x_2\,m_s}{m_s + m_w} = \frac{ {{ x2 }} \times {{ m_s|num }} }{ {{ m_s|num }} + {{ m_w|num }} } = {{ dryness }}$$
examples:
  - source: An energy balance on the whole calorimeter, with CoolProp's water properties.
    givens: {p1: 14 bar, h_f: 830 kJ/kg, h_fg: 1958.9 kJ/kg, T2: 110 °C, h2: 2696.3 kJ/kg, m_w: 0.3 kg, m_s: 2.6 kg}
    answers: {dryness: 0.8542}
