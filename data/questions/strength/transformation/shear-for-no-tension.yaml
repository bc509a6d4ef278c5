title: Shear that brings a principal stress to zero
exams: [gate, ese]
difficulty: medium
level: insight
family: mohr-circle
givens:
  first: {from: 70, to: 200, step: 5, unit: MPa}
  second: {from: 10, to: 50, step: 5, unit: MPa}
let:
  shear: sqrt(first * second)
text: >
  A point in a brittle plate is in plane stress, with compressive stresses of {{ first }} along $x$ and {{ second }}
  along $y$.
ask:
  shear:
    prompt: The maximum magnitude of $\tau_{xy}$ that causes no tension on any plane
    unit: MPa
    decimals: 1
    slips:
      - {value: (first + second) / 2, why: That is the radius of Mohr's circle at the limit.}
      - {value: (first - second) / 2, why: 'That is the maximum in-plane shear before $\tau_{xy}$ is applied.'}
      - {value: second, why: 'That equates the shear stress to the smaller compression, but shear and normal stresses do not cancel directly.'}
      - {value: 'hypot(first + second, first - second) / 2', why: 'That adds $R^2$ and $(\sigma_x - \sigma_y)^2/4$; the radius $R$ of Mohr''s circle is the hypotenuse, so they are subtracted.'}
solution: |
  The shear stress enlarges Mohr's circle about its fixed centre. Tension first appears when the circle reaches the origin, that is,
  when its radius equals the distance of its centre from the origin:

  $$\left(\frac{\sigma_x - \sigma_y}{2}\right)^2 + \tau_{xy}^2 = \left(\frac{\sigma_x + \sigma_y}{2}\right)^2, \qquad \tau_{xy}^2 = \sigma_x\sigma_y$$

  So $\tau_{xy} = \sqrt{ {{ first|num }} \times {{ second|num }} } = {{ shear }}$.
examples:
  - source: Root finding on the larger eigenvalue.
    givens: {first: 180 MPa, second: 40 MPa}
    answers: {shear: 84.853 MPa}
