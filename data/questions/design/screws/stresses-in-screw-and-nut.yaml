title: Checks on the screw and nut of a jack
exams: [ese, rpsc, diploma]
difficulty: easy
level: direct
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
  The core is checked for direct compression under the load.

  The torsional shear from the raising torque is combined with that stress.

  The fully extended screw is checked as a column against buckling.

  The bearing pressure on the threads fixes the height of the nut.

  The threads of screw and nut are checked for shear at their roots.
