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
    prompt: The maximum shear stress that may be added on its cross-section
    unit: MPa
    slips:
      - {value: shear * sqrt(3) / 2, why: That is by the Tresca theory.}
      - {value: shear * sqrt(3), why: The factor 3 on the square of the shear stress is left out.}
      - with: {safety: 1}
        why: The factor of safety is left out.
      - {value: (allowable - normal) / sqrt(3), why: The stresses combine by their squares.}
      - {value: allowable / sqrt(3), why: The tensile stress is left out.}
solution: |
  The equivalent stress may reach:

  $$\sigma_e = \frac{ {{ strength }} }{ {{ safety }} } = {{ allowable }}$$
  ---
  By the distortion energy theory $\sigma_e^2 = \sigma^2 + 3\tau^2$:

  $$\tau = \sqrt{\frac{\left({{ allowable }} \right)^{2} - \left({{ normal }} \right)^{2}}{3}} = {{ shear }}$$
examples:
  - source: Root-finding on the distortion energy from the eigenvalues of the stress matrix.
    givens: {strength: 400 MPa, safety: 1.5, normal: 70 MPa}
    answers: {shear: 148.56 MPa}
