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
      - {value: mass * alloy, why: This is the mass of B in the whole charge; the mass of solid comes from the lever rule.}
      - {value: mass * alloy / solid, why: This puts all the B in the solid; the liquid contains some of it too.}
      - {value: solid_mass * solid, why: 'This is the mass of B in the solid, not the mass of the solid itself.'}
      - {value: mass * solid, why: 'The solidus gives the composition of the solid, not its amount.'}
solution: |
  The tie line at {{ temperature }} meets the liquidus at $C_L$ = {{ liquid }} B and the solidus at $C_S$ = {{ solid }} B. By the lever rule, the solid fraction of an alloy of composition $C_0$ is

  $$W_S = \frac{C_0 - C_L}{C_S - C_L} = \frac{ {{ alloy|num }} - {{ liquid|num }} }{ {{ solid|num }} - {{ liquid|num }} } = {{ fraction }}$$
  ---
  So the solid has a mass of ${{ fraction }} \times {{ mass|num }} = {{ solid_mass }}$.
examples:
  - source: The balances of A and of B, solved as a linear system.
    givens: {liquid: 20 %, solid: 60 %, alloy: 44 %, temperature: 1250 °C, mass: 5 kg}
    answers: {solid_mass: 3 kg}
