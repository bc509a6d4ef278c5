title: Load that a scissor jack can lift
exams: [gate, ese]
difficulty: easy
level: direct
family: scissor-jack
givens:
  force: {from: 4, to: 14, step: 0.5, unit: kN}
  angle: {of: [20, 25, 30, 35, 40, 50, 55, 60], unit: degree}
  link: {of: [150, 180, 200], unit: mm}
let:
  load: force * tan(angle)
unprinted: [link]
text: >
  The four light, equal links of a scissor jack form a rhombus that stands on one corner and carries a
  load on the opposite corner. A horizontal screw joins the other two corners. Its tension is {{ force }} when the
  links are at {{ angle }} to the horizontal. Neglect friction at the pins.
ask:
  load:
    prompt: The load on the jack
    unit: kN
    decimals: 2
    slips:
      - {value: force / tan(angle), why: 'This uses $\cot\theta$ in place of $\tan\theta$, as if the angle were measured from the vertical.'}
      - {value: 2 * load, why: 'This takes the height as $L\sin\theta$; both the upper and lower links contribute, so it is $2L\sin\theta$.'}
      - {value: load / 2, why: 'This takes the width as $L\cos\theta$; both ends of the screw move, so it is $2L\cos\theta$.'}
      - {value: force * sin(angle), why: 'This takes the tension in the screw as the force in one link, and the load as its vertical component.'}
solution: |
  For links of length $L$ at $\theta$ to the horizontal, the height is $2L\sin\theta$ and the width is $2L\cos\theta$. If $\theta$ increases by $\delta\theta$, the load $W$ rises by $2L\cos\theta\,\delta\theta$ and the screw, of tension $F$, shortens by $2L\sin\theta\,\delta\theta$. By virtual work,

  $$W(2L\cos\theta)\,\delta\theta = F(2L\sin\theta)\,\delta\theta$$

  The length of the links cancels, so

  $$W = F\tan\theta = {{ force|num }} \tan {{ angle }} = {{ load }}$$
examples:
  - source: A stiffness-matrix model of the rhombus and screw.
    givens: {force: 12.5 kN, angle: 55 degree, link: 150 mm}
    answers: {load: 17.852 kN}
