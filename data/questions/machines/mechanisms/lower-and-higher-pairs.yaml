title: Lower and higher pairs
exams: [rpsc, diploma]
difficulty: easy
level: recall
family: kinematic-pairs
marks: 2
text: Distinguish between a lower pair and a higher pair, with one example of each.
points:
  - each: 0.5
    of:
      - text: The links of a lower pair are in contact over a surface.
        terms: [lower, surface | area]
      - text: A lower pair is named, such as a shaft in its bearing or a piston in its cylinder.
        terms: [shaft | piston | nut | hinge | pin | slider | socket]
      - text: The links of a higher pair are in contact along a line or at a point.
        terms: [higher, line | point]
      - text: A higher pair is named, such as a cam and follower or two gear teeth.
        terms: [cam | gear | gears | wheel | roller | ball bearing]
solution: |
  In a **lower pair** the two links are in contact over a surface, as a shaft is in its bearing. In a
  **higher pair** they touch only along a line or at a point, as a cam and its follower do.
