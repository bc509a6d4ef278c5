title: Greatest power of an open flat belt
exams: [ese, rpsc, gate, diploma]
difficulty: medium
level: multi-step
family: [flat-belt-power, tension-ratio-derivation]
givens:
  small_diameter: {of: [250, 280, 315, 355, 400], unit: mm}
  large_diameter: {of: [630, 710, 800, 900, 1000], unit: mm}
  centre_distance: {from: 1.6, to: 3, step: 0.2, unit: m}
  speed: {of: [720, 960, 1200, 1440], unit: rpm}
  friction: {of: [0.25, 0.28, 0.3, 0.35]}
  mass_per_length: {from: 0.6, to: 1.2, step: 0.1, unit: kg/m}
  max_tension: {from: 1200, to: 2600, step: 100, unit: N}
solver: machines.belts.open_belt_power
require:
  - 0.09 < centrifugal_tension / max_tension < 0.3
  - 1.6 MPa < max_tension * 1000 kg / (1 m)^3 / mass_per_length < 2.6 MPa
  - centre_distance > 2 * large_diameter
text: >
  A pulley of diameter {{ small_diameter }}, running at {{ speed }}, drives one of diameter
  {{ large_diameter }} through an open flat belt. The shafts are {{ centre_distance }} apart. The
  belt has a mass of {{ mass_per_length }}, and its total tension must not exceed {{ max_tension }}.
  The coefficient of friction on both pulleys is {{ friction }}. Allow for centrifugal tension, and
  neglect the thickness of the belt.
ask:
  belt_speed: {prompt: The speed of the belt, unit: m/s, decimals: 2, marks: 1}
  # The wrap is too near 180° for options above it. Having no slips keeps it out of linked pairs.
  wrap:
    prompt: The angle of contact on the smaller pulley
    unit: degree
    decimals: 1
    options_between: [0, 180°]
    marks: 3
  centrifugal_tension:
    prompt: The centrifugal tension
    unit: N
    decimals: 0
    options_between: [0, max_tension]
    marks: 2
    follows: mass_per_length * belt_speed^2
    slips:
      - value: centrifugal_tension / 2
        why: The centrifugal tension is $mv^2$; half of it is the kinetic energy of a metre of belt.
      - value: 2 * centrifugal_tension
        why: $2mv^2$ is the pull of both sides together, and each side carries $mv^2$.
  slack_tension:
    prompt: The total tension on the slack side at maximum power
    unit: N
    decimals: 0
    options_between: [0, max_tension]
    marks: 4
    follows: centrifugal_tension + (max_tension - centrifugal_tension) / exp(friction * wrap)
    slips:
      - value: max_tension / ratio
        why: The ratio $e^{\mu\theta}$ holds between the tensions after $T_c$ is taken from each.
      - value: slack_tension - centrifugal_tension
        why: That is the effective tension of the slack side; the total includes $T_c$.
  power:
    prompt: The maximum power that the belt can transmit at this speed
    unit: kW
    decimals: 2
    marks: 2
    follows: (max_tension - slack_tension) * belt_speed
    slips:
      - value: max_tension * (1 - 1 / ratio) * belt_speed
        why: The centrifugal tension uses up part of the permitted tension, and transmits no power.
      - value: (max_tension - centrifugal_tension) * (1 - exp(-friction * (360° - wrap))) * belt_speed
        why: The belt slips first on the smaller pulley, so the smaller angle of contact governs.
      - value: (max_tension - centrifugal_tension) * belt_speed
        why: The slack side pulls back on the pulley; the power is $(T_1 - T_2)v$.
      - value: (max_tension - centrifugal_tension) / ratio * belt_speed
        why: That uses the effective tension of the slack side, not the difference of the two sides.
      - value: power - centrifugal_tension * belt_speed
        why: The centrifugal tension acts on both sides, so it cancels in $T_1 - T_2$.
