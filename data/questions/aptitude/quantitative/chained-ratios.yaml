title: Sharing a sum by two linked ratios
exams: [gate]
difficulty: easy
level: multi-step
givens:
  first:
    exact: true
    rows: [{a: 2, b: 3}, {a: 3, b: 4}, {a: 3, b: 2}, {a: 4, b: 5}, {a: 5, b: 3}, {a: 5, b: 4}]
  second:
    exact: true
    rows: [{c: 2, d: 5}, {c: 4, d: 3}, {c: 5, d: 6}, {c: 3, d: 5}, {c: 2, d: 3}, {c: 5, d: 2}]
  part: {from: 100, to: 900, step: 100, unit: rupees, exact: true}
  grant: {formula: part * (a * c + b * c + b * d), unit: rupees, exact: true}
let:
  p: a * c
  q: b * c
  r: b * d
  parts: p + q + r
  share: {formula: grant * r / parts, unit: rupees}
require: [b != c]
text: >
  A grant of {{ grant }} is divided among three clubs P, Q and R. The shares of P and Q are in the
  ratio {{ a }} : {{ b }}, and those of Q and R are in the ratio {{ c }} : {{ d }}.
ask:
  share:
    prompt: The share of R
    unit: rupees
    tolerance: exact
    options_between: [0, grant]
    slips:
      - value: grant * q / parts
        why: That is the share of Q.
      - value: grant * p / parts
        why: That is the share of P.
      - value: grant * (p + q) / parts
        why: That is what remains for P and Q after R has received its share.
      - value: grant * (q + r) / parts
        why: That is the combined share of Q and R.
      - value: grant / parts
        why: That is the value of one part; R receives {{ r }} parts.
      - value: grant * d / parts
        why: That gives R only {{ d }} parts; its term too must be multiplied by {{ b }} when the ratios are combined.
solution: |
  Give Q the same number of parts in both ratios, by multiplying the first by {{ c }} and the second
  by {{ b }}. Then P : Q : R = {{ p }} : {{ q }} : {{ r }}, which makes {{ parts }} parts. R receives
  ${{ grant|num }} \times {{ r }}/{{ parts }}$, or {{ share }}.
examples:
  - source: Shares of 800, 1200 and 900 add up to 2900 and stand in the ratios 2 to 3 and 4 to 3.
    givens: {a: 2, b: 3, c: 4, d: 3, grant: 2900 rupees}
    answers: {share: 900 rupees}
