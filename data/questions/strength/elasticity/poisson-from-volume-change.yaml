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
      - {value: ratio, why: 'That is the value of $1 - 2\nu$, not yet solved for $\nu$.'}
      - {value: ratio / 2, why: That halves $1 - 2\nu$ without first subtracting it from 1.}
      - {value: (1 - ratio) / 3, why: 'That uses $1 - 3\nu$, but only two lateral directions contract.'}
      - {value: (1 - ratio / 3) / 2, why: 'That takes the volumetric strain as $3(1 - 2\nu)\sigma/E$, which holds for an equal stress in all three directions.'}
solution: |
  The axial strain is $\sigma/E$ and each of the two lateral strains is $-\nu\sigma/E$, so the volumetric strain is $(1 - 2\nu)\sigma/E$.
  With $\sigma = P/A$ and a volume $AL$, the area cancels and $\Delta V = (1 - 2\nu)PL/E$:

  $$1 - 2\nu = \frac{E\,\Delta V}{PL} = \frac{ {{ modulus|num('MPa') }} \times {{ growth|num }} }{ {{ load|si }} \times {{ length|num('mm') }} } = {{ ratio }}, \qquad \nu = \frac{1 - {{ ratio }} }{2} = {{ poisson }}$$
examples:
  - source: Root finding on the volume of a stretched bar of 0.1 m² section.
    givens: {load: 140 kN, length: 2.5 m, modulus: 120 GPa, share: 0.34, growth: 990 mm^3}
    answers: {poisson: 0.33028}
