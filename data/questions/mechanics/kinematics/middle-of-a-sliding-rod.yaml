title: Speed of the middle of a sliding rod
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  speed: {from: 1, to: 6, step: 0.5, unit: m/s}
  angle: {of: [20, 25, 35, 40, 50, 55, 65], unit: degree}
  length: {of: [2, 3, 4, 5], unit: m}
let:
  turning: {formula: speed / (length * sin(angle)), unit: rad/s}
  middle: turning * length / 2
spare: [length]
text: >
  A rigid rod, {{ length }} long, slides with one end on a level floor and the other on a vertical wall. When it is at
  {{ angle }} to the floor, its foot moves away from the wall at {{ speed }}.
ask:
  middle:
    prompt: The speed of its midpoint
    unit: m/s
    decimals: 2
    slips:
      - {value: speed / 2, why: That is the horizontal component only.}
      - {value: speed / tan(angle), why: That is the speed of the upper end.}
      - {value: speed / (2 * cos(angle)), why: 'This takes the foot as $L\cos\theta$ from the instantaneous centre; it is $L\sin\theta$ from it.'}
      - {value: 2 * middle, why: 'This is $\omega L$, but the midpoint is only $L/2$ from the instantaneous centre.'}
      - {value: speed * (1 + 1 / tan(angle)) / 2, why: 'The velocities of the ends are perpendicular, so they add as vectors.'}
solution: |
  The instantaneous centre I is where the normals to the floor and the wall at the two ends meet. It is $L\sin\theta$ above the foot, which moves at $v$, so

  $$\omega = \frac{v}{L\sin\theta} = \frac{ {{ speed|num }} }{ {{ length|num }} \sin {{ angle }} } = {{ turning }}$$

  The two ends, I and the corner of the wall form a rectangle, whose diagonals are equal and bisect each other. The midpoint is therefore $L/2$ from I, and its speed is

  $$v_m = \frac{\omega L}{2} = \frac{ {{ turning|num }} \times {{ length|num }} }{2} = {{ middle }}$$
examples:
  - source: The numerical derivative of the position of the midpoint.
    givens: {speed: 5.5 m/s, angle: 65 degree, length: 5 m}
    answers: {middle: 3.0343 m/s}
