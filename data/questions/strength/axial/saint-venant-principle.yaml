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
  Statically equivalent loads on a small region cause nearly the same stresses far from that region.

  It lets the stress in a tie be taken as uniform beyond about one width from the grips.
