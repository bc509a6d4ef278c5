title: The constants of an isotropic solid
exams: [gate, ese, ssc]
difficulty: easy
level: direct
family: elastic-constants
text: >
  A homogeneous, isotropic, linearly elastic solid has Young's modulus $E$, shear modulus $G$, bulk
  modulus $K$ and Poisson's ratio $\nu$.
statements:
  about: such a solid
  right:
    - {text: Two independent constants describe its elastic behaviour., why: Any two of the four fix the others., tag: count}
    - {text: 'As $\nu$ approaches 0.5, it becomes incompressible.', why: '$K = E/[3(1 - 2\nu)]$ grows without limit.', tag: half}
    - {text: 'If $\nu = 0.25$, then $E = 2.5G$.', why: '$E = 2G(1 + 0.25)$.', tag: shear}
    - {text: 'If $\nu = 1/3$, then $K = E$.', why: '$E = 3K(1 - 2/3)$.', tag: bulk}
    - {text: 'Under a small pure shear, its volume does not change.', why: The normal stresses add up to zero., tag: volume}
    - {text: 'Its moduli satisfy $E = 9KG/(3K + G)$.', why: 'This follows on eliminating $\nu$.', tag: relation}
    - {text: 'If $\nu = 0.3$, a bar of it gains volume in simple tension.', why: 'The volumetric strain is $(1 - 2\nu)\sigma/E$.', tag: tension}
  wrong:
    - {text: Three independent constants are needed to describe its elastic behaviour., why: Two are enough., tag: count}
    - {text: 'As $\nu$ approaches 0.5, the ratio $K/E$ approaches zero.', why: The ratio grows without limit., tag: half}
    - {text: 'If $\nu = 0.25$, then $E = 1.5G$.', why: '$E = 2G(1 + \nu) = 2.5G$.', tag: shear}
    - {text: 'If $\nu = 1/3$, then $K = 3E$.', why: '$E = 3K(1 - 2\nu) = K$.', tag: bulk}
    - {text: 'Under a hydrostatic pressure, it changes shape but not volume.', why: It changes volume but not shape., tag: volume}
    - {text: 'Its moduli satisfy $E = 9KG/(K + 3G)$.', why: 'The denominator is $3K + G$.', tag: relation}
    - {text: 'If $\nu = 0.3$, a bar of it keeps its volume in simple tension.', why: 'That needs $\nu = 0.5$.', tag: [tension, half]}
solution: >
  The four constants are tied by $E = 2G(1 + \nu) = 3K(1 - 2\nu)$, and the volumetric strain is
  $(1 - 2\nu)(\sigma_x + \sigma_y + \sigma_z)/E$.
