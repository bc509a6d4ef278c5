title: Shear and moment in a span with end couples
exams: [ese, rpsc]
difficulty: hard
level: multi-step
# Not linked: the span has no room for options beyond the second point of contraflexure.
forms: [mcq, nat, long]
givens:
  span: {of: [10, 12], unit: m}
  udl: {of: [2, 3, 4], unit: kN/m}
  udl_length: {of: [4, 5], unit: m}
  point_load: {from: 30, to: 60, step: 5, unit: kN}
  point_load_position: {of: [6.5, 7, 8], unit: m}
  hogging_moment_a: {from: 20, to: 45, step: 5, unit: kN·m}
  hogging_moment_b: {from: 24, to: 60, step: 6, unit: kN·m}
solver: strength.beams.span_with_end_couples
let:
  udl_arm: {formula: span - udl_length / 2, unit: m}
  load_arm: {formula: span - point_load_position, unit: m}
require:
  - shear_after_udl > 0.15 * reaction_a
  - moment_at_udl_end > 0.5 * hogging_moment_a
  # Leaving out the couples, or giving the other reaction, must not earn the marks.
  - abs(hogging_moment_a - hogging_moment_b) / span > 0.03 * reaction_a
  - abs(reaction_b / reaction_a - 1) > 0.03
text: >
  A light beam AB rests on simple supports {{ span }} apart. It carries {{ udl }} over AC and
  {{ point_load }} at D, and hogging couples of {{ hogging_moment_a }} and {{ hogging_moment_b }} are
  applied at A and B respectively, as shown. [[shear_after_udl, moment_at_udl_end, moment_at_point_load: Sagging moments are
  positive, and shear is positive when the forces to the left of a section have an upward resultant.]]
figure: strength.beams.span_with_end_couples
ask:
  reaction_a:
    prompt: The upward reaction at A
    unit: kN
    decimals: 2
    marks: 3
    slips:
      - value: reaction_a - (hogging_moment_a - hogging_moment_b) / span
        why: 'That leaves out the end couples; as they are unequal, they change the reactions.'
      - value: reaction_a + 2 * hogging_moment_b / span
        why: The two hogging couples turn in opposite senses; the one at B was reversed.
      - value: reaction_a - 2 * hogging_moment_a / span
        why: The two hogging couples turn in opposite senses; the one at A was reversed.
      - value: reaction_a - udl_total * udl_length / (2 * span)
        why: The uniform load acts at the middle of AC, not at C.
      - {value: reaction_b, why: That is the reaction at B.}
      - {value: reaction_a + hogging_moment_b / span, why: The couple at B was left out of the moment equation.}
      - {value: reaction_a - hogging_moment_a / span, why: The couple at A was left out of the moment equation.}
  reaction_b:
    prompt: The upward reaction at B
    unit: kN
    decimals: 2
    follows: udl * udl_length + point_load - reaction_a
  shear_after_udl:
    prompt: The shear force between C and D
    unit: kN
    decimals: 2
    follows: reaction_a - udl * udl_length
  moment_at_udl_end:
    prompt: The bending moment at C
    unit: kN·m
    decimals: 1
    marks: 3
    follows: reaction_a * udl_length - udl * udl_length^2 / 2 - hogging_moment_a
  moment_at_point_load:
    prompt: The bending moment at D
    unit: kN·m
    decimals: 1
    marks: 3
    follows: reaction_b * (span - point_load_position) - hogging_moment_b
  contraflexure_points:
    prompt:
      - The distance from A of the first point of contraflexure
      - The distance from A of the second point of contraflexure
    unit: m
    decimals: 3
    marks: 3
    follows: '[(reaction_a - sqrt(reaction_a^2 - 2 * udl * hogging_moment_a)) / udl, span - hogging_moment_b / reaction_b][i]'
parts:
  - prompt: Determine the reactions at the supports.
    asks: [reaction_a, reaction_b]
  - prompt: Draw the shear force and bending moment diagrams, giving the shear force between C and D and the moments at C and D.
    asks: [shear_after_udl, moment_at_udl_end, moment_at_point_load]
    points:
      - sketch: true
        of:
          - 'The shear force: linear in AC, then constant, with a step at D.'
          - 'The bending moment: hogging at both ends, parabolic in AC and linear beyond, with its peak at D.'
  - prompt: Locate the points of contraflexure, giving their distances from A.
    asks: [contraflexure_points]
solution: |
  The uniform load totals ${{ udl|num }} \times {{ udl_length|num }} = {{ udl_total }}$ and acts {{ udl_arm }} from B; the point load is {{ load_arm }} from B.
  Take moments about B, where the
  couple at A acts in the same sense as the loads and the couple at B against them:

  $$R_A = \frac{ {{ udl_total|num }} \times {{ udl_arm|num }} + {{ point_load|num }} \times {{ load_arm|num }} + {{ hogging_moment_a|num }} - {{ hogging_moment_b|num }} }{ {{ span|num }} } = {{ reaction_a }}$$
  ---
  Vertical equilibrium gives

  $$R_B = {{ udl_total|num }} + {{ point_load|num }} - {{ reaction_a|num }} = {{ reaction_b }}$$
  ---
  The shear force starts at $R_A$, falls linearly in AC, steps down by the point load at D, and is $-R_B$ in DB.
  Between C and D it is constant at $V = {{ reaction_a|num }} - {{ udl_total|num }} = {{ shear_after_udl }}$.
  ---
  The bending moment equals the hogging couple at each end. It is parabolic in AC and linear in CD and DB.
  From the forces to the left of C,

  $$M_C = -{{ hogging_moment_a|num }} + {{ reaction_a|num }} \times {{ udl_length|num }} - \frac{ {{ udl|num }} \times {{ udl_length|num }}^2}{2} = {{ moment_at_udl_end }}$$
  ---
  The moment is maximum at D, where the shear force changes sign. From the forces to the right of D,

  $$M_D = -{{ hogging_moment_b|num }} + {{ reaction_b|num }} \times {{ load_arm|num }} = {{ moment_at_point_load }}$$
  ---
  The moment changes sign once in AC and once in DB. At $x$ from A in AC, $M = R_A x - wx^2/2 - M_A$, where $M_A$ is
  the couple at A. The smaller root of $M = 0$ is $x_1 = (R_A - \sqrt{R_A^2 - 2wM_A})/w$:

  $$x_1 = \frac{ {{ reaction_a|num }} - \sqrt{ {{ reaction_a|num }}^2 - 2 \times {{ udl|num }} \times {{ hogging_moment_a|num }} } }{ {{ udl|num }} } = {{ contraflexure_points[0] }}$$

  In DB, $M = R_B(L - x) - M_B$, which is zero at $x_2 = L - M_B/R_B$:

  $$x_2 = {{ span|num }} - \frac{ {{ hogging_moment_b|num }} }{ {{ reaction_b|num }} } = {{ contraflexure_points[1] }}$$
solution_figure:
  - {use: strength.beams.end_couple_diagrams, for: [long]}
examples:
  - source: A past exam problem, recomputed by a separate script; the published answers agree to within their rounding.
    givens: {span: 20 m, udl: 0.75 kN/m, udl_length: 10 m, point_load: 12 kN, point_load_position: 15 m,
      hogging_moment_a: 28.25 kN·m, hogging_moment_b: 41.75 kN·m}
    answers: {reaction_a: 7.95 kN, reaction_b: 11.55 kN, shear_after_udl: 0.45 kN, moment_at_udl_end: 13.75 kN·m,
      moment_at_point_load: 16 kN·m, contraflexure_points: [4.515 m, 16.385 m]}
