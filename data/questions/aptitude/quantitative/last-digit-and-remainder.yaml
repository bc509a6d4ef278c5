title: Units digit of a sum of large powers
exams: [gate]
difficulty: medium
level: multi-step
givens:
  a: {of: [13, 17, 23, 27, 37, 43], exact: true}
  b: {of: [12, 18, 22, 28, 32, 38], exact: true}
  m: {from: 41, to: 99, step: 1, exact: true}
  n: {from: 41, to: 99, step: 1, exact: true}
let:
  i: (m - 1) % 4 + 1
  j: (n - 1) % 4 + 1
  ua: a % 10
  ub: b % 10
  first: ua^i % 10
  second: ub^j % 10
  digit: (first + second) % 10
text: Let $N = {{ a }}^{ {{ m }} } + {{ b }}^{ {{ n }} }$.
ask:
  digit:
    prompt: The digit in the units place of $N$
    tolerance: exact
    options_between: ['-1', '10']
    slips:
      - value: (ua + ub) % 10
        why: The units digit of a power is not always that of its base.
      - value: first
        why: That is the units digit of the first term alone.
      - value: second
        why: That is the units digit of the second term alone.
      - value: (ua^(i + 1) + ub^(j + 1)) % 10
        why: Both cycles have been read one place too far.
      - value: (ua^(i + 3) + ub^(j + 3)) % 10
        why: Both cycles have been read one place too early.
      - value: first * second % 10
        why: The two terms are added, not multiplied.
solution: |
  Only the units digit of each base matters, and the units digits of its powers repeat in a cycle of
  four. Taking whole cycles out of the exponents {{ m }} and {{ n }} leaves {{ i }} and {{ j }}, where an exact multiple
  of four leaves 4. So the first term ends like ${{ ua }}^{ {{ i }} }$, in {{ first }}, and the second like ${{ ub }}^{ {{ j }} }$,
  in {{ second }}. Their sum ends in {{ digit }}.
examples:
  - source: Exact arithmetic on the whole number.
    givens: {a: 17, b: 32, m: 90, n: 86}
    answers: {digit: 3}
