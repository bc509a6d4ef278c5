title: Load on a truss from the strength of its chord
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
family: truss-sections
givens:
  panels: {of: [6, 8], exact: true}
  bay: {of: [2, 2.5, 3], unit: m}
  depth: {of: [1.5, 2, 2.4], unit: m}
  limit: {from: 100, to: 300, step: 20, unit: kN}
let:
  load: limit * depth / (2 * bay)
  joint: '2'
spare: [panels]
text: >
  The light pin-jointed truss shown has {{ panels }} panels, each {{ bay }} long, and is {{ depth }} deep. The force
  in any member of the top chord must not exceed {{ limit }}.
figure:
  use: mechanics.statics.warren_truss
  with:
    load: '''$P$'''
ask:
  load:
    prompt: The maximum value of each load $P$
    unit: kN
    decimals: 1
    slips:
      - {value: 2 * load, why: 'The load is two panels from the support, not one.'}
      - {value: limit * depth / (panels / 2 * bay), why: The nearer load also has a moment about the centre.}
      - {value: load / 2, why: 'Each support carries one load, not both.'}
      - {value: limit * 2 * bay / depth, why: The ratio of the arms is inverted.}
solution: |
  Each reaction is $P$, so the bending moment between the loads is $P$ times two panel lengths. Cut the truss there
  and take moments about a bottom joint:

  $$P = \frac{ {{ limit|num }} \times {{ depth|num }} }{2 \times {{ bay|num }} } = {{ load }}$$
examples:
  - source: The largest top-chord force of a stiffness-matrix model.
    givens: {panels: 8, bay: 2.5 m, depth: 1.5 m, limit: 140 kN}
    answers: {load: 42 kN}
