title: Laws of logarithms
exams: [gate]
difficulty: easy
level: direct
givens:
  log_x: {from: 2, to: 12, step: 1, exact: true}
  log_y: {from: 2, to: 8, step: 1, exact: true}
  top: {of: [2, 3, 4, 5], exact: true}
  bottom: {of: [2, 3], exact: true}
  root: {of: [2, 3], exact: true}
let:
  plain: top * log_x - bottom * log_y
  value: plain / root
require: [plain > 0, plain % root == 0, log_x != log_y]
text: For a base $b > 1$, it is given that $\log_b x = {{ log_x }}$ and $\log_b y = {{ log_y }}$.
ask:
  value:
    prompt: The value of $\log_{b^{ {{ root }} }} \left( x^{ {{ top }} } / y^{ {{ bottom }} } \right)$
    tolerance: exact
    options_between: ['0', '20 * value']
    slips:
      - value: plain
        why: That is the logarithm to the base $b$.
      - value: plain * root
        why: That multiplies by {{ root }}; raising the base to a power divides the logarithm by that power.
      - value: (top * log_x + bottom * log_y) / root if ((top * log_x + bottom * log_y) / root) % 1 == 0 else value
        why: The logarithm of a quotient is a difference, not a sum.
      - value: top * log_x / (bottom * log_y) / root if (top * log_x / (bottom * log_y) / root) % 1 == 0 else value
        why: That divides the two logarithms; the logarithm of a quotient is their difference.
      - value: '(log_x - log_y) / root if (log_x - log_y) % root == 0 else value'
        why: 'The powers of $x$ and $y$ multiply their logarithms, and were left out.'
      - value: '(log_x - bottom * log_y) / root if (log_x - bottom * log_y) % root == 0 else value'
        why: 'The power of $x$ multiplies its logarithm too.'
solution: |
  By the quotient and power laws,

  $$\log_b \frac{x^{ {{ top }} } }{y^{ {{ bottom }} } } = {{ top }}\log_b x - {{ bottom }}\log_b y = {{ top }} \times {{ log_x }} - {{ bottom }} \times {{ log_y }} = {{ plain }}$$

  By the change of base rule, $\log_{b^n} N = \log_b N/\log_b b^n = (\log_b N)/n$. With $n = {{ root }}$, the value is
  ${{ plain }}/{{ root }} = {{ value }}$.
examples:
  - source: With b = 2, x = 16 and y = 8, the quotient is 4096/64 = 64, which is 4 cubed.
    givens: {log_x: 4, log_y: 3, top: 3, bottom: 2, root: 2}
    answers: {value: 3}
