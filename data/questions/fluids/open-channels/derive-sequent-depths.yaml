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
        terms: [friction]
      - text: The pressure is hydrostatic and the velocity uniform at both sections.
        terms: [hydrostatic]
  - each: 2
    of:
      - text: Continuity gives $q = V_1y_1 = V_2y_2$.
        terms: [continuity]
      - text: The difference of the thrusts equals the change in momentum flux.
        terms: [momentum]
      - text: The quadratic gives $y_2/y_1 = (\sqrt{1 + 8\mathrm{Fr}_1^2} - 1)/2$.
        terms: [quadratic | root, froude | fr]
      - text: The fall in specific energy is $(y_2 - y_1)^3/4y_1y_2$.
        terms: [energy]
      - text: The loss must be positive, so the flow goes from supercritical to subcritical.
        terms: [supercritical | shooting, subcritical | tranquil]
solution: |
  Neglect friction on the bed, and take the velocity as uniform and the pressure as hydrostatic before and after the
  jump. For unit width, continuity gives $q = V_1y_1 = V_2y_2$, and the momentum equation gives

  $$\frac{\rho g}{2}(y_1^2 - y_2^2) = \rho q^2\left(\frac{1}{y_2} - \frac{1}{y_1}\right), \qquad y_1y_2(y_1 + y_2) = \frac{2q^2}{g}$$

  With the Froude number $\mathrm{Fr}_1 = V_1/\sqrt{gy_1}$, this is a quadratic in $y_2/y_1$, whose positive root is

  $$\frac{y_2}{y_1} = \frac{\sqrt{1 + 8\mathrm{Fr}_1^2} - 1}{2}$$

  The head lost is the fall in specific energy. Substituting for $q^2$,

  $$h_L = y_1 - y_2 + \frac{q^2}{2g}\left(\frac{1}{y_1^2} - \frac{1}{y_2^2}\right) = \frac{(y_2 - y_1)^3}{4y_1y_2}$$

  A loss must be positive, so $y_2 > y_1$ and $\mathrm{Fr}_1 > 1$. A jump can lead only from supercritical to
  subcritical flow.
