title: Meaning of the atomic packing factor
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: cubic-cells
marks: 2
text: >
  Define the atomic packing factor, and give its value for a face-centred cubic metal.
points:
  - of:
      - text: It is the fraction of the unit cell's volume that the atoms fill.
        terms:
          - volume | space
          - cell | crystal | lattice | cube | total volume
          - >-
            volume of atoms | volume of the atoms | volume of all | volume of spheres | atom volume | occupied |
            occupy | filled | taken up | take up
      - text: For the face-centred cubic structure it is 0.74.
        terms:
          - '0.74 | 74 | 0.7405 | 0.740'
solution: |
  The **atomic packing factor** is the volume of the atoms in a unit cell, taken as hard spheres, divided by the
  volume of the cell.

  A face-centred cubic cell holds 4 atoms of radius $r$ and has the side $a = 2\sqrt{2}\,r$, so

  $$\mathrm{APF} = \frac{4 \times \frac{4}{3}\pi r^3}{(2\sqrt{2}\,r)^3} = 0.74$$
