title: Derivation of Lamé's equations
exams: [ese, rpsc]
difficulty: hard
level: multi-step
family: lame
givens:
  inner: {from: 50, to: 120, step: 10, unit: mm}
  pressure: {from: 30, to: 50, step: 5, unit: MPa}
  allowable: {from: 90, to: 130, step: 10, unit: MPa}
let:
  outer: {formula: inner * sqrt((allowable + pressure) / (allowable - pressure)), unit: mm}
  wall: outer - inner
  outer_hoop: 2 * pressure * inner^2 / (outer^2 - inner^2)
  thin_wall: {formula: pressure * inner / allowable, unit: mm}
  thin_outer: {formula: inner + thin_wall, unit: mm}
  true_hoop: pressure * (thin_outer^2 + inner^2) / (thin_outer^2 - inner^2)
forms: [long]
text: >
  A hydraulic cylinder of inner radius {{ inner }} is to carry an internal pressure of {{ pressure }}. The hoop stress
  must not exceed {{ allowable }}.
ask:
  wall:
    prompt: The minimum wall thickness
    unit: mm
    decimals: 1
    marks: 3
    slips:
      - {value: thin_wall, why: 'That uses the thin-cylinder formula, but the wall is thick.'}
      - {value: outer, why: That is the outer radius.}
      - {value: outer^2 / inner - inner, why: The square root was left out of the ratio of the radii.}
  outer_hoop:
    prompt: The hoop stress at the outer surface
    unit: MPa
    decimals: 1
    follows: 2 * pressure * inner^2 / ((inner + wall)^2 - inner^2)
  true_hoop:
    prompt: The maximum hoop stress in a wall sized by the thin-cylinder formula
    unit: MPa
    decimals: 1
    marks: 3
parts:
  - prompt: >
      Derive Lamé's equations for a long thick cylinder. Apply them to a cylinder of radii $a$ and $b$ under an
      internal pressure $p$, and sketch how the stresses vary through the wall.
    points:
      - each: 1.5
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
          - text: The hoop stress is maximum at the bore, where it is $p(b^2 + a^2)/(b^2 - a^2)$. In the sketch the hoop stress is solid and the radial stress dashed.
            terms:
              - 'bore | inner | inside'
              - 'p(b^2 + a^2)/(b^2 - a^2) | p(a^2 + b^2)/(b^2 - a^2) | p(b² + a²)/(b² − a²) | p(b² + a²)/(b² - a²) | p(a² + b²)/(b² - a²)'
      - sketch: true
        each: 2
        of:
          - A tensile hoop stress and a compressive radial stress, both largest in magnitude at the bore.
    answer: |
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

      The hoop stress is maximum at the bore, where it is $p(b^2 + a^2)/(b^2 - a^2)$. It exceeds $p$ however thick the
      wall is made. In the sketch the hoop stress is solid and the radial stress dashed.
  - prompt: Determine the minimum wall thickness of the hydraulic cylinder, and the hoop stress at its outer surface.
    asks: [wall, outer_hoop]
  - prompt: If the wall were sized by the thin-cylinder formula instead, what maximum hoop stress would actually occur?
    asks: [true_hoop]
solution: |
  The hoop stress at the bore may reach the allowable stress $\sigma$. Solving $\sigma = p(b^2 + a^2)/(b^2 - a^2)$ for $b$,

  $$b = a\sqrt{\frac{\sigma + p}{\sigma - p}} = {{ inner|num }}\sqrt{\frac{ {{ allowable|num }} + {{ pressure|num }} }{ {{ allowable|num }} - {{ pressure|num }} }} = {{ outer }}$$

  The wall thickness is $b - a = {{ outer|num }} - {{ inner|num }} = {{ wall }}$.
  ---
  At the outer surface $r = b$, so the hoop stress there is

  $$\sigma_h = \frac{2pa^2}{b^2 - a^2} = \frac{2 \times {{ pressure|num }} \times {{ inner|num }}^2}{ {{ outer|num }}^2 - {{ inner|num }}^2} = {{ outer_hoop }}$$
  ---
  The thin-cylinder formula takes the hoop stress as uniform, and gives
  $t = pa/\sigma = {{ pressure|num }} \times {{ inner|num }}/{{ allowable|num }} = {{ thin_wall }}$. The outer radius would be
  ${{ inner|num }} + {{ thin_wall|num }} = {{ thin_outer }}$. The actual stress at the bore would then exceed the allowable value:

  $$\sigma_h = p\,\frac{b^2 + a^2}{b^2 - a^2} = {{ pressure|num }} \times \frac{ {{ thin_outer|num }}^2 + {{ inner|num }}^2}{ {{ thin_outer|num }}^2 - {{ inner|num }}^2} = {{ true_hoop }}$$
examples:
  - source: A numerical solution of the equation for the radial displacement, with a root search for the outer radius.
    givens: {inner: 80 mm, pressure: 40 MPa, allowable: 100 MPa}
    answers: {wall: 42.202 mm, outer_hoop: 60.000 MPa, true_hoop: 123.33 MPa}
solution_figure:
  use: strength.bars.wall_stress_option
  with:
    variant: '''internal'''
