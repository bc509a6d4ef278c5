title: How aligned fibres stiffen a matrix
exams: [gate, ese]
difficulty: easy
level: direct
family: aligned-fibres
statements:
  about: an elastic composite of stiff, continuous, aligned fibres in a soft matrix
  right:
    - {text: 'Under a load along the fibres, the fibres carry a higher stress than the matrix.', why: 'The strains are equal, and the fibres are stiffer.',
      tag: along}
    - {text: 'Under a load across the fibres, the matrix strains more than the fibres.', why: Their stresses are about equal., tag: across}
    - {text: The modulus along the fibres varies linearly with their volume fraction., why: The phases act in parallel., tag: linear}
    - {text: The modulus across the fibres is less than the volume-weighted mean of the two moduli., why: The phases act in series., tag: bound}
    - {text: The fibres' share of an axial load exceeds their volume fraction., why: They are more highly stressed., tag: share}
  wrong:
    - {text: 'Under a load along the fibres, the matrix strains more than the fibres.', why: 'They are bonded, and stretch together.', tag: along}
    - {text: Doubling the modulus of the fibres doubles the modulus across them., why: The soft matrix governs that direction., tag: across}
    - {text: Doubling the modulus of the matrix doubles the modulus along the fibres., why: The fibres govern that direction., tag: linear}
    - {text: 'With equal volumes of fibre and matrix, the modulus is the same in all directions.', why: It is much greater along the fibres., tag: bound}
    - {text: The fibres' share of an axial load equals their volume fraction., why: That needs equal moduli., tag: share}
solution: |
  Along the fibres the phases share one strain, so the stiff fibres take most of the load and $E = E_fV_f + E_mV_m$. Across them the phases carry about the same stress, so the compliances add and the matrix governs.
