title: Design of a compression spring for a range of load
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
family: spring-stiffness
givens:
  min_load: {from: 200, to: 500, step: 50, unit: N}
  max_load: {from: 600, to: 1500, step: 50, unit: N}
  travel: {of: [15, 20, 25, 30, 35], unit: mm}
  spring_index: {of: [5, 6, 7, 8], exact: true}
  allowable_shear: {of: [420, 450, 500, 550, 600], unit: MPa}
  rigidity: {of: [79, 80, 82], unit: GPa}
  density: 7850 kg/m^3
  gap: {of: [1, 1.5], unit: mm}
  wire_sizes: {of: [[4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9, 10]], unit: mm, exact: true}
solver: design.helical_springs.compression_spring
let:
  thickest: {formula: 1.25 * least_wire, unit: mm}
require:
  - 1.5 < max_load / min_load < 4
  - 5 < turns_needed and next_turns_needed < 14
  # Just two wires must serve, however the candidate rounds.
  - wire > 1.02 * least_wire and round_down(thickest, wire_sizes) == next_wire
  - min(abs(wire_sizes / thickest - 1)) > 0.01 and min(abs(wire_sizes / least_wire - 1)) > 0.01
  - 0.1 < active_turns - turns_needed < 0.9 and 0.1 < next_active_turns - next_turns_needed < 0.9
  # The stiffness wanted must not pass for the stiffness as wound.
  - wanted_rate > 1.025 * max(rate, next_rate)
marks: 20
text: >
  The load on a guided helical compression spring is to rise from {{ min_load }} to {{ max_load }} over a
  nominal travel of {{ travel }}. The spring index is {{ spring_index }}, and the ends are squared and ground. The steel has a permissible shear
  stress of {{ allowable_shear }}, a modulus of rigidity of {{ rigidity }} and a density of {{ density }}.
  Treat the load as static, and include Wahl's factor.
ask:
  wahl_factor:
    prompt: The Wahl factor
    decimals: 3
    tolerance: 1 %
    marks: 2
    slips: [{value: 1 + 0.5 / spring_index, why: That allows for direct shear but not for curvature.}]
  least_wire:
    prompt: The minimum diameter of wire required for strength
    unit: mm
    decimals: 2
    marks: 4
    follows: sqrt(8 * wahl_factor * max_load * spring_index / (pi * allowable_shear))
    slips:
      - value: least_wire / sqrt(wahl_factor)
        why: Wahl's factor was left out of the stress.
      - value: least_wire * sqrt(1 - min_load / max_load)
        why: The range of load fixes the stiffness; the wire must bear the maximum load.
      - value: least_wire * sqrt(2)
        why: The torque on the wire is the load times the radius of the coil, not its diameter.
  wire:
    prompt: A suitable stock diameter of wire
    unit: mm
    tolerance: exact
    marks: 1
    follows: round_up(least_wire, wire_sizes)
    also: round_down(1.25 * least_wire, wire_sizes)
  active_turns:
    prompt: The number of active turns
    marks: 3
    follows: ceil(rigidity * wire / (8 * spring_index^3 * wanted_rate))
  rate:
    prompt: The stiffness of the spring as wound
    unit: N/mm
    decimals: 2
    tolerance: 1 %
    marks: 2
    follows: rigidity * wire / (8 * spring_index^3 * active_turns)
    slips:
      - value: wanted_rate
        why: That is the stiffness wanted; rounding the turns up makes the spring softer.
  stress:
    prompt: The maximum shear stress in the chosen wire
    unit: MPa
    decimals: 0
    marks: 2
    follows: 8 * wahl_factor * max_load * spring_index / (pi * wire^2)
  free_length:
    prompt: The free length
    unit: mm
    decimals: 1
    marks: 3
    follows: (active_turns + 2) * wire + (active_turns + 1) * gap + max_load / rate
    slips:
      - value: free_length - min_load / rate
        why: The spring is compressed from its free length by the whole load, not only over its travel.
  surge_frequency:
    prompt: The lowest frequency of surge of the active turns
    unit: Hz
    decimals: 0
    marks: 3
    follows: sqrt(rate / (density * pi^2 * wire^3 * spring_index * active_turns))
    slips:
      - value: surge_frequency / 2
        why: That holds for a spring with one end free.
parts:
  - prompt: Select a suitable wire from the sizes {{ wire_sizes }}, and find the maximum stress in it. The diameter may exceed that required by up to 25%.
    asks: [wahl_factor, least_wire, wire, stress]
  - {prompt: 'Determine the number of active turns, rounded up, and the actual stiffness.', asks: [active_turns, rate]}
  - {prompt: 'Calculate the free length, leaving a gap of {{ gap }} between adjacent turns at the maximum load.', asks: [free_length]}
  - prompt: Explain surge in springs, and estimate the lowest surge frequency with both ends seated.
    asks: [surge_frequency]
    points:
      - of:
          - {text: A wave of compression travels to and fro along the coils., terms: [wave]}
          - {text: It resonates when the load repeats at a natural frequency of the spring., terms: [resonance | resonates | natural frequency]}
    answer: >
      A sudden load sends a wave of compression to and fro along the coils. If the load repeats at a natural frequency of the spring, the wave
      builds up by resonance, and the stress rises far above its static value.
