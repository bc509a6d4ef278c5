title: Spacings in a riveted joint
exams: [rpsc, diploma]
difficulty: easy
level: recall
text: For a riveted joint with zig-zag rows, define pitch, back pitch, diagonal pitch and margin.
points:
  - of:
      - text: Pitch is the distance between the centres of neighbouring rivets in one row.
        terms: [pitch, same row | one row | a row]
      - text: Back pitch is the perpendicular distance between the centre lines of neighbouring rows.
        terms: [back | transverse, rows, distance | spacing | between]
      - text: Diagonal pitch is the distance from a rivet's centre to the nearest centre in the next row.
        terms: [diagonal, adjacent | next | neighbouring]
      - text: Margin is the distance from the edge of the plate to the centre line of the nearest row.
        terms: [margin, edge]
solution: |
  - **Pitch**, $p$: the distance between the centres of neighbouring rivets in the same row, measured along the seam.
  - **Back pitch** (row or transverse pitch), $p_b$: the perpendicular distance between the centre lines of neighbouring rows.
  - **Diagonal pitch**, $p_d$: the distance from the centre of a rivet to that of the nearest rivet in the next row.
    For evenly staggered rows, $p_d^2 = p_b^2 + (p/2)^2$.
  - **Margin**, $m$: the distance from the edge of the plate to the centre line of the nearest row, usually 1.5 times the hole diameter.
solution_figure: design.rivets.spacings
