title: Spring index and spring stiffness
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: Define the spring index and the stiffness of a helical spring.
points:
  - of:
      - text: The spring index is the mean coil diameter divided by the wire diameter.
        terms: [mean | coil, wire, diameter]
      - text: The stiffness is the axial load needed for unit deflection.
        terms: [load | force, deflection | compression | extension]
solution: |
  The **spring index** is the ratio of the mean coil diameter to the wire diameter, $C = D/d$. It usually lies between 4 and 12.

  The **stiffness**, or spring rate, is the axial load per unit deflection, $k = W/\delta$, commonly given in N/mm.
