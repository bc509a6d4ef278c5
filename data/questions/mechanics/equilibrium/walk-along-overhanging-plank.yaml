title: How far a person can walk along an overhanging plank
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
givens:
  length: {from: 5, to: 8, step: 0.5, unit: m}
  overhang: {of: [1.5, 1.8, 2], unit: m}
  plank: {from: 200, to: 400, step: 50, unit: N}
  person: {from: 550, to: 800, step: 50, unit: N}
let:
  arm: {formula: length / 2 - overhang, unit: m}
  reach: plank * arm / person
require: [reach < 0.8 * overhang, arm > 0.6 m]
text: >
  A uniform plank, {{ length }} long and weighing {{ plank }}, lies unfastened on a level platform with {{ overhang }}
  projecting over the edge. A person weighing {{ person }} walks out along it.
ask:
  reach:
    prompt: The maximum distance beyond the edge that the person can reach without tipping the plank
    unit: m
    decimals: 3
    options_between: [0 m, overhang]
    slips:
      - {value: 'overhang', why: 'The plank tips before the person reaches its end, as the moments about the edge show.'}
      - {value: 'plank * (length - overhang) / 2 / person', why: 'This places the whole weight of the plank at the middle of its supported part; it acts at the middle of the whole plank.'}
      - {value: plank * length / 2 / person, why: 'This takes the arm of the plank''s weight as half its length; the arm is measured from the edge of the platform.'}
      - {value: plank * (length - overhang)^2 / (2 * length * person), why: 'This omits the weight of the projecting part, which helps to tip the plank.'}
      - {value: overhang - reach, why: That is measured from the free end.}
      - {value: plank * arm / (person + plank), why: 'This writes $(P + W)x = Wa$, but only the person''s weight acts at the distance $x$.'}
solution: |
  When the plank is about to tip, the whole reaction acts at the edge. The weight $W$ of the plank acts at its mid-point, at a distance $a = {{ length|num }}/2 - {{ overhang|num }} = {{ arm }}$ behind the edge. With the person's weight $P$ at a distance $x$ beyond it, moments about the edge give $Px = Wa$:

  $$x = \frac{Wa}{P} = \frac{ {{ plank|num }} \times {{ arm|num }} }{ {{ person|num }} } = {{ reach }}$$
examples:
  - source: Root finding on the moment about the edge, with the plank's weight integrated.
    givens: {length: 7.5 m, overhang: 1.8 m, plank: 200 N, person: 800 N}
    answers: {reach: 0.4875 m}
