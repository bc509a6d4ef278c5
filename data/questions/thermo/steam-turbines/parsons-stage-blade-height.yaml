title: Blade height and power of a Parsons stage
exams: [gate, ese]
difficulty: medium
level: multi-step
family: parsons-stage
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
text: 'A 50 per cent reaction stage of a steam turbine has a mean diameter of {{ D }} and runs at {{ N|num }} rpm. The blade speed is {{ rho }} times the
  steam speed at exit from the fixed blades, and the blade exit angle is {{ alpha }} from the plane of the wheel. The steam
  flow is {{ mdot }}. [[height: Its specific volume is {{ v }}. Neglect the thickness of the blades.]]'
ask:
  u:
    prompt: The blade speed
    unit: m/s
    decimals: 0
    marks: 1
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
        why: The blade speed was used in place of the steam speed $V_1$ to find the axial velocity.
      - value: mdot * v / (pi * D * (u * rho) * sin(alpha))
        why: The blade speed was multiplied by the speed ratio; the steam speed is $V_1 = u/\rho$.
      - value: mdot * v / (pi * D * V1 * tan(alpha))
        why: This takes the axial velocity as $V_1\tan\alpha$; it is $V_1\sin\alpha$.
      - value: height / 2
        why: The flow was shared between the fixed and moving rows, but all the steam passes through each row.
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
  - prompt: Why must a reaction stage have full admission, and why does it produce a large axial thrust?
    points:
      - of:
          - {text: Steam would leak round an idle arc., terms: [leak | leakage | bypass | spread]}
          - {text: The pressure drop across the moving blades acts on the rotor., terms: [pressure drop | pressure difference | difference of pressure]}
    answer: >
      The steam expands in the moving blades too, so there is a pressure drop across them. With partial admission, steam would
      leak through the idle blades without doing work. The same pressure difference acts on the whole annulus of the rotor, and
      pushes it towards the exhaust.
solution: |
  The blade speed is taken at the mean diameter $D$, with $N$ in rpm.

  $$u = \frac{\pi DN}{60} = \frac{\pi \times {{ D|num }} \times {{ N|num }} }{60} = {{ u }}$$
  ---
  The speed ratio $\rho = u/V_1$ gives the steam speed at exit from the fixed blades.

  $$V_1 = \frac{u}{\rho} = \frac{ {{ u|num }} }{ {{ rho }} } = {{ V1 }}$$
  ---
  The steam leaves the fixed blades at their exit angle, $\alpha = {{ alpha }}$. It passes through the annulus of area $\pi Dh$ at the axial velocity $V_1\sin\alpha$. By continuity, $\dot mv = \pi Dh\,V_1\sin\alpha$, so the blade height is

  $$h = \frac{\dot m\,v}{\pi\,D\,V_1\,\sin \alpha} = \frac{ {{ mdot|num }} \times {{ v|num }} }{\pi \times {{ D|num }} \times {{ V1|num }} \times \sin {{ alpha }} } = {{ height|to('m') }} = {{ height }}$$
  ---
  At 50 per cent reaction the velocity triangles are symmetrical. The whirl is $V_1\cos\alpha$ at inlet and $V_1\cos\alpha - u$ in the opposite direction at outlet, so it changes by $2V_1\cos\alpha - u$. The power is the tangential force times the blade speed.

  $$P = \dot m\,u\,(2\,V_1\,\cos \alpha - u) = {{ mdot|si }} \times {{ u|si }} \times (2 \times {{ V1|si }} \times \cos {{ alpha }} - {{ u|si }}) = {{ power|to('W') }} = {{ power }}$$
examples:
  - source: The annulus between root and tip circles, and the work from the kinetic energies.
    givens: {D: 1.2 m, rho: 0.8, alpha: 24 degree, mdot: 15 kg/s, v: 0.9 m^3/kg}
    answers: {u: 188.5 m/s, height: 37.366 mm, power: 684.25 kW}
