title: Instantaneous centre of two spools joined by a tape
exams: [gate]
difficulty: medium
level: multi-step
givens:
  radii:
    rows:
      - {large_radius: 20 mm, small_radius: 10 mm}
      - {large_radius: 30 mm, small_radius: 10 mm}
      - {large_radius: 30 mm, small_radius: 20 mm}
      - {large_radius: 40 mm, small_radius: 30 mm}
      - {large_radius: 25 mm, small_radius: 15 mm}
      - {large_radius: 36 mm, small_radius: 16 mm}
      - {large_radius: 32 mm, small_radius: 12 mm}
      - {large_radius: 33 mm, small_radius: 18 mm}
      - {large_radius: 35 mm, small_radius: 15 mm}
      - {large_radius: 28 mm, small_radius: 8 mm}
      - {large_radius: 35 mm, small_radius: 25 mm}
      - {large_radius: 27 mm, small_radius: 12 mm}
      - {large_radius: 39 mm, small_radius: 24 mm}
      - {large_radius: 42 mm, small_radius: 22 mm}
let:
  beyond: small_radius / (large_radius - small_radius)
  whole: large_radius / (large_radius - small_radius)
  inside: round_to(small_radius / (large_radius + small_radius), 0.01)
  plain: round_to(small_radius / large_radius, 0.01)
text: >
  A taut tape, which does not stretch, winds off one spool and on to another, so that both turn in the
  same sense about their fixed centres A and H. At a certain instant the wound radii are $r_A$ and $r_H$, with $r_A > r_H$.
  The instantaneous centre of one spool
  relative to the other is P.
figure: machines.mechanisms.tape_spools
pools:
  - prompt: If $r_A = {{ large_radius }}$ and $r_H = {{ small_radius }}$, P lies on the line through A and H,
    right: ['beyond H, with $HP/AH = {{ beyond }}$']
    wrong:
      - {text: 'beyond H, with $HP/AH = {{ whole }}$', why: 'That is $AP/AH$, measured from the larger spool.'}
      - {text: 'beyond H, with $HP/AH = {{ plain }}$', why: 'The ratio of the radii is $HP/AP$, not $HP/AH$.'}
      - {text: 'between them, with $HP/AH = {{ inside }}$', why: That holds for spools that turn in opposite senses.}
      - {text: 'beyond A, with $AP/AH = {{ beyond }}$', why: 'P is nearer to the faster spool, which is the smaller one.'}
      - {text: 'at infinity', why: That would need the spools to turn at the same angular speed.}
    solution: |
      $$\frac{HP}{AH} = \frac{HP}{AP - HP} = \frac{r_H}{r_A - r_H} = \frac{ {{ small_radius|num }} }{ {{ large_radius|num }} - {{ small_radius|num }} } = {{ beyond }}$$
  - prompt: In terms of the radii, the ratio $AP/AH$ is
    right: ['$\dfrac{r_A}{r_A - r_H}$']
    wrong:
      - {text: '$\dfrac{r_H}{r_A - r_H}$', why: 'That is $HP/AH$, measured from the smaller spool.'}
      - {text: '$\dfrac{r_A}{r_A + r_H}$', why: That holds for spools that turn in opposite senses.}
      - {text: '$\dfrac{r_H}{r_A + r_H}$', why: 'P is outside AH for spools that turn the same way, and nearer to the smaller one.'}
      - {text: '$\dfrac{r_A - r_H}{r_A}$', why: 'That is $AH/AP$.'}
      - {text: '$\dfrac{r_A + r_H}{r_A - r_H}$', why: 'That is $(AP + HP)/AH$.'}
    solution: |
      $$\frac{AP}{AH} = \frac{AP}{AP - HP} = \frac{r_A}{r_A - r_H}$$
solution: |
  By Kennedy's theorem P is on the line AH. It has the same velocity on both spools, which turn in the same
  sense, so it lies outside AH, with $\omega_A \cdot AP = \omega_H \cdot HP$. The tape has the same speed on both spools, so
  $\omega_A r_A = \omega_H r_H$. Dividing, $AP/HP = r_A/r_H$. P is therefore beyond H, with $AH = AP - HP$:
