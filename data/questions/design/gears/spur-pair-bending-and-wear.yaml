title: Design of a spur pair against bending and wear
exams: [ese, rpsc]
difficulty: hard
level: multi-step
forms: [long]
family: lewis-equation
givens:
  power: {of: [5.5, 7.5, 11, 15, 18.5, 22], unit: kW}
  speed: {of: [720, 960, 1440], unit: rpm}
  pinion:
    rows:
      - {teeth: 18, form_factor: 0.308}
      - {teeth: 20, form_factor: 0.32}
      - {teeth: 22, form_factor: 0.33}
      - {teeth: 24, form_factor: 0.337}
  gear_teeth: {of: [54, 60, 66, 72, 80], exact: true}
  width_ratio: {of: [10, 12], exact: true}
  bending_stress: {of: [180, 200, 220], unit: MPa}
  service_factor: {of: [1.25, 1.5]}
  factor_of_safety: {of: [1.5, 1.75, 2]}
  trial_speed: 5 m/s
  deformation_factor: 11400 N/mm^2
  tooth_error: {of: [0.015, 0.02, 0.025], unit: mm}
  modules: {of: [[3, 4, 5, 6, 8, 10]], unit: mm, exact: true}
solver: design.spur_pairs.spur_pair
require:
  - least_module > 3 mm and min(abs(modules / least_module - 1)) > 0.03
  - 3.5 m/s < pitch_line_speed < 7.5 m/s
  # Either module must be a sound choice.
  - min(bending_safety, next_bending_safety) > 1.03 * factor_of_safety
  - hardness < 450 and next_hardness > 200
marks: 20
text: |
  A pinion of {{ teeth }} teeth transmits {{ power }} at {{ speed }} to a gear of {{ gear_teeth }} teeth. Both are
  20° full-depth spur gears of the same steel, with a bending endurance strength of {{ bending_stress }}. The face width $b$
  is {{ width_ratio }} times the module, and the pinion's module-based form factor is {{ form_factor }}.
  The service factor is {{ service_factor }}, and the factor of safety is to be {{ factor_of_safety }} against both bending and pitting.

  Buckingham's dynamic load and wear strength, in N, mm and m/s, are

  $$F_d = \frac{21v(Ceb + F_t)}{21v + \sqrt{Ceb + F_t}}, \qquad S_w = 0.16\,bQd_p\left(\frac{\text{BHN}}{100}\right)^2$$

  where $F_t$ is the rated tangential load, $C = {{ deformation_factor }}$, $e = {{ tooth_error }}$, and the other symbols have their usual meanings.
ask:
  torque: {prompt: The rated torque on the pinion, unit: N·m, decimals: 1, marks: 1}
  least_module:
    prompt: The estimate of the module
    unit: mm
    decimals: 2
    marks: 4
    follows: cbrt(2 * torque * service_factor * factor_of_safety / (teeth * velocity_factor * width_ratio * bending_stress * form_factor))
    slips:
      - value: least_module * cbrt(velocity_factor)
        why: The load must be divided by the velocity factor.
      - value: least_module / cbrt(service_factor)
        why: The rated load must be multiplied by the service factor.
      - value: least_module / cbrt(pi)
        why: The form factor $Y$ already includes $\pi$.
      - value: least_module / cbrt(2)
        why: The tooth force is the torque over the pitch radius, not the pitch diameter.
  module:
    prompt: A suitable standard module
    unit: mm
    tolerance: exact
    marks: 1
    follows: round_up(least_module, modules)
    also: round_up(1.01 * module, modules)
  tangential_force:
    prompt: The tangential force $F_t$ at the rated torque, with the module adopted,
    unit: N
    decimals: 0
    marks: 2
    follows: 2 * torque / (teeth * module)
  beam_strength:
    prompt: The beam strength of a pinion tooth
    unit: kN
    decimals: 2
    marks: 2
    follows: width_ratio * module^2 * bending_stress * form_factor
  dynamic_load:
    prompt: The dynamic load $F_d$
    unit: kN
    decimals: 2
    marks: 4
    follows: >-
      (deformation_factor * tooth_error * width_ratio * module + tangential_force)
      / (1 + sqrt((deformation_factor * tooth_error * width_ratio * module + tangential_force) / (1 N))
      * (1 m/s) / (21 * speed * teeth * module / 2))
  bending_safety:
    prompt: The factor of safety against breakage that results
    decimals: 2
    marks: 2
    follows: beam_strength / (service_factor * tangential_force + dynamic_load)
  hardness:
    prompt: The minimum Brinell hardness of the flanks, for a factor of safety of {{ factor_of_safety }} against pitting,
    decimals: 0
    marks: 4
    follows: 100 * sqrt(factor_of_safety * (service_factor * tangential_force + dynamic_load) / (0.16 MPa * width_ratio * ratio_factor * teeth * module^2))
    slips:
      - value: hardness / sqrt(factor_of_safety)
        why: The wear strength must be the effective load times the factor of safety.
