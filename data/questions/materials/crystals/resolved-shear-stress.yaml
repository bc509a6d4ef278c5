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
  An FCC single crystal is loaded in tension along [{{ u }} {{ v }} {{ w }}]. Its critical resolved shear stress is {{ critical }}.
ask:
  stress:
    prompt: The tensile stress required to cause slip on the system $(111)[\bar{1}01]$
    unit: MPa
    decimals: 2
    slips:
      - {value: critical * normal * along, why: 'The shear stress is divided by the Schmid factor, not multiplied.'}
      - {value: 2 * critical, why: 'This takes the Schmid factor as 0.5, which holds only when both angles are 45°.'}
      - {value: critical / normal, why: This leaves out $\cos\lambda$; the force must also be resolved along the slip direction.}
      - {value: critical / along, why: 'This leaves out $\cos\phi$; the area of the slip plane is $A/\cos\phi$, not the cross-section $A$.'}
      - {value: stress * sqrt(3), why: 'In $\cos\phi$ the magnitude of [111] is taken as 3 in place of $\sqrt3$.'}
      - {value: stress * sqrt(2), why: In $\cos\lambda$ the magnitude of the slip direction is taken as 2 in place of $\sqrt2$.}
      - {value: 2 * stress, why: This uses $\tau = (\sigma/2)\cos\phi\cos\lambda$; Schmid's law has no factor of one half.}
solution: |
  Slip starts when the resolved shear stress $\sigma\cos\phi\cos\lambda$ reaches the critical value $\tau_c$ (Schmid's law). Here $\phi$ and $\lambda$ are the angles that the tensile axis makes with the normal to the slip plane, [111], and with the slip direction, $[\bar{1}01]$.
  Each cosine is a dot product divided by the two magnitudes. The axis has the magnitude $\sqrt{ {{ u }}^2 + {{ v }}^2 + {{ w }}^2} = {{ size }}$, so

  $$\cos\phi = \frac{ {{ u }} + {{ v }} + {{ w }} }{ {{ size }} \times \sqrt3} = {{ normal }}, \qquad \cos\lambda = \frac{ {{ w }} - {{ u }} }{ {{ size }} \times \sqrt2} = {{ along }}$$
  ---
  Hence $\sigma = \tau_c/(\cos\phi\cos\lambda) = {{ critical|num }}/({{ normal }} \times {{ along }}) = {{ stress }}$.
examples:
  - source: The uniaxial stress tensor contracted with the unit normal and slip direction.
    givens: {u: 1, v: 2, w: 3, critical: 2 MPa}
    answers: {stress: 5.715476 MPa}
