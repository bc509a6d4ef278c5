title: Shear and moment diagrams with a couple and an overhang
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: overhang-with-couple
givens:
  bay: {of: [1.5, 2, 2.5], unit: m}
  udl: {from: 16, to: 36, step: 2, unit: kN/m}
  load: {from: 3, to: 9, step: 1, unit: kN}
  couple: {from: 6, to: 20, step: 1, unit: kN·m}
let:
  reaction_a: {formula: (2.5 * udl * bay^2 - couple - load * bay) / (3 * bay), unit: kN}
  reaction_b: {formula: udl * bay + load - reaction_a, unit: kN}
  local: {formula: reaction_a^2 / (2 * udl), unit: kN·m}
  after: {formula: 2 * reaction_a * bay - 1.5 * udl * bay^2 + couple, unit: kN·m}
  sagging: max(local, after)
  hogging: {formula: load * bay, unit: kN·m}
  crossing: hogging / (udl * bay - reaction_a)
  shear_mid: {formula: reaction_a - udl * bay, unit: kN}
  zero_at: {formula: reaction_a / udl, unit: m}
  end_moment: {formula: reaction_a * bay - udl * bay^2 / 2, unit: kN·m}
  before: {formula: after - couple, unit: kN·m}
require: [after - couple > 1 kN * 1 m, hogging > 5 kN * 1 m]
forms: [long]
text: >
  A light beam rests on supports at A and B and is loaded as shown.
figure: strength.loaded_beams.overhang_with_couple
solution_figure: strength.loaded_beams.couple_diagrams
ask:
  reaction_a:
    prompt: The reaction at A
    unit: kN
    decimals: 2
    slips:
      - {with: {couple: -couple}, why: 'The couple is clockwise, so it lowers this reaction.'}
      - {with: {load: 0 kN}, why: The load on the overhang lifts A.}
      - {with: {couple: 0 kN * 1 m}, why: The couple enters the moment equation.}
  reaction_b:
    prompt: The reaction at B
    unit: kN
    decimals: 2
    follows: udl * bay + load - reaction_a
  sagging:
    prompt: The maximum sagging moment
    unit: kN·m
    decimals: 2
    marks: 4
    follows: max(reaction_a^2 / (2 * udl), 2 * reaction_a * bay - 1.5 * udl * bay^2 + couple)
  hogging:
    prompt: The maximum hogging moment
    unit: kN·m
    decimals: 2
  crossing:
    prompt: The distance of the point of contraflexure from B
    unit: m
    decimals: 3
    marks: 3
    follows: hogging / (udl * bay - reaction_a)
parts:
  - prompt: Calculate the reactions.
    asks: [reaction_a, reaction_b]
  - prompt: Draw the shear force and bending moment diagrams, and determine the magnitudes of the maximum sagging and hogging moments.
    asks: [sagging, hogging]
    points:
      - sketch: true
        each: 2
        of:
          - The shear force diagram, with no jump at the couple.
      - sketch: true
        each: 2
        of:
          - The bending moment diagram, with a parabola under the distributed load and a jump at the couple.
  - prompt: Locate the point of contraflexure, giving its distance from B.
    asks: [crossing]
solution: |
  Let $w$ be the distributed load, $C$ the clockwise couple, $P$ the end load and $a = {{ bay }}$ the length of each segment.
  The resultant $wa$ acts $2.5a$ from B, so moments about B give $3aR_A = 2.5wa^2 - C - Pa$:

  $$R_A = \frac{2.5 \times {{ udl|num }} \times {{ bay|num }}^2 - {{ couple|num }} - {{ load|num }} \times {{ bay|num }} }{3 \times {{ bay|num }} } = {{ reaction_a }}$$
  ---
  Vertical equilibrium gives
  $R_B = {{ udl|num }} \times {{ bay|num }} + {{ load|num }} - {{ reaction_a|num }} = {{ reaction_b }}$.
  ---
  **Shear force.** It falls linearly from $R_A$ at A to $R_A - wa = {{ reaction_a|num }} - {{ udl|num }} \times {{ bay|num }} = {{ shear_mid }}$ at the
  end of the distributed load. It stays at that value up to B, as a couple does not change it, and is $+{{ load }}$ on the
  overhang. It is zero at $x = R_A/w = {{ reaction_a|num }}/{{ udl|num }} = {{ zero_at }}$ from A.

  **Bending moment** (sagging positive). It is zero at both ends, parabolic under the distributed load and linear elsewhere.

  - At zero shear, $M = R_Ax/2 = {{ reaction_a|num }} \times {{ zero_at|num }}/2 = {{ local }}$.
  - At the end of the distributed load, $M = R_Aa - wa^2/2 = {{ reaction_a|num }} \times {{ bay|num }} - {{ udl|num }} \times {{ bay|num }}^2/2 = {{ end_moment }}$.
  - Just left of the couple, $M = 2aR_A - 1.5wa^2 = 2 \times {{ bay|num }} \times {{ reaction_a|num }} - 1.5 \times {{ udl|num }} \times {{ bay|num }}^2 = {{ before }}$.
  - Just right of the couple, $M = {{ before|num }} + {{ couple|num }} = {{ after }}$.

  The maximum sagging moment is the largest of these, {{ sagging }}.
  ---
  The hogging moment is maximum at B, where it is $Pa = {{ load|num }} \times {{ bay|num }} = {{ hogging }}$.
  ---
  Between the couple and B the moment is linear, with a slope of magnitude $wa - R_A$. The point of contraflexure is where it
  passes through zero, at $Pa/(wa - R_A) = {{ hogging|num }}/({{ udl|num }} \times {{ bay|num }} - {{ reaction_a|num }}) = {{ crossing }}$ to the left of B.
examples:
  - source: A model with 160 beam elements.
    givens: {bay: 2 m, udl: 32 kN/m, load: 5 kN, couple: 9 kN·m}
    answers: {reaction_a: 50.167 kN, reaction_b: 18.833 kN, sagging: 39.318 kN·m, hogging: 10 kN·m, crossing: 0.72289 m}
