title: Choking of a nozzle
exams: [rpsc, ese]
difficulty: easy
level: recall
family: converging-nozzle
text: |
  What is meant by the choking of a nozzle, and why does it happen?
points:
  - each: 1
    of:
      - text: The mass flow reaches a maximum, whatever the back pressure.
        terms: [mass flow | discharge | flow rate, maximum | constant | no further]
      - text: The throat is at the speed of sound.
        terms: [sonic | speed of sound | mach | velocity of sound]
      - text: Pressure changes cannot travel upstream.
        terms: [upstream]
solution: |
  A nozzle is choked when its mass flow has reached a maximum, so that lowering the back pressure does not increase it. The gas
  at the throat then moves at the speed of sound. Pressure signals travel at that speed, so they can no longer pass
  upstream.
