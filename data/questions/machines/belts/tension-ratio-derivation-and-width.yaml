title: Derivation of the belt equation, and the width of a belt
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: flat-belt-power
forms: [long]
givens:
  power: {from: 10, to: 24, step: 2, unit: kW}
  speed:
    of: [900, 1000, 1200]
    unit: rpm
  small:
    of: [280, 300, 320]
    unit: mm
  large:
    of: [750, 800, 900]
    unit: mm
  distance:
    of: [2, 2.5, 3]
    unit: m
  friction:
    of: [0.28, 0.3]
  thickness:
    of: [6, 8]
    unit: mm
  density: 1000 kg/m^3
  allowable:
    of: [2, 2.5]
    unit: MPa
let:
  velocity: {formula: speed * small / 2, unit: m/s}
  wrap: {formula: pi - 2 * asin((large - small) / (2 * distance)), unit: degree}
  ratio: exp(friction * wrap)
  driving: {formula: power * ratio / (velocity * (ratio - 1)), unit: N}
  width: {formula: driving / (thickness * (allowable - density * velocity^2)), unit: mm}
text: An open flat belt, {{ thickness }} thick and of density {{ density }}, transmits {{ power }} from a pulley of diameter {{ small
  }} at {{ speed }} to one of {{ large }}. The centres are {{ distance }} apart. The coefficient of friction is {{ friction }} and the
  allowable stress {{ allowable }}. Neglect the thickness in finding the belt speed.
parts:
  - prompt: Derive the ratio of the tensions in a flat belt that is about to slip, allowing for centrifugal tension.
    points:
      - each: 2
        of:
          - text: An element subtending $d\theta$ carries the tensions $T$ and $T + dT$, a normal reaction $dN$ and friction $\mu\,dN$.
            terms: [element, reaction | normal]
          - text: Radially, $dN = (T - mv^2)\,d\theta$.
            terms: [radially | radial]
          - text: Tangentially, $dT = \mu\,dN$.
            terms: [tangentially | tangential]
          - text: Integrating over the wrap gives $(T_1 - mv^2)/(T_2 - mv^2) = e^{\mu\theta}$.
            terms: [integrating | integrate]
    answer: An element subtending $d\theta$ carries the tensions $T$ and $T + dT$, a normal reaction $dN$ and friction $\mu\,dN$. Radially,
      $dN = (T - mv^2)\,d\theta$. Tangentially, $dT = \mu\,dN$. Integrating over the wrap gives $(T_1 - mv^2)/(T_2 - mv^2) = e^{\mu\theta}$.
  - prompt: Calculate the belt speed and the governing angle of wrap.
    asks: [velocity, wrap]
  - prompt: Determine the minimum width of the belt.
    asks: [ratio, width]
ask:
  velocity: {prompt: The belt speed, unit: m/s}
  wrap: {prompt: The angle of wrap on the small pulley, unit: degree, decimals: 1}
  ratio: {prompt: The ratio of the driving tensions}
  width:
    prompt: The minimum width
    unit: mm
    marks: 4
    slips:
      - with: {density: density / 1000}
        why: The centrifugal tension is left out.
      - {value: width / ratio, why: That uses the slack side.}
      - {value: width * (ratio - 1) / ratio, why: That uses the difference of the tensions.}
solution: |
  The belt speed is

  $$v = \frac{\pi \times {{ small|si }} \times {{ speed|num }} }{60} = {{ velocity }}$$
  ---
  The small pulley has the lesser wrap, and governs:

  $$\theta = 180° - 2\sin^{-1}\frac{ {{ large|si }} - {{ small|si }} }{2 \times {{ distance|si }} } = {{ wrap }}$$
  ---
  The ratio of the driving tensions is

  $$k = e^{ {{ friction|num }} \times {{ wrap|si }} } = {{ ratio }}$$
  ---
  The power fixes the driving tension on the tight side:

  $$T_1 - T_c = \frac{ {{ power }}  \times {{ ratio }} }{ {{ velocity }}  \times \left({{ ratio }}  - 1\right)} = {{ driving }}$$
  ---
  The centrifugal stress $\rho v^2$ takes up part of the allowable stress:

  $$b = \frac{ {{ driving }} }{ {{ thickness }}  \times \left({{ allowable }}  - {{ density }}  \times \left({{ velocity }} \right)^{2}\right)} = {{ width }}$$
examples:
  - source: Friction compounded over small arcs, and root-finding on the power.
    givens: {power: 18 kW, speed: 900 rpm, small: 300 mm, large: 750 mm, distance: 2.5 m, friction: 0.3, thickness: 8 mm, density: 1000
        kg/m^3, allowable: 2 MPa}
    answers: {velocity: 14.137 m/s, wrap: 169.67 degree, ratio: 2.4312, width: 150.19 mm}
