title: Soderberg factor of safety from the extreme stresses
exams: [rpsc, gate]
difficulty: easy
level: direct
family: mean-stress-criteria
givens:
  max_stress: {from: 120, to: 280, step: 10, unit: MPa}
  min_stress: {from: 20, to: 140, step: 10, unit: MPa}
  steel:
    rows:
      - {ultimate: 480 MPa, yield_strength: 300 MPa, endurance: 180 MPa}
      - {ultimate: 560 MPa, yield_strength: 360 MPa, endurance: 200 MPa}
      - {ultimate: 650 MPa, yield_strength: 420 MPa, endurance: 250 MPa}
      - {ultimate: 750 MPa, yield_strength: 500 MPa, endurance: 280 MPa}
solver: {use: design.fatigue.straight_line_safety, with: {static_strength: yield_strength}}
require: [1.2 < safety_factor < 3.5, stress_amplitude > 18 MPa]
spare: [ultimate]  # A trap: it belongs to Goodman's line.
text: >
  The tensile stress at the critical point of a steel part fluctuates between {{ min_stress }} and
  {{ max_stress }}. For this part, the ultimate strength is {{ ultimate }}, the yield strength {{ yield_strength }} and the
  corrected endurance limit {{ endurance }}.
ask:
  mean_stress:
    prompt: The mean stress
    unit: MPa
    decimals: 1
    options_between: [min_stress, max_stress]
    marks: 1
  stress_amplitude:
    prompt: The amplitude of the alternating stress
    unit: MPa
    decimals: 1
    options_between: [0, max_stress]
    marks: 1
  safety_factor:
    prompt: The factor of safety based on the Soderberg line
    decimals: 2
    follows: 1 / (mean_stress / yield_strength + stress_amplitude / endurance)
    slips:
      - with: {yield_strength: ultimate}
        why: The ultimate strength belongs to Goodman's line; Soderberg's uses the yield strength.
      - value: 1 / (mean_stress / yield_strength + 2 * stress_amplitude / endurance)
        why: The amplitude is half the difference of the extreme stresses.
      - value: 1 / (stress_amplitude / yield_strength + mean_stress / endurance)
        why: The mean goes with the yield strength and the amplitude with the endurance limit, not the reverse.
      - value: yield_strength / mean_stress
        why: That leaves out the alternating part of the stress.
      - value: yield_strength / max_stress
        why: That is the factor against static yielding, which ignores fatigue.
parts:
  - Calculate the mean and alternating stresses, and the factor of safety by the Soderberg criterion.
solution: |
  The cycle is the sum of a steady (mean) stress and a completely reversed stress. The mean is half the sum of the extreme stresses, and the amplitude is half their difference:

  $$\sigma_m = \frac{ {{ max_stress|num }} + {{ min_stress|num }} }{2} = {{ mean_stress }}, \qquad \sigma_a = \frac{ {{ max_stress|num }} - {{ min_stress|num }} }{2} = {{ stress_amplitude }}$$
  ---
  The Soderberg line joins the yield strength $S_y$ to the endurance limit $S_e$; the ultimate strength does not enter it:

  $$\frac{1}{n} = \frac{\sigma_m}{S_y} + \frac{\sigma_a}{S_e} = \frac{ {{ mean_stress|num }} }{ {{ yield_strength|num }} } + \frac{ {{ stress_amplitude|num }} }{ {{ endurance|num }} }, \qquad n = {{ safety_factor }}$$
examples:
  - source: A published solution of an RPSC problem, reworked by a separate script.
    givens: {max_stress: 250 MPa, min_stress: 150 MPa, ultimate: 450 MPa, yield_strength: 350 MPa, endurance: 250 MPa}
    answers: {mean_stress: 200 MPa, stress_amplitude: 50 MPa, safety_factor: 1.2963}
