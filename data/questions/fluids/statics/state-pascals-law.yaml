title: Pascal's law and its uses
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: |
  State Pascal's law, and name one machine that depends on it.
points:
  - each: 1
    of:
      - text: Pressure in a fluid at rest is the same in all directions.
        terms: [pressure, all directions | every direction | equally | undiminished]
      - text: A hydraulic press, jack, lift or brake.
        terms: [press | jack | lift | brake | crane]
solution: |
  The pressure at a point in a fluid at rest is the same in all directions, and a pressure applied to an enclosed fluid
  is passed on equally throughout it. The hydraulic press uses this to multiply a force by the ratio of its piston
  areas.
