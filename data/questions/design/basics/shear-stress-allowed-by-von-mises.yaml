title: Shear stress allowed by the von Mises theory
exams: [gate, ese]
difficulty: medium
level: multi-step
family: failure-theories
givens:
  strength: {from: 300, to: 480, step: 20, unit: MPa}
  safety:
    of: [1.5, 2, 2.5]
  normal: {from: 60, to: 120, step: 10, unit: MPa}
let:
  allowable: {formula: strength / safety, unit: MPa}
  shear: {formula: sqrt((allowable^2 - normal^2) / 3), unit: MPa}
require: [normal < 0.8 * allowable]
text: A steel bolt with a yield strength of {{ strength }} carries a tensile stress of {{ normal }}. The factor of safety by the von
  Mises theory is to be {{ safety }}.
ask:
  shear:
    prompt: The maximum permissible shear stress on its cross-section
    unit: MPa
    slips:
      - {value: shear * sqrt(3) / 2, why: 'That is by the Tresca theory, which has $4\tau^2$ in place of $3\tau^2$.'}
      - {value: shear * sqrt(3), why: The factor 3 on the square of the shear stress is left out.}
      - with: {safety: 1}
        why: The factor of safety is left out.
      - {value: (allowable - normal) / sqrt(3), why: 'The stresses were subtracted directly; it is their squares that combine, as $\sigma^2 + 3\tau^2$.'}
      - {value: allowable / sqrt(3), why: The tensile stress is left out.}
solution: |
  The von Mises equivalent stress is limited to the yield strength divided by the factor of safety:

  $$\sigma_e = \frac{S_y}{n} = \frac{ {{ strength|num }} }{ {{ safety }} } = {{ allowable }}$$
  ---
  For a normal stress $\sigma$ and a shear stress $\tau$ on the same section, $\sigma_e^2 = \sigma^2 + 3\tau^2$. Hence

  $$\tau = \sqrt{\frac{\sigma_e^2 - \sigma^2}{3} } = \sqrt{\frac{ {{ allowable|num }}^2 - {{ normal|num }}^2}{3} } = {{ shear }}$$
examples:
  - source: Root-finding on the distortion energy from the eigenvalues of the stress matrix.
    givens: {strength: 400 MPa, safety: 1.5, normal: 70 MPa}
    answers: {shear: 148.56 MPa}
