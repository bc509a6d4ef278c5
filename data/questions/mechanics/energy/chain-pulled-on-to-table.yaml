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
      - {value: m * g * L / share^2, why: 'This raises the hanging part by its full length, but its centre of mass rises by only half of that.'}
      - {value: m * g * L / (2 * share), why: 'This raises the whole mass $m$, but only the hanging part is raised.'}
      - {value: m * g * L / share, why: 'This raises the whole mass by the full hanging length; only the hanging part rises, and by half its length.'}
      - {value: m * g * L / (4 * share^2), why: 'This halves both the force and the distance; the mean force acts through the full hanging length.'}
solution: |
  The table is smooth, so the work done equals the gain in potential energy. The hanging part has a mass $m/{{ share }}$ and a length $L/{{ share }}$, and its centre of mass rises by half that length:

  $$W = \frac{mg}{ {{ share }} } \times \frac{1}{2} \times \frac{L}{ {{ share }} } = {{ work }}$$
examples:
  - source: Numerical integration of the pull over the distance.
    givens: {share: 6, mass: 5 kg, length: 2 m}
    answers: {work: 1.3625 J}
