title: Engineering and true values from a tensile test
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  diameter: {of: [10, 12, 14, 16], unit: mm}
  gauge_length: {formula: 5 * diameter, unit: mm}
  nominal_strength: {from: 420, to: 600, step: 20, unit: MPa}
  yield_share: {of: [0.6, 0.65, 0.7]}
  nominal_stretch: {of: [1.14, 1.16, 1.18, 1.2, 1.22]}
  neck_share: {of: [0.66, 0.7, 0.74, 0.78]}
  max_load: {formula: nominal_strength * pi * diameter^2 / 4, step: 1, unit: kN}
  yield_load: {formula: yield_share * max_load, step: 1, unit: kN}
  length_at_max: {formula: nominal_stretch * gauge_length, step: 0.5, unit: mm, exact: true}
  neck_diameter: {formula: neck_share * diameter, step: 0.1, unit: mm}
solver: materials.properties.tensile_test
text: >
  A steel specimen of diameter {{ diameter }} and gauge length {{ gauge_length }} is tested in tension.
  [[yield_strength: It yields at {{ yield_load }}.]] Necking begins at the maximum load of {{ max_load }}, when
  the gauge length is {{ length_at_max }}. After fracture the diameter at the neck is {{ neck_diameter }}.
  Assume that the volume of the metal remains constant.
ask:
  yield_strength: {prompt: The yield strength, unit: MPa, decimals: 0}
  tensile_strength: {prompt: The ultimate tensile strength, unit: MPa, decimals: 0}
  true_strain: {prompt: The true strain at the maximum load, decimals: 3, marks: 3}
  true_stress:
    prompt: The true stress at the maximum load
    unit: MPa
    decimals: 0
    marks: 3
    follows: tensile_strength * exp(true_strain)
    spare: [neck_diameter]  # A trap: the neck forms only after the maximum load.
    slips:
      - value: tensile_strength
        why: This is the engineering stress, on the original area; true stress uses the actual area.
      - value: tensile_strength / stretch
        why: This divides the engineering stress by $L/L_0$; the area decreases, so it must be multiplied.
      - value: 4 * max_load / (pi * neck_diameter^2)
        why: The neck forms only after the maximum load, so its final area does not apply.
      - value: tensile_strength * stretch^2
        why: At constant volume it is the area, not the diameter, that varies inversely with the length.
  area_reduction: {prompt: The reduction of area at fracture, unit: '%', decimals: 1}
parts:
  - prompt: Calculate the yield strength, the ultimate tensile strength and the percentage reduction of area.
    asks: [yield_strength, tensile_strength, area_reduction]
  - prompt: Distinguish between engineering stress and true stress. Determine the true strain and the true stress at the maximum load.
    asks: [true_strain, true_stress]
    points:
      - of:
          - text: Engineering stress is the load over the original area, and true stress the load over the actual area.
            terms: [original | initial, actual | instantaneous | current]
    answer: >
      Engineering stress is the load divided by the original area. True stress is the load divided by the actual
      area at that instant, and so is the greater in tension.
solution: |
  Strengths are taken on the original area, $A_0 = \pi \times {{ diameter|num }}^2/4 = {{ area }}$.
  ---
  The yield strength is

  $$\sigma_y = \frac{P_y}{A_0} = \frac{ {{ yield_load|num('N') }} }{ {{ area|num }} } = {{ yield_strength }}$$
  ---
  The ultimate tensile strength is the engineering stress at the maximum load:

  $$\sigma_u = \frac{P_{\max} }{A_0} = \frac{ {{ max_load|num('N') }} }{ {{ area|num }} } = {{ tensile_strength }}$$
  ---
  The area varies as the square of the diameter, so the reduction of area at fracture is

  $$1 - \left(\frac{d_f}{d_0}\right)^2 = 1 - \left(\frac{ {{ neck_diameter|num }} }{ {{ diameter|num }} }\right)^2 = {{ area_reduction }}$$
  ---
  Up to the maximum load the strain is uniform, so the final diameter of the neck does not apply. Constant volume gives
  $A_0/A = L/L_0 = {{ length_at_max|num }}/{{ gauge_length|num }} = {{ stretch }}$.
  ---
  The true strain at the maximum load is

  $$\varepsilon_t = \ln\frac{L}{L_0} = \ln {{ stretch }} = {{ true_strain }}$$
  ---
  The true stress is the load over the actual area $A$:

  $$\sigma_t = \frac{P_{\max} }{A} = \sigma_u\frac{A_0}{A} = {{ tensile_strength|num }} \times {{ stretch }} = {{ true_stress }}$$
examples:
  - source: Loads over the areas themselves; the true strain by integrating dL/L with scipy's quad.
    givens: {diameter: 10 mm, gauge_length: 50 mm, yield_load: 26 kN, max_load: 40 kN,
      length_at_max: 60 mm, neck_diameter: 7 mm}
    answers: {yield_strength: 331.04 MPa, tensile_strength: 509.3 MPa, true_strain: 0.18232,
      true_stress: 611.15 MPa, area_reduction: 51 %}
