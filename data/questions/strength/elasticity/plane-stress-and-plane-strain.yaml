title: Plane stress and plane strain
exams: [gate, ese]
difficulty: easy
level: direct
statements:
  about: plane stress and plane strain in the $xy$ plane of an isotropic solid (with $ν > 0$ and no heating)
  right:
    - {text: 'In plane stress, $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$.', why: 'Hooke''s law gives $E\varepsilon_z = \sigma_z - \nu(\sigma_x + \sigma_y)$, and in plane stress $\sigma_z = 0$.', tag: a}
    - {text: 'In plane strain, $\sigma_z = \nu(\sigma_x + \sigma_y)$.', why: 'Hooke''s law gives $E\varepsilon_z = \sigma_z - \nu(\sigma_x + \sigma_y)$, and in plane strain $\varepsilon_z = 0$.', tag: b}
    - {text: A thin plate loaded only in its own plane is in plane stress., why: Its free faces are too close for $\sigma_z$ to build up., tag: c}
    - {text: A long dam held at both ends is in plane strain., why: 'No section can move along the length, so $\varepsilon_z = 0$, which is plane strain.', tag: d}
    - {text: 'In both states, $\tau_{xz}$ and $\tau_{yz}$ are zero.', why: 'In both states nothing varies along $z$ and no shear acts on the $z$ faces, so $z$ is a principal direction.', tag: e}
  wrong:
    - {text: 'In plane stress, $\varepsilon_z$ is always zero.', why: 'The thickness changes by the Poisson effect, as $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$.', tag: a}
    - {text: 'In plane strain, $\sigma_z$ is always zero.', why: A stress $\sigma_z = \nu(\sigma_x + \sigma_y)$ is needed to prevent the strain along $z$., tag: b}
    - {text: A thin plate loaded only in its own plane is in plane strain., why: 'Its faces are free, so $\sigma_z = 0$ and its thickness can change. That is plane stress.', tag: c}
    - {text: A long dam held at both ends is in plane stress., why: The restraint makes $\varepsilon_z = 0$ and causes a stress along the length. That is plane strain., tag: d}
    - {text: 'In both states, $\tau_{xy}$ must be zero.', why: The in-plane shear stress may have any value., tag: e}
