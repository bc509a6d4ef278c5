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
  first_cycle: ua^[1, 2, 3, 4] % 10
  second_cycle: ub^[1, 2, 3, 4] % 10
text: Let $N = {{ a }}^{ {{ m }} } + {{ b }}^{ {{ n }} }$.
ask:
  digit:
    prompt: The digit in the units place of $N$
    tolerance: exact
    options_between: ['-1', '10']
    slips:
      - value: (ua + ub) % 10
        why: That adds the units digits of the bases, ignoring the exponents.
      - value: first
        why: That is the units digit of the first term alone.
      - value: second
        why: That is the units digit of the second term alone.
      - value: (ua^(i + 1) + ub^(j + 1)) % 10
        why: Both cycles have been read one place too far.
      - value: (ua^(i + 3) + ub^(j + 3)) % 10
        why: Both cycles have been read one place too early.
      - value: first * second % 10
        why: That multiplies the units digits of the two terms; they must be added.
solution: |
  The units digit of a power depends only on the units digit of the base, and repeats in a cycle of four.
  The remainder of the exponent on division by 4 gives the place in the cycle, a remainder of 0 being the fourth place.

  - Powers of {{ ua }} end in {{ first_cycle }} in turn. The exponent {{ m }} gives place {{ i }}, so the first term ends in {{ first }}.
  - Powers of {{ ub }} end in {{ second_cycle }} in turn. The exponent {{ n }} gives place {{ j }}, so the second term ends in {{ second }}.

  The units digit of $N$ is that of ${{ first }} + {{ second }}$, which is {{ digit }}.
examples:
  - source: Exact arithmetic on the whole number.
    givens: {a: 17, b: 32, m: 90, n: 86}
    answers: {digit: 3}