parts:
  - prompt: Derive the relation between the tensions on the two sides of a flat belt that is about to slip, allowing for centrifugal tension.
    points:
      - each: 2
        of:
          - text: 'Radial equilibrium of an element gives the normal reaction, $dN = (T - mv^2)\,d\theta$.'
            terms: [radial | radially | normal, element | elementary]
          - text: 'Limiting friction gives $dT = \mu\,dN$, which is integrated over the angle of contact.'
            terms: [integrate | integrating | integrated | integration, friction]
    answer: |
      Take an element of the belt that subtends $d\theta$ at the centre of a pulley of radius $r$. It is acted on by the tensions $T$ and
      $T + dT$, the normal reaction $dN$ and the limiting friction $\mu\,dN$. With a mass $m$ per unit length and a speed $v$, its centrifugal force is
      $(mr\,d\theta)v^2/r = mv^2\,d\theta$.

      Resolving radially, with $\sin(d\theta/2) \approx d\theta/2$ and the product $dT\,d\theta$ neglected,

      $$dN + mv^2\,d\theta = (2T + dT)\sin\frac{d\theta}{2} = T\,d\theta, \qquad dN = (T - mv^2)\,d\theta$$

      Resolving tangentially, with $\cos(d\theta/2) \approx 1$,

      $$dT = \mu\,dN = \mu(T - mv^2)\,d\theta$$

      Write $T_c = mv^2$. Integrating over the angle of contact $\theta$, from the slack side $T_2$ to the tight side $T_1$,

      $$\int_{T_2}^{T_1}\frac{dT}{T - T_c} = \mu\theta, \qquad \frac{T_1 - T_c}{T_2 - T_c} = e^{\mu\theta}$$
  - prompt: Calculate the centrifugal tension, the total tension on the slack side and the maximum power that this drive can transmit at the given speed.
    asks: [belt_speed, wrap, centrifugal_tension, slack_tension, power]
solution: |
  The belt moves with the rim of the driving pulley:

  $$v = \frac{\pi d N}{60} = \frac{\pi \times {{ small_diameter|si }} \times {{ speed|num }} }{60} = {{ belt_speed }}$$
  ---
  Slip begins on the smaller pulley, where the angle of contact is smaller:

  $$\theta = 180^\circ - 2\sin^{-1}\frac{D - d}{2C} = 180^\circ - 2\sin^{-1}\frac{ {{ large_diameter|si }} - {{ small_diameter|si }} }{2 \times {{ centre_distance|si }} } = {{ wrap }} = {{ wrap|to('rad') }}$$

  ---
  Carrying the belt round the pulleys adds the same centrifugal tension to both sides:

  $$T_c = mv^2 = {{ mass_per_length|num }} \times {{ belt_speed|num }}^2 = {{ centrifugal_tension }}$$
  ---
  At maximum power the tight side carries $T_1 = {{ max_tension }}$ and the belt is about to slip:

  $$\frac{T_1 - T_c}{T_2 - T_c} = e^{\mu\theta} = e^{ {{ friction }} \times {{ wrap|si }} } = {{ ratio }}$$

  $$T_2 = {{ centrifugal_tension|num }} + \frac{ {{ max_tension|num }} - {{ centrifugal_tension|num }} }{ {{ ratio }} } = {{ slack_tension }}$$

  ---
  The power is the difference of the tensions times the speed of the belt:

  $$P = (T_1 - T_2)v = ({{ max_tension|num }} - {{ slack_tension|num }}) \times {{ belt_speed|num }} = {{ power|to('W') }} = {{ power }}$$
examples:
  - source: The common tangent found by root-finding, and dT/dθ = −μ(T − mv²) integrated round the pulley, with scipy.
    givens: {small_diameter: 300 mm, large_diameter: 750 mm, centre_distance: 2 m, speed: 960 rpm,
      friction: 0.3, mass_per_length: 0.9 kg/m, max_tension: 1500 N}
    answers: {belt_speed: 15.080 m/s, wrap: 167.08 degree, centrifugal_tension: 204.66 N,
      slack_tension: 744.73 N, power: 11.389 kW}
