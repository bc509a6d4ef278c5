title: Peak stress at a small hole in a wide plate
exams: [rpsc, gate, ssc]
difficulty: easy
level: direct
family: plate-with-hole
givens:
  nominal_stress: {from: 24, to: 110, step: 2, unit: MPa}
  hole_diameter: {of: [6, 8, 10, 12, 16], unit: mm}
  concentration_factor: 3
solver: design.stress_concentration.peak_stress
spare: [hole_diameter]  # The factor does not depend on the size of the hole.
text: >
  A very wide steel plate has a circular hole of diameter {{ hole_diameter }} at its centre. The plate is in uniaxial tension, and the
  stress far from the hole is {{ nominal_stress }}. The steel remains elastic.
ask:
  max_stress:
    prompt: The maximum tensile stress at the edge of the hole
    unit: MPa
    decimals: 1
    options_between: [nominal_stress - 0.1 MPa, 10 * nominal_stress]
    slips:
      - {value: '2.5 * nominal_stress', why: 'A factor of about 2.5 holds for a hole one-fifth as wide as the plate; in a very wide plate it is 3.'}
      - {with: {concentration_factor: 2}, why: A factor of 2 holds for equal tension in two directions; for tension in one it is 3.}
      - {value: nominal_stress, why: 'This is the nominal stress; however small the hole, it raises the stress at its edge threefold.'}
      - {value: nominal_stress / concentration_factor, why: The concentration factor multiplies the nominal stress; it does not divide it.}
      - {with: {concentration_factor: 4}, why: A factor of 4 holds for a plate in pure shear; for simple tension it is 3.}
      - {with: {concentration_factor: 5}, why: 'In $1 + 2a/b$ both lengths are semi-axes; the diameter was put for $a$.'}
solution: |
  For an elliptical hole with semi-axes $a$ across the load and $b$ along it, $K_t = 1 + 2a/b$. A circle has $a = b$, so
  $K_t = 3$ whatever its size. At the ends of the diameter that lies across the load,

  $$\sigma_{\max} = K_t\sigma = {{ concentration_factor }} \times {{ nominal_stress|num }} = {{ max_stress }}$$
examples:
  - source: A published solution of an RPSC problem, reworked by a separate script.
    givens: {nominal_stress: 75 MPa, concentration_factor: 3}
    answers: {max_stress: 225 MPa}
