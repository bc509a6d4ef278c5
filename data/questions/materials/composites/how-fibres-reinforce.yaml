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
    - {text: 'Under a load across the fibres, the matrix strains more than the fibres.', why: 'The stresses are about equal, so the softer phase has the larger strain.', tag: across}
    - {text: The modulus along the fibres varies linearly with their volume fraction., why: 'The strains are equal and the loads add, so $E = E_fV_f + E_m(1 - V_f)$, which is linear in $V_f$.', tag: linear}
    - {text: The modulus across the fibres is less than the volume-weighted mean of the two moduli., why: 'The phases act in series, so $1/E = V_f/E_f + V_m/E_m$, which keeps $E$ close to the modulus of the soft matrix.', tag: bound}
    - {text: The fibres' share of an axial load exceeds their volume fraction., why: At equal strain the stiffer fibres carry a higher stress than the mean stress., tag: share}
  wrong:
    - {text: 'Under a load along the fibres, the matrix strains more than the fibres.', why: 'The two phases are bonded and stretch together, so their strains are equal.', tag: along}
    - {text: Doubling the modulus of the fibres doubles the modulus across them., why: 'In $1/E = V_f/E_f + V_m/E_m$ the fibre term is small, so halving it changes $E$ very little.', tag: across}
    - {text: Doubling the modulus of the matrix doubles the modulus along the fibres., why: 'In $E = E_fV_f + E_mV_m$ the matrix term is small, so doubling it changes $E$ very little.', tag: linear}
    - {text: 'With equal volumes of fibre and matrix, the modulus is the same in all directions.', why: 'The phases act in parallel along the fibres and in series across them, so the modulus is much higher along them.', tag: bound}
    - {text: The fibres' share of an axial load equals their volume fraction., why: 'At equal strain the stiffer fibres carry a higher stress, so their share exceeds their volume fraction.', tag: share}
