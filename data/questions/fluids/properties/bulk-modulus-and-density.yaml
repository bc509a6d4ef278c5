title: Density of a compressed liquid
exams: [gate, ese, ssc, rpsc]
difficulty: easy
level: direct
givens:
  liquid:
    rows:
      - {name: water, density: 998 kg/m^3, modulus: 2.2 GPa}
      - {name: sea water, density: 1025 kg/m^3, modulus: 2.35 GPa}
      - {name: a hydraulic oil, density: 870 kg/m^3, modulus: 1.6 GPa}
      - {name: kerosene, density: 800 kg/m^3, modulus: 1.3 GPa}
  first: {from: 1, to: 5, step: 1, unit: MPa}
  second: {from: 8, to: 18, step: 1, unit: MPa}
let:
  change: {formula: density * (second - first) / modulus, unit: kg/m^3}
text: |
  The pressure on a sample of {{ name }} is raised from {{ first }} to {{ second }}. Its initial density is
  {{ density }}, and its bulk modulus is constant at {{ modulus }}.
ask:
  change:
    prompt: The increase in its density
    unit: kg/m^3
    decimals: 2
    slips:
      - with: {first: 0 MPa}
        why: The change in pressure is needed, not the final pressure.
      - with: {first: -first}
        why: This adds the two pressures; the change in pressure is their difference.
      - value: change / 3
        why: The bulk modulus gives the volumetric strain directly; a third of it is the linear strain.
      - value: change * 3
        why: The ratio $\Delta p/K$ is already the volumetric strain, and is not tripled.
      - value: change / 10
        why: This is a slip in units by a factor of ten; 1 GPa is 1000 MPa.
      - value: density * first / modulus
        why: The change in pressure is needed, not the initial pressure.
solution: |
  The bulk modulus is $K = \rho\,dp/d\rho$, so for a small change

  $$\Delta\rho = \frac{\rho\,\Delta p}{K} = \frac{ {{ density|si }} \times ({{ second|num }} - {{ first|num }}) \times 10^6}{ {{ modulus|num }} \times 10^9} = {{ change }}$$
examples:
  - source: The pressure rise divided by the square of the speed of sound, √(K/ρ).
    givens: {name: water, density: 998 kg/m^3, modulus: 2.2 GPa, first: 5 MPa, second: 13 MPa}
    answers: {change: 3.62909 kg/m^3}
