title: Statement of Saint-Venant's principle
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: >
  State Saint-Venant's principle, and give one use of it.
points:
  - of:
      - text: Statically equivalent loads on a small region cause nearly the same stresses far from that region.
        terms: [equivalent | same resultant, far | away | distance | remote]
      - text: It lets the stress in a tie be taken as uniform beyond about one width from the grips.
        terms: [uniform | uniformly | P/A]
solution: |
  Statically equivalent loads (those with the same resultant force and moment) on a small region cause nearly the
  same stresses far from that region. How a load is applied matters only close to it.

  For example, the stress in a tie is very uneven at a pin or grip. About one width away it has spread out and is
  nearly uniform, so $\sigma = P/A$ may be used whatever the end fitting.
