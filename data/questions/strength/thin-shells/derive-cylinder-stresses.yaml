title: Derivation of the stresses in a thin cylinder
exams: [rpsc, diploma]
difficulty: easy
level: direct
family: thin-cylinder
text: >
  A thin closed cylinder of inner diameter $d$ and wall thickness $t$ holds a gauge pressure $p$. With
  free-body sketches, derive its hoop and longitudinal stresses. Which of its seams needs to be the
  stronger?
points:
  - of:
      - {text: 'On a cut along the axis, $pdL = 2\sigma_h tL$, so $\sigma_h = pd/(2t)$.', terms: [hoop | circumferential, pd/2t | pd/(2t) | pr/t]}
      - {text: 'On a cut across the axis, $p\pi d^2/4 = \sigma_l \pi dt$, so $\sigma_l = pd/(4t)$.', terms: [longitudinal | axial, pd/4t | pd/(4t) | pr/2t]}
      - {text: 'The longitudinal seam, because it carries the hoop stress, which is twice the other.', terms: [longitudinal seam | longitudinal joint | lengthwise seam, twice | double | greater | larger]}
  - heading: Sketch
    sketch: true
    of: ['The two free bodies, with the pressure and the wall stresses.']
solution: |
  The wall is thin, so its stresses are taken as uniform through the thickness.

  **Hoop stress.** Cut a length $L$ along the axis. The pressure acts on the projected area $dL$, and two
  strips of wall resist it: $pdL = 2\sigma_h tL$, so $\sigma_h = pd/(2t)$.

  **Longitudinal stress.** Cut across the axis. A ring of wall resists the thrust on the end:
  $p\pi d^2/4 = \sigma_l \pi dt$, so $\sigma_l = pd/(4t)$.

  The hoop stress is twice the longitudinal stress. It pulls across the longitudinal seam, which
  therefore needs to be the stronger.
solution_figure: strength.thin_shells.free_bodies
