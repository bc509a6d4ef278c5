title: Work to pull a hanging chain on to a table
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  share: {of: [3, 4, 5, 6], exact: true}
  mass: {from: 2, to: 6, step: 1, unit: kg}
  length: {of: [1, 2, 3], unit: m}
let:
  hanging: mass / share
  work: hanging * g * length / share / 2
symbols: {m: mass, L: length}
text: >
  A uniform chain of mass $m$ and length $L$ is held on a smooth table with 1/{{ share }} of its length hanging over
  the edge.
ask:
  work:
    prompt: The work needed to pull the hanging part slowly on to the table
    expression: m * g * L / (2 * share^2)
    slips:
      - {value: m * g * L / share^2, why: The centre of the hanging part rises by half its length.}
      - {value: m * g * L / (2 * share), why: Only the hanging mass is raised.}
      - {value: m * g * L / share, why: 'Only the hanging mass is raised, and only by half its length.'}
      - {value: m * g * L / (4 * share^2), why: 'The mean force and the half length are the same allowance, made twice.'}
solution: |
  The work equals the gain of potential energy. The hanging part has the mass $m/{{ share }}$, and its centre of mass
  rises by half of $L/{{ share }}$. So the work is ${{ work }}$.
examples:
  - source: Numerical integration of the pull over the distance.
    givens: {share: 6, mass: 5 kg, length: 2 m}
    answers: {work: 1.3625 J}
