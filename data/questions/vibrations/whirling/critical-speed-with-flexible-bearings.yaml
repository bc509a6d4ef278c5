title: Critical speed with flexible bearings
exams: [gate, ese]
difficulty: medium
level: multi-step
family: single-rotor-whirl
givens:
  mass: {from: 20, to: 60, step: 10, unit: kg}
  shaft: {from: 800, to: 2000, step: 200, unit: kN/m}
  bearing: {from: 500, to: 1500, step: 250, unit: kN/m}
let:
  combined: {formula: 1 / (1 / shaft + 1 / (2 * bearing)), unit: kN/m}
  rate: {formula: sqrt(combined / mass), unit: rad/s}
  speed: sqrt(combined / mass)
text: >
  A disc of mass {{ mass }} is at the middle of a light shaft. On rigid bearings the lateral stiffness at the disc is
  {{ shaft }}. Each of the two end bearings has a radial stiffness of {{ bearing }} in every direction.
ask:
  speed:
    prompt: The critical speed
    unit: rpm
    decimals: 0
    slips:
      - {value: sqrt(shaft / mass), why: That holds for rigid bearings.}
      - {with: {bearing: bearing / 2}, why: 'This counts only one bearing; the two share the load, so their combined stiffness is twice that of one.'}
      - {value: sqrt((shaft + 2 * bearing) / mass), why: 'This adds the stiffnesses; the shaft and the bearings carry the same load, so they are in series.'}
      - {with: {bearing: bearing / 4}, why: 'The two bearings are in parallel with each other, not in series.'}
solution: |
  The two bearings share the load, so together they have the stiffness $2k_b$. Their deflection adds to that of the shaft, of stiffness $k_s$, so they are in series with it:

  $$k = \frac{k_s \times 2k_b}{k_s + 2k_b} = \frac{ {{ shaft|num }} \times 2 \times {{ bearing|num }} }{ {{ shaft|num }} + 2 \times {{ bearing|num }} } = {{ combined }}$$

  The critical speed equals the natural frequency of transverse vibration:

  $$\omega_c = \sqrt{\frac{k}{m}} = \sqrt{\frac{ {{ combined|si }} }{ {{ mass|num }} }} = {{ rate }}, \qquad N_c = \frac{60 \times {{ rate|num }} }{2\pi} = {{ speed }}$$
examples:
  - source: The flexibility of a beam-element model on two springs.
    givens: {mass: 60 kg, shaft: 1800 kN/m, bearing: 1000 kN/m}
    answers: {speed: 1199.9 rpm}
