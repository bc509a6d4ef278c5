title: Stable position of a bead on a spinning hoop
exams: [gate, ese]
difficulty: medium
level: multi-step
family: bead-on-hoop
givens:
  radius: {from: 150, to: 400, step: 25, unit: mm}
  spin: {from: 6, to: 12, step: 0.25, unit: rad/s}
let:
  ratio: g / (spin^2 * radius)
  angle: acos(ratio)
require: [ratio > 0.2, ratio < 0.8]
text: >
  A bead slides on a smooth hoop of radius {{ radius }}, which rotates about its vertical diameter at a constant
  {{ spin }}. Take $g = 9.81$ m/s².
figure: mechanics.dynamics.bead_on_hoop
ask:
  angle:
    prompt: The angle $\theta$ at which the bead stays in stable equilibrium relative to the hoop
    unit: degree
    decimals: 1
    options_between: [0°, 90°]
    slips:
      - {value: 'angle / 2', why: 'This takes $\cos 2\theta = g/(\Omega^2R)$; dividing the equation by $\sin\theta$ leaves $\cos\theta$.'}
      - {value: 'atan(ratio)', why: 'This takes $\tan\theta = g/(\Omega^2R)$; the equilibrium equation gives $\cos\theta$.'}
      - {value: 90° - angle, why: That is the angle from the horizontal.}
      - {value: atan(1 / ratio), why: 'The radius of the bead''s circle is $R\sin \theta$, not $R$.'}
      - {value: acos(ratio / 2), why: 'The radius of the hoop enters, not its diameter.'}
      - {value: acos(sqrt(ratio)), why: 'This takes $\cos^2\theta = g/(\Omega^2R)$; the equilibrium equation gives $\cos\theta$ itself.'}
      - {value: acos(ratio^2), why: 'The cosine is $g/\Omega^2R$ itself, not its square.'}
solution: |
  The bead moves in a horizontal circle of radius $R\sin\theta$. Along the hoop, the components of its weight and of the centrifugal force balance:

  $$mg\sin\theta = m\Omega^2R\sin\theta\cos\theta$$

  One root is $\theta = 0$. It is unstable here, since $\Omega^2R > g$ makes the centrifugal term the larger for small $\theta$. The stable position is the other root:

  $$\cos \theta = \frac{g}{\Omega^2R} = \frac{9.81}{ {{ spin|num }}^2 \times {{ radius|si }} } = {{ ratio }}, \qquad \theta = {{ angle }}$$
examples:
  - source: A numerical search for the minimum of the effective potential.
    givens: {radius: 375 mm, spin: 10.5 rad/s}
    answers: {angle: 76.274 degree}
