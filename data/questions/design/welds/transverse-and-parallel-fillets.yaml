title: Transverse and parallel fillet welds
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Distinguish between transverse and parallel fillet welds. Which is stronger for the same size and length?
points:
  - of:
      - text: A transverse fillet runs perpendicular to the load, and a parallel fillet runs along it.
        terms: [perpendicular | right angles | across | normal]
      - text: The transverse fillet is stronger, since its throat carries partly normal stress, while the throat of a parallel fillet
          is in pure shear.
        terms: [throat | shear]
solution: |
  A transverse fillet runs perpendicular to the load, and a parallel fillet runs along it.

  The transverse fillet is stronger, since its throat carries partly normal stress, while the throat of a parallel fillet is in pure shear.
