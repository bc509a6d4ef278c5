title: Curves and solid models in CAD
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: curves and solid models in CAD
  right:
    - {text: A Bézier curve lies within the convex hull of its control points., why: Its weights are non-negative and sum to one., tag: hull}
    - {text: Moving one control point of a long cubic B-spline changes only part of it., why: Each basis function covers a few spans., tag: local}
    - {text: A cubic Hermite segment is fixed by its end points and end tangents., why: These give its four vector coefficients., tag: hermite}
    - {text: A Bézier curve with five control points is of degree four., why: The degree is one less than the number of points., tag: degree}
    - {text: One wireframe model may stand for more than one solid., why: It holds no faces., tag: wire}
    - {text: 'A boundary representation stores faces, edges and vertices with their connections.', why: The solid is what they enclose., tag: boundary}
  wrong:
    - {text: A Bézier curve passes through all its control points., why: In general it passes through the first and last only., tag: hull}
    - {text: Moving one control point of a Bézier curve changes only the part nearest to it., why: Every weight is non-zero inside the range., tag: local}
    - {text: A cubic Hermite segment is fixed by its two end points alone., why: It needs the end tangents too., tag: hermite}
    - {text: The degree of a B-spline must rise whenever a control point is added., why: Its degree is chosen separately., tag: degree}
    - {text: A wireframe model holds enough data to compute the mass of any part., why: It does not say where the material is., tag: wire}
    - {text: A constructive solid model is stored as a list of edges., why: It is a tree of Boolean operations on primitives., tag: boundary}
solution: |
  A CAD representation is judged by the data that it stores. These decide which shapes it can describe, what can
  be computed from it, and how far an edit spreads.
