title: Primary and secondary inertia forces
exams: [gate, ese, ssc]
difficulty: easy
level: direct
givens:
  n: {of: [3, 3.5, 4, 4.5, 5]}
text: >
  A single-cylinder engine with no counterweight runs at a steady speed. Its connecting rod is
  {{ n }} times as long as its crank, and the line of stroke passes through the crankshaft axis.
statements:
  about: the primary and secondary inertia forces of its reciprocating parts
  right:
    - text: The peak primary force is {{ n }} times the peak secondary force.
      why: The peaks are $m\omega^2 r$ and $m\omega^2 r/n$.
      tag: ratio
    - text: The primary force has its greatest magnitude at the dead centres.
      why: It varies as $\cos\theta$, which is $\pm 1$ there.
      tag: peak
    - text: The secondary force goes through two cycles in each revolution.
      why: It varies as $\cos 2\theta$.
      tag: frequency
    - text: Both forces act along the line of stroke at every crank angle.
      why: The reciprocating parts accelerate along that line alone.
      tag: line
    - text: The secondary force is zero when the crank is 45° from a dead centre.
      why: There $\cos 2\theta = 0$.
      tag: zero
    - text: Doubling the speed makes both forces four times as large.
      why: Both are proportional to $\omega^2$.
      tag: speed
    - text: A longer rod would reduce the secondary force but not the primary, for the same masses.
      why: The ratio $n$ appears in the secondary force alone.
      tag: rod
  wrong:
    - text: The peak secondary force is {{ n }} times the peak primary force.
      why: The secondary force is the smaller, by the factor $n$.
      tag: ratio
    - text: The primary force is greatest when the crank is perpendicular to the line of stroke.
      why: There $\cos\theta = 0$, and the primary force vanishes.
      tag: peak
    - text: The secondary force goes through one cycle in two revolutions.
      why: It varies as $\cos 2\theta$, at twice the crank's frequency.
      tag: frequency
    - text: The primary force is constant in magnitude and turns with the crank.
      why: That describes a revolving mass; the primary force keeps its line and varies in magnitude.
      tag: [line, peak]
    - text: The secondary force acts at right angles to the line of stroke.
      why: Like the primary force, it acts along the line of stroke.
      tag: line
    - text: The secondary force is zero when the crank is at a dead centre.
      why: There $\cos 2\theta = 1$, and it is at its peak.
      tag: zero
    - text: Doubling the speed doubles the primary force and quadruples the secondary.
      why: Both are proportional to $\omega^2$.
      tag: speed
    - text: A longer rod would reduce both forces in the same proportion, for the same masses.
      why: The primary force does not depend on the length of the rod.
      tag: rod
solution: |
  With the crank at $\theta$ from inner dead centre and $n = l/r = {{ n }}$, the inertia force along the
  line of stroke is the sum of a primary and a secondary term:

  $$F = m\omega^2 r\cos\theta + \frac{m\omega^2 r}{n}\cos 2\theta$$
