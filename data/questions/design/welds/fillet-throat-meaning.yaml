title: Throat of a fillet weld
exams: [rpsc, ese, diploma]
difficulty: easy
level: recall
family: fillet-throat
marks: 2
text: >
  What is the throat of a fillet weld? Give its size for a flat-faced weld with two 10 mm legs at right angles.
points:
  - of:
      - text: It is the shortest distance from the root of the weld to its face.
        terms:
          - shortest | minimum | least | smallest | perpendicular | narrowest | thinnest | normal
          - root | corner | hypotenuse | intersection | cross section | thickness
      - text: The throat is 0.707 of the leg, or 7.07 mm.
        terms:
          - '7.07 | 7.07mm | 7.071 | 7.1 | 7.1mm | 7 mm | 0.707'
solution: |
  The **throat** is the shortest distance from the root of the weld to its face. It gives the weakest section, on
  which the weld is designed.

  The section is a right-angled isosceles triangle, so the throat is
  $t = s\sin 45^\circ = 0.707 \times 10 = 7.07\ \mathrm{mm}$, where $s$ is the leg.
