title: Why a hollow shaft carries more torque
exams: [rpsc, ese, diploma]
level: recall
family: hollow-against-solid
marks: 2
text: >
  Explain why a hollow shaft can carry more torque than a solid one of the same material, length and weight.
points:
  - of:
      - text: Shear stress grows with the radius, so the core of a solid shaft is little used.
        terms:
          - stress | stressed | core
          - centre | center | central | core | axis | inner | middle | radius | radial
          - >-
            zero | low | little | small | less | lightly | hardly | negligible | proportional | linearly | increases
            | understressed
      - text: The hollow shaft has its metal farther from the axis, which gives it a larger polar section modulus.
        terms:
          - >-
            polar | section modulus | moment of inertia | J | Zp | lever arm | metal | mass | material is | material
            lies
          - >-
            larger | greater | higher | bigger | increases | farther | further | away | far from | periphery | more
            polar | is more
solution: |
  In torsion the shear stress is proportional to the radius. It is zero at the axis, so the core of a solid shaft is
  lightly stressed and carries little of the torque.

  A hollow shaft has the same metal farther from the axis, where it is well stressed and has a longer lever arm. Its
  **polar section modulus** $Z_p$ is larger, and so is the torque $T = \tau Z_p$ at the same allowable stress.
