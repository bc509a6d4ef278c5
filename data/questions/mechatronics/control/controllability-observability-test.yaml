title: Controllability and observability of a second-order system
exams: [ese, gate]
difficulty: medium
level: direct
family: kalman-tests
givens:
  a_matrix:
    of: [[[0, 1], [-1, -2]], [[0, 1], [-2, -3]], [[0, 1], [-3, -4]], [[0, 1], [-6, -5]], [[-1, 0], [1, -2]],
      [[-3, 2], [0, -1]], [[-4, 1], [2, -3]], [[-3, 1], [-2, 0]], [[1, 2], [-4, -5]]]
    exact: true
  b_column: {of: [[1, -1], [1, -2], [1, 1], [1, 2], [0, 1], [2, -1]], exact: true}
  c_row: {of: [[1, 1], [2, 1], [1, -1], [3, 1], [1, 0], [1, 2]], exact: true}
solver: mechatronics.control.kalman_tests
text: |
  A plant has the state equation $\dot{x} = Ax + Bu$ [[observability_determinant: and the output $y = Cx$]], where

  $$A = \begin{bmatrix} {{ a_matrix[0][0] }} & {{ a_matrix[0][1] }} \\ {{ a_matrix[1][0] }} & {{ a_matrix[1][1] }} \end{bmatrix}{% if asked(controllability_determinant) %}, \qquad B = \begin{bmatrix} {{ b_column[0] }} \\ {{ b_column[1] }} \end{bmatrix}{% endif %}{% if asked(observability_determinant) %}, \qquad C = \begin{bmatrix} {{ c_row[0] }} & {{ c_row[1] }} \end{bmatrix}{% endif %}$$
ask:
  controllability_determinant:
    prompt: The determinant of the controllability matrix, with $B$ as its first column,
    tolerance: exact
    marks: 3
    slips:
      - with: {a_matrix: '[[a_matrix[0][0], a_matrix[1][0]], [a_matrix[0][1], a_matrix[1][1]]]'}
        why: The second column is $AB$; the matrix $A$ is not transposed in this test.
      - value: b_column[0] * ab_column[1] + b_column[1] * ab_column[0]
        why: The two diagonal products of a determinant are subtracted, not added.
      - value: -controllability_determinant
        why: The columns stand in the order $B$, $AB$; exchanging them changes the sign.
      - value: a_matrix[0][0] * a_matrix[1][1] - a_matrix[0][1] * a_matrix[1][0]
        why: That is the determinant of $A$, not of the matrix with columns $B$ and $AB$.
  controllability_rank:
    prompt: The rank of the controllability matrix
    marks: 1
    follows: 1 if controllability_determinant == 0 else 2
  controllable:
    prompt: The controllability of the plant
    choices: {true: Controllable, false: Not controllable}
    marks: 1
    follows: controllability_rank == 2
  observability_determinant:
    prompt: The determinant of the observability matrix, with $C$ as its first row,
    tolerance: exact
    marks: 3
    slips:
      - with: {a_matrix: '[[a_matrix[0][0], a_matrix[1][0]], [a_matrix[0][1], a_matrix[1][1]]]'}
        why: The second row is $CA$; written as a column it is $A^TC^T$, not $AC^T$.
      - value: c_row[0] * ca_row[1] + c_row[1] * ca_row[0]
        why: The two diagonal products of a determinant are subtracted, not added.
      - value: -observability_determinant
        why: The rows stand in the order $C$, $CA$; exchanging them changes the sign.
  observability_rank:
    prompt: The rank of the observability matrix
    marks: 1
    follows: 1 if observability_determinant == 0 else 2
  observable:
    prompt: The observability of the plant
    choices: {true: Observable, false: Not observable}
    marks: 1
    follows: observability_rank == 2
parts:
  - {prompt: 'Examine whether the plant is completely controllable, giving the determinant and the rank of the test matrix.', asks: [controllability_determinant, controllability_rank, controllable]}
  - {prompt: Test the plant likewise for complete observability., asks: [observability_determinant, observability_rank, observable]}
solution: |
  With two states, the columns of the controllability matrix are $B$ and $AB$. Each row of $A$ times $B$ gives an entry of $AB$:

  $$AB = \begin{bmatrix} {{ a_matrix[0][0] }} \times {{ b_column[0] }} + {{ a_matrix[0][1] }} \times {{ b_column[1] }} \\ {{ a_matrix[1][0] }} \times {{ b_column[0] }} + {{ a_matrix[1][1] }} \times {{ b_column[1] }} \end{bmatrix}$$

  $$|Q_c| = \begin{vmatrix} {{ b_column[0] }} & {{ ab_column[0] }} \\ {{ b_column[1] }} & {{ ab_column[1] }} \end{vmatrix} = {{ b_column[0] }} \times {{ ab_column[1] }} - {{ ab_column[0] }} \times {{ b_column[1] }} = {{ controllability_determinant }}$$
  ---
  Kalman's test needs rank 2. {% if controllable %}The determinant is not zero, so the rank is {{ controllability_rank }} and the plant is controllable.{% else %}The columns are proportional, so the rank is {{ controllability_rank }} and the plant is not controllable.{% endif %}
  ---
  With two states, the rows of the observability matrix are $C$ and $CA$. $C$ times each column of $A$ gives an entry of $CA$:

  $$CA = \begin{bmatrix} {{ c_row[0] }} \times {{ a_matrix[0][0] }} + {{ c_row[1] }} \times {{ a_matrix[1][0] }} & \quad {{ c_row[0] }} \times {{ a_matrix[0][1] }} + {{ c_row[1] }} \times {{ a_matrix[1][1] }} \end{bmatrix}$$

  $$|Q_o| = \begin{vmatrix} {{ c_row[0] }} & {{ c_row[1] }} \\ {{ ca_row[0] }} & {{ ca_row[1] }} \end{vmatrix} = {{ c_row[0] }} \times {{ ca_row[1] }} - {{ c_row[1] }} \times {{ ca_row[0] }} = {{ observability_determinant }}$$
  ---
  {% if observable %}The determinant is not zero, so the rank is {{ observability_rank }} and the plant is observable.{% else %}The rows are proportional, so the rank is {{ observability_rank }} and the plant is not observable.{% endif %}
examples:
  - source: 'The two verdicts are a published answer; the ranks are from numpy.linalg.matrix_rank.'
    givens: {a_matrix: [[0, 1], [-1, -2]], b_column: [1, -1], c_row: [1, 1]}
    answers: {controllability_rank: 1, observability_rank: 1, controllable: false, observable: false}
  - source: The companion form of 1 / (s^2 + 3s + 2), which has no pole-zero cancellation and so passes both tests.
    givens: {a_matrix: [[0, 1], [-2, -3]], b_column: [0, 1], c_row: [1, 0]}
    answers: {controllability_determinant: -1, observability_determinant: 1, controllability_rank: 2,
      observability_rank: 2, controllable: true, observable: true}
