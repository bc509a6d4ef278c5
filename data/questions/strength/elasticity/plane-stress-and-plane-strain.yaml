title: Plane stress and plane strain
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: plane stress and plane strain in the $xy$ plane of an isotropic solid (with $ν > 0$ and no heating)
  right:
    - {text: 'In plane stress, $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$.', why: Put $\sigma_z = 0$ in Hooke's law., tag: a}
    - {text: 'In plane strain, $\sigma_z = \nu(\sigma_x + \sigma_y)$.', why: Put $\varepsilon_z = 0$ in Hooke's law., tag: b}
    - {text: A thin plate loaded only in its own plane is in plane stress., why: Its free faces are too close for $\sigma_z$ to build up., tag: c}
    - {text: A long dam held at both ends is in plane strain., why: No section can move along the length., tag: d}
    - {text: 'In both states, $\tau_{xz}$ and $\tau_{yz}$ are zero.', why: 'In both, $z$ is a principal direction.', tag: e}
  wrong:
    - {text: 'In plane stress, $\varepsilon_z$ is always zero.', why: The thickness changes by the Poisson effect., tag: a}
    - {text: 'In plane strain, $\sigma_z$ is always zero.', why: A stress is needed to prevent the strain along $z$., tag: b}
    - {text: A thin plate loaded only in its own plane is in plane strain., why: Its thickness is free to change., tag: c}
    - {text: A long dam held at both ends is in plane stress., why: The restraint causes a stress along its length., tag: d}
    - {text: 'In both states, $\tau_{xy}$ must be zero.', why: The in-plane shear stress may have any value., tag: e}
solution: |
  Hooke's law gives $E\varepsilon_z = \sigma_z - \nu(\sigma_x + \sigma_y)$. A thin plate has $\sigma_z = 0$ (plane
  stress), and a long restrained body has $\varepsilon_z = 0$ (plane strain). Both vanish only if
  $\sigma_x + \sigma_y = 0$.
