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
  A perpetual motion machine of the **first kind** would deliver work continuously without any supply of energy. It would create energy, so it violates the first law of thermodynamics.

  A machine of the **second kind** would work in a cycle, take heat from a single reservoir and convert all of it into work. It conserves energy, but its efficiency would be 100%, so it violates the Kelvin–Planck statement of the second law.
