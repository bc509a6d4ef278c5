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
      - {value: 2 * energy / weight - stretch, why: That takes the strain energy as the peak force times the extension; it is half of that.}
      - {value: energy / (2 * weight) - stretch, why: 'That doubles the weight for a sudden load, but the energy balance already allows for impact.'}
      - {value: stretch, why: 'That is the extension of the rod, not the height of fall.'}
      - {value: energy / (weight * 9.81) - stretch, why: 'That multiplies the weight by $g$, but it is already a force.'}
      - {value: 4 * energy / weight - stretch, why: 'The strain energy is divided by 2, not multiplied by it.'}
solution: |
  The work done by the weight is stored as strain energy. At the allowable stress the rod extends by

  $$\delta = \frac{\sigma L}{E} = \frac{ {{ stress|num }} \times {{ length|num('mm') }} }{ {{ modulus|num('MPa') }} } = {{ stretch }}$$

  and stores $U = \sigma A\delta/2 = {{ stress|num }} \times {{ area|num }} \times {{ stretch|num }}/2 = {{ energy|to('N·mm') }}$. The weight falls through $h + \delta$, so $W(h + \delta) = U$:

  $$h = \frac{U}{W} - \delta = \frac{ {{ energy|num('N·mm') }} }{ {{ weight|num }} } - {{ stretch|num }} = {{ height }}$$
examples:
  - source: Root finding on the peak of the numerically integrated motion.
    givens: {weight: 700 N, area: 600 mm^2, length: 2 m, stress: 120 MPa, modulus: 200 GPa}
    answers: {height: 60.514 mm}
