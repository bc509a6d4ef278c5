title: Force on a quarter-circle gate
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  radius: {from: 1, to: 3, step: 0.25, unit: m}
  depth: {from: 1, to: 4, step: 0.5, unit: m}
  width: {from: 2, to: 5, step: 1, unit: m}
let:
  horizontal: {formula: 1000 kg/m^3 * g * (depth + radius / 2) * radius * width, unit: kN}
  vertical: {formula: 1000 kg/m^3 * g * width * (depth * radius + pi * radius^2 / 4), unit: kN}
  force: {formula: 'hypot(horizontal, vertical)', unit: kN}
text: |
  The quarter-circle gate AB shown forms the lower corner of a water tank, and is {{ width }} long normal to the figure.
  Take the density of water as 1000 kg/m³ and $g = 9.81\ \mathrm{m/s^2}$.
figure: fluids.tanks.curved_gate
ask:
  force:
    prompt: The magnitude of the resultant force of the water on the gate
    unit: kN
    decimals: 0
    slips:
      - value: horizontal + vertical
        why: The two components are at right angles, and add as vectors.
      - value: horizontal
        why: That is the horizontal component alone.
      - value: vertical
        why: That is the vertical component alone.
      - with: {depth: 0 m}
        why: This omits the head of water above A, which also acts on the gate.
      - value: 1000 kg/m^3 * g * (depth + radius) * width * pi * radius / 2
        why: This multiplies the pressure at the bottom by the area of the arc; the pressure varies over the arc in both magnitude and direction.
      - value: hypot(1000 kg/m^3 * g * (depth + radius) * radius * width, vertical)
        why: The pressure on the vertical projection is taken at its centroid, not at its lower edge.
solution: |
  Let $R$ be the radius, $b$ the length of the gate and $h$ the depth of A; $\rho g = 9.81$ kN/m³. The horizontal component is the force on the vertical projection of the gate:

  $$F_H = \rho g\left(h + \frac{R}{2}\right)Rb = 9.81\,({{ depth|si }} + {{ radius|si }}/2) \times {{ radius|si }} \times {{ width|si }} = {{ horizontal }}$$
  ---
  The vertical component is the weight of the water above the gate, whose section is a rectangle and a quadrant:

  $$F_V = \rho gb\left(hR + \frac{\pi R^2}{4}\right) = 9.81 \times {{ width|si }}\,({{ depth|si }} \times {{ radius|si }} + \pi \times {{ radius|si }}^2/4) = {{ vertical }}$$
  ---
  $$F = \sqrt{F_H^2 + F_V^2} = \sqrt{ {{ horizontal|num }}^2 + {{ vertical|num }}^2} = {{ force }}$$
examples:
  - source: The pressure integrated as a vector round the arc by scipy.
    givens: {radius: 2.25 m, depth: 1 m, width: 3 m}
    answers: {force: 231.029 kN}
