title: Range of a profit over which a corner stays optimal
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  top: {from: 8, to: 12, step: 1, exact: true}
  corner_x: {from: 4, to: 8, step: 1, exact: true}
  corner_y: {from: 4, to: 7, step: 1, exact: true}
  right: {from: 7, to: 12, step: 1, exact: true}
  profit: {from: 20, to: 60, step: 10, exact: true}
let:
  flat: (top - corner_y) / corner_x
  steep: corner_y / (right - corner_x)
  highest: profit * steep
  lowest: profit * flat
require: [steep > 1.5 * flat, flat > 0]
figure: industrial.feasible_regions.four_corners
forms: [mcq, nat]
spare: [top, right]
text: |
  The objective $Z = c\,x_1 + {{ profit }}\,x_2$ is to be maximised over the hatched region.
ask:
  highest:
    prompt: The maximum value of $c$ for which B is optimal
    decimals: 1
    slips:
      - value: lowest
        why: That is the minimum such value, at which A ties with B.
      - value: profit / steep
        why: The slope of the edge BC was inverted.
      - value: profit * top / right
        why: That makes A tie with C, which are not the ends of one edge.
      - value: profit / flat
        why: That uses the edge AB, with its slope inverted.
      - value: profit * corner_y / corner_x
        why: That uses the slope of OB, which is not an edge.
  lowest:
    prompt: The minimum value of $c$ for which B is optimal
    decimals: 2
    slips:
      - value: highest
        why: That is the maximum such value, at which C ties with B.
      - value: profit / flat
        why: The slope of the edge AB was inverted.
      - value: profit * top / right
        why: That makes A tie with C, which are not the ends of one edge.
      - value: flat
        why: That is the ratio of the two coefficients, not $c$ itself.
solution: |
  A corner remains optimal while the slope of the objective line lies between the slopes of the two edges that meet there. The magnitude of the slope of the objective line is $c/{{ profit }}$.
  ---
  As $c$ increases, the line becomes steeper until it is parallel to the edge joining B$({{ corner_x }}, {{ corner_y }})$ and C$({{ right }}, 0)$; beyond this, C is better than B. Equating the magnitudes of the slopes,

  $$\frac{c}{ {{ profit }} } = \frac{ {{ corner_y }} - 0}{ {{ right }} - {{ corner_x }} }, \qquad c = {{ highest }}$$
  ---
  As $c$ decreases, the line becomes flatter until it is parallel to the edge joining A$(0, {{ top }})$ and B$({{ corner_x }}, {{ corner_y }})$; beyond this, A is better than B. Equating the magnitudes of the slopes,

  $$\frac{c}{ {{ profit }} } = \frac{ {{ top }} - {{ corner_y }} }{ {{ corner_x }} - 0}, \qquad c = {{ lowest }}$$
examples:
  - source: The corners compared for every c in steps of 0.01.
    givens: {top: 9, corner_x: 6, corner_y: 6, right: 9, profit: 30}
    answers: {highest: 60, lowest: 15}