parts:
  - prompt: Derive the Lewis equation for the beam strength of a tooth.
    points:
      - of:
          - {text: The tooth is a cantilever with the tangential load at its tip., terms: [cantilever, tip]}
          - {text: 'At the root, the bending stress is $6F_th/(bt^2)$.', terms: [root | base, bending]}
          - {text: 'The form factor $Y = t^2/(6hm)$ gives $S_b = mb\sigma_bY$.', terms: [form factor]}
    answer: |
      Treat one tooth as a cantilever of height $h$, root thickness $t$ and face width $b$, with the whole tangential load $F_t$ at its tip. Neglect the radial load and stress concentration.

      At the root the bending moment is $F_th$ and the section modulus is $bt^2/6$, so

      $$\sigma_b = \frac{6F_th}{bt^2}, \qquad F_t = mb\sigma_b\left(\frac{t^2}{6hm}\right)$$

      Both $t$ and $h$ are proportional to the module $m$, so the bracket depends only on the shape of the tooth. It is the Lewis form factor $Y$. The beam strength is the load at which $\sigma_b$ reaches its permissible value: $S_b = mb\sigma_bY$.
  - prompt: >-
      Estimate the module, taking $C_v = 3/(3 + v)$ at a trial speed of {{ trial_speed }}. Adopt either of the next two
      sizes from {{ modules }}.
    asks: [torque, least_module, module]
  - prompt: Check the design in bending, with Buckingham's dynamic load added to the service load.
    asks: [tangential_force, beam_strength, dynamic_load, bending_safety]
  - {prompt: Specify the surface hardness of the teeth., asks: [hardness]}
solution: |
  **Module.** Both gears are of the same steel, so the pinion, with its smaller form factor, is the weaker.

  $$T = \frac{60P}{2\pi N} = \frac{60 \times {{ power|si }} }{2\pi \times {{ speed|num }} } = {{ torque }}, \qquad C_v = \frac{3}{3 + {{ trial_speed|num }} } = {{ velocity_factor }}$$

  Put the beam strength $mb\sigma_bY$ equal to {{ factor_of_safety }} times $C_sF_t/C_v$, where $C_s$ is the service factor. With $F_t = 2T/(mz_p)$, $b = {{ width_ratio }}m$ and a factor of safety $n$, this gives $m^3 = 2nC_sT/[z_pC_v(b/m)\sigma_bY]$:

  $$m = \sqrt[3]{\frac{ {{ factor_of_safety }} \times {{ service_factor }} \times 2 \times {{ torque|num('N·mm') }} }{ {{ teeth }} \times {{ velocity_factor }} \times {{ width_ratio }} \times {{ bending_stress|num }} \times {{ form_factor }} } } = {{ least_module }}$$

  Either {{ module }} or {{ next_module }} may be adopted. With $m = {{ module }}$, $d_p = mz_p = {{ pitch_diameter }}$ and $b = {{ face_width }}$.
  ---
  **Bending.** The rated load is $F_t = 2T/d_p$, and the beam strength is $S_b = mb\sigma_bY$:

  $$F_t = \frac{2 \times {{ torque|num('N·mm') }} }{ {{ pitch_diameter|num }} } = {{ tangential_force }}, \qquad S_b = {{ module|num }} \times {{ face_width|num }} \times {{ bending_stress|num }} \times {{ form_factor }}\ \mathrm{N} = {{ beam_strength }}$$

  The dynamic load depends on the actual pitch-line speed:

  $$v = \frac{\pi d_pN}{60} = \frac{\pi \times {{ pitch_diameter|si }} \times {{ speed|num }} }{60} = {{ pitch_line_speed }}$$

  $$Ceb + F_t = {{ deformation_factor|num }} \times {{ tooth_error|num }} \times {{ face_width|num }} + {{ tangential_force|num }} = {{ error_load }}$$

  $$F_d = \frac{21 \times {{ pitch_line_speed|num }} \times {{ error_load|num }} }{21 \times {{ pitch_line_speed|num }} + \sqrt{ {{ error_load|num }} } }\ \mathrm{N} = {{ dynamic_load }}$$

  The effective load is $C_sF_t + F_d = {{ service_factor }} \times {{ tangential_force|num }} + {{ dynamic_load|num('N') }} = {{ effective_load }}$, so the factor of safety is
  ${{ beam_strength|num('N') }}/{{ effective_load|num }} = {{ bending_safety }}$. This exceeds the {{ factor_of_safety }} required, so the design is safe in bending.
  ---
  **Wear.** The ratio factor is $Q = 2z_g/(z_g + z_p) = 2 \times {{ gear_teeth }}/({{ gear_teeth }} + {{ teeth }}) = {{ ratio_factor }}$, and $S_w$ must be {{ factor_of_safety }} times the effective load:

  $$\text{BHN} = 100\sqrt{\frac{ {{ factor_of_safety }} \times {{ effective_load|num }} }{0.16 \times {{ face_width|num }} \times {{ ratio_factor }} \times {{ pitch_diameter|num }} } } = {{ hardness }}$$

  If the {{ next_module }} module is adopted instead, the same steps give $F_t = {{ next_tangential_force }}$, $S_b = {{ next_beam_strength|to('kN') }}$,
  $F_d = {{ next_dynamic_load|to('kN') }}$, a factor of safety of {{ next_bending_safety }} and a hardness of {{ next_hardness }} BHN. With the {{ module }} module, the minimum hardness is {{ hardness }} BHN.
examples:
  - source: The handbook forms in newtons and millimetres, solved by a root search.
    givens: {power: 18.5 kW, speed: 960 rpm, teeth: 20, form_factor: 0.32, gear_teeth: 54, width_ratio: 12,
      bending_stress: 200 MPa, service_factor: 1.25, factor_of_safety: 2, trial_speed: 5 m/s,
      deformation_factor: 11400 N/mm², tooth_error: 0.02 mm, modules: [3 mm, 4 mm, 5 mm, 6 mm, 8 mm, 10 mm]}
    answers: {torque: 184.02 N·m, least_module: 5.4259 mm, module: 6 mm, tangential_force: 3067 N,
      beam_strength: 27.648 kN, dynamic_load: 9.2691 kN, bending_safety: 2.1101, hardness: 360.4}
