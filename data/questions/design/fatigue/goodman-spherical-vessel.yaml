title: Spherical vessel under a cycling pressure, by Goodman
exams: [gate]
level: multi-step
family: mean-stress-criteria
givens:
  diameter: {of: [300, 400, 500, 600, 800], unit: mm}
  thickness: {of: [3, 4, 5, 6, 8], unit: mm}
  min_pressure: {from: 1, to: 4, step: 0.5, unit: MPa}
  max_pressure: {from: 5, to: 12, step: 1, unit: MPa}
  steel:
    rows:
      - {yield_strength: 360 MPa, ultimate: 520 MPa, endurance: 180 MPa}
      - {yield_strength: 420 MPa, ultimate: 620 MPa, endurance: 220 MPa}
      - {yield_strength: 500 MPa, ultimate: 700 MPa, endurance: 260 MPa}
      - {yield_strength: 600 MPa, ultimate: 800 MPa, endurance: 320 MPa}
solver: design.fatigue.goodman_sphere
require:
  - diameter > 60 * thickness
  - 1.3 < safety_factor < 4
  - safety_factor * max_stress < yield_strength
spare: [yield_strength]  # A trap: it belongs to Soderberg's line.
text: >
  A thin spherical pressure vessel, with an inside diameter of {{ diameter }} and a wall {{ thickness }} thick, is
  subjected to an internal gauge pressure that fluctuates between {{ min_pressure }} and {{ max_pressure }}. Its steel
  has a yield strength of {{ yield_strength }}, an ultimate strength of {{ ultimate }} and a corrected endurance
  limit of {{ endurance }}. Neglect the radial stress.
ask:
  mean_stress: {prompt: The mean stress in the wall over a cycle, unit: MPa, decimals: 1, marks: 1.5}
  stress_amplitude: {prompt: The amplitude of the stress in the wall, unit: MPa, decimals: 1, marks: 1.5}
  safety_factor:
    prompt: The factor of safety by the Goodman criterion
    decimals: 2
    follows: 1 / (mean_stress / ultimate + stress_amplitude / endurance)
    slips:
      - with: {ultimate: yield_strength}
        why: Goodman's line ends at the ultimate strength; it is Soderberg's that ends at the yield strength.
      - value: safety_factor / 2
        why: The stress in a sphere is $pd/4t$; $pd/2t$ is the hoop stress in a cylinder.
      - value: ultimate / max_stress
        why: Ultimate strength over peak stress is a static factor, which ignores fatigue.
      - value: 1 / (mean_stress / ultimate + 2 * stress_amplitude / endurance)
        why: The amplitude is half the range of stress, not the whole range.
      - value: endurance / stress_amplitude
        why: The mean stress uses up part of the strength too, and cannot be left out.
parts:
  - prompt: Describe the Goodman line, and derive from it the design equation for a fluctuating stress.
    points:
      - of:
          - {text: The line joins the endurance limit on the amplitude axis to the ultimate strength on the mean axis., terms: [axis | axes]}
          - {text: 'Its equation follows from the two intercepts.', terms: [intercept | intercepts | similar triangles]}
          - {text: 'With both stresses multiplied by $n$, $\sigma_m/S_{ut} + \sigma_a/S_e = 1/n$.', terms: [multiplied | multiplying | dividing | divided]}
    answer: |
      A completely reversed stress causes failure when its amplitude reaches the endurance limit $S_e$, and a steady stress when it reaches the ultimate strength $S_{ut}$. The Goodman line joins $S_e$ on the amplitude axis to $S_{ut}$ on the mean-stress axis. Points below it have infinite life.

      From these two intercepts, a mean stress $S_m$ and an amplitude $S_a$ on the line satisfy

      $$\frac{S_m}{S_{ut} } + \frac{S_a}{S_e} = 1$$

      The working stresses reach the line when multiplied by the factor of safety $n$. Putting $S_m = n\sigma_m$ and $S_a = n\sigma_a$,

      $$\frac{\sigma_m}{S_{ut} } + \frac{\sigma_a}{S_e} = \frac{1}{n}$$
  - prompt: Determine the mean and alternating stresses in the wall, and the factor of safety by the Goodman criterion.
    asks: [mean_stress, stress_amplitude, safety_factor]
solution: |
  The wall of a thin sphere carries the same stress $\sigma = pd/4t$ in all directions along it, so this
  is also the equivalent stress:

  $$\sigma_{\max} = \frac{ {{ max_pressure|num }} \times {{ diameter|num }} }{4 \times {{ thickness|num }} } = {{ max_stress }}, \qquad \sigma_{\min} = \frac{ {{ min_pressure|num }} \times {{ diameter|num }} }{4 \times {{ thickness|num }} } = {{ min_stress }}$$

  The mean is half their sum, and the amplitude half their difference:

  $$\sigma_m = \frac{ {{ max_stress|num }} + {{ min_stress|num }} }{2} = {{ mean_stress }}, \qquad \sigma_a = \frac{ {{ max_stress|num }} - {{ min_stress|num }} }{2} = {{ stress_amplitude }}$$
  ---
  The Goodman criterion uses the endurance limit and the ultimate strength; the yield strength does not enter it:

  $$\frac{1}{n} = \frac{\sigma_m}{S_{ut}} + \frac{\sigma_a}{S_e} = \frac{ {{ mean_stress|num }} }{ {{ ultimate|num }} } + \frac{ {{ stress_amplitude|num }} }{ {{ endurance|num }} }, \qquad n = {{ safety_factor }}$$
examples:
  - source: A published solution of a GATE problem, reworked by a separate script.
    givens: {diameter: 200 mm, thickness: 1 mm, min_pressure: 4 MPa, max_pressure: 8 MPa,
      yield_strength: 600 MPa, ultimate: 800 MPa, endurance: 400 MPa}
    answers: {mean_stress: 300 MPa, stress_amplitude: 100 MPa, safety_factor: 1.6}
