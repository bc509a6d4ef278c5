title: Major and minor losses in pipes
exams: [rpsc, diploma, ese]
difficulty: easy
level: recall
text: |
  What causes the major loss of head in a pipeline, and which equation gives it? Name two sources of minor loss.
points:
  - each: 1
    of:
      - text: Friction along the wall.
        terms: [friction | shear]
      - text: The Darcy–Weisbach equation.
        terms: [darcy | weisbach | chezy]
  - take: 2
    each: 1
    of:
      - text: A sudden change of section.
        terms: [enlargement | expansion | contraction]
      - text: The entrance or the exit.
        terms: [entrance | entry | exit | inlet]
      - text: Bends, valves and other fittings.
        terms: [bends | valves | fittings | elbows]
solution: |
  The major loss is due to friction along the wall. The Darcy–Weisbach equation gives it as $h_f = fLV^2/(2gD)$,
  where $f$ is the friction factor, $L$ the length, $D$ the diameter and $V$ the mean velocity.

  Minor losses come from eddies at a sudden enlargement or contraction, at the entrance and exit, and in bends and
  valves.
