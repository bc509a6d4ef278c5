title: Section modulus and the I-section
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
family: flexure-formula
text: >
  Define section modulus. Why is an I-section economical for a beam?
points:
  - heading: Definition
    each: 2
    of:
      - text: It is the second moment of area divided by the distance of the extreme fibre from the neutral axis, $Z = I/y$.
        terms: [second moment | inertia | I/y]
  - heading: Economy of the I-section
    of:
      - text: Bending stress is maximum farthest from the neutral axis.
        terms: [stress, greatest | maximum | highest]
      - text: An I-section puts most of its material there, in the flanges, so it has a large $Z$ for its weight.
        terms: [flange | flanges]
solution: |
  The section modulus is the second moment of area divided by the distance from the neutral axis to the extreme
  fibre, $Z = I/y$. Since $M = \sigma Z$, doubling it doubles the moment that a beam can carry.

  Bending stress is zero at the neutral axis and maximum farthest from it, so metal near the axis does little. An
  I-section leaves only a thin web there and puts most of its metal in the flanges, which gives a large $Z$ for its
  weight.
