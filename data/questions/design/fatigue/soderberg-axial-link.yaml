title: Link in push and pull, by Soderberg
exams: [gate, diploma]
level: multi-step
family: mean-stress-criteria
givens:
  diameter: {of: [25, 28, 30, 32, 36, 40, 45], unit: mm}
  max_load: {from: 70, to: 200, step: 10, unit: kN}
  min_load: {from: -60, to: -15, step: 5, unit: kN}
  steel:
    rows:
      - {ultimate: 520 MPa, yield_strength: 320 MPa, endurance: 160 MPa}
      - {ultimate: 620 MPa, yield_strength: 380 MPa, endurance: 200 MPa}
      - {ultimate: 700 MPa, yield_strength: 450 MPa, endurance: 230 MPa}
solver: design.fatigue.soderberg_link
let:
  area: {formula: pi * diameter^2 / 4, unit: mm^2}
require: [1.2 < safety_factor < 3.5, max_load > -2 * min_load]
spare: [ultimate]  # A trap: it belongs to Goodman's line.
text: >
  In each stroke of a press, the axial force in a short round link of diameter {{ diameter }} varies between
  {{ max_load }} in tension and {{ min_load|abs }} in compression. The link's ultimate strength is {{ ultimate }},
  its yield strength {{ yield_strength }}, and its corrected endurance limit {{ endurance }}.
solution_figure: [{use: design.fatigue.soderberg_line, for: [long]}]
ask:
  mean_stress: {prompt: The mean tensile stress in the link, unit: MPa, decimals: 1, marks: 1.5}
  stress_amplitude: {prompt: The stress amplitude, unit: MPa, decimals: 1, marks: 1.5}
  safety_factor:
    prompt: The factor of safety according to Soderberg's criterion
    decimals: 2
    follows: 1 / (mean_stress / yield_strength + stress_amplitude / endurance)
    slips:
      - with: {yield_strength: ultimate}
        why: Soderberg's line ends at the yield strength; it is Goodman's that ends at the ultimate.
      - with: {min_load: -min_load}
        why: The compressive force is negative, which lowers the mean and raises the amplitude.
      - value: 1 / (mean_stress / yield_strength + 2 * stress_amplitude / endurance)
        why: The amplitude is half the range of stress, not the whole range.
      - value: yield_strength / max_stress
        why: Yield strength over peak stress is a static factor, which ignores fatigue.
      - value: endurance / max_stress
        why: That divides the endurance limit by the maximum stress; only the amplitude is compared with the endurance limit.
parts:
  - prompt: Derive the Soderberg equation for a part under a fluctuating stress, and state why it needs no separate check for static failure.
    points:
      - of:
          - {text: The line joins the endurance limit on the amplitude axis to the yield strength on the mean axis., terms: [axis | axes]}
          - {text: 'With both stresses multiplied by $n$, $\sigma_m/S_y + \sigma_a/S_e = 1/n$.', terms: [multiplied | multiplying | dividing | divided]}
          - {text: 'At every point under the line, the maximum stress is below the yield strength.', terms: [below | less than | inside]}
    answer: |
      A completely reversed stress causes failure at the endurance limit $S_e$, and a steady stress at the yield strength $S_y$. The Soderberg line joins $S_e$ on the amplitude axis to $S_y$ on the mean-stress axis. A mean stress $S_m$ and an amplitude $S_a$ on this line satisfy

      $$\frac{S_m}{S_y} + \frac{S_a}{S_e} = 1$$

      The working stresses reach the line when multiplied by the factor of safety $n$. Putting $S_m = n\sigma_m$ and $S_a = n\sigma_a$,

      $$\frac{\sigma_m}{S_y} + \frac{\sigma_a}{S_e} = \frac{1}{n}$$

      Since $S_e < S_y$, any point that satisfies this equation has a maximum stress $\sigma_m + \sigma_a$ below $S_y/n$. The part therefore cannot yield.
  - prompt: Determine the mean and alternating stresses, and the factor of safety by the Soderberg criterion.
    asks: [mean_stress, stress_amplitude, safety_factor]
solution: |
  The area of the section is $A = \pi \times {{ diameter|num }}^2/4 = {{ area }}$. With tension positive,

  $$\sigma_m = \frac{P_{\max} + P_{\min}}{2A} = \frac{ {{ max_load|si }} + {{ min_load|si }} }{2 \times {{ area|num }} } = {{ mean_stress }}$$

  $$\sigma_a = \frac{P_{\max} - P_{\min}}{2A} = \frac{ {{ max_load|si }} - {{ min_load|si }} }{2 \times {{ area|num }} } = {{ stress_amplitude }}$$
  ---
  The Soderberg criterion uses the endurance limit and the yield strength; the ultimate strength does not enter it:

  $$\frac{1}{n} = \frac{\sigma_m}{S_y} + \frac{\sigma_a}{S_e} = \frac{ {{ mean_stress|num }} }{ {{ yield_strength|num }} } + \frac{ {{ stress_amplitude|num }} }{ {{ endurance|num }} }, \qquad n = {{ safety_factor }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {diameter: 30 mm, max_load: 160 kN, min_load: -40 kN, ultimate: 600 MPa, yield_strength: 420 MPa, endurance: 240 MPa}
    answers: {mean_stress: 84.883 MPa, stress_amplitude: 141.47 MPa, safety_factor: 1.2633}
