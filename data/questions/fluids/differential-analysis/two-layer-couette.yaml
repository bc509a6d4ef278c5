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
        why: This assumes one linear profile across the gap, which holds only for equal viscosities.
      - value: speed - interface
        why: That is the velocity of the upper plate relative to the interface.
      - with: {lower_mu: upper_mu, upper_mu: lower_mu}
        why: The viscosities have been interchanged; the more viscous layer has the smaller velocity gradient.
      - with: {lower: upper}
        why: This treats the layers as equally thick; the velocity gradient in each depends on its own thickness.
      - value: speed / 2
        why: The interface has half the speed only if the layers have equal ratios of viscosity to thickness.
solution: |
  Each layer has a linear profile, and the shear stress is continuous at the interface, whose velocity is $u$. With 1 for the lower
  layer, $\mu_1u/h_1 = \mu_2(U - u)/h_2$. Here

  $$\frac{h_1}{\mu_1} = \frac{ {{ lower|si }} }{ {{ lower_mu|si }} } = {{ first }}, \qquad \frac{h_2}{\mu_2} = \frac{ {{ upper|si }} }{ {{ upper_mu|si }} } = {{ second }}$$

  Solving for $u$,

  $$u = \frac{U\,h_1/\mu_1}{h_1/\mu_1 + h_2/\mu_2} = \frac{ {{ speed|si }} \times {{ first|si }} }{ {{ first|si }} + {{ second|si }} } = {{ interface }}$$
examples:
  - source: The speed that minimises the viscous dissipation, by scipy.
    givens: {lower: 2 mm, upper: 5 mm, lower_mu: 0.6 Pa·s, upper_mu: 0.5 Pa·s, speed: 1 m/s}
    answers: {interface: 0.25 m/s}
