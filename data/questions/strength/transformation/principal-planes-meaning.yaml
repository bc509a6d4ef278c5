title: Meaning of principal planes
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: mohr-circle
marks: 2
text: >
  Define a principal plane. At what angle to the principal planes does the maximum in-plane shear stress act?
points:
  - of:
      - text: It is a plane that carries no shear stress, only a normal stress.
        terms:
          - >-
            no shear | zero shear | no tangential | shear stress is zero | shear is zero | tangential stress is zero
            | shear stress vanishes | τ 0 | without shear | free of shear | only normal | only direct
      - text: The planes of maximum shear stress lie at 45° to the principal planes.
        terms:
          - '45 | 45° | 45deg | forty five | π/4 | pi/4'
solution: |
  A **principal plane** through a point is one that carries **no shear stress**. The normal stress on it is a
  principal stress.

  The maximum in-plane shear stress, $(\sigma_1 - \sigma_2)/2$, acts on planes at **45°** to the principal planes.
