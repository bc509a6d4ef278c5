title: The working of an LVDT
exams: [ese, rpsc, diploma]
difficulty: easy
level: recall
text: |
  Explain how an LVDT measures displacement.
points:
  - each: 1
    of:
      - text: An alternating current excites the primary.
        terms: [primary]
      - text: Two secondaries are joined in opposition.
        terms: [opposition | opposed | difference]
      - text: A moving core changes their coupling.
        terms: [core]
      - text: The phase of the output gives the direction.
        terms: [phase]
solution: |
  An LVDT has a primary coil between two identical secondary coils, and a soft iron core attached to the moving part. An alternating current in the primary induces voltages in the secondaries, which are joined in series opposition.

  With the core central, the two voltages cancel and the output is zero. Displacing the core increases the coupling to one secondary and reduces that to the other. The amplitude of the output is then proportional to the displacement, and its phase, which changes by 180° at the centre, gives the direction.
