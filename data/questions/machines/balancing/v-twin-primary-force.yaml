title: Primary force of a 90° V-twin
exams: [gate, ese]
difficulty: hard
level: insight
givens:
  mass: {from: 1, to: 3, step: 0.25, unit: kg}
  radius: {from: 40, to: 80, step: 5, unit: mm}
  speed: {from: 100, to: 300, step: 25, unit: rad/s}
let:
  force: {formula: 'mass * radius * speed^2 * hypot(cos(30°), cos(60°))', unit: N}
symbols: {m: mass, r: radius, omega: speed}
text: The two cylinders of a V-engine are 90° apart and share one crank of radius $r$, which rotates at the angular speed $\omega$. Each has a reciprocating
  mass $m$. The revolving masses are balanced.
ask:
  force:
    prompt: The maximum resultant primary force
    expression: m * r * omega^2
    slips:
      - {value: 2 * m * r * omega^2, why: 'This adds the two maximum forces directly; they are at right angles and do not occur together.'}
      - {value: sqrt(2) * m * r * omega^2, why: 'This combines the two maximum forces at right angles; but when one force is maximum, the other is zero.'}
      - {value: m * r * omega^2 / sqrt(2), why: That is the force of one cylinder with the crank midway between them.}
      - {value: m * r * omega^2 / 2, why: 'That is the force of the direct crank of one cylinder; the direct cranks of the two cylinders add.'}
solution: |
  When the crank is at $\theta$ from the axis of one cylinder, it is at $90^\circ - \theta$ from that of the other. The primary forces
  along the two axes are therefore $mr\omega^2\cos\theta$ and $mr\omega^2\sin\theta$. They are at right angles, so their resultant is the same at every crank angle:

  $$F = mr\omega^2\sqrt{\cos^2\theta + \sin^2\theta} = {{ force }}$$
examples:
  - source: A sweep of the vector sum of the two forces through a revolution.
    givens: {mass: 2.25 kg, radius: 75 mm, speed: 100 rad/s}
    answers: {force: 1687.5 N}
