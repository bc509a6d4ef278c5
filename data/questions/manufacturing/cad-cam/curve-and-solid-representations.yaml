title: Curves and solid models in CAD
exams: [gate, ese]
difficulty: easy
level: recall
statements:
  about: curves and solid models in CAD
  right:
    - {text: A Bézier curve lies within the convex hull of its control points., why: 'Its blending functions are non-negative and sum to one, so each point is a weighted mean of the control points.', tag: hull}
    - {text: Moving one control point of a long cubic B-spline changes only part of it., why: 'Each basis function is non-zero over only four spans, so a control point affects only those spans.', tag: local}
    - {text: A cubic Hermite segment is fixed by its end points and end tangents., why: 'A cubic has four vector coefficients, and the two end points and two end tangents give four conditions.', tag: hermite}
    - {text: A Bézier curve with five control points is of degree four., why: 'The degree of a Bézier curve is one less than the number of its control points.', tag: degree}
    - {text: One wireframe model may stand for more than one solid., why: 'A wireframe stores only vertices and edges, and different sets of faces can fit the same edges.', tag: wire}
    - {text: 'A boundary representation stores faces, edges and vertices with their connections.', why: 'A B-rep defines the solid by the faces that enclose it, so it needs both their geometry and their topology.', tag: boundary}
  wrong:
    - {text: A Bézier curve passes through all its control points., why: In general it passes through the first and last only; the others merely pull the curve towards them., tag: hull}
    - {text: Moving one control point of a Bézier curve changes only the part nearest to it., why: 'Every blending function is non-zero between the ends, so the whole curve changes.', tag: local}
    - {text: A cubic Hermite segment is fixed by its two end points alone., why: 'A cubic has four vector coefficients, so the two end tangents are needed as well.', tag: hermite}
    - {text: The degree of a B-spline must rise whenever a control point is added., why: The degree of a B-spline is chosen independently; another control point only adds a span., tag: degree}
    - {text: A wireframe model holds enough data to compute the mass of any part., why: 'A wireframe stores no faces, so it does not define the volume that the material occupies.', tag: wire}
    - {text: A constructive solid model is stored as a list of edges., why: It is a tree of Boolean operations on primitives., tag: boundary}
