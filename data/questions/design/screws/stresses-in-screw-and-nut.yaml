title: Checks on the screw and nut of a jack
exams: [ese, rpsc, diploma]
difficulty: easy
level: direct
marks: 4
text: State five checks that are made in designing the screw and nut of a screw jack.
points:
  - of:
      - text: The core is checked for direct compression under the load.
        terms: [compression | compressive]
      - text: The torsional shear from the raising torque is combined with that stress.
        terms: [torsional | torsion | torque]
      - text: The fully extended screw is checked as a column against buckling.
        terms: [buckling | column]
      - text: The bearing pressure on the threads fixes the height of the nut.
        terms: [bearing pressure]
      - text: The threads of screw and nut are checked for shear at their roots.
        terms: [threads | thread, shear | stripping]
solution: |
  **Compression.** The load $W$ bears on the core, of diameter $d_c$, so $\sigma = 4W/(\pi d_c^2)$. This gives a
  first size.

  **Torsion.** The torque $T$ that overcomes the thread adds $\tau = 16T/(\pi d_c^3)$. Both act together, so they
  are combined.

  **Buckling.** At full lift the screw is a slender column, fixed at the nut and free at the top.

  **Bearing pressure.** Enough threads must share the load to keep their lubricant from being squeezed out. Their
  number fixes the height of the nut.

  **Shear of the threads.** They can strip at their roots: at the core diameter on the screw, and at the major
  diameter in the nut.
