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
  In a burn-off test on a void-free glass-fibre laminate, the mass of the fibres left is {{ share }} of the mass of the laminate. The densities of the glass and the resin
  are {{ fibre }} and {{ matrix }} respectively.
ask:
  density:
    prompt: The density of the laminate
    unit: kg/m^3
    decimals: 0
    tolerance: 0.5 %
    options_between: [matrix, fibre]
    slips:
      - {value: share * fibre + (1 - share) * matrix, why: 'Densities are averaged by volume fraction, not by mass fraction.'}
      - {with: {share: 1 - share}, why: 'The mass fractions are interchanged; the residue is the glass, not the resin.'}
      - {value: (fibre + matrix) / 2, why: The simple mean of the densities holds only for equal volumes of glass and resin.}
      - {value: matrix / (1 - share), why: This divides the whole mass by the volume of the resin alone; the fibres take up volume too.}
      - {with: {share: share / (1 + share)}, why: This takes the percentage on the mass of the resin; it is on the mass of the whole laminate.}
      - {value: share * fibre, why: 'This multiplies the density of glass by its mass fraction, and leaves out the resin.'}
solution: |
  The volume of the laminate is the sum of the volumes of fibre and resin. With mass fractions $w_f$ and $w_m = 1 - w_f$, one kilogram occupies $w_f/\rho_f + w_m/\rho_m$, so

  $$\rho = \frac{1}{w_f/\rho_f + w_m/\rho_m} = \frac{1}{ {{ share|si }}/{{ fibre|num }} + (1 - {{ share|si }})/{{ matrix|num }} } = {{ density }}$$
examples:
  - source: Root search for the volume fraction, and then the rule of mixtures.
    givens: {share: 60 %, fibre: 2500 kg/m^3, matrix: 1200 kg/m^3}
    answers: {density: 1744.186 kg/m^3}
