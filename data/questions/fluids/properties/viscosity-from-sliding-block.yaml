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
        why: This uses $mg\cos\theta$; the component of the weight along the plane is $mg\sin\theta$.
      - with: {slope: 90°}
        why: Only the component of the weight along the plane shears the oil.
      - value: viscosity / 9.81
        why: This uses the mass in place of the weight $mg$.
      - value: viscosity / 2
        why: This takes the velocity gradient as $2V/h$; across the film it is $V/h$.
      - value: viscosity * area / 1 m^2
        why: This uses the force as the shear stress, without dividing by the area of the base.
solution: |
  At a steady speed the viscous force equals the component of the weight along the plane:
  $F = mg\sin\theta = {{ mass|si }} \times 9.81\sin {{ slope }} = {{ force }}$.
  ---
  The velocity varies linearly across the film of thickness $h$, so by Newton's law of viscosity $F/A = \mu V/h$. Hence

  $$\mu = \frac{Fh}{AV} = \frac{ {{ force|si }} \times {{ film|si }} }{ {{ area|si }} \times {{ speed|si }} } = {{ viscosity }}$$
examples:
  - source: The loss of potential energy equated to the dissipation in the film by brentq.
    givens: {mass: 10 kg, area: 0.09 m^2, slope: 30 degree, film: 0.3 mm, speed: 0.7 m/s}
    answers: {viscosity: 0.233571 Pa·s}
