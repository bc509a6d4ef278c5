title: Graph of the derivative of a drawn function
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  sign: {of: [1, -1], exact: true}
  corner: {of: [0.8, 1, 1.2], exact: true}
  side: {of: [1, -1], exact: true}
text: The figure shows the graph of a continuous function $f(x)$. The piece between P and Q is straight.
figure: maths.sketches.function_with_corner
pools:
  - prompt: Which one of the following best represents $f'(x)$?
    figure: maths.sketches.derivative_option
    right:
      - variant: correct
    wrong:
      - variant: negated
        why: This is the graph of $-f'(x)$; the derivative is positive where the function increases.
      - variant: no-jump
        why: The slope changes suddenly at the corner, so the derivative jumps there.
      - variant: zero-on-line
        why: A sloping straight piece has a constant derivative that is not zero.
      - variant: straight
        why: This shows straight segments for the curved piece; at the point of inflection the derivative must have a turning point.
solution: |
  The value of $f'(x)$ is the slope of the graph of $f$. On PQ the slope is constant and {% if sign == side %}positive{% else %}negative{% endif %}. At the
  corner {% if side > 0 %}Q{% else %}P{% endif %} it jumps to the opposite sign. Along the curved piece, the derivative is zero at the
  turning point and has a turning point of its own at the inflection.
