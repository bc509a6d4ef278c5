title: Derivation of Lamé's equations
exams: [ese, rpsc]
difficulty: medium
level: multi-step
family: lame
text: >
  Derive Lamé's equations for a long thick cylinder. Apply them to a cylinder of radii $a$ and $b$ under an internal
  pressure $p$, and sketch how the stresses vary through the wall.
points:
  - each: 2
    of:
      - text: Take tension as positive. Radial equilibrium of a thin ring gives $\sigma_h - \sigma_r = r\,d\sigma_r/dr$.
        terms:
          - 'equilibrium'
          - 'r dσ_r/dr | r dσr/dr | r dσ/dr | r dsigma_r/dr | r d sigma_r/dr | r dsr/dr | r dp/dr'
      - text: Plane sections remain plane, so the axial strain is uniform.
        terms:
          - 'remain plane | remains plane | stay plane | axial strain is uniform | axial strain is constant | longitudinal strain is constant | constant axial strain | constant longitudinal strain | uniform axial strain'
      - text: With a uniform axial stress, Hooke's law then makes the sum $\sigma_h + \sigma_r$ a constant, $2A$.
        terms:
          - '2A | sum is constant'
      - text: Eliminating $\sigma_h$ gives $d(r^2\sigma_r)/dr = 2Ar$. Integrating, $\sigma_r = A - B/r^2$ and $\sigma_h = A + B/r^2$.
        terms:
          - 'A + B/r^2 | A + B/r² | B/r^2 + A | B/r² + A'
      - text: The boundary conditions are $\sigma_r = -p$ at $a$ and zero at $b$, so $A = pa^2/(b^2 - a^2)$ and $B = Ab^2$.
        terms:
          - 'pa^2/(b^2 - a^2) | pa²/(b² − a²) | pa²/(b² - a²) | p a^2/(b^2 - a^2)'
      - text: The hoop stress is greatest at the bore, where it is $p(b^2 + a^2)/(b^2 - a^2)$. In the sketch the hoop stress is solid and the radial stress dashed.
        terms:
          - 'bore | inner | inside'
          - 'p(b^2 + a^2)/(b^2 - a^2) | p(a^2 + b^2)/(b^2 - a^2) | p(b² + a²)/(b² − a²) | p(b² + a²)/(b² - a²) | p(a² + b²)/(b² - a²)'
  - sketch: true
    each: 2
    of:
      - A tensile hoop stress and a compressive radial stress, both largest in magnitude at the bore.
solution_figure:
  use: strength.bars.wall_stress_option
  with:
    variant: '''internal'''
solution: |
  **Equilibrium.** Take tension as positive, and consider half of a thin ring of radius $r$, thickness $dr$ and
  unit length. The radial stress acts on the projected areas of its two curved faces, and the hoop stress on its
  two cut ends:

  $$2(\sigma_r + d\sigma_r)(r + dr) - 2\sigma_r r = 2\sigma_h\,dr$$

  Dropping the product of small quantities leaves $\sigma_h - \sigma_r = r\,d\sigma_r/dr$.

  **Strain.** There are two unknowns, so a second equation is needed. Far from the ends, plane sections remain
  plane, so the axial strain is uniform. By Hooke's law it is $[\sigma_z - \nu(\sigma_h + \sigma_r)]/E$. The axial
  stress $\sigma_z$ is also uniform, so $\sigma_h + \sigma_r$ is a constant, $2A$.

  **Integration.** Putting $\sigma_h = 2A - \sigma_r$ in the first equation gives
  $2\sigma_r + r\,d\sigma_r/dr = 2A$. Multiplied by $r$, this is $d(r^2\sigma_r)/dr = 2Ar$, so
  $r^2\sigma_r = Ar^2 - B$. Hence Lamé's equations are $\sigma_r = A - B/r^2$ and $\sigma_h = A + B/r^2$.

  **Internal pressure.** The outside is free, so $A - B/b^2 = 0$ and $B = Ab^2$. The fluid presses on the bore, so
  $A - B/a^2 = -p$, which gives $A = pa^2/(b^2 - a^2)$. Then

  $$\sigma_r = \frac{pa^2}{b^2 - a^2}\left(1 - \frac{b^2}{r^2}\right), \qquad \sigma_h = \frac{pa^2}{b^2 - a^2}\left(1 + \frac{b^2}{r^2}\right)$$

  The hoop stress is greatest at the bore, where it is $p(b^2 + a^2)/(b^2 - a^2)$. It exceeds $p$ however thick the
  wall is made. In the sketch the hoop stress is solid and the radial stress dashed.
