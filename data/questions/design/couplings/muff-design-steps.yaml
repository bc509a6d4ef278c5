title: Steps in designing a muff coupling
exams: [ese, rpsc, diploma]
difficulty: easy
level: direct
text: Outline the design of a muff coupling for a given power and speed.
points:
  - of:
      - text: Find the torque, and from it the shaft diameter $d = (16T/\pi\tau)^{1/3}$.
        terms: [torque, diameter]
      - text: 'Proportion the sleeve: its outside diameter is about $2d + 13$ mm and its length about $3.5d$.'
        terms: [sleeve | outside, length]
      - text: Check the sleeve in torsion as a hollow shaft.
        terms: [hollow]
      - text: Choose a standard key, with half the sleeve's length in each shaft, and check it in shear.
        terms: [key, shear]
      - text: Check the key in crushing too.
        terms: [crushing | bearing]
solution: |
  Find the torque, and from it the shaft diameter $d = (16T/\pi\tau)^{1/3}$.

  Proportion the sleeve: its outside diameter is about $2d + 13$ mm and its length about $3.5d$.

  Check the sleeve in torsion as a hollow shaft.

  Choose a standard key, with half the sleeve's length in each shaft, and check it in shear.

  Check the key in crushing too.
