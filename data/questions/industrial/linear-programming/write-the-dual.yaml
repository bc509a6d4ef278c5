title: Dual of a programme with mixed constraints
exams: [gate, ese]
difficulty: easy
level: direct
family: simplex
givens:
  c: {from: 2, to: 9, step: 1, length: 2, distinct: true, exact: true}
  a: {from: 2, to: 7, step: 1, length: 3, distinct: true, exact: true}
  b:
    of:
      - [24, 6, 10]
      - [30, 8, 12]
      - [36, 7, 11]
    exact: true
require: ['a[0] * b[2] / a[2] < b[0]', 'a[1] * b[2] > b[1]', 'b[2] / a[2] < b[1]']
text: |
  Maximise $Z = {{ c[0] }}x_1 + {{ c[1] }}x_2$ subject to ${{ a[0] }}x_1 + x_2 \le {{ b[0] }}$, $x_1 + {{ a[1] }}x_2 \ge {{ b[1] }}$, ${{ a[2] }}x_1 + x_2 = {{ b[2] }}$ and $x_1, x_2 \ge 0$.

  The dual minimises ${{ b[0] }}y_1 - {{ b[1] }}y_2 + {{ b[2] }}y_3$, with $y_1, y_2 \ge 0$.
pools:
  - prompt: The remaining conditions of the dual are
    right:
      - text: ${{ a[0] }}y_1 - y_2 + {{ a[2] }}y_3 \ge {{ c[0] }}$, $y_1 - {{ a[1] }}y_2 + y_3 \ge {{ c[1] }}$, $y_3$ unrestricted
    wrong:
      - text: ${{ a[0] }}y_1 - y_2 + {{ a[2] }}y_3 \ge {{ c[0] }}$, $y_1 - {{ a[1] }}y_2 + y_3 \ge {{ c[1] }}$, $y_3$ non-negative
        why: The dual variable of an equality is unrestricted in sign.
      - text: ${{ a[0] }}y_1 + y_2 + {{ a[2] }}y_3 \ge {{ c[0] }}$, $y_1 + {{ a[1] }}y_2 + y_3 \ge {{ c[1] }}$, $y_3$ unrestricted
        why: The second constraint is multiplied by −1 throughout, not only on its right side.
      - text: ${{ a[0] }}y_1 - y_2 + {{ a[2] }}y_3 \le {{ c[0] }}$, $y_1 - {{ a[1] }}y_2 + y_3 \le {{ c[1] }}$, $y_3$ unrestricted
        why: In a maximisation problem, each non-negative variable gives a dual constraint of the type $\ge$, not $\le$.
      - text: ${{ a[0] }}y_1 + y_2 + {{ a[2] }}y_3 \ge {{ c[0] }}$, $y_1 + {{ a[1] }}y_2 + y_3 \ge {{ c[1] }}$, $y_3$ non-negative
        why: The second constraint must change sign, and an equality has an unrestricted dual variable.
solution: |
  Multiply the second constraint by −1, so that both inequalities read $\le$. It becomes $-x_1 - {{ a[1] }}x_2 \le -{{ b[1] }}$.

  The coefficients of each primal variable in the three constraints then give a dual constraint of the type $\ge$, with that variable's coefficient in $Z$ on the right. For $x_1$ and $x_2$ in turn,

  $${{ a[0] }}y_1 - y_2 + {{ a[2] }}y_3 \ge {{ c[0] }}, \qquad y_1 - {{ a[1] }}y_2 + y_3 \ge {{ c[1] }}$$

  The third constraint is an equality, so $y_3$ is unrestricted in sign.
