title: Directional derivative of a scalar field
exams: [gate, ese]
difficulty: medium
level: multi-step
family: directional-derivative
givens:
  a: {from: 2, to: 5, step: 1, exact: true}
  b: {from: 2, to: 5, step: 1, exact: true}
  x: {of: [-2, -1, 1, 2, 3], exact: true}
  y: {of: [-1, 1, 2, 3], exact: true}
  z: {of: [-1, 1, 2], exact: true}
  along: {of: [[2, 3, 6], [3, 2, 6], [6, 2, 3], [6, 3, 2], [2, 6, 9], [4, 4, 7], [7, 4, 4], [3, 4, 12]], exact: true}
let:
  twice_a: 2 * a
  twice_b: 2 * b
  gradient: '[2 * a * x * y, a * x^2 + b * z^2, 2 * b * y * z]'
  length: sqrt(sum(along^2))
  product: gradient[0] * along[0] - gradient[1] * along[1] + gradient[2] * along[2]
  derivative: product / length
require: [abs(derivative) >= 1]
text: >
  A scalar field is given by $\phi = {{ a }}x^2y + {{ b }}yz^2$, and $P$ is the point
  $({{ x }}, {{ y }}, {{ z }})$.
ask:
  derivative:
    prompt: >
      The directional derivative of $\phi$ at $P$ in the direction of the vector
      ${{ along[0] }}\hat{i} - {{ along[1] }}\hat{j} + {{ along[2] }}\hat{k}$
    decimals: 2
    tolerance: 1 %
    slips:
      - value: product
        why: That uses the given vector as it is; it must first be divided by its length.
      - value: sqrt(sum(gradient^2))
        why: That is the magnitude of the gradient, the maximum directional derivative at the point.
      - value: sum(gradient * along) / length
        why: That takes the $\hat{j}$ component of the direction as positive; it is negative.
      - value: product / length^2
        why: A unit vector comes from dividing by the length, not by its square.
      - value: derivative + b * z^2 * along[1] / length
        why: That omits ${{ b }}z^2$ from $\partial\phi/\partial y$; both terms of $\phi$ contain $y$.
      - value: '-derivative'
        why: 'That is the derivative in the opposite direction.'
      - value: 'product / sum(along)'
        why: 'The length of a vector is the root of the sum of the squares of its components, not their sum.'
solution: |
  The directional derivative is $\nabla\phi \cdot \hat{n}$, where $\hat{n}$ is the unit vector in the
  given direction.

  $$\nabla\phi = {{ twice_a }}xy\,\hat{i} + ({{ a }}x^2 + {{ b }}z^2)\,\hat{j} + {{ twice_b }}yz\,\hat{k}$$

  At $P$ its components are $({{ gradient }})$. The given vector has the length
  $\sqrt{ {{ along[0] }}^2 + {{ along[1] }}^2 + {{ along[2] }}^2 } = {{ length }}$, so

  $$\nabla\phi \cdot \hat{n} = \frac{ {{ gradient[0] }} \times {{ along[0] }} - {{ gradient[1] }} \times {{ along[1] }} + {{ gradient[2] }} \times {{ along[2] }} }{ {{ length }} } = {{ derivative }}$$
examples:
  - source: numpy, by a complex-step derivative of the field along the unit vector.
    givens: {a: 4, b: 5, x: 3, y: -1, z: 1, along: [6, 3, 2]}
    answers: {derivative: -41}
