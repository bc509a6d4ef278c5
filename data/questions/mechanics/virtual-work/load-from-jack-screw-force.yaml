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
spare: [link]
text: >
  The four light links of a scissor jack, each {{ link }} long, form a rhombus that stands on one corner and carries a
  load on the opposite corner. A horizontal screw joins the other two corners. Its tension is {{ force }} when the
  links are at {{ angle }} to the horizontal. Neglect friction at the pins.
ask:
  load:
    prompt: The load
    unit: kN
    decimals: 2
    slips:
      - {value: force / tan(angle), why: The angle is measured from the horizontal.}
      - {value: 2 * load, why: Both the height and the width are twice the projection of one link.}
      - {value: load / 2, why: Both ends of the screw move inwards.}
      - {value: force * sin(angle), why: The tension of the screw is not the force in a link.}
solution: |
  The height is $2L\sin \theta$ and the width is $2L\cos \theta$. Virtual work gives
  $W \cdot 2L\cos \theta\,\delta\theta = F \cdot 2L\sin \theta\,\delta\theta$, so
  $W = {{ force|num }} \tan {{ angle }} = {{ load }}$.
examples:
  - source: A stiffness-matrix model of the rhombus and screw.
    givens: {force: 12.5 kN, angle: 55 degree, link: 150 mm}
    answers: {load: 17.852 kN}
