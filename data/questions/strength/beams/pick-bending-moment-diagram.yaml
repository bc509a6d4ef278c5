title: Choosing the moment diagram of a beam with a bracket
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  left: {of: [2, 3], unit: m}
  arm: {of: [1, 1.5], unit: m}
  right: {of: [2, 3, 4], unit: m}
  load: {from: 10, to: 30, step: 5, unit: kN}
let:
  reaction: {formula: load * right / (left + arm + right), unit: kN}
  before: {formula: reaction * left, unit: kN·m}
  jump: {formula: load * arm, unit: kN·m}
  span: {formula: left + arm + right, unit: m}
text: >
  A light beam carries a load through a rigid bracket welded to it at C, as shown.
figure: strength.loaded_beams.bracket_beam
pools:
  - prompt: Which one of the following is the shape of the bending moment diagram of AB, with sagging drawn upwards?
    figure: strength.loaded_beams.moment_option
    right:
      - {variant: correct}
    wrong:
      - {variant: no-couple, why: The bracket applies a couple at C as well as a force.}
      - {variant: under-load, why: 'The load enters the beam at C, not below its point of application.'}
      - {variant: reversed, why: 'The couple is clockwise, so the sagging moment rises across C.'}
      - {variant: level, why: 'The shear force beyond C is not zero, so the moment cannot be constant there.'}
solution: |
  The bracket applies to the beam at C a downward force of {{ load }} and a clockwise couple of ${{ load|num }} \times {{ arm|num }} = {{ jump }}$.
  The load acts {{ right }} from B, so moments about B give $R_A = {{ load|num }} \times {{ right|num }}/{{ span|num }} = {{ reaction }}$.
  The moment rises linearly from zero at A to ${{ reaction|num }} \times {{ left|num }} = {{ before }}$ just left of C. The couple makes it jump
  up by {{ jump }} at C, and it then falls linearly to zero at B.
