title: Shape of the stresses in a thick wall
exams: [gate, ese, rpsc]
difficulty: easy
level: direct
text: >
  In each plot the solid curve is the hoop stress and the dashed curve the radial stress. Tension is upwards, and the
  dotted lines mark the inner and outer surfaces.
pools:
  - prompt: Which one of the following holds for a thick cylinder under internal pressure only?
    figure: strength.bars.wall_stress_option
    right:
      - {variant: internal}
    wrong:
      - {variant: external, why: That holds for external pressure.}
      - {variant: rising-hoop, why: The hoop stress $A + B/r^2$ is maximum at the bore and falls outwards.}
      - {variant: tensile-radial, why: The pressure makes the radial stress compressive.}
      - {variant: uniform-hoop, why: A uniform hoop stress is the thin-wall approximation.}
    solution: |
      Under internal pressure the radial stress is $-p$ at the bore. The hoop stress is tensile, and is maximum at
      the bore.
  - prompt: Which one of the following holds for a thick cylinder under external pressure only?
    figure: strength.bars.wall_stress_option
    right:
      - {variant: external}
    wrong:
      - {variant: internal, why: That holds for internal pressure.}
      - {variant: rising-hoop, why: 'That shows a tensile hoop stress, but external pressure makes it compressive.'}
      - {variant: tensile-radial, why: Both stresses are compressive under external pressure.}
    solution: |
      Under external pressure the radial stress is zero at the bore. The hoop stress is compressive, and its
      magnitude is maximum at the bore.
solution: |
  By Lamé's equations the hoop and radial stresses are $A \pm B/r^2$, so they vary most rapidly at the bore. The radial stress equals minus the
  pressure on the loaded surface and zero on the other.
