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
      - {value: (weight + load) / tan(angle), why: 'This places the weight of the rod at its upper end; it acts at the centre, which descends half as far.'}
      - {value: (weight / 2 + load) * tan(angle), why: 'This uses $\tan\theta$ in place of $\cot\theta$, as if the angle were measured from the wall.'}
      - {value: load / tan(angle), why: The weight of the rod was left out.}
      - {value: (weight + load) / (2 * tan(angle)), why: 'This places the hanging weight at the centre; it acts at the upper end, which descends twice as far.'}
      - {value: force / cos(angle), why: 'This takes the descent of the upper end as $L\,\delta\theta$; it is $L\cos\theta\,\delta\theta$.'}
solution: |
  The smooth reactions do no work. Let the rod have the length $L$. If its angle $\theta$ to the floor decreases by $\delta\theta$, the foot moves out by $L\sin\theta\,\delta\theta$, the upper end descends by $L\cos\theta\,\delta\theta$, and the centre by half of that. For a rod of weight $W$, a hanging weight $Q$ and a force $P$, virtual work gives

  $$PL\sin\theta\,\delta\theta = \left(\frac{W}{2} + Q\right)L\cos\theta\,\delta\theta$$

  $$P = \frac{W/2 + Q}{\tan\theta} = \frac{ {{ weight|num }}/2 + {{ load|num }} }{\tan {{ angle }} } = {{ force }}$$
examples:
  - source: The derivative of the potential energy with respect to the position of the foot.
    givens: {weight: 350 N, load: 400 N, angle: 50 degree}
    answers: {force: 482.48 N}
