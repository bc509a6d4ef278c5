title: Force that holds a rod against a smooth wall
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  weight: {from: 100, to: 400, step: 50, unit: N}
  load: {from: 100, to: 500, step: 100, unit: N}
  angle: {of: [30, 35, 40, 50, 55, 60, 65], unit: degree}
let:
  force: (weight / 2 + load) / tan(angle)
text: >
  A uniform rod weighing {{ weight }} has one end on a smooth floor and the other against a smooth vertical wall. It
  is at {{ angle }} to the floor, and a weight of {{ load }} hangs from its upper end.
ask:
  force:
    prompt: The horizontal force at the foot that holds it in equilibrium
    unit: N
    decimals: 1
    slips:
      - {value: (weight + load) / tan(angle), why: The centre of the rod drops half as far as its upper end.}
      - {value: (weight / 2 + load) * tan(angle), why: The angle is measured from the floor.}
      - {value: load / tan(angle), why: The weight of the rod was left out.}
      - {value: (weight + load) / (2 * tan(angle)), why: The hanging weight drops as far as the upper end.}
      - {value: force / cos(angle), why: The movement of the upper end has the factor $\cos \theta$.}
solution: |
  The smooth reactions do no work. If the angle falls by $\delta\theta$, the foot moves out by
  $L\sin \theta\,\delta\theta$, the top drops by $L\cos \theta\,\delta\theta$ and the centre by half of that:

  $$P = \frac{ {{ weight|num }}/2 + {{ load|num }} }{\tan {{ angle }} } = {{ force }}$$
examples:
  - source: The derivative of the potential energy with respect to the position of the foot.
    givens: {weight: 350 N, load: 400 N, angle: 50 degree}
    answers: {force: 482.48 N}
