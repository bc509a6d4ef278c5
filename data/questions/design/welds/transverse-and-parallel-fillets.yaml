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
  The names give the direction of the weld: a **transverse** fillet runs perpendicular to the load, and a
  **parallel** fillet runs along it.

  Both fail near the throat, their thinnest section. In a parallel fillet the whole load acts along the throat,
  in pure shear. In a transverse fillet part of it acts as normal stress, which steel resists better, so the
  transverse fillet is the stronger.
