title: Link in push and pull, by Soderberg
exams: [gate]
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
        why: Only the amplitude is set against the endurance limit; the mean is set against the yield strength.
parts:
  - Determine the mean and alternating stresses, and the factor of safety by the Soderberg criterion.
solution: |
  The section is $A = \pi \times {{ diameter|num }}^2/4 = {{ area }}$. With tension positive,

  $$\sigma_m = \frac{P_{max} + P_{min}}{2A} = \frac{ {{ max_load|si }} + {{ min_load|si }} }{2 \times {{ area|num }} } = {{ mean_stress }}$$

  $$\sigma_a = \frac{P_{max} - P_{min}}{2A} = \frac{ {{ max_load|si }} - {{ min_load|si }} }{2 \times {{ area|num }} } = {{ stress_amplitude }}$$
  ---
  Soderberg's line joins the endurance limit to the yield strength:

  $$\frac{1}{n} = \frac{\sigma_m}{S_y} + \frac{\sigma_a}{S_e} = \frac{ {{ mean_stress|num }} }{ {{ yield_strength|num }} } + \frac{ {{ stress_amplitude|num }} }{ {{ endurance|num }} }, \qquad n = {{ safety_factor }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {diameter: 30 mm, max_load: 160 kN, min_load: -40 kN, ultimate: 600 MPa, yield_strength: 420 MPa, endurance: 240 MPa}
    answers: {mean_stress: 84.883 MPa, stress_amplitude: 141.47 MPa, safety_factor: 1.2633}
