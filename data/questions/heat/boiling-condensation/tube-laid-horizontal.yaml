title: Condensation on a tube laid horizontal
exams: [gate, ese]
difficulty: medium
level: multi-step
family: film-condensation
givens:
  diameter: {from: 15, to: 30, step: 1, unit: mm}
  length: {from: 0.6, to: 1.5, step: 0.1, unit: m}
  rate: {from: 4, to: 12, step: 1, unit: kg/h}
let:
  factor: 0.729 / 0.943 * (length / diameter)^0.25
  new: {formula: rate * factor, unit: kg/h}
text: |
  Steam condenses at {{ rate }} as a laminar film on a vertical tube {{ length }} long and {{ diameter }} in diameter.
  The constants in Nusselt's formula for the mean coefficient are 0.943 for a vertical surface and 0.729 for a
  horizontal tube.
ask:
  new:
    prompt: The rate of condensation when the tube is horizontal, at the same temperatures,
    unit: kg/h
    decimals: 2
    slips:
      - value: rate * 0.729 / 0.943
        why: 'This changes only the constant; the characteristic length also changes, from $L$ to $D$.'
      - value: rate * (length / diameter)^0.25
        why: This changes only the characteristic length; the factor $0.729/0.943$ is left out.
      - value: rate * 0.943 / 0.729 * (length / diameter)^0.25
        why: 'The constants are interchanged; 0.729, for the horizontal tube, belongs in the numerator.'
      - value: rate * 0.729 / 0.943 * (length / (pi * diameter))^0.25
        why: The constant for a horizontal tube goes with its diameter, not its circumference.
solution: |
  By Nusselt's theory $\bar h = C\,[\rho^2gk^3h_{fg}/(\mu\,\Delta T\,\ell)]^{1/4}$, where $\ell$ is the length $L$ of a
  vertical tube or the diameter $D$ of a horizontal one. Only $C$ and $\ell$ change, so

  $$\frac{\bar h_H}{\bar h_V} = \frac{0.729}{0.943}\left(\frac{L}{D}\right)^{1/4} = \frac{0.729}{0.943}\left(\frac{ {{ length|si }} }{ {{ diameter|si }} }\right)^{1/4} = {{ factor }}$$
  ---
  The rate of condensation is $\bar hA\,\Delta T/h_{fg}$. The area and $\Delta T$ are unchanged, so it rises in the same ratio:
  $\dot m_H = {{ rate|num }} \times {{ factor }} = {{ new }}$.
examples:
  - source: The ht library's plate result for heights of one length and one diameter, rescaled by the tube's constant.
    givens: {diameter: 15 mm, length: 1.4 m, rate: 6 kg/h}
    answers: {new: 14.417 kg/h}
