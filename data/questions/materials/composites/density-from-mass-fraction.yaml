title: Density of a composite from its mass fractions
exams: [gate, ese]
difficulty: medium
level: direct
givens:
  share: {from: 40, to: 70, step: 2, unit: '%'}
  fibre: {of: [2500, 2550, 2600], unit: kg/m^3}
  matrix: {from: 1100, to: 1300, step: 50, unit: kg/m^3}
let:
  density: {formula: 1 / (share / fibre + (1 - share) / matrix), unit: kg/m^3}
text: >
  Burning the resin off a void-free laminate leaves glass fibres that weigh {{ share }} as much as the laminate. The densities of the glass and the resin
  are {{ fibre }} and {{ matrix }}.
ask:
  density:
    prompt: The density of the laminate
    unit: kg/m^3
    decimals: 0
    tolerance: 0.5 %
    options_between: [matrix, fibre]
    slips:
      - {value: share * fibre + (1 - share) * matrix, why: 'Densities are averaged by volume fraction, not by mass fraction.'}
      - {with: {share: 1 - share}, why: 'The residue is the glass, not the resin.'}
      - {value: (fibre + matrix) / 2, why: The two volumes are not equal.}
      - {value: matrix / (1 - share), why: The fibres take up volume too.}
      - {with: {share: share / (1 + share)}, why: 'The residue is a share of the laminate, not of the resin.'}
      - {value: share * fibre, why: The resin has been left out.}
solution: |
  The test gives a fraction by mass, and it is the volumes that add. One kilogram occupies $w_f/\rho_f + w_m/\rho_m$, so

  $$\rho = \frac{100}{ {{ share|num }}/{{ fibre|num }} + (100 - {{ share|num }})/{{ matrix|num }} } = {{ density }}$$
examples:
  - source: Root search for the volume fraction, and then the rule of mixtures.
    givens: {share: 60 %, fibre: 2500 kg/m^3, matrix: 1200 kg/m^3}
    answers: {density: 1744.186 kg/m^3}
