title: Throat and exit areas of a steam nozzle
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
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
let:
  V2: {formula: sqrt(2 * (h1 - h2)), unit: m/s}
  throat_area: {formula: mdot * v2 / V2, unit: mm^2}
  exit_speed: {formula: sqrt(2 * (1 - loss) * (h1 - h3)), unit: m/s}
  x3: (h3 + loss * (h1 - h3) - h_f) / h_fg
  exit_area: {formula: mdot * x3 * v_g / exit_speed, unit: mm^2}
text: 'A convergent–divergent nozzle passes {{ mdot }} of steam from rest at {{ p1 }} and {{ t1 }} ($h = {{ h1 }}$). The flow
  is isentropic up to the throat, where $h = {{ h2 }}$ and $v = {{ v2 }}$. [[exit_speed, exit_area: Isentropic expansion to
  the exit pressure of {{ p3 }} would give $h = {{ h3 }}$, but friction in the divergent part wastes {{ loss }} of the whole
  isentropic drop. At the exit pressure, $h_f = {{ h_f }}$, $h_{fg} = {{ h_fg }}$ and $v_g = {{ v_g }}$.]]'
ask:
  V2:
    prompt: The velocity at the throat
    unit: m/s
    decimals: 0
    marks: 3
  throat_area:
    prompt: The area of the throat
    unit: mm^2
    decimals: 0
    spare: [p1, t1]
    marks: 3
    follows: mdot * v2 / V2
    slips:
      - value: mdot * v2 / sqrt(h1 - h2)
        why: The kinetic energy is $V^2/2$, so the drop is doubled.
      - value: mdot * v2 / sqrt(2 * h1)
        why: Only the fall in enthalpy becomes kinetic energy.
      - value: mdot * v2 / (2 * sqrt(h1 - h2))
        why: The factor 2 belongs under the root.
      - value: mdot * v2 / sqrt((h1 - h2) / 2)
        why: The drop is multiplied by 2, not divided by it.
  exit_speed:
    prompt: The velocity at the exit
    unit: m/s
    decimals: 0
    marks: 3
  exit_area:
    prompt: The area of the exit
    unit: mm^2
    decimals: 0
    marks: 4
    follows: mdot * x3 * v_g / exit_speed
parts:
  - prompt: Calculate the velocity and the area at the throat.
    asks: [V2, throat_area]
  - prompt: Determine the velocity and the area at the exit.
    asks: [exit_speed, exit_area]
solution: |
  The fall in enthalpy becomes kinetic energy. In SI units,

  $$V_2 = \sqrt{2\,(h_1 - h_2)} = \sqrt{2 \times ({{ h1|si }} - {{ h2|si }})} = {{ V2 }}$$
  ---
  Continuity gives the area.

  $$A_2 = \frac{\dot m\,v_2}{V_2} = \frac{ {{ mdot|si }} \times {{ v2|si }} }{ {{ V2|si }} } = {{ throat_area|to('m^2') }} = {{ throat_area }}$$
  ---
  Friction reduces the useful drop to the exit. In SI units,

  $$V_3 = \sqrt{2\,(1 - f)\,(h_1 - h_3)} = \sqrt{2 \times (1 - {{ loss|si }}) \times ({{ h1|si }} - {{ h3|si }})} = {{ exit_speed }}$$
  ---
  The wasted energy dries the steam.

  $$x_3 = \frac{h_3 + f\,(h_1 - h_3) - h_f}{h_{fg} } = \frac{ {{ h3|num }} + {{ loss|si }} \times ({{ h1|num }} - {{ h3|num }}) - {{ h_f|num }} }{ {{ h_fg|num }} } = {{ x3 }}$$
  ---
  The volume of the liquid is negligible.

  $$A_3 = \frac{\dot m\,x_3\,v_g}{V_3} = \frac{ {{ mdot|si }} \times {{ x3 }} \times {{ v_g|si }} }{ {{ exit_speed|si }} } = {{ exit_area|to('m^2') }} = {{ exit_area }}$$
examples:
  - source: Root finding on the energy equation, with the exit density from CoolProp.
    givens: {p1: 20 bar, t1: 300 °C, p3: 0.5 bar, h1: 3024 kJ/kg, h2: 2882 kJ/kg, v2: 0.2001 m^3/kg, h3: 2353 kJ/kg, h_f: 341
        kJ/kg, h_fg: 2305 kJ/kg, v_g: 3.24 m^3/kg, mdot: 2 kg/s, loss: 12 %}
    answers: {V2: 532.92 m/s, throat_area: 750.96 mm^2, exit_speed: 1086.7 m/s, exit_area: 5415.4 mm^2}