solution: |
  **Wire.** Work in newtons and millimetres, with $C = D/d = {{ spring_index }}$. Wahl's factor allows for curvature and direct shear:

  $$K = \frac{4C - 1}{4C - 4} + \frac{0.615}{C} = \frac{4 \times {{ spring_index }} - 1}{4 \times {{ spring_index }} - 4} + \frac{0.615}{ {{ spring_index }} } = {{ wahl_factor }}$$

  The stress under the maximum load is $\tau = 8KF_{\max}D/(\pi d^3) = 8KF_{\max}C/(\pi d^2)$, so

  $$d = \sqrt{\frac{8KF_{\max}C}{\pi\tau}} = \sqrt{\frac{8 \times {{ wahl_factor }} \times {{ max_load|num }} \times {{ spring_index }} }{\pi \times {{ allowable_shear|num }} } } = {{ least_wire }}$$

  The wire may be up to {{ thickest }} thick, so {{ wire }} and {{ next_wire }} both serve. Take $d = {{ wire }}$, and so
  $D = Cd = {{ coil_diameter }}$.
  ---
  **Stress.** In the chosen wire,

  $$\tau = \frac{8KF_{\max}C}{\pi d^2} = \frac{8 \times {{ wahl_factor }} \times {{ max_load|num }} \times {{ spring_index }} }{\pi \times {{ wire|num }}^2} = {{ stress }}$$

  (With the {{ next_wire }} wire, $\tau = {{ next_stress }}$.)
  ---
  **Turns.** The required stiffness is the change of load divided by the travel, $({{ max_load|num }} - {{ min_load|num }})/{{ travel|num }} = {{ wanted_rate }}$. From $k = Gd^4/(8D^3n) = Gd/(8C^3n)$, the number of active turns and then the actual stiffness are

  $$n = \frac{ {{ rigidity|num('MPa') }} \times {{ wire|num }} }{8 \times {{ spring_index }}^3 \times {{ wanted_rate|num }} } = {{ turns_needed }} \to {{ active_turns }}, \qquad k = \frac{ {{ rigidity|num('MPa') }} \times {{ wire|num }} }{8 \times {{ spring_index }}^3 \times {{ active_turns }} } = {{ rate }}$$

  (With the {{ next_wire }} wire, $n = {{ next_active_turns }}$ and $k = {{ next_rate }}$.)
  ---
  **Free length.** Squared and ground ends add two inactive turns, and $n + 2$ turns have $n + 1$ gaps. Add the solid length, the gaps and the compression under the maximum load:

  $$L_f = ({{ active_turns }} + 2) \times {{ wire|num }} + ({{ active_turns }} + 1) \times {{ gap|num }} + \frac{ {{ max_load|num }} }{ {{ rate|num }} } = {{ free_length }}$$

  (With the {{ next_wire }} wire, $L_f = {{ next_free_length }}$.)
  ---
  **Surge.** In SI units, the mass of the active turns and their frequency between two seats are

  $$m = \rho\,\frac{\pi d^2}{4}\,\pi Dn = {{ density|num }} \times \frac{\pi \times {{ wire|si }}^2}{4} \times \pi \times {{ coil_diameter|si }} \times {{ active_turns }} = {{ active_mass }}$$

  $$f = \frac{1}{2}\sqrt{\frac{k}{m}} = \frac{1}{2}\sqrt{\frac{ {{ rate|si }} }{ {{ active_mass|si }} } } = {{ surge_frequency }}$$

  (With the {{ next_wire }} wire, which earns the same marks, $f = {{ next_surge_frequency }}$.)
examples:
  - source: The wire taken as a straight bar in torsion, with surge from the speed of a wave along it.
    givens: {min_load: 350 N, max_load: 1000 N, travel: 15 mm, spring_index: 5, allowable_shear: 550 MPa,
      rigidity: 79 GPa, density: 7850 kg/m³, gap: 1.5 mm, wire_sizes: [4 mm, 4.5 mm, 5 mm, 5.6 mm, 6.3 mm, 7.1 mm,
      8 mm, 9 mm, 10 mm]}
    answers: {wahl_factor: 1.3105, least_wire: 5.508 mm, wire: 5.6 mm, active_turns: 11, rate: 40.218 N/mm,
      stress: 532.07 MPa, free_length: 115.66 mm, surge_frequency: 231.83 Hz}
