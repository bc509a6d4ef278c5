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
    - {text: Two independent constants describe its elastic behaviour., why: 'The four constants are related by $E = 2G(1 + \nu) = 3K(1 - 2\nu)$, so any two fix the others.', tag: count}
    - {text: 'As $\nu$ approaches 0.5, it becomes incompressible.', why: '$K = E/[3(1 - 2\nu)]$ grows without limit.', tag: half}
    - {text: 'If $\nu = 0.25$, then $E = 2.5G$.', why: '$E = 2G(1 + \nu) = 2G(1 + 0.25) = 2.5G$.', tag: shear}
    - {text: 'If $\nu = 1/3$, then $K = E$.', why: '$E = 3K(1 - 2\nu) = 3K(1 - 2/3) = K$.', tag: bulk}
    - {text: 'Under a small pure shear, its volume does not change.', why: 'The volumetric strain is proportional to the sum of the principal stresses, which is $\tau - \tau = 0$ in pure shear.', tag: volume}
    - {text: 'Its moduli satisfy $E = 9KG/(3K + G)$.', why: Adding $E/G = 2 + 2\nu$ and $E/(3K) = 1 - 2\nu$ eliminates $\nu$ and gives this relation., tag: relation}
    - {text: 'If $\nu = 0.3$, a bar of it increases in volume in simple tension.', why: 'The volumetric strain is $(1 - 2\nu)\sigma/E = 0.4\sigma/E$, which is positive.', tag: tension}
  wrong:
    - {text: Three independent constants are needed to describe its elastic behaviour., why: 'The four constants obey two relations, $E = 2G(1 + \nu) = 3K(1 - 2\nu)$, so two are enough.', tag: count}
    - {text: 'As $\nu$ approaches 0.5, the ratio $K/E$ approaches zero.', why: '$K/E = 1/[3(1 - 2\nu)]$, which grows without limit.', tag: half}
    - {text: 'If $\nu = 0.25$, then $E = 1.5G$.', why: '$E = 2G(1 + \nu) = 2.5G$.', tag: shear}
    - {text: 'If $\nu = 1/3$, then $K = 3E$.', why: '$E = 3K(1 - 2\nu) = K$.', tag: bulk}
    - {text: 'Under a hydrostatic pressure, it changes shape but not volume.', why: 'Equal pressure in all directions gives equal strains and no shear, so the volume changes but the shape does not.', tag: volume}
    - {text: 'Its moduli satisfy $E = 9KG/(K + 3G)$.', why: Adding $E/G = 2 + 2\nu$ and $E/(3K) = 1 - 2\nu$ gives $E = 9KG/(3K + G)$., tag: relation}
    - {text: 'If $\nu = 0.3$, a bar of it keeps its volume in simple tension.', why: The volumetric strain $(1 - 2\nu)\sigma/E$ is zero only for $\nu = 0.5$., tag: [tension, half]}
