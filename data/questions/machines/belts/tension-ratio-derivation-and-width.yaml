title: Derivation of the belt equation, and the width of a belt
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: [flat-belt-power, tension-ratio-derivation]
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
  - prompt: With the help of a sketch, derive the ratio of the tensions in a flat belt that is about to slip, allowing for centrifugal tension.
    points:
      - sketch: true
        each: 2
        of:
          - An element subtending $d\theta$, with the tensions $T$ and $T + dT$, the normal reaction, the friction and the centrifugal force.
      - each: 2
        of:
          - text: Radially, $dN = (T - mv^2)\,d\theta$.
            terms: [radially | radial]
          - text: Tangentially, $dT = \mu\,dN$.
            terms: [tangentially | tangential]
          - text: Integrating over the wrap gives $(T_1 - mv^2)/(T_2 - mv^2) = e^{\mu\theta}$.
            terms: [integrating | integrate]
    answer: |
      Take an element of the belt that subtends $d\theta$ at the centre of a pulley of radius $r$. It is acted on by the tensions $T$ and
      $T + dT$, the normal reaction $dN$ and the limiting friction $\mu\,dN$. With a mass $m$ per unit length and a speed $v$, its centrifugal force is
      $(mr\,d\theta)v^2/r = mv^2\,d\theta$.

      Resolving radially, with $\sin(d\theta/2) \approx d\theta/2$ and the product $dT\,d\theta$ neglected,

      $$dN + mv^2\,d\theta = (2T + dT)\sin\frac{d\theta}{2} = T\,d\theta, \qquad dN = (T - mv^2)\,d\theta$$

      Resolving tangentially, with $\cos(d\theta/2) \approx 1$,

      $$dT = \mu\,dN = \mu(T - mv^2)\,d\theta$$

      Write $T_c = mv^2$ for the centrifugal tension. Integrating over the angle of wrap $\theta$, from the slack side $T_2$ to the tight side $T_1$,

      $$\int_{T_2}^{T_1}\frac{dT}{T - T_c} = \mu\theta, \qquad \frac{T_1 - T_c}{T_2 - T_c} = e^{\mu\theta}$$
  - prompt: Calculate the belt speed and the governing angle of wrap.
    asks: [velocity, wrap]
  - prompt: Determine the minimum width of the belt.
    asks: [ratio, width]
ask:
  velocity: {prompt: The belt speed, unit: m/s}
  wrap: {prompt: The angle of wrap on the small pulley, unit: degree, decimals: 1}
  ratio: {prompt: The ratio of the driving tensions, marks: 3, follows: exp(friction * wrap)}
  width:
    prompt: The minimum width
    unit: mm
    marks: 5
    follows: power * ratio / (velocity * (ratio - 1) * thickness * (allowable - density * velocity^2))
    slips:
      - with: {density: density / 1000}
        why: The centrifugal tension is left out.
      - {value: width / ratio, why: That uses the slack side.}
      - {value: width * (ratio - 1) / ratio, why: That uses the difference of the tensions.}
solution: |
  The belt moves with the rim of the driving pulley:

  $$v = \frac{\pi dN}{60} = \frac{\pi \times {{ small|si }} \times {{ speed|num }} }{60} = {{ velocity }}$$
  ---
  The belt slips first on the smaller pulley, which has the smaller angle of wrap. With a centre distance $C$,

  $$\theta = 180^\circ - 2\sin^{-1}\frac{D - d}{2C} = 180^\circ - 2\sin^{-1}\frac{ {{ large|si }} - {{ small|si }} }{2 \times {{ distance|si }} } = {{ wrap }}$$
  ---
  With $\theta = {{ wrap|to('rad') }}$, the ratio of the driving tensions is

  $$k = \frac{T_1 - T_c}{T_2 - T_c} = e^{\mu\theta} = e^{ {{ friction|num }} \times {{ wrap|si }} } = {{ ratio }}$$
  ---
  The power is $P = (T_1 - T_2)v = (T_1 - T_c)(1 - 1/k)v$, so the driving tension on the tight side is

  $$T_1 - T_c = \frac{Pk}{v(k - 1)} = \frac{ {{ power|si }} \times {{ ratio }} }{ {{ velocity|num }} \times ({{ ratio }} - 1)} = {{ driving }}$$
  ---
  For a width $b$ and thickness $t$, the allowable tension is $T_1 = \sigma bt$ and the centrifugal tension is $T_c = \rho btv^2$. Hence

  $$b = \frac{T_1 - T_c}{t(\sigma - \rho v^2)} = \frac{ {{ driving|num }} }{ {{ thickness|si }} \times ({{ allowable|num }} \times 10^6 - {{ density|num }} \times {{ velocity|num }}^2)}\ \text{m} = {{ width }}$$
solution_figure: machines.drives.belt_element
examples:
  - source: Friction compounded over small arcs, and root-finding on the power.
    givens: {power: 18 kW, speed: 900 rpm, small: 300 mm, large: 750 mm, distance: 2.5 m, friction: 0.3, thickness: 8 mm, density: 1000
        kg/m^3, allowable: 2 MPa}
    answers: {velocity: 14.137 m/s, wrap: 169.67 degree, ratio: 2.4312, width: 150.19 mm}
