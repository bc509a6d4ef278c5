title: Height of drop for an allowed impact stress
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: falling-weight
givens:
  weight: {from: 200, to: 800, step: 100, unit: N}
  area: {from: 300, to: 600, step: 100, unit: mm^2}
  length: {from: 1.5, to: 3, step: 0.5, unit: m}
  stress: {from: 100, to: 160, step: 20, unit: MPa}
  modulus: 200 GPa
let:
  stretch: {formula: stress * length / modulus, unit: mm}
  energy: {formula: stress * area * stretch / 2, unit: J}
  height: energy / weight - stretch
text: >
  A weight of {{ weight }} falls on to a rigid collar at the foot of a light vertical rod of length {{ length }} and
  area {{ area }} ($E = {{ modulus }}$). The stress must not exceed {{ stress }}, and no energy is lost.
ask:
  height:
    prompt: The maximum height of fall
    unit: mm
    decimals: 1
    slips:
      - {value: 2 * energy / weight - stretch, why: The strain energy is half the peak force times the stretch.}
      - {value: energy / (2 * weight) - stretch, why: The factor 2 for a sudden load is already in the energy balance.}
      - {value: stretch, why: That is the stretch of the rod.}
      - {value: energy / (weight * 9.81) - stretch, why: The weight is already a force.}
      - {value: 4 * energy / weight - stretch, why: 'The strain energy is divided by 2, not multiplied by it.'}
solution: |
  At the allowed stress the rod stretches by $\sigma L/E = {{ stretch }}$ and stores
  $\sigma A\delta/2 = {{ energy }}$. This equals the work $W(h + \delta)$ of the weight:

  $$h = \frac{ {{ energy|num }} \times 1000}{ {{ weight|num }} } - {{ stretch|num }} = {{ height }}$$
examples:
  - source: Root finding on the peak of the numerically integrated motion.
    givens: {weight: 700 N, area: 600 mm^2, length: 2 m, stress: 120 MPa, modulus: 200 GPa}
    answers: {height: 60.514 mm}
