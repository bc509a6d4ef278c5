title: Circular pitch, diametral pitch and module
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Define circular pitch, diametral pitch and module for a spur gear, giving a formula for each.
points:
  - of:
      - text: 'Circular pitch: the arc of the pitch circle between like points of adjacent teeth, $\pi d/z$.'
        terms: [circular pitch, arc | distance | circumference, adjacent | next | consecutive | successive | neighbouring]
      - text: 'Diametral pitch: the number of teeth per unit of pitch diameter, $z/d$.'
        terms: [diametral pitch, teeth per | teeth to | teeth divided | z/d | T/D]
      - text: 'Module: the pitch diameter in millimetres per tooth, $d/z$.'
        terms: [module, per tooth | diameter to | diameter divided | d/z | D/T]
solution: |
  For a gear with $z$ teeth and pitch diameter $d$:

  - **Circular pitch** is the distance along the pitch circle from a point on one tooth to the same
    point on the next: $p = \pi d/z$. Mating gears have the same circular pitch.
  - **Diametral pitch** is the number of teeth per unit of pitch diameter: $P = z/d = \pi/p$.
  - **Module** is the pitch diameter, in millimetres, per tooth: $m = d/z = p/\pi$.
