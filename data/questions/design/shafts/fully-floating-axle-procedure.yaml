title: Designing a fully floating rear axle
exams: [diploma]
level: direct
text: >
  State the load for which the half shaft of a fully floating rear axle is designed, and give the steps
  for finding its diameter, both for a solid shaft and for a hollow one.
points:
  - of:
      - text: The housing carries the weight and side thrust, so the shaft is in torsion only.
        terms: [torsion | torque | twisting, only | alone | pure]
      - text: The design torque is the maximum engine torque times the first-gear ratio and the final-drive ratio.
        terms: [engine, ratio, final | differential | axle]
      - text: A solid shaft is sized from $T = \frac{\pi}{16}\tau d^3$, with the permissible shear stress.
        terms: [shear, '16']
      - text: A hollow one is sized from $T = \frac{\pi}{16}\tau d_o^3(1 - k^4)$, where $k = d_i/d_o$.
        terms: [hollow, inner | inside | internal | di]
solution: |
  1. **Load.** The wheel hub runs on two bearings on the axle housing, which takes the vehicle's weight and the side thrust.
     The half shaft carries torsion only.
  2. **Torque.** It is maximum in the lowest gear: $T = T_e G_1 G_f$, where $T_e$ is the maximum engine torque, $G_1$ the largest
     gearbox ratio and $G_f$ the final-drive ratio. An open differential gives each half shaft half of this; sizing for the
     whole allows for shock or a locked differential.
  3. **Solid shaft.** With the permissible shear stress $\tau$, which is the shear yield strength over the factor of safety,
     find $d$ from $T = \frac{\pi}{16}\tau d^3$.
  4. **Hollow shaft.** Choose $k = d_i/d_o$, the inner diameter over the outer, and find $d_o$ from $T = \frac{\pi}{16}\tau d_o^3(1 - k^4)$.

  The diameter is then rounded up to a standard size.
