title: Shaft under fluctuating bending and torsion
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
family: mean-stress-criteria
givens:
  diameter: {of: [45, 50, 55, 60, 65], unit: mm}
  moment_max: {from: 350, to: 700, step: 50, unit: N·m}
  moment_min: {from: -300, to: -100, step: 50, unit: N·m}
  torque_max: {from: 250, to: 600, step: 50, unit: N·m}
  torque_min: {from: -200, to: -50, step: 50, unit: N·m}
  steel:
    rows:
      - {ultimate_strength: 560 MPa, yield_strength: 360 MPa}
      - {ultimate_strength: 620 MPa, yield_strength: 400 MPa}
      - {ultimate_strength: 700 MPa, yield_strength: 480 MPa}
  endurance_ratio: 0.5
  modifying_factors: {of: [[0.8, 0.85, 0.9], [0.76, 0.8, 0.87], [0.78, 0.75, 0.81], [0.85, 0.8, 0.81]]}
  extra_torsion_factor: {of: [0.58, 0.6]}
  kf_bending: {from: 1.6, to: 2.2, step: 0.1}
  kf_torsion: {from: 1.3, to: 1.6, step: 0.1}
  shear_yield_ratio: 0.577
solver: design.fatigue.shaft_in_bending_and_torsion
require: [1.4 < factor_of_safety < 4]
text: |
  At a shoulder, a solid non-rotating shaft is {{ diameter }} in diameter. There the bending moment varies from
  {{ moment_min }} to {{ moment_max }} and, in phase with it, the torque varies from {{ torque_min }} to {{ torque_max }}.
  The steel has $S_{ut} = {{ ultimate_strength }}$ and $S_y = {{ yield_strength }}$, and yields in shear at ${{ shear_yield_ratio }}\,S_y$.

  The endurance limit of a polished specimen in bending is ${{ endurance_ratio }}\,S_{ut}$. The factors for surface, size and
  reliability are {{ modifying_factors }}; in torsion a further load factor of {{ extra_torsion_factor }} applies. The fatigue
  stress concentration factors, {{ kf_bending }} in bending and {{ kf_torsion }} in torsion, are to be applied to the endurance limits only.
ask:
  bending_endurance: {prompt: The endurance limit of the shaft in bending at the shoulder, unit: MPa, decimals: 1, marks: 3}
  torsion_endurance:
    prompt: The endurance limit of the shaft in torsion at the shoulder
    unit: MPa
    decimals: 1
    marks: 2
    follows: bending_endurance * kf_bending * extra_torsion_factor / kf_torsion
  equivalent_normal_stress:
    prompt: The equivalent static normal stress
    unit: MPa
    decimals: 1
    marks: 4
    follows: mean_bending + bending_amplitude * yield_strength / bending_endurance
  equivalent_shear_stress:
    prompt: The equivalent static shear stress
    unit: MPa
    decimals: 1
    marks: 4
    follows: mean_shear + shear_amplitude * shear_yield / torsion_endurance
  factor_of_safety:
    prompt: The factor of safety of the shaft
    decimals: 2
    marks: 3
    follows: yield_strength / sqrt(equivalent_normal_stress^2 + 3 * equivalent_shear_stress^2)
    slips:
      - with: {moment_min: -moment_min, torque_min: -torque_min}
        why: The minimum loads are negative; dropping their signs exchanges the means and the amplitudes.
      - value: yield_strength / sqrt((2 * equivalent_normal_stress - mean_bending)^2 + 3 * (2 * equivalent_shear_stress - mean_shear)^2)
        why: An amplitude is half the range of stress, not the whole range.
      - with: {kf_bending: 1, kf_torsion: 1}
        why: The shoulder lowers both endurance limits, which must be divided by $K_f$.
      - value: ultimate_strength / von_mises
        why: Soderberg's equivalent stresses are compared with the yield strength, not the ultimate.
