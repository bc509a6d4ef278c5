title: Throat and exit areas of a steam nozzle
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: area-velocity-relation
givens:
  table:
    rows:
      - {p1: 10 bar, t1: 250 °C, p3: 0.5 bar, h1: 2943 kJ/kg, h2: 2812 kJ/kg, v2: 0.3703 m^3/kg, h3: 2409 kJ/kg, h_f: 341
          kJ/kg, h_fg: 2305 kJ/kg, v_g: 3.24 m^3/kg}
      - {p1: 10 bar, t1: 250 °C, p3: 1 bar, h1: 2943 kJ/kg, h2: 2812 kJ/kg, v2: 0.3703 m^3/kg, h3: 2514 kJ/kg, h_f: 418 kJ/kg,
        h_fg: 2257 kJ/kg, v_g: 1.694 m^3/kg}
      - {p1: 15 bar, t1: 300 °C, p3: 0.5 bar, h1: 3038 kJ/kg, h2: 2894 kJ/kg, v2: 0.2704 m^3/kg, h3: 2407 kJ/kg, h_f: 341
          kJ/kg, h_fg: 2305 kJ/kg, v_g: 3.24 m^3/kg}
      - {p1: 15 bar, t1: 300 °C, p3: 1 bar, h1: 3038 kJ/kg, h2: 2894 kJ/kg, v2: 0.2704 m^3/kg, h3: 2511 kJ/kg, h_f: 418 kJ/kg,
        h_fg: 2257 kJ/kg, v_g: 1.694 m^3/kg}
      - {p1: 20 bar, t1: 300 °C, p3: 0.5 bar, h1: 3024 kJ/kg, h2: 2882 kJ/kg, v2: 0.2001 m^3/kg, h3: 2353 kJ/kg, h_f: 341
          kJ/kg, h_fg: 2305 kJ/kg, v_g: 3.24 m^3/kg}
      - {p1: 20 bar, t1: 300 °C, p3: 1 bar, h1: 3024 kJ/kg, h2: 2882 kJ/kg, v2: 0.2001 m^3/kg, h3: 2455 kJ/kg, h_f: 418 kJ/kg,
        h_fg: 2257 kJ/kg, v_g: 1.694 m^3/kg}
  mdot: {from: 1, to: 5, step: 0.25, unit: kg/s}
  loss: {of: [8, 10, 12], unit: '%'}
  cone: {of: [8, 10, 12], unit: degree}
let:
  V2: {formula: sqrt(2 * (h1 - h2)), unit: m/s}
  throat_area: {formula: mdot * v2 / V2, unit: mm^2}
  exit_speed: {formula: sqrt(2 * (1 - loss) * (h1 - h3)), unit: m/s}
  x3: (h3 + loss * (h1 - h3) - h_f) / h_fg
  exit_area: {formula: mdot * x3 * v_g / exit_speed, unit: mm^2}
  throat_diameter: {formula: sqrt(4 * throat_area / pi), unit: mm}
  exit_diameter: {formula: sqrt(4 * exit_area / pi), unit: mm}
  length: {formula: (exit_diameter - throat_diameter) / (2 * tan(cone / 2)), unit: mm}
  h_exit: {formula: h3 + loss * (h1 - h3), unit: kJ/kg}
text: 'A convergent–divergent nozzle passes {{ mdot }} of steam from rest at {{ p1 }} and {{ t1 }} ($h = {{ h1 }}$). The flow is isentropic up to the throat, where $h = {{ h2 }}$ and $v = {{ v2 }}$. [[exit_speed, exit_area, length: Isentropic expansion to the exit pressure of {{ p3 }} would give $h = {{ h3 }}$, but friction in the divergent part causes a loss of {{ loss }} of the total isentropic enthalpy drop. At the exit pressure, $h_f = {{ h_f }}$, $h_{fg} = {{ h_fg }}$ and $v_g = {{ v_g }}$.]]'
ask:
  V2:
    prompt: The velocity at the throat
    unit: m/s
    decimals: 0
    marks: 2
  throat_area:
    prompt: The area of the throat
    unit: mm^2
    decimals: 0
    spare: [p1, t1]
    marks: 2
    follows: mdot * v2 / V2
    slips:
      - value: mdot * v2 / sqrt(h1 - h2)
        why: The velocity was taken as $\sqrt{\Delta h}$; since the kinetic energy is $V^2/2$, it is $\sqrt{2\,\Delta h}$.
      - value: mdot * v2 / sqrt(2 * h1)
        why: The whole inlet enthalpy was converted into kinetic energy; only the drop $h_1 - h_2$ is converted.
      - value: mdot * v2 / (2 * sqrt(h1 - h2))
        why: The velocity was taken as $2\sqrt{\Delta h}$; the factor 2 belongs under the root.
      - value: mdot * v2 / sqrt((h1 - h2) / 2)
        why: The velocity was taken as $\sqrt{\Delta h/2}$; the drop is multiplied by 2, not divided by it.
  exit_speed:
    prompt: The velocity at the exit
    unit: m/s
    decimals: 0
    marks: 2
  exit_area:
    prompt: The area of the exit
    unit: mm^2
    decimals: 0
    marks: 4
    follows: mdot * x3 * v_g / exit_speed
  length:
    prompt: The length of the divergent part, a cone of included angle {{ cone }},
    unit: mm
    decimals: 0
    marks: 3
    follows: (sqrt(4 * exit_area / pi) - sqrt(4 * throat_area / pi)) / (2 * tan(cone / 2))
