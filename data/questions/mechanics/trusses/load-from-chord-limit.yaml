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
      - {value: 'limit * depth / (panels * bay) * 4', why: 'This uses $PL/4$, the moment under one central load, in place of that due to the two loads.'}
      - {value: 'load * bay / hypot(bay, depth)', why: 'This takes the arm of the chord force as the perpendicular distance to a diagonal; it is the depth of the truss.'}
      - {value: 2 * load, why: 'The load is two panels from the support, not one.'}
      - {value: limit * depth / (panels / 2 * bay), why: 'This takes the moment at mid-span as that of the reaction alone, omitting the opposite moment of the nearer load.'}
      - {value: load / 2, why: 'This takes each reaction as $2P$; by symmetry it is $P$.'}
      - {value: limit * 2 * bay / depth, why: 'This interchanges the arms: the chord force acts at the depth of the truss, and the load at two panel lengths.'}
solution: |
  By symmetry each reaction is $P$. Each load is two panels, each of length $a$, from its support, so the bending moment is maximum between the loads, where it is $2Pa$ however many panels lie between them.

  Cut the truss there and take moments about a bottom joint. The force $F$ in the top chord has an arm equal to the depth $h$, so $Fh = 2Pa$:

  $$P = \frac{Fh}{2a} = \frac{ {{ limit|num }} \times {{ depth|num }} }{2 \times {{ bay|num }} } = {{ load }}$$
examples:
  - source: The largest top-chord force of a stiffness-matrix model.
    givens: {panels: 8, bay: 2.5 m, depth: 1.5 m, limit: 140 kN}
    answers: {load: 42 kN}