parts:
  - prompt: Starting from the Soderberg line, derive the static stress that is equivalent to a fluctuating stress.
    points:
      - of:
          - {text: 'The line joins the endurance limit to the yield strength: $\sigma_m/S_y + \sigma_a/S_e = 1/n$.', terms: [endurance, yield]}
          - {text: 'Multiplying by $S_y$ gives $\sigma_{eq} = S_y/n = \sigma_m + \sigma_a S_y/S_e$.', terms: [multiplying | multiply | multiplied]}
    answer: >
      The Soderberg line joins the endurance limit on the amplitude axis to the yield strength on the mean axis. With a factor of safety $n$,
      it is $\sigma_m/S_y + \sigma_a/S_e = 1/n$. Multiplying throughout by $S_y$ gives $\sigma_m + \sigma_a S_y/S_e = S_y/n$.
      The right side is the static stress that would have the same factor of safety against yielding. The equivalent static stress is therefore
      $\sigma_{eq} = \sigma_m + \sigma_a S_y/S_e$.
  - {prompt: Estimate the endurance limits of the shaft in bending and in torsion., asks: [bending_endurance, torsion_endurance]}
  - prompt: Hence determine the equivalent static stresses, and the factor of safety by the distortion energy theory.
    asks: [equivalent_normal_stress, equivalent_shear_stress, factor_of_safety]
solution: |
  **Endurance limits.** The specimen's limit is multiplied by the factors for surface, size and reliability:

  $$S_e = {{ endurance_ratio }} \times {{ ultimate_strength|num }} \times {{ modifying_factors[0] }} \times {{ modifying_factors[1] }} \times {{ modifying_factors[2] }} = {{ corrected_endurance }}$$

  At the shoulder this is divided by the fatigue stress concentration factor, and in torsion it is also multiplied by the load factor:

  $$S_{eb} = \frac{ {{ corrected_endurance|num }} }{ {{ kf_bending }} } = {{ bending_endurance }}, \qquad S_{es} = \frac{ {{ extra_torsion_factor }} \times {{ corrected_endurance|num }} }{ {{ kf_torsion }} } = {{ torsion_endurance }}$$
  ---
  **Bending.** With $Z = \pi d^3/32 = {{ section_modulus }}$ and moments in N·mm, the mean stress is $(M_{\max} + M_{\min})/2Z$ and the amplitude is $(M_{\max} - M_{\min})/2Z$:

  $$\sigma_m = \frac{ {{ moment_max|num('N·mm') }} + {{ moment_min|num('N·mm') }} }{2Z} = {{ mean_bending }}$$

  $$\sigma_a = \frac{ {{ moment_max|num('N·mm') }} - {{ moment_min|num('N·mm') }} }{2Z} = {{ bending_amplitude }}$$

  $$\sigma_{eq} = \sigma_m + \sigma_a\frac{S_y}{S_{eb}} = {{ mean_bending|num }} + {{ bending_amplitude|num }} \times \frac{ {{ yield_strength|num }} }{ {{ bending_endurance|num }} } = {{ equivalent_normal_stress }}$$

  **Torsion.** The polar modulus is $2Z$, and $S_{sy} = {{ shear_yield_ratio }} \times {{ yield_strength|num }} = {{ shear_yield }}$. The mean and alternating shear stresses follow from the torques in the same way:

  $$\tau_m = \frac{ {{ torque_max|num('N·mm') }} + {{ torque_min|num('N·mm') }} }{2 \times 2Z} = {{ mean_shear }}$$

  $$\tau_a = \frac{ {{ torque_max|num('N·mm') }} - {{ torque_min|num('N·mm') }} }{2 \times 2Z} = {{ shear_amplitude }}$$

  $$\tau_{eq} = \tau_m + \tau_a\frac{S_{sy}}{S_{es}} = {{ mean_shear|num }} + {{ shear_amplitude|num }} \times \frac{ {{ shear_yield|num }} }{ {{ torsion_endurance|num }} } = {{ equivalent_shear_stress }}$$

  **Together**, by the distortion energy theory,

  $$n = \frac{S_y}{\sqrt{\sigma_{eq}^2 + 3\tau_{eq}^2}} = \frac{ {{ yield_strength|num }} }{\sqrt{ {{ equivalent_normal_stress|num }}^2 + 3 \times {{ equivalent_shear_stress|num }}^2}} = {{ factor_of_safety }}$$
examples:
  - source: A published solution of an ESE problem, reworked by a separate script.
    givens: {diameter: 60 mm, moment_max: 400 N·m, moment_min: -200 N·m, torque_max: 100 N·m,
      torque_min: -100 N·m, ultimate_strength: 600 MPa, yield_strength: 420 MPa, endurance_ratio: 0.5,
      modifying_factors: [0.75, 0.78, 0.7], extra_torsion_factor: 0.78, kf_bending: 2.25, kf_torsion: 2.9,
      shear_yield_ratio: 0.577}
    answers: {bending_endurance: 54.6 MPa, torsion_endurance: 33.042 MPa, equivalent_normal_stress: 113.54 MPa,
      equivalent_shear_stress: 17.293 MPa, factor_of_safety: 3.5768}
