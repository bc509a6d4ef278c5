title: Rating life and dynamic load capacity
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Define the rating life and the basic dynamic load capacity of a radial ball bearing.
points:
  - of:
      - text: Rating life is the number of revolutions that 90% of a group of identical bearings reach before the first sign of fatigue.
        terms: ['90 | ninety', revolutions | hours]
      - text: Dynamic capacity is the constant radial load that gives a rating life of one million revolutions.
        terms: [load, million | 10^6]
solution: |
  The **rating life** $L_{10}$ is the number of revolutions (or hours at a given speed) that 90% of
  a group of identical bearings complete or exceed before the first sign of fatigue.

  The **basic dynamic load capacity** $C$ is the constant radial load under which the rating life is
  one million revolutions.
