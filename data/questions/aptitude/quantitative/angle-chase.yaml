title: Angle between two chords and a tangent
exams: [gate]
difficulty: medium
level: multi-step
givens:
  tangent: {from: 40, to: 75, step: 1, exact: true}
  base: {from: 35, to: 70, step: 1, exact: true}
let:
  angle: 180 - tangent - base
require:
  - abs(tangent - base) >= 4
  - angle <= 95
text: In the figure, A, B and C lie on a circle, and the line ST touches the circle at A.
figure: aptitude.geometry.tangent_and_chords
ask:
  angle:
    prompt: The angle $x$ (in degrees)
    tolerance: exact
    options_between: ['0', '180']
    slips:
      - value: tangent
        why: That is the angle at C, in the alternate segment.
      - value: tangent + base
        why: That is the exterior angle of the triangle at A.
      - value: 90 - tangent
        why: The chord AC is not a diameter, so it is not perpendicular to the tangent.
      - value: 180 - 2 * base
        why: That takes the angles at B and C to be equal; the angle at C is {{ tangent }}°, by the alternate segment theorem.
      - value: 90 + tangent - base
        why: That takes the angle at C as 90° − {{ tangent }}°; by the alternate segment theorem it is {{ tangent }}°.
solution: |
  The angle between a tangent and a chord equals the angle in the alternate segment, so the angle at C
  is {{ tangent }}°. The angles of triangle ABC add up to 180°, so
  $x = 180 - {{ tangent }} - {{ base }} = {{ angle }}$.
examples:
  - source: Coordinates on a unit circle, with C moved until the angle at B is as marked.
    givens: {tangent: 44, base: 65}
    answers: {angle: 71}
