title: Merchant's relation and the division of cutting power
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: merchant-forces
givens:
  strength: {from: 300, to: 450, step: 50, unit: MPa}
  friction: {from: 0.5, to: 0.8, step: 0.1}
  rake: {from: 6, to: 14, step: 2, unit: degree}
  thickness: {of: [0.2, 0.25, 0.3], unit: mm}
  width: {of: [2.5, 3, 4], unit: mm}
  speed: {from: 90, to: 180, step: 30, unit: m/min}
let:
  beta: {formula: atan(friction), unit: degree}
  angle: {formula: 45° + (rake - beta) / 2, unit: degree}
  force: {formula: 2 * strength * width * thickness / tan(angle), unit: N}
  power: {formula: force * speed, unit: W}
  drag: {formula: force * sin(beta) / cos(beta - rake), unit: N}
  chip_speed: {formula: speed * sin(angle) / cos(angle - rake), unit: m/min}
  share: {formula: drag * chip_speed / power, unit: '%'}
  thrust: {formula: force * tan(beta - rake), unit: N}
  shearing: {formula: strength * width * thickness / sin(angle), unit: N}
forms: [long]
solution_figure:
  use: manufacturing.machining.merchant_circle
  with: {shear_angle: angle, cutting_force: force, thrust_force: thrust, shear_force: shearing, friction_force: drag}
text: >
  A steel of shear strength {{ strength }} is cut orthogonally at {{ speed }}, with a rake angle of +{{ rake }}. The cut is {{ width }} wide, the uncut
  thickness is {{ thickness }}, and the coefficient of friction is {{ friction }}.
ask:
  angle:
    prompt: The shear angle
    unit: degree
    decimals: 1
  force:
    prompt: The cutting force
    unit: N
    decimals: 0
    marks: 3
    follows: 2 * strength * width * thickness / tan(angle)
    slips:
      - {value: force / 2, why: The factor 2 has been dropped.}
      - {value: force * tan(beta - rake), why: That is the thrust force.}
      - {value: force / cos(beta - rake), why: That is the resultant force.}
  power:
    prompt: The cutting power
    unit: W
    decimals: 0
    follows: force * speed
  share:
    prompt: The share of the power spent in friction
    unit: '%'
    decimals: 1
    marks: 5
    follows: drag * chip_speed / power
parts:
  - prompt: Stating the assumptions, derive Merchant's relation between the shear, friction and rake angles.
    points:
      - each: 2
        of:
          - {text: 'The shear zone is a thin plane, with a shear strength and friction angle that do not depend on the shear angle.', terms: [plane, constant
                | independent]}
          - {text: 'The force circle gives $F_c = \tau bt\cos(\beta - \alpha)/[\sin\phi\cos(\phi + \beta - \alpha)]$.', terms: [force circle | resultant]}
          - {text: The shear angle makes the power a minimum., terms: [minimum | least]}
          - {text: Differentiating gives $2\phi + \beta - \alpha = 90°$., terms: [90 | 45]}
    answer: |
      **Assumptions.** The tool is sharp and the cut is orthogonal. The chip is continuous, with no built-up edge, and forms on a thin shear plane. The shear strength $\tau$ and the friction angle $\beta$ are constant. The shear angle $\phi$ takes the value that makes the power a minimum.

      For a width $b$ and an uncut thickness $t$, the shear plane has the area $bt/\sin\phi$, so the shear force is $F_s = \tau bt/\sin\phi$. In the force circle, with a rake angle $\alpha$, the resultant $R$ is inclined at $\beta - \alpha$ to the cutting velocity and at $\phi + \beta - \alpha$ to the shear plane:

      $$F_s = R\cos(\phi + \beta - \alpha), \qquad F_c = R\cos(\beta - \alpha)$$

      Eliminating $R$, the cutting force is

      $$F_c = \frac{\tau bt\cos(\beta - \alpha)}{\sin\phi\cos(\phi + \beta - \alpha)}$$

      At a given speed, the power $F_cV$ is a minimum when the denominator is a maximum. Equating its derivative with respect to $\phi$ to zero,

      $$\cos\phi\cos(\phi + \beta - \alpha) - \sin\phi\sin(\phi + \beta - \alpha) = \cos(2\phi + \beta - \alpha) = 0$$

      Hence $2\phi + \beta - \alpha = 90°$.
  - prompt: Hence calculate the shear angle, the cutting force and the cutting power.
    asks: [angle, force, power]
  - prompt: Determine the percentage of this power that is spent on the rake face.
    asks: [share]
solution: |
  The friction angle is $\beta = \tan^{-1}\mu = \tan^{-1}{{ friction }} = {{ beta }}$, so $\phi = 45° + (\alpha - \beta)/2 = 45° + ({{ rake }} - {{ beta }})/2 = {{ angle }}$.
  ---
  Since $\beta - \alpha = 90° - 2\phi$, we have $\cos(\beta - \alpha) = \sin 2\phi$ and $\cos(\phi + \beta - \alpha) = \sin\phi$. So

  $$F_c = 2\tau bt\cot\phi = 2 \times {{ strength|num }} \times {{ width|num }} \times {{ thickness|num }}\cot {{ angle }} = {{ force }}$$
  ---
  The power is $P = F_cV = {{ force|num }} \times {{ speed|num }}/60 = {{ power }}$.
  ---
  The power spent on the rake face is the friction force times the chip velocity. From the force circle,

  $$F = R\sin\beta = \frac{F_c\sin\beta}{\cos(\beta - \alpha)} = \frac{ {{ force|num }}\sin {{ beta }} }{\cos({{ beta }} - {{ rake }})} = {{ drag }}$$

  From the velocity triangle,

  $$V_c = \frac{V\sin\phi}{\cos(\phi - \alpha)} = \frac{ {{ speed|num }}\sin {{ angle }} }{\cos({{ angle }} - {{ rake }})} = {{ chip_speed }}$$

  The fraction is $FV_c/P = {{ drag|num }} \times {{ chip_speed|num }}/(60 \times {{ power|num }}) = {{ share }}$.
examples:
  - source: Numerical minimisation of the force; the friction share as what the shear power leaves.
    givens: {strength: 400 MPa, friction: 0.6, rake: 10 degree, thickness: 0.2 mm, width: 3 mm, speed: 120 m/min}
    answers: {angle: 34.51812 degree, force: 697.9313 N, power: 1395.863 W, share: 34.31565 %}
