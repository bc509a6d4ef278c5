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
  speed: sqrt(combined / mass)
text: >
  A disc of mass {{ mass }} is at the middle of a light shaft. On rigid bearings the lateral stiffness at the disc is
  {{ shaft }}. Each of the two end bearings in fact has a radial stiffness of {{ bearing }} in every direction.
ask:
  speed:
    prompt: The critical speed
    unit: rpm
    decimals: 0
    slips:
      - {value: sqrt(shaft / mass), why: That holds for rigid bearings.}
      - {with: {bearing: bearing / 2}, why: The two bearings share the load.}
      - {value: sqrt((shaft + 2 * bearing) / mass), why: The shaft is in series with the bearings.}
      - {with: {bearing: bearing / 4}, why: 'The two bearings are in parallel with each other, not in series.'}
solution: |
  The bearings act in parallel with each other and in series with the shaft:
  $1/k = 1/{{ shaft|num }} + 1/(2 \times {{ bearing|num }})$, so $k = {{ combined }}$. Then
  $\omega_c = \sqrt{ {{ combined|si }}/{{ mass|num }} }$ rad/s, which is {{ speed }}.
examples:
  - source: The flexibility of a beam-element model on two springs.
    givens: {mass: 60 kg, shaft: 1800 kN/m, bearing: 1000 kN/m}
    answers: {speed: 1199.9 rpm}
