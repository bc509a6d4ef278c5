title: Drawing stress and the limit of one pass
exams: [ese, gate]
difficulty: hard
level: multi-step
family: drawing-limit
givens:
  initial_diameter: {of: [8, 9, 10, 12, 14], unit: mm}
  final_diameter: {from: 6.5, to: 12.5, step: 0.5, unit: mm}
  semi_die_angle: {of: [6, 8, 10, 12], unit: degree}
  friction: {of: [0.06, 0.08, 0.1, 0.12]}
  metal:
    rows:
      - {strength_coefficient: 530 MPa, hardening_exponent: 0.26}
      - {strength_coefficient: 320 MPa, hardening_exponent: 0.5}
      - {strength_coefficient: 900 MPa, hardening_exponent: 0.45}
      - {strength_coefficient: 640 MPa, hardening_exponent: 0.15}
      - {strength_coefficient: 1000 MPa, hardening_exponent: 0.3}
solver: manufacturing.forming.wire_drawing
require: [0.2 < true_strain < 0.46, drawing_stress < 0.85 * mean_flow_stress]
let:
  power: 2 * friction_factor
  area_term: {formula: (final_diameter / initial_diameter)^power}
text: |
  Annealed wire is drawn from a diameter $d_0 = {{ initial_diameter }}$ to $d_1 = {{ final_diameter }}$ through a die of
  semi-angle $\alpha = {{ semi_die_angle }}$, where the coefficient of friction is $\mu = {{ friction }}$. Its true stress
  and true strain are related by $\sigma = {{ strength_coefficient|num }}\,\varepsilon^{ {{ hardening_exponent }} }$ MPa. With
  no back tension or redundant work, and a flow stress $\bar\sigma$ averaged over the strain of the pass, the drawing stress is given by

  $$\sigma_d = \bar\sigma\,\frac{1 + B}{B}\left[1 - \left(\frac{d_1}{d_0}\right)^{2B}\right], \qquad B = \mu\cot\alpha$$
ask:
  true_strain: {prompt: The true strain of the pass, decimals: 3, marks: 2}
  mean_flow_stress:
    prompt: The mean flow stress
    unit: MPa
    decimals: 1
    marks: 3
    follows: strength_coefficient * true_strain^hardening_exponent / (1 + hardening_exponent)
  drawing_stress:
    prompt: The drawing stress
    unit: MPa
    decimals: 1
    marks: 4
    follows: mean_flow_stress * (1 + friction_factor) / friction_factor * (1 - area_term)
    slips:
      - value: drawing_stress * (1 + hardening_exponent)
        why: The formula takes the mean flow stress, not the flow stress at the exit.
      - value: drawing_stress / 2^hardening_exponent
        why: The true strain is $\ln(A_0/A_1)$, which is twice $\ln(d_0/d_1)$.
      - with: {semi_die_angle: 2 * semi_die_angle}
        why: $B$ takes the semi-angle of the die, not the whole angle.
      - value: drawing_stress * (1 - sqrt(area_term)) / (1 - area_term)
        why: The exponent is $B$ on the ratio of areas, and so $2B$ on the ratio of diameters.
      - value: mean_flow_stress * true_strain
        why: That is the drawing stress without friction.
  minimum_diameter:
    prompt: The minimum exit diameter in one pass, if the limit is taken as $\sigma_d = \bar\sigma$,
    unit: mm
    decimals: 2
    options_between: [0, initial_diameter]
    marks: 3
parts:
  - prompt: Determine the true strain, the mean flow stress and the drawing stress.
    asks: [true_strain, mean_flow_stress, drawing_stress]
  - prompt: Explain why the reduction in one pass is limited. Taking the limit as $\sigma_d = \bar\sigma$, calculate the minimum exit diameter.
    asks: [minimum_diameter]
    points:
      - of:
          - text: The drawn wire carries the pull, and yields or breaks if the drawing stress reaches its flow stress.
            terms: [yield | yields | break | breaks | neck | necks | fracture]
    answer: >
      The pull is carried by the wire that has left the die. A larger reduction needs a larger pull, and when
      the drawing stress reaches the flow stress that wire yields and breaks instead of being drawn.
  - prompt: Show that, with no friction and no strain hardening, the reduction in area in one pass cannot exceed about 63%.
    points:
      - each: 1.5
        of:
          - {text: 'The ideal drawing stress is the work per unit volume, $Y\ln(A_0/A_1)$.', terms: [work]}
          - {text: 'At the limit it equals the yield stress, so $A_0/A_1 = e$ and $r = 1 - 1/e$.', terms: [1/e | 2.718 | yield]}
    answer: |
      With no losses, the drawing stress equals the plastic work per unit volume. For a constant yield stress $Y$, this is $\sigma_d = Y\ln(A_0/A_1)$. At the limit $\sigma_d = Y$, so $\ln(A_0/A_1) = 1$, and

      $$r_{\max} = 1 - \frac{A_1}{A_0} = 1 - \frac{1}{e} = 0.632$$
  - prompt: Explain why there is an optimum die angle for a given reduction.
    points:
      - of:
          - {text: A small angle lengthens the contact and raises the friction work., terms: [friction]}
          - {text: A large angle raises the redundant work., terms: [redundant | shear]}
          - {text: The sum of the two has a minimum., terms: [minimum | least]}
    answer: >
      The work of drawing has three parts. The ideal work depends only on the reduction. The friction work rises as the angle is made smaller, because the
      length of contact increases. The redundant work of internal shearing rises as the angle is made larger, because the metal is turned more sharply at
      entry and exit. The total, and so the drawing force, is a minimum at an intermediate angle.
solution: |
  The volume is constant, so the true strain is

  $$\varepsilon = 2\ln\frac{d_0}{d_1} = 2\ln\frac{ {{ initial_diameter|num }} }{ {{ final_diameter|num }} } = {{ true_strain }}$$
  ---
  The wire hardens as it passes through the die. The mean of $K\varepsilon^n$ over this strain is

  $$\bar\sigma = \frac{K\varepsilon^n}{1 + n} = \frac{ {{ strength_coefficient|num }} \times {{ true_strain }}^{ {{ hardening_exponent }} } }{1 + {{ hardening_exponent }} } = {{ mean_flow_stress }}$$
  ---
  Here $B = {{ friction }}\cot {{ semi_die_angle }} = {{ friction_factor }}$ and $(d_1/d_0)^{2B} = ({{ final_diameter|num }}/{{ initial_diameter|num }})^{2B} = {{ area_term }}$, so

  $$\sigma_d = {{ mean_flow_stress|num }} \times \frac{1 + {{ friction_factor }} }{ {{ friction_factor }} } \times (1 - {{ area_term }}) = {{ drawing_stress }}$$
  ---
  Putting $\sigma_d = \bar\sigma$ gives $1 - (d_1/d_0)^{2B} = B/(1 + B)$, or $(d_1/d_0)^{2B} = 1/(1 + B)$. So

  $$d_{\min} = d_0(1 + B)^{-1/(2B)} = {{ initial_diameter|num }} \times (1 + {{ friction_factor }})^{-1/{{ power }} } = {{ minimum_diameter }}$$
examples:
  - source: A past exam problem, recomputed by a separate script; the published answers agree.
    givens: {initial_diameter: 12 mm, final_diameter: 10 mm, semi_die_angle: 12 degree, friction: 0.1,
      strength_coefficient: 1000 MPa, hardening_exponent: 0.32}
    answers: {true_strain: 0.36464, mean_flow_stress: 548.56 MPa, drawing_stress: 270.29 MPa, minimum_diameter: 7.9655 mm}