parts:
  - prompt: Derive the relation between the changes of area and velocity in isentropic flow. Hence explain why this nozzle must first converge and then diverge.
    points:
      - each: 2
        of:
          - {text: 'Continuity gives $dA/A = dv/v - dV/V$.', terms: [continuity]}
          - {text: 'The energy equation and the speed of sound give $dA/A = (M^2 - 1)\,dV/V$.', terms: [sound | sonic | Mach]}
          - {text: Subsonic flow accelerates in a converging passage and supersonic flow in a diverging one., terms: [subsonic, supersonic]}
    answer: |
      By continuity, $\dot m = AV/v$ is constant. Taking logarithms and differentiating,

      $$\frac{dA}{A} = \frac{dv}{v} - \frac{dV}{V}$$

      For isentropic flow the energy equation is $V\,dV = -dh = -v\,dp$, and the speed of sound $a$ is given by $a^2 = -v^2\,dp/dv$. Eliminating $dp$ gives $dv/v = V\,dV/a^2 = M^2\,dV/V$, where $M = V/a$ is the Mach number. Hence

      $$\frac{dA}{A} = (M^2 - 1)\,\frac{dV}{V}$$

      To accelerate the steam, the area must decrease while the flow is subsonic and increase once it is supersonic, with $M = 1$ at the throat. Here the exit pressure is far below the critical pressure, about 0.55 of the inlet pressure, so the flow becomes supersonic and both parts are needed.
  - prompt: Calculate the velocity and the area at the throat.
    asks: [V2, throat_area]
  - prompt: Determine the velocity and the area at the exit.
    asks: [exit_speed, exit_area]
  - prompt: Find the length of the divergent part, if it is a cone of included angle {{ cone }}.
    asks: [length]
solution: |
  Between the inlet (1) and the throat (2), the fall in enthalpy becomes kinetic energy. With a factor of 1000 to convert kJ to J,

  $$V_2 = \sqrt{2(h_1 - h_2)} = \sqrt{2 \times 1000 \times ({{ h1|num }} - {{ h2|num }})} = {{ V2 }}$$
  ---
  By continuity, $\dot m = AV/v$, so the area of the throat is

  $$A_2 = \frac{\dot m\,v_2}{V_2} = \frac{ {{ mdot|num }} \times {{ v2|num }} }{ {{ V2|num }} } = {{ throat_area|to('m^2') }} = {{ throat_area }}$$
  ---
  The fraction $f$ of the isentropic drop that is lost in friction stays in the steam as enthalpy. At the exit (3),

  $$h_3 = h_{3s} + f(h_1 - h_{3s}) = {{ h3|num }} + {{ loss|si }} \times ({{ h1|num }} - {{ h3|num }}) = {{ h_exit }}$$
  ---
  The actual drop in enthalpy gives the exit velocity.

  $$V_3 = \sqrt{2(h_1 - h_3)} = \sqrt{2 \times 1000 \times ({{ h1|num }} - {{ h_exit|num }})} = {{ exit_speed }}$$
  ---
  The dryness fraction at the exit is

  $$x_3 = \frac{h_3 - h_f}{h_{fg} } = \frac{ {{ h_exit|num }} - {{ h_f|num }} }{ {{ h_fg|num }} } = {{ x3 }}$$
  ---
  Neglecting the volume of the liquid, the specific volume is $x_3v_g$. By continuity,

  $$A_3 = \frac{\dot m\,x_3\,v_g}{V_3} = \frac{ {{ mdot|num }} \times {{ x3 }} \times {{ v_g|num }} }{ {{ exit_speed|num }} } = {{ exit_area|to('m^2') }} = {{ exit_area }}$$
  ---
  The diameter of a circular section is $d = \sqrt{4A/\pi}$, so

  $$d_2 = \sqrt{\frac{4 \times {{ throat_area|num }} }{\pi} } = {{ throat_diameter }}, \qquad d_3 = \sqrt{\frac{4 \times {{ exit_area|num }} }{\pi} } = {{ exit_diameter }}$$
  ---
  The wall of a cone of included angle $\theta$ slopes at $\theta/2$ to the axis, so its length is

  $$L = \frac{d_3 - d_2}{2\tan(\theta/2)} = \frac{ {{ exit_diameter|num }} - {{ throat_diameter|num }} }{2\tan({{ cone }}/2)} = {{ length }}$$
examples:
  - source: Root finding on the energy equation, with the exit density from CoolProp.
    givens: {p1: 20 bar, t1: 300 °C, p3: 0.5 bar, h1: 3024 kJ/kg, h2: 2882 kJ/kg, v2: 0.2001 m^3/kg, h3: 2353 kJ/kg, h_f: 341
        kJ/kg, h_fg: 2305 kJ/kg, v_g: 3.24 m^3/kg, mdot: 2 kg/s, loss: 12 %, cone: 10 degree}
    answers: {V2: 532.92 m/s, throat_area: 750.96 mm^2, exit_speed: 1086.7 m/s, exit_area: 5415.4 mm^2, length: 297.84 mm}
