title: Number of divisors that are perfect squares
exams: [gate]
difficulty: medium
level: multi-step
givens:
  a: {from: 3, to: 9, step: 1, exact: true}
  b: {from: 2, to: 7, step: 1, exact: true}
  c: {from: 2, to: 6, step: 1, exact: true}
let:
  twos: a + 2 * c
  i: twos // 2 + 1
  j: b // 2 + 1
  k: c // 2 + 1
  count: i * j * k
text: Let $N = 2^{ {{ a }} } \times 3^{ {{ b }} } \times 20^{ {{ c }} }$.
ask:
  count:
    prompt: The number of positive divisors of $N$ that are perfect squares
    tolerance: exact
    options_between: ['0', 12 * count]
    slips:
      - value: (a // 2 + 1) * j * k
        why: The base 20 is not prime; its factors of 2 must be joined to the others.
      - value: (twos + 1) * (b + 1) * (c + 1)
        why: That counts all the divisors.
      - value: (i - 1) * (j - 1) * (k - 1)
        why: The exponent zero is even too.
      - value: i + j + k
        why: The choices for the three primes multiply.
      - value: count - 1
        why: The divisor 1 is also a perfect square.
solution: |
  In primes, $N = 2^{ {{ twos }} } \times 3^{ {{ b }} } \times 5^{ {{ c }} }$. A divisor is a square when each of its
  exponents is even, zero included. That leaves {{ i }}, {{ j }} and {{ k }} choices, so the number is
  ${{ i }} \times {{ j }} \times {{ k }} = {{ count }}$.
examples:
  - source: Testing every divisor listed by sympy.
    givens: {a: 3, b: 7, c: 5}
    answers: {count: 84}
