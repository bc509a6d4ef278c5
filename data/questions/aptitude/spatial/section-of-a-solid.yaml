title: The shape of a plane section of a cube
exams: [gate]
difficulty: medium
level: insight
givens:
  item:
    exact: true
    rows:
      - {shape: hexagon, reason: 'PQ lies on the front face and QR on the bottom face. The plane continues across the right, rear, top and left faces, each time from the midpoint of one edge to that of the next. All six sides equal half a face diagonal, and the section is a regular hexagon.'}
      - {shape: rectangle, reason: 'PQ is an edge of the cube, and QR is a diagonal of the right face. The plane cuts the left face along the parallel diagonal through P, and so contains the top rear edge. PQ is perpendicular to the right face, and hence to QR. The section is a rectangle with sides in the ratio 1 : √2.'}
      - {shape: rhombus, reason: 'PQ lies on the front face and QR on the right face. The lines parallel to them on the rear and left faces meet at the midpoint of the rear left vertical edge. Each of the four sides joins a vertex to a midpoint, so all are equal. The diagonals are √3 and √2 times the edge, so the section is a rhombus and not a square.'}
      - {shape: trapezium, reason: 'PQ is a diagonal of the bottom face. The plane cuts the top face along the parallel line through R, which ends at the midpoint of the top right edge and is half as long as PQ. The section has two parallel sides of unequal length, so it is a trapezium.'}
      - {shape: triangle, reason: 'PQ, QR and RP are diagonals of the front, right and top faces. They already form a closed boundary, so no other face is cut. The three diagonals are equal, and the section is an equilateral triangle.'}
text: |
  A solid cube is cut into two parts by the plane that passes through the points P, Q and R shown. Each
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
        why: A triangle needs the plane to cross only three faces; this plane crosses
          {% if shape == 'hexagon' %}six{% else %}four{% endif %}.
        when: shape != 'triangle'
      - variant: hexagon
        why: A hexagon needs the plane to cross all six faces; this section has only
          {% if shape == 'triangle' %}three{% else %}four{% endif %} sides.
        when: shape != 'hexagon'
      - variant: rectangle
        why: A rectangle arises when the plane is parallel to an edge, which this one is not.
        when: shape != 'rectangle'
      - variant: rhombus
        why: A rhombus has four equal sides; this section has {% if shape == 'triangle' %}three
          sides{% elif shape == 'hexagon' %}six sides{% else %}sides of two different lengths{% endif %}.
        when: shape != 'rhombus'
      - variant: trapezium
        why: A trapezium has four sides with only one pair parallel; this section has
          {% if shape == 'triangle' %}three sides{% elif shape == 'hexagon' %}six sides{% else %}two
          parallel pairs{% endif %}.
        when: shape != 'trapezium'
solution: Each side of the section lies on a face of the cube, and sides on opposite faces are parallel.
  {{ reason }}
