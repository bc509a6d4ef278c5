title: Perpetual motion machines
exams: [rpsc, ssc, diploma]
difficulty: easy
level: recall
text: Distinguish between perpetual motion machines of the first and second kinds, and name the law that forbids each.
points:
  - of:
      - text: The first kind gives work with no supply of energy.
        terms: [without | no supply | no input | creates, energy]
      - text: It violates the first law.
        terms: [first law]
      - text: The second kind turns heat from a single reservoir wholly into work.
        terms: [single | one reservoir]
      - text: It violates the second law.
        terms: [second law | Kelvin]
solution: |
  A machine of the first kind would give work continuously without any supply of energy. The first law forbids it.

  A machine of the second kind would take heat from a single reservoir and turn all of it into work in a cycle. It conserves energy, but the second law forbids it.
