title: Hollow shafts compared with solid shafts
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Why is a hollow shaft stronger in torsion than a solid one of the same material, length and weight?
points:
  - of:
      - text: Shear stress grows with the radius, so the metal near the axis of a solid shaft carries little torque.
        terms: [axis | centre | center | core]
      - text: A hollow shaft puts that metal farther out, which raises the polar section modulus.
        terms: [polar | modulus]
solution: |
  Shear stress grows with the radius, so the metal near the axis of a solid shaft carries little torque.

  A hollow shaft puts that metal farther out, which raises the polar section modulus.
