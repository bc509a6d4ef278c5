title: Poisson's ratio from the change in volume of a bar
exams: [gate, ese]
difficulty: medium
level: multi-step
family: elastic-constants
givens:
  load: {from: 60, to: 150, step: 10, unit: kN}
  length: {from: 1, to: 3, step: 0.5, unit: m}
  modulus: {of: [100, 120, 200], unit: GPa}
  share: {from: 0.34, to: 0.46, step: 0.04}
  growth: {formula: share * load * length / modulus, unit: mm^3, step: 5}
let:
  ratio: growth * modulus / (load * length)
  poisson: (1 - ratio) / 2
text: >
  A uniform bar, {{ length }} long ($E = {{ modulus }}$), carries an axial pull of {{ load }} within its elastic
  range. Its volume increases by {{ growth }}.
ask:
  poisson:
    prompt: Poisson's ratio
    decimals: 3
    options_between: [0, 0.5]
    slips:
      - {value: ratio, why: That is $1 - 2\nu$.}
      - {value: ratio / 2, why: That is $1/2 - \nu$.}
      - {value: (1 - ratio) / 3, why: 'Two lateral directions contract, not three.'}
      - {value: (1 - ratio / 3) / 2, why: The factor 3 belongs to an equal stress in all directions.}
solution: |
  The volumetric strain is $(1 - 2\nu)\sigma/E$, so $\Delta V = (1 - 2\nu)PL/E$ and the area cancels:

  $$1 - 2\nu = \frac{ {{ growth|num }} \times {{ modulus|num('MPa') }} }{ {{ load|si }} \times {{ length|num('mm') }} } = {{ ratio }}, \qquad \nu = {{ poisson }}$$
examples:
  - source: Root finding on the volume of a stretched bar of 0.1 m² section.
    givens: {load: 140 kN, length: 2.5 m, modulus: 120 GPa, share: 0.34, growth: 990 mm^3}
    answers: {poisson: 0.33028}
