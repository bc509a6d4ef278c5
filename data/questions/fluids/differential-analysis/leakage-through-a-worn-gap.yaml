title: Leakage through a worn gap
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  leak: {from: 20, to: 90, step: 10, unit: cm^3/s}
  gap: {of: [0.1, 0.12, 0.15], unit: mm}
  worn: {of: [0.18, 0.2, 0.24], unit: mm}
  cold: {of: [0.06, 0.08, 0.09], unit: Pa·s}
  hot: {of: [0.03, 0.04, 0.05], unit: Pa·s}
let:
  new: {formula: leak * (worn / gap)^3 * cold / hot, unit: cm^3/s}
text: |
  Oil of viscosity {{ cold }} leaks at {{ leak }} through a long, wide slot {{ gap }} high between fixed parallel faces.
  Wear increases the gap to {{ worn }}, and a rise in temperature lowers the viscosity to {{ hot }}. The pressure difference is
  unchanged, and the flow stays laminar.
ask:
  new:
    prompt: The new rate of leakage
    unit: cm^3/s
    decimals: 0
    slips:
      - value: new * gap / worn
        why: This takes $Q \propto h^2$, as for the mean velocity; the flow area also grows, so $Q \propto h^3$.
      - value: new * worn / gap
        why: This takes $Q \propto h^4$, as for the diameter of a pipe; in a wide slot $Q \propto h^3$.
      - with: {hot: cold}
        why: This ignores the fall in viscosity; the discharge varies as $1/\mu$.
      - value: new * cold / hot
        why: The discharge varies inversely as the viscosity, not as its square.
solution: |
  For laminar flow between fixed plates a distance $h$ apart, the discharge per unit width is $h^3\,\Delta p/(12\mu L)$.
  The pressure difference and length are unchanged, so $Q \propto h^3/\mu$:

  $$Q_2 = Q_1\left(\frac{h_2}{h_1}\right)^3\frac{\mu_1}{\mu_2} = {{ leak|num }}\left(\frac{ {{ worn|num }} }{ {{ gap|num }} }\right)^3 \times \frac{ {{ cold|si }} }{ {{ hot|si }} } = {{ new }}$$
examples:
  - source: Both parabolic profiles integrated by quad.
    givens: {leak: 50 cm^3/s, gap: 0.1 mm, worn: 0.24 mm, cold: 0.08 Pa·s, hot: 0.04 Pa·s}
    answers: {new: 1382.4 cm^3/s}
