title: The shape of a plane section of a cube
exams: [gate]
difficulty: medium
level: insight
givens:
  item:
    exact: true
    rows:
      - {shape: hexagon, reason: 'The plane passes through the centre of the cube and the midpoints of six edges, so the
          section is a regular hexagon.'}
      - {shape: rectangle, reason: 'The plane holds two opposite edges, so the section is a rectangle whose sides are an
          edge and a face diagonal.'}
      - {shape: rhombus, reason: 'The plane also passes through the midpoint of the opposite edge. The four sides are equal
          but the diagonals are not, so the section is a rhombus.'}
      - {shape: trapezium, reason: 'The plane cuts the bottom face along a diagonal, and the top face along a parallel line
          half as long, so the section is a trapezium.'}
      - {shape: triangle, reason: 'Each pair of the points is joined by a face diagonal, so the section is an equilateral
          triangle.'}
text: |
  A solid cube is cut right through by the plane that passes through the points P, Q and R shown. Each
  of these points is a vertex or the midpoint of an edge.
figure: aptitude.solids.cube_with_points
solution_figure:
  use: aptitude.solids.cube_with_points
  with: {cut: '1'}
pools:
  - prompt: Which one of the following is the true shape of the cut face?
    figure:
      use: aptitude.solids.section_option
      with: {variant: shape}
    right:
      - {}
    wrong:
      - variant: triangle
        why: The plane does not stop at the lines joining the three points; it crosses further faces.
        when: shape != 'triangle'
      - variant: hexagon
        why: The plane does not cross all six faces.
        when: shape != 'hexagon'
      - variant: rectangle
        why: A rectangle arises when the plane is parallel to an edge, which this one is not.
        when: shape != 'rectangle'
      - variant: rhombus
        why: The cut face does not have four equal sides.
        when: shape != 'rhombus'
      - variant: trapezium
        why: The cut face is not a quadrilateral with just one pair of parallel sides.
        when: shape != 'trapezium'
solution: A plane cuts parallel faces in parallel lines. {{ reason }}
