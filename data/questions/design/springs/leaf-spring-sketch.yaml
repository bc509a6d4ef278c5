title: Sketch of a semi-elliptic leaf spring
exams: [diploma]
difficulty: easy
level: recall
text: >
  Draw a neat sketch of a semi-elliptic leaf spring. Mark on it the span, the ineffective length, the central
  load, the width of the leaves and the depth of the stack.
points:
  - heading: Sketch
    sketch: true
    of:
      - A cambered master leaf with an eye at each end, and graduated leaves clamped under it.
      - The span between the eyes, and the ineffective length at the U-bolts.
      - The central load, balanced by the forces at the eyes.
      - The width of a leaf and the depth of the stack.
solution: |
  The master leaf has an eye at each end. Shorter, graduated leaves are stacked under it and clamped to the axle by U-bolts.

  - The **span** $2L_1$ is the distance between the centres of the eyes.
  - The **ineffective length** is the clamped part at the middle, which is not free to bend: the distance $l$ between
    the U-bolts, or the width of a band. To find the effective length, about $2l/3$ is deducted from the span for
    U-bolts, and the whole of $l$ for a band.
  - The **central load** $2W$ acts at the clamp, and each eye carries $W$.
  - Each leaf has a **width** $b$ and a thickness $t$, so that $n$ leaves make a stack of **depth** $nt$.
solution_figure: design.springs.semi_elliptic
