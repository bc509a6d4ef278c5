title: Interface speed of two sheared layers
exams: [gate, ese]
difficulty: medium
level: multi-step
family: two-layer-flow
givens:
  lower: {from: 2, to: 6, step: 1, unit: mm}
  upper: {from: 2, to: 6, step: 1, unit: mm}
  lower_mu: {from: 0.1, to: 0.9, step: 0.1, unit: Pa·s}
  upper_mu: {from: 0.1, to: 0.9, step: 0.1, unit: Pa·s}
  speed: {from: 1, to: 4, step: 0.5, unit: m/s}
let:
  first: {formula: lower / lower_mu, unit: m/(Pa·s)}
  second: {formula: upper / upper_mu, unit: m/(Pa·s)}
  interface: {formula: speed * first / (first + second), unit: m/s}
require:
  - lower != upper
  - lower_mu != upper_mu
  - interface > 0.15 * speed
  - interface < 0.8 * speed
text: |
  Two immiscible liquids fill the gap between two large horizontal plates, as shown. The upper plate moves and the lower
  one is fixed. The flow is steady and laminar, with no pressure gradient.
figure: fluids.viscous_layers.two_layers
ask:
  interface:
    prompt: The velocity of the interface
    unit: m/s
    decimals: 3
    slips:
      - value: speed * lower / (lower + upper)
        why: One straight profile would need equal viscosities.
      - value: speed - interface
        why: That is the velocity of the upper plate relative to the interface.
      - with: {lower_mu: upper_mu, upper_mu: lower_mu}
        why: The more viscous layer has the smaller velocity gradient.
      - with: {lower: upper}
        why: The thicknesses of the layers matter too.
      - value: speed / 2
        why: The interface has half the speed only if the layers have equal ratios of viscosity to thickness.
solution: |
  The shear stress is the same in both layers, so $\mu_1u/h_1 = \mu_2(U - u)/h_2$, with 1 for the lower layer. The
  velocity is therefore shared in proportion to $h/\mu$, which is {{ first }} below and {{ second }} above:

  $$u = \frac{ {{ speed|si }} \times {{ first|si }} }{ {{ first|si }} + {{ second|si }} } = {{ interface }}$$
examples:
  - source: The speed that minimises the viscous dissipation, by scipy.
    givens: {lower: 2 mm, upper: 5 mm, lower_mu: 0.6 Pa·s, upper_mu: 0.5 Pa·s, speed: 1 m/s}
    answers: {interface: 0.25 m/s}
