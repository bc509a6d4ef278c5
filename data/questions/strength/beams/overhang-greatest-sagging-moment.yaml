title: Greatest sagging moment in an overhanging beam
exams: [gate, ese, rpsc, diploma]
difficulty: medium
level: multi-step
givens:
  span: {of: [4, 5, 6, 8], unit: m}
  overhang: {of: [1, 1.5, 2], unit: m}
  udl: {from: 6, to: 20, step: 2, unit: kN/m}
  tip_load: {from: 8, to: 30, step: 2, unit: kN}
solver: strength.beams.overhanging_beam
let:
  shear_b: {formula: reaction_a - udl * span, unit: kN}
require: [zero_shear_at > 0.27 * span, zero_shear_at < 0.42 * span]
text: >
  The beam ABC has a pin at A and a roller at B. It carries {{ udl }} between the supports and
  {{ tip_load }} at the free end C, as shown. Its own weight is negligible.
figure: strength.beams.overhanging_beam
ask:
  reaction_a: {prompt: The upward reaction at A, unit: kN, decimals: 2, marks: 2}
  sagging_moment:
    prompt: The maximum sagging moment in the beam
    unit: kN·m
    decimals: 2
    marks: 2
    follows: reaction_a^2 / (2 * udl)
    slips:
      - {value: udl * span^2 / 8, why: 'That is $wL^2/8$, which ignores the load on the overhang; that load reduces the sagging moment.'}
      - {value: udl * span^2 / 8 - hogging_moment / 2, why: That is the moment at mid-span; the peak is where the shear is zero.}
      - {value: hogging_moment, why: That is the hogging moment at B.}
      - {value: 2 * sagging_moment, why: The moment of the uniform load to the left of the section was left out.}
      - {with: {tip_load: -tip_load}, why: 'That adds $Pa/L$ to the reaction at A, but the load at C reduces that reaction.'}
  contraflexure_point:
    prompt: The distance from A of the point of contraflexure
    unit: m
    decimals: 2
    options_between: [0, span]
    marks: 1
    follows: 2 * reaction_a / udl
parts:
  - prompt: Calculate the reaction at A and the maximum sagging moment, and find the distance of the point of contraflexure from A.
    asks: [reaction_a, sagging_moment, contraflexure_point]
  - prompt: Draw the shear force and bending moment diagrams.
    answer: >
      The shear force falls linearly from $R_A$ at A to $R_A - wL = {{ shear_b }}$ just left of B, and is +{{ tip_load }} from B
      to C. The bending moment is a parabola from zero at A, through its sagging peak, to a hogging moment of
      ${{ tip_load|num }} \times {{ overhang|num }} = {{ hogging_moment|to('kN·m') }}$ at B. It returns linearly to zero at C.
    points:
      - sketch: true
        of:
          - 'The shear force: linear in AB, with a step at B, and constant in BC.'
          - 'The bending moment: a parabola in AB, hogging at B, and linear to zero at C.'
solution: |
  Let $w$ be the uniform load, $L$ the span AB, $P$ the end load and $a$ the overhang. Moments about B give

  $$R_A = \frac{wL}{2} - \frac{Pa}{L} = \frac{ {{ udl|num }} \times {{ span|num }} }{2} - \frac{ {{ tip_load|num }} \times {{ overhang|num }} }{ {{ span|num }} } = {{ reaction_a }}$$
  ---
  At $x$ from A in AB, $M = R_A x - wx^2/2$. It is maximum where the shear force $R_A - wx$ is zero, at
  $x = R_A/w = {{ reaction_a|num }}/{{ udl|num }} = {{ zero_shear_at|to('m') }}$:

  $$M_{\max} = \frac{R_A^2}{2w} = \frac{ {{ reaction_a|num }}^2}{2 \times {{ udl|num }} } = {{ sagging_moment }}$$
  ---
  The point of contraflexure is where $R_Ax - wx^2/2 = 0$, at $x = 2R_A/w = 2 \times {{ reaction_a|num }}/{{ udl|num }} = {{ contraflexure_point }}$.
solution_figure: [{use: strength.beams.overhang_diagrams, for: [long]}]
examples:
  - source: The reactions and bending moment of the same beam in sympy's Beam.
    givens: {span: 6 m, overhang: 2 m, udl: 10 kN/m, tip_load: 18 kN}
    answers: {reaction_a: 24 kN, reaction_b: 54 kN, sagging_moment: 28.8 kN·m, contraflexure_point: 4.8 m}
