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
  Shear stress in torsion grows from zero at the axis to a maximum at the surface. The metal near the axis of a
  solid shaft has both a low stress and a short lever arm, so it carries little torque.

  A hollow shaft of equal weight moves that metal outwards, where both are larger. Its polar section modulus $Z_p$
  is higher, and so is the torque $T = \tau Z_p$ at the same allowable stress.
