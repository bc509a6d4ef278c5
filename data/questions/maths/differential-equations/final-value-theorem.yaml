title: Final value of a function from its Laplace transform
exams: [gate, ese]
difficulty: medium
level: insight
givens:
  a: {from: 2, to: 9, step: 1, exact: true}
  final: {from: 2, to: 8, step: 1, exact: true}
  c: {from: 3, to: 9, step: 1, exact: true}
  b: {from: 2, to: 6, step: 1, exact: true}
  stable: {of: [0, 1], exact: true}
let:
  top: final * c
require:
  - a != final
text: |
  The Laplace transform of $f(t)$ is

  $$F(s) = \frac{ {{ a }}s^2 + {{ top }} }{s\,(s^2 {% if stable == 1 %}+{% else %}-{% endif %} {{ b }}s + {{ c }})}$$
pools:
  - prompt: As $t \to \infty$, the function $f(t)$
    right:
      - text: tends to {{ final }}
    wrong:
      - text: tends to {{ a }}
        why: That is the initial value, the limit of $sF(s)$ as $s \to \infty$.
      - text: tends to 0
        why: The pole at the origin leaves a constant term.
      - text: has no finite limit
        why: The poles other than the origin have negative real parts, so their terms die out.
    when: stable == 1
    solution: |
      The final value theorem applies if all the poles of $sF(s)$ have negative real parts. The roots of the quadratic factor have the sum
      $-{{ b }}$ and the product {{ c }}, so this condition is met. Hence

      $$\lim_{t \to \infty} f(t) = \lim_{s \to 0} sF(s) = \frac{ {{ top }} }{ {{ c }} } = {{ final }}$$
  - prompt: As $t \to \infty$, the function $f(t)$
    right:
      - text: has no finite limit
    wrong:
      - text: tends to {{ a }}
        why: That is the initial value, the limit of $sF(s)$ as $s \to \infty$.
      - text: tends to 0
        why: Poles with positive real parts give terms that grow.
      - text: tends to {{ final }}
        why: The final value theorem does not hold when $sF(s)$ has poles with positive real parts.
    when: stable == 0
    solution: |
      The final value theorem applies only if all the poles of $sF(s)$ have negative real parts. The roots of the quadratic factor have the sum
      {{ b }} and the product {{ c }}, so their real parts are positive. A pole $p$ gives a term $e^{pt}$ in $f(t)$, which then grows without bound.
      So $f(t)$ has no finite limit.
