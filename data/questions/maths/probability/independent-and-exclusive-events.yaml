title: Probability of an event from its union with an independent one
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  a: {from: 0.1, to: 0.7, step: 0.05, exact: true}
  b: {from: 0.2, to: 0.8, step: 0.02, exact: true}
  union: {formula: a + b - a * b, exact: true}
unprinted: [b]
let:
  value: (union - a) / (1 - a)
text: The events $A$ and $B$ are independent, with $P(A) = {{ a }}$ and $P(A \cup B) = {{ union }}$.
ask:
  value:
    prompt: The conditional probability $P(B \mid A)$
    decimals: 2
    tolerance: 0.01
    options_between: ['0', '1']
    slips:
      - value: union - a
        why: That treats the events as mutually exclusive in the addition rule.
      - value: a * value
        why: That is $P(A \cap B)$.
      - value: a
        why: That is $P(A \mid B)$.
      - value: 1 - value
        why: That is the probability that $B$ does not occur.
      - value: a / union
        why: That is $P(A \mid A \cup B)$.
      - value: value / union
        why: That is $P(B \mid A \cup B)$.
solution: |
  For independent events, $P(B \mid A) = P(B)$ and $P(A \cap B) = P(A)P(B)$. The addition rule then gives
  $P(A \cup B) = P(A) + P(B)[1 - P(A)]$. Hence

  $$P(B \mid A) = P(B) = \frac{P(A \cup B) - P(A)}{1 - P(A)} = \frac{ {{ union }} - {{ a }} }{1 - {{ a }} } = {{ value }}$$
examples:
  - source: Root finding on the probability that neither event occurs.
    givens: {a: 0.15, b: 0.72, union: 0.762}
    answers: {value: 0.72}
