title: Maximum of a linear programme in two variables
exams: [gate, ese, rpsc]
difficulty: medium
level: multi-step
givens:
  c1: {from: 3, to: 12, step: 1, exact: true}
  c2: {from: 3, to: 12, step: 1, exact: true}
  steep:
    exact: true
    rows: [{a1: 3, b1: 2}, {a1: 5, b1: 2}, {a1: 4, b1: 3}, {a1: 5, b1: 3}, {a1: 7, b1: 4}, {a1: 7, b1: 3}]
  flat:
    exact: true
    rows: [{a2: 2, b2: 3}, {a2: 2, b2: 5}, {a2: 3, b2: 4}, {a2: 3, b2: 5}, {a2: 4, b2: 7}, {a2: 3, b2: 7}]
  cross_x: {from: 4, to: 12, step: 1, exact: true}
  cross_y: {from: 4, to: 12, step: 1, exact: true}
  r1: {formula: a1 * cross_x + b1 * cross_y, exact: true}
  r2: {formula: a2 * cross_x + b2 * cross_y, exact: true}
solver: industrial.linear_programming.two_constraints
require: ['maximum > 1.03 * sorted(corner_z)[1]']
text: |
  Consider the following linear programme, in which $x$ and $y$ need not be integers.

  Maximise $Z = {{ c1 }}x + {{ c2 }}y$, subject to

  $${{ a1 }}x + {{ b1 }}y \le {{ r1 }}, \qquad {{ a2 }}x + {{ b2 }}y \le {{ r2 }}, \qquad x \ge 0, \quad y \ge 0$$
ask:
  best_x:
    prompt: The value of $x$ at the optimum
    decimals: 1
    tolerance: 0.1
    options_between: [-0.001, r1 + r2]
  best_y:
    prompt: The value of $y$ at the optimum
    decimals: 1
    tolerance: 0.1
    options_between: [-0.001, r1 + r2]
    follows: r2 / b2 if best_x == 0 else (r1 - a1 * best_x) / b1
  maximum:
    prompt: The maximum value of $Z$
    decimals: 1
    tolerance: 0.5 %
    follows: c1 * best_x + c2 * best_y
    slips:
      - {value: 'sorted(corner_z)[1]', why: 'That is a feasible corner, but another corner gives more.'}
      - {value: min(corner_z), why: 'This is the lowest value of $Z$ among the corners A, B and C, not the highest.'}
      - {value: c1 * r2 / a2, why: 'The point where the second line meets the $x$ axis violates the first constraint.'}
      - {value: c2 * r1 / b1, why: 'The point where the first line meets the $y$ axis violates the second constraint.'}
      - value: 'c1 * r1 / a1 + c2 * r2 / b2'
        why: 'This uses the maximum $x$ and the maximum $y$ together, but that point is outside the feasible region.'
parts:
  - Solve the problem graphically, and state the optimal values of $x$, $y$ and $Z$.
solution: |
  The optimum lies at a corner of the feasible region OABC. On the $x$ axis the first constraint is the tighter, so A has
  $x = {{ r1 }}/{{ a1 }}$. On the $y$ axis the second is, so C has $y = {{ r2 }}/{{ b2 }}$. The two lines cross at B. Writing both constraints as equations and eliminating $y$,

  $$x = \frac{ {{ r1 }} \times {{ b2 }} - {{ r2 }} \times {{ b1 }} }{ {{ a1 }} \times {{ b2 }} - {{ a2 }} \times {{ b1 }} } = {{ corner_x[1] }}, \qquad y = \frac{ {{ r1 }} - {{ a1 }} \times {{ corner_x[1] }} }{ {{ b1 }} } = {{ corner_y[1] }}$$

  | Corner | O | A | B | C |
  |---|---|---|---|---|
  | $x$ | 0 |{% for v in corner_x %} {{ v }} |{% endfor %}
  | $y$ | 0 |{% for v in corner_y %} {{ v }} |{% endfor %}
  | $Z = {{ c1 }}x + {{ c2 }}y$ | 0 |{% for v in corner_z %} {{ v }} |{% endfor %}

  The best corner has $x = {{ best_x }}$ and $y = {{ best_y }}$, where
  $Z = {{ c1 }} \times {{ best_x }} + {{ c2 }} \times {{ best_y }} = {{ maximum }}$.
solution_figure: industrial.linear_programming.feasible_region
examples:
  - source: scipy.optimize.linprog, with the optimum where the lines cross.
    givens: {c1: 5, c2: 4, a1: 6, b1: 4, r1: 48, a2: 2, b2: 4, r2: 32}
    answers: {best_x: 4, best_y: 6, maximum: 44}
  - source: scipy.optimize.linprog, with the optimum on an axis.
    givens: {c1: 9, c2: 2, a1: 6, b1: 4, r1: 48, a2: 2, b2: 4, r2: 32}
    answers: {best_x: 8, best_y: 0, maximum: 72}
