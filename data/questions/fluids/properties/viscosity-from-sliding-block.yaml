title: Viscosity from a sliding block
exams: [gate, ese, ssc, rpsc]
difficulty: medium
level: multi-step
family: block-on-oil
givens:
  mass: {from: 4, to: 20, step: 2, unit: kg}
  area: {of: [0.04, 0.06, 0.09], unit: m^2}
  slope: {of: [15, 20, 25, 30], unit: degree}
  film: {from: 0.2, to: 0.6, step: 0.1, unit: mm}
  speed: {from: 0.3, to: 0.9, step: 0.1, unit: m/s}
let:
  force: {formula: mass * g * sin(slope), unit: N}
  viscosity: {formula: force * film / (area * speed), unit: Pa·s}
text: |
  A block of mass {{ mass }} and base area {{ area }} slides at a steady {{ speed }} down a plane inclined at
  {{ slope }} to the horizontal, on an oil film {{ film }} thick. Take $g = 9.81\ \mathrm{m/s^2}$.
ask:
  viscosity:
    prompt: The dynamic viscosity of the oil
    unit: Pa·s
    decimals: 3
    slips:
      - with: {slope: 90° - slope}
        why: The component of the weight along the plane goes with the sine.
      - with: {slope: 90°}
        why: Only the component of the weight along the plane shears the oil.
      - value: viscosity / 9.81
        why: The force is the weight, not the mass.
      - value: viscosity / 2
        why: The whole speed is lost across the whole film, so the gradient is $V/h$.
solution: |
  At a steady speed the viscous force equals the weight along the plane:
  ${{ mass|si }} \times 9.81\sin {{ slope }} = {{ force }}$.
  ---
  $$\mu = \frac{Fh}{AV} = \frac{ {{ force|si }} \times {{ film|si }} }{ {{ area|si }} \times {{ speed|si }} } = {{ viscosity }}$$
examples:
  - source: The loss of potential energy equated to the dissipation in the film by brentq.
    givens: {mass: 10 kg, area: 0.09 m^2, slope: 30 degree, film: 0.3 mm, speed: 0.7 m/s}
    answers: {viscosity: 0.233571 Pa·s}
