title: Streamlines and why they do not meet
exams: [rpsc, diploma]
difficulty: easy
level: recall
marks: 2
text: Define a streamline. Why can two streamlines not cross at a point where the fluid is moving?
points:
  - of:
      - text: It is a line whose tangent at every point gives the direction of the velocity there at
          that instant.
        terms:
          - tangent | tangential | parallel to | along the velocity
          - velocity | direction
      - text: The fluid at the crossing would have two directions of velocity at once, which is
          impossible.
        terms:
          - two velocities | two directions | two tangents | two different | 2 velocities |
            2 directions | different directions | multiple | one velocity | one direction | unique |
            single valued
          - velocity | velocities | direction | tangent
solution: |
  A **streamline** is an imaginary line in a flow whose tangent at every point gives the direction
  of the velocity there at that instant.

  If two streamlines crossed, the fluid at the crossing would have two directions of motion at once,
  which is impossible. They can meet only where the velocity has no direction, as at a stagnation
  point.
