title: Blade height and power of a Parsons stage
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  D: {from: 0.8, to: 1.2, step: 0.1, unit: m}
  N: 3000 1/min
  rho: {from: 0.65, to: 0.8, step: 0.05}
  alpha: {from: 18, to: 24, step: 2, unit: degree}
  mdot: {from: 15, to: 30, step: 5, unit: kg/s}
  v: {from: 0.5, to: 0.9, step: 0.1, unit: m^3/kg}
let:
  u: {formula: pi * D * N, unit: m/s}
  V1: {formula: u / rho, unit: m/s}
  height: {formula: mdot * v / (pi * D * V1 * sin(alpha)), unit: mm}
  power: {formula: mdot * u * (2 * V1 * cos(alpha) - u), unit: kW}
text: 'A 50 per cent reaction stage of {{ D }} mean diameter runs at {{ N|num }} rpm. The blade speed is {{ rho }} times the
  steam speed at exit from the fixed blades, and the blade exit angle is {{ alpha }} from the plane of the wheel. The steam
  flow is {{ mdot }}. [[height: Its specific volume is {{ v }}. Neglect the thickness of the blades.]]'
ask:
  u:
    prompt: The blade speed
    unit: m/s
    decimals: 0
    marks: 3
  height:
    prompt: The blade height
    unit: mm
    decimals: 1
    marks: 3
    follows: mdot * v / (pi * D * (u / rho) * sin(alpha))
    slips:
      - value: mdot * v / (pi * D * V1 * cos(alpha))
        why: The flow through the annulus depends on the axial velocity, not on the whirl.
      - value: mdot * v / (pi * D * u * sin(alpha))
        why: The steam is faster than the blades.
      - value: mdot * v / (pi * D * (u * rho) * sin(alpha))
        why: The blade speed is divided by the speed ratio.
      - value: mdot * v / (pi * D * V1 * tan(alpha))
        why: The axial velocity is $V_1\sin\alpha$.
      - value: height / 2
        why: All the steam passes through each row.
  power:
    prompt: The power of the stage
    unit: kW
    decimals: 0
    marks: 3
    follows: mdot * u * (2 * (u / rho) * cos(alpha) - u)
parts:
  - prompt: Determine the blade speed and the blade height.
    asks: [u, height]
  - prompt: Calculate the power of the stage.
    asks: [power]
solution: |
  The blade speed is taken at the mean diameter. In SI units,

  $$u = \pi\,D\,N = \pi \times {{ D|si }} \times {{ N|si }} = {{ u }}$$
  ---
  The speed ratio gives the steam speed.

  $$V_1 = \frac{u}{\rho} = \frac{ {{ u|num }} }{ {{ rho }} } = {{ V1 }}$$
  ---
  The steam passes through the annulus at its axial velocity.

  $$h = \frac{\dot m\,v}{\pi\,D\,V_1\,\sin \alpha} = \frac{ {{ mdot|num }} \times {{ v|num }} }{\pi \times {{ D|num }} \times {{ V1|num }} \times \sin {{ alpha }} } = {{ height|to('m') }} = {{ height }}$$
  ---
  The triangles are symmetrical, so the change of whirl is $2V_1\cos\alpha - u$.

  $$P = \dot m\,u\,(2\,V_1\,\cos \alpha - u) = {{ mdot|si }} \times {{ u|si }} \times (2 \times {{ V1|si }} \times \cos {{ alpha }} - {{ u|si }}) = {{ power|to('W') }} = {{ power }}$$
examples:
  - source: The annulus between root and tip circles, and the work from the kinetic energies.
    givens: {D: 1.2 m, rho: 0.8, alpha: 24 degree, mdot: 15 kg/s, v: 0.9 m^3/kg}
    answers: {u: 188.5 m/s, height: 37.366 mm, power: 684.25 kW}
