title: Primary and secondary inertia forces
exams: [gate, ese, ssc]
difficulty: easy
level: direct
givens:
  n: {of: [3, 3.5, 4, 4.5, 5]}
text: >
  A single-cylinder engine with no counterweight runs at a steady speed. The line of stroke passes through the crankshaft axis.
statements:
  about: the primary and secondary inertia forces of its reciprocating parts
  right:
    - text: With a connecting rod {{ n }} times as long as the crank, the maximum primary force is {{ n }} times the maximum secondary force.
      why: The maximum values are $m\omega^2 r$ and $m\omega^2 r/n$, whose ratio is $n$.
      tag: ratio
    - text: The primary force has its maximum magnitude at the dead centres.
      why: The primary force varies as $\cos\theta$, which is $\pm 1$ at the dead centres.
      tag: peak
    - text: The secondary force goes through two cycles in each revolution.
      why: The secondary force varies as $\cos 2\theta$, which completes two cycles while $\theta$ goes through 360°.
      tag: frequency
    - text: Both forces act along the line of stroke at every crank angle.
      why: The reciprocating parts accelerate along that line alone.
      tag: line
    - text: The secondary force is zero when the crank is 45° from a dead centre.
      why: At that position $2\theta$ is 90° or 270°, so $\cos 2\theta = 0$.
      tag: zero
    - text: Doubling the speed makes both forces four times as large.
      why: Both forces are proportional to $\omega^2$, so doubling the speed multiplies each by 4.
      tag: speed
    - text: A longer connecting rod would reduce the secondary force but not the primary, for the same masses.
      why: A longer rod raises $n$, which divides the secondary force and does not appear in the primary force.
      tag: rod
  wrong:
    - text: With a connecting rod {{ n }} times as long as the crank, the maximum secondary force is {{ n }} times the maximum primary force.
      why: The secondary force is the smaller, by the factor $n$.
      tag: ratio
    - text: The primary force is maximum when the crank is perpendicular to the line of stroke.
      why: There $\cos\theta = 0$, and the primary force vanishes.
      tag: peak
    - text: The secondary force goes through one cycle in two revolutions.
      why: The secondary force varies as $\cos 2\theta$, which completes two cycles while $\theta$ goes through 360°.
      tag: frequency
    - text: The primary force is constant in magnitude and turns with the crank.
      why: Only a revolving mass gives such a force; the primary force stays along the line of stroke and varies as $\cos\theta$.
      tag: [line, peak]
    - text: The secondary force acts at right angles to the line of stroke.
      why: Like the primary force, it acts along the line of stroke.
      tag: line
    - text: The secondary force is zero when the crank is at a dead centre.
      why: At a dead centre $\cos 2\theta = 1$, so the secondary force is maximum.
      tag: zero
    - text: Doubling the speed doubles the primary force and quadruples the secondary.
      why: Both forces are proportional to $\omega^2$, so doubling the speed multiplies each by 4.
      tag: speed
    - text: A longer connecting rod would reduce both forces in the same proportion, for the same masses.
      why: The primary force does not depend on the length of the rod.
      tag: rod
solution: |
  With the crank of radius $r$ at $\theta$ from inner dead centre, and a connecting rod of length $nr$, the inertia force along the
  line of stroke of the reciprocating mass $m$ is the sum of a primary and a secondary term:

  $$F = m\omega^2 r\cos\theta + \frac{m\omega^2 r}{n}\cos 2\theta$$
