title: Normal stress on an oblique plane
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  stress_x: {from: 40, to: 100, step: 10, unit: MPa}
  stress_y: {from: 20, to: 60, step: 10, unit: MPa}
  stress_z: {from: 10, to: 50, step: 10, unit: MPa}
  shear_xy: {from: 10, to: 30, step: 10, unit: MPa}
  shear_yz: {from: 10, to: 30, step: 10, unit: MPa}
  normal_line:
    rows:
      - {l: 1, m: 2, n: 2}
      - {l: 2, m: 1, n: 2}
      - {l: 2, m: 2, n: 1}
      - {l: 2, m: 3, n: 6}
      - {l: 6, m: 2, n: 3}
let:
  square: l^2 + m^2 + n^2
  direct: {formula: (stress_x * l^2 + stress_y * m^2 + stress_z * n^2) / square, unit: MPa}
  cross: {formula: 2 * (shear_xy * l * m + shear_yz * m * n) / square, unit: MPa}
  normal: direct + cross
text: >
  The stress matrix at a point, in MPa, is
  $\begin{bmatrix} {{ stress_x|num }} & {{ shear_xy|num }} & 0 \\ {{ shear_xy|num }} & {{ stress_y|num }} & {{ shear_yz|num }} \\ 0 & {{ shear_yz|num }} & {{ stress_z|num }} \end{bmatrix}$.
  A plane through the point is normal to the vector ({{ l }}, {{ m }}, {{ n }}).
ask:
  normal:
    prompt: The normal stress on that plane
    unit: MPa
    decimals: 1
    options_between: [0 MPa, 600 MPa]
    slips:
      - {value: direct, why: 'That leaves out the shear terms, which also contribute to the normal stress.'}
      - {value: direct + cross / 2, why: 'That counts each shear term once, but it appears twice in the matrix.'}
      - {value: normal * sqrt(square), why: That divides by the length of the vector only once; the unit normal enters twice.}
      - {value: normal * square, why: 'That uses the vector as given, without making it a unit vector.'}
      - {value: direct - cross, why: That subtracts the shear terms; they must be added.}
      - {value: direct + 2 * cross, why: 'That doubles the shear terms a second time; each appears only twice in the matrix.'}
      - {value: stress_x + stress_y + stress_z, why: 'That is the sum of the three normal stresses, with no weighting by the direction cosines.'}
solution: |
  The traction is the stress matrix times the unit normal, and the normal stress is its component along that normal. For a
  normal vector $(l, m, n)$, with $\tau_{zx} = 0$,

  $$\sigma_n = \frac{\sigma_xl^2 + \sigma_ym^2 + \sigma_zn^2 + 2(\tau_{xy}lm + \tau_{yz}mn)}{l^2 + m^2 + n^2}$$

  Here $l^2 + m^2 + n^2 = {{ l }}^2 + {{ m }}^2 + {{ n }}^2 = {{ square }}$, so

  $$\sigma_n = \frac{ {{ stress_x|num }} \times {{ l }}^2 + {{ stress_y|num }} \times {{ m }}^2 + {{ stress_z|num }} \times {{ n }}^2 + 2({{ shear_xy|num }} \times {{ l }} \times {{ m }} + {{ shear_yz|num }} \times {{ m }} \times {{ n }})}{ {{ square }} } = {{ normal }}$$
examples:
  - source: The principal stresses weighted by the squared direction cosines, with numpy.
    givens: {stress_x: 90 MPa, stress_y: 50 MPa, stress_z: 30 MPa, shear_xy: 10 MPa, shear_yz: 20 MPa, l: 2, m: 3, n: 6}
    answers: {normal: 55.714 MPa}
