title: Most economical section of a channel
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: When is the section of an open channel called the most economical? State how the bed width and
  the depth of flow are related in such a section if it is rectangular.
points:
  - of:
      - text: For a given area, slope and roughness it has the least wetted perimeter, and so the
          greatest discharge.
        terms:
          - maximum discharge | maximum flow | max discharge | greatest discharge |
            discharge is maximum | minimum wetted | least wetted | smallest wetted |
            minimum perimeter | least perimeter | perimeter is minimum | perimeter is least
      - text: The width is twice the depth (accept a hydraulic radius of half the depth).
        terms:
          - twice the depth | twice its depth | twice depth | twice the flow depth |
            double the depth | two times the depth | 2 times the depth | 2y | 2d | half the width |
            half the bed width | half of the width | b/2 | radius is half
solution: |
  A section is the **most economical** when, for a given area, bed slope and roughness, it carries
  the greatest discharge. It then has the least wetted perimeter, and needs the least lining.

  For a rectangle of width $b$, depth $y$ and area $A = by$, the wetted perimeter is $A/y + 2y$.
  This is least when $A = 2y^2$, so $b = 2y$: the width is twice the depth.
