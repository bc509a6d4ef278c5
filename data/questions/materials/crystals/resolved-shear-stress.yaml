title: Tensile stress that starts slip in a crystal
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  axis:
    rows:
      - {u: 0, v: 0, w: 1}
      - {u: 0, v: 1, w: 2}
      - {u: 1, v: 1, w: 2}
      - {u: 1, v: 2, w: 3}
      - {u: 0, v: 1, w: 3}
      - {u: 1, v: 1, w: 3}
  critical: {from: 0.6, to: 4.5, step: 0.1, unit: MPa}
let:
  size: sqrt(u^2 + v^2 + w^2)
  normal: (u + v + w) / (size * sqrt(3))
  along: (w - u) / (size * sqrt(2))
  stress: {formula: critical / (normal * along), unit: MPa}
text: >
  An FCC single crystal is pulled along [{{ u }} {{ v }} {{ w }}]. Its critical resolved shear stress is {{ critical }}.
ask:
  stress:
    prompt: The tensile stress at which the system $(111)[\bar{1}01]$ reaches this shear stress
    unit: MPa
    decimals: 2
    slips:
      - {value: critical * normal * along, why: 'The shear stress is divided by the Schmid factor, not multiplied.'}
      - {value: 2 * critical, why: That holds only when both angles are 45°.}
      - {value: critical / normal, why: The force must also be resolved along the slip direction.}
      - {value: critical / along, why: The slip plane is also larger than the cross-section.}
      - {value: stress * sqrt(3), why: The length of the plane's normal has been counted twice.}
      - {value: stress * sqrt(2), why: The length of the slip direction has been counted twice.}
      - {value: 2 * stress, why: The Schmid factor takes the place of the half in $\tau = \sigma/2$.}
solution: |
  In a cubic crystal the normal to (111) is [111]. Dot products with the tensile axis, whose length is {{ size }}, give

  $$\cos\phi = \frac{ {{ u }} + {{ v }} + {{ w }} }{ {{ size }}\sqrt3} = {{ normal }}, \qquad \cos\lambda = \frac{ {{ w }} - {{ u }} }{ {{ size }}\sqrt2} = {{ along }}$$
  ---
  By Schmid's law, $\sigma = \tau_c/(\cos\phi\cos\lambda) = {{ critical|num }}/({{ normal }} \times {{ along }}) = {{ stress }}$.
examples:
  - source: The uniaxial stress tensor contracted with the unit normal and slip direction.
    givens: {u: 1, v: 2, w: 3, critical: 2 MPa}
    answers: {stress: 5.715476 MPa}
