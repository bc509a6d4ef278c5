title: Top member of a truss of equilateral triangles
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  load: {from: 10, to: 220, step: 1, unit: kN}
let:
  reaction: {formula: load / 4, unit: kN}
  force: reaction / sin(60°)
text: >
  All seven members of the light pin-jointed truss shown have the same length.
figure: mechanics.statics.equilateral_truss
ask:
  force:
    prompt: The magnitude of the force in BD
    unit: kN
    decimals: 2
    slips:
      - {value: 3 * force, why: That is the force in AB.}
      - {value: force / 2, why: That is the force in CE.}
      - {value: 1.5 * force, why: That is the force in AC.}
      - {value: reaction, why: 'The arm of BD about C is the height of the truss, not the length of a member.'}
      - {value: 2 * force, why: 'The load is not at mid-span, so the reactions are unequal.'}
solution: |
  The load is a quarter of the span from A, so moments about A give $R_E = {{ load|num }}/4 = {{ reaction }}$.

  Cut BD, BC and AC, and take moments about C for the right-hand part. BC and AC pass through C. For members of length $L$, the arm of $R_E$ is $L$, and that of BD is the height $L\sin 60°$:

  $$F_{BD} = \frac{R_EL}{L\sin 60°} = \frac{ {{ reaction|num }} }{\sin 60°} = {{ force }}$$
examples:
  - source: A stiffness-matrix model of the truss.
    givens: {load: 188 kN}
    answers: {force: 54.271 kN}
