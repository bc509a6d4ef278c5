title: Derivation of the relations between the elastic constants
exams: [ese, rpsc, diploma]
difficulty: medium
level: multi-step
family: elastic-constants
text: >
  For an isotropic material, derive the relation of $E$ to $G$ and $\nu$, and that of $E$ to $K$ and $\nu$. Hence
  express $E$ in terms of $K$ and $G$, and deduce the upper limit of $\nu$.
points:
  - each: 2
    of:
      - text: Pure shear $\tau$ is equivalent to the principal stresses $\tau$ and $-\tau$ along the diagonals of a square element.
        terms: [pure shear | simple shear, diagonal | diagonals | principal]
      - text: By Hooke's law the stretched diagonal has the strain $(1 + \nu)\tau/E$.
        terms: [Hooke | Poisson, strain]
      - text: By geometry that strain is half the shear strain, $\tau/2G$. So $E = 2G(1 + \nu)$.
        terms: [half | geometry]
      - text: Under an equal stress $\sigma$ in all three directions, each edge of a cube has the strain $(1 - 2\nu)\sigma/E$.
        terms: [equal | hydrostatic, cube | directions]
      - text: The volumetric strain is three times this, and equals $\sigma/K$. So $E = 3K(1 - 2\nu)$.
        terms: [volumetric | volume]
      - text: Eliminating $\nu$ gives $E = 9KG/(3K + G)$.
        terms: [9KG | 9GK]
      - text: Since $K$ must be positive, $\nu$ cannot exceed 0.5, the value for an incompressible material.
        terms: [0.5 | 1/2]
solution: |
  Pure shear $\tau$ is equivalent to the principal stresses $\tau$ and $-\tau$ along the diagonals of a square
  element.

  By Hooke's law the stretched diagonal has the strain $(1 + \nu)\tau/E$.

  By geometry that strain is half the shear strain, $\tau/2G$. So $E = 2G(1 + \nu)$.

  Under an equal stress $\sigma$ in all three directions, each edge of a cube has the strain $(1 - 2\nu)\sigma/E$.

  The volumetric strain is three times this, and equals $\sigma/K$. So $E = 3K(1 - 2\nu)$.

  Eliminating $\nu$ gives $E = 9KG/(3K + G)$.

  Since $K$ must be positive, $\nu$ cannot exceed 0.5, the value for an incompressible material.
