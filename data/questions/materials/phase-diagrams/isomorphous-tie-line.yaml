title: Solid fraction read from an isomorphous diagram
exams: [gate, ese]
difficulty: medium
level: multi-step
family: lever-rule
givens:
  liquid: {of: [20, 30], unit: '%', exact: true}
  solid: {of: [60, 70], unit: '%', exact: true}
  alloy: {from: 32, to: 58, step: 2, unit: '%', exact: true}
  temperature: {of: [1200, 1250, 1300], unit: °C, exact: true}
  mass: {from: 2, to: 10, step: 1, unit: kg}
let:
  fraction: (alloy - liquid) / (solid - liquid)
  solid_mass: {formula: fraction * mass, unit: kg}
require: [fraction > 0.15, fraction < 0.85, abs(fraction - 0.5) > 0.04]
spare: [temperature]
text: >
  Metals A and B form the phase diagram shown. A charge of {{ mass }} with {{ alloy }} B by mass is held at {{ temperature }} until it reaches equilibrium.
figure: materials.diagrams.isomorphous
ask:
  solid_mass:
    prompt: The mass of the solid phase
    unit: kg
    decimals: 2
    options_between: [0 kg, mass]
    slips:
      - {value: mass - solid_mass, why: That is the liquid; each phase goes with the opposite arm of the lever.}
      - {value: mass * alloy, why: That is the mass of B in the whole charge.}
      - {value: mass * alloy / solid, why: The liquid holds some of the B too.}
      - {value: solid_mass * solid, why: That is the mass of B in the solid.}
      - {value: mass * solid, why: 'The solidus gives the composition of the solid, not its amount.'}
solution: |
  The tie line at {{ temperature }} meets the liquidus at {{ liquid }} B and the solidus at {{ solid }} B. By the lever rule the solid fraction is $({{ alloy|num }} - {{ liquid|num }})/({{ solid|num }} - {{ liquid|num }}) = {{ fraction }}$.
  ---
  So the solid has a mass of ${{ fraction }} \times {{ mass|num }} = {{ solid_mass }}$.
examples:
  - source: The balances of A and of B, solved as a linear system.
    givens: {liquid: 20 %, solid: 60 %, alloy: 44 %, temperature: 1250 °C, mass: 5 kg}
    answers: {solid_mass: 3 kg}
