title: Derivation of the sequent depths of a jump
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: hydraulic-jump
text: |
  Stating your assumptions, derive the ratio of the depths after and before a hydraulic jump in a horizontal rectangular
  channel. Derive also the head lost, and use it to show in which direction a jump can occur.
points:
  - each: 1
    of:
      - text: Friction on the bed is neglected.
        terms: [neglect friction | friction is neglected | friction is negligible | negligible friction | no friction | frictionless | neglect bed friction]
      - text: The pressure is hydrostatic and the velocity uniform at both sections.
        terms: [hydrostatic, uniform]
  - each: 2
    of:
      - text: Continuity gives $q = V_1y_1 = V_2y_2$.
        terms: [continuity, V1y1 | V1 y1 | y1V1 | y1 V1]
      - text: The difference of the thrusts equals the change in momentum flux.
        terms: [momentum, 'y1² − y2² | y1^2 - y2^2 | y2^2 - y1^2 | 2q²/g | 2q^2/g']
      - text: The quadratic gives $y_2/y_1 = (\sqrt{1 + 8\mathrm{Fr}_1^2} - 1)/2$.
        terms: ['1 + 8Fr1² | 1 + 8Fr1^2 | 1 + 8 Fr1^2 | 1 + 8Fr^2 | 1 + 8 Fr^2 | 1 + 8F1^2']
      - text: The fall in specific energy is $(y_2 - y_1)^3/4y_1y_2$.
        terms: [4y1y2 | 4 y1 y2, '(y2 − y1)³ | (y2 - y1)^3']
      - text: The loss must be positive, so the flow goes from supercritical to subcritical.
        terms: ['supercritical to subcritical | shooting to tranquil | y2 > y1']
solution: |
  Neglect friction on the bed, and take the velocity as uniform and the pressure as hydrostatic at the sections before (1) and after (2) the
  jump. For unit width, continuity gives $q = V_1y_1 = V_2y_2$. The thrust on a section of depth $y$ is $\rho gy^2/2$, so the momentum equation gives

  $$\frac{\rho g}{2}(y_1^2 - y_2^2) = \rho q(V_2 - V_1) = \rho q^2\,\frac{y_1 - y_2}{y_1y_2}$$

  Dividing by $y_1 - y_2$,

  $$y_1y_2(y_1 + y_2) = \frac{2q^2}{g}$$

  Divide by $y_1^3$, and introduce the Froude number by $\mathrm{Fr}_1^2 = q^2/(gy_1^3)$:

  $$\left(\frac{y_2}{y_1}\right)^2 + \frac{y_2}{y_1} - 2\,\mathrm{Fr}_1^2 = 0$$

  The positive root of this quadratic is

  $$\frac{y_2}{y_1} = \frac{\sqrt{1 + 8\mathrm{Fr}_1^2} - 1}{2}$$

  The head lost is the fall in specific energy:

  $$h_L = y_1 - y_2 + \frac{q^2}{2g}\left(\frac{1}{y_1^2} - \frac{1}{y_2^2}\right)$$

  Substituting $q^2/2g = y_1y_2(y_1 + y_2)/4$,

  $$h_L = (y_2 - y_1)\left[\frac{(y_1 + y_2)^2}{4y_1y_2} - 1\right] = \frac{(y_2 - y_1)^3}{4y_1y_2}$$

  A loss must be positive, so $y_2 > y_1$ and $\mathrm{Fr}_1 > 1$. A jump can lead only from supercritical to
  subcritical flow.
