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
        terms:
          - 'pure shear | simple shear'
          - 'diagonal | principal | 45'
          - '−τ | compressive | compression | tau and -tau | τ and -τ'
      - text: By Hooke's law the stretched diagonal has the strain $(1 + \nu)\tau/E$.
        terms:
          - 'strain'
          - '(1 + ν)τ/E | τ(1 + ν)/E | (1 + nu) tau/E | tau(1 + nu)/E | tau(1 + v)/E | tau(1 + mu)/E | (tau/E)(1 + nu) | (τ/E)(1 + ν)'
      - text: By geometry that strain is half the shear strain, $\tau/2G$. So $E = 2G(1 + \nu)$.
        terms:
          - '2G(1 + ν) | 2G(1 + nu) | 2G(1 + v) | 2G(1 + mu) | 2G(1 + μ) | 2 G(1 + nu)'
      - text: Under an equal stress $\sigma$ in all three directions, each edge of a cube has the strain $(1 - 2\nu)\sigma/E$.
        terms:
          - '(1 − 2ν)σ/E | (1 - 2ν)σ/E | σ(1 - 2ν)/E | (1 - 2nu) sigma/E | sigma(1 - 2nu)/E | sigma(1 - 2 nu)/E | sigma(1 - 2v)/E | sigma(1 - 2mu)/E | (sigma/E)(1 - 2nu) | (σ/E)(1 - 2ν)'
      - text: The volumetric strain is three times this, and equals $\sigma/K$. So $E = 3K(1 - 2\nu)$.
        terms:
          - '3K(1 − 2ν) | 3K(1 - 2ν) | 3K(1 - 2nu) | 3K(1 - 2 nu) | 3K(1 - 2v) | 3K(1 - 2mu) | 3K(1 - 2μ) | 3 K(1 - 2 nu)'
      - text: Eliminating $\nu$ gives $E = 9KG/(3K + G)$.
        terms:
          - '9KG/(3K + G) | 9GK/(3K + G) | 9KG/(G + 3K) | 9GK/(G + 3K) | 9 K G/(3 K + G)'
      - text: Since $K$ must be positive, $\nu$ cannot exceed 0.5, the value for an incompressible material.
        terms:
          - '0.5 | 1/2'
          - 'positive | incompressible | infinite | K > 0'
solution: |
  **Shear.** Pure shear $\tau$ is equivalent to the principal stresses $\tau$ and $-\tau$ along the diagonals of a square element. The tension stretches its own diagonal by $\tau/E$, and the compression across it adds $\nu\tau/E$. So by Hooke's law the stretched diagonal has the strain $(1 + \nu)\tau/E$.

  In a square of side $a$, a shear strain $\gamma$ moves one corner by $a\gamma$. The diagonal, of length $a\sqrt{2}$, lengthens by $a\gamma/\sqrt{2}$. So by geometry its strain is half the shear strain, $\tau/2G$. Equating the two strains gives $E = 2G(1 + \nu)$.

  **Volume.** Under an equal stress $\sigma$ in all three directions, each edge of a cube is stretched by $\sigma/E$, and shortened by $\nu\sigma/E$ by each of the other two stresses. It has the strain $(1 - 2\nu)\sigma/E$.

  The volumetric strain is three times this, and by the definition of the bulk modulus equals $\sigma/K$. So $E = 3K(1 - 2\nu)$.

  **The three moduli.** The two results are $E/G = 2 + 2\nu$ and $E/3K = 1 - 2\nu$. Adding them eliminates $\nu$, and gives $E = 9KG/(3K + G)$.

  Since $K$ must be positive, $\nu$ cannot exceed 0.5, the value for an incompressible material.
