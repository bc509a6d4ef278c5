title: Number of divisors that are perfect squares
exams: [gate]
difficulty: medium
level: multi-step
givens:
  a: {from: 3, to: 13, step: 1, exact: true}
  b: {from: 2, to: 7, step: 1, exact: true}
  c: {from: 2, to: 6, step: 1, exact: true}
let:
  twos: a + 2 * c
  i: twos // 2 + 1
  j: b // 2 + 1
  k: c // 2 + 1
  count: i * j * k
  extra_twos: 2 * c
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
        why: That leaves out the exponent 0 of each prime, which is also even.
      - value: i + j + k
        why: That adds the numbers of choices for the three primes; they must be multiplied.
      - value: count - 1
        why: That leaves out the divisor 1, which is also a perfect square.
solution: |
  Since $20^{ {{ c }} } = (2^2 \times 5)^{ {{ c }} } = 2^{ {{ extra_twos }} } \times 5^{ {{ c }} }$, the prime factorisation is
  $N = 2^{ {{ twos }} } \times 3^{ {{ b }} } \times 5^{ {{ c }} }$. A divisor is a perfect square when the exponent of each prime in it is
  even (0, 2, 4, …). There are {{ i }} even numbers from 0 to {{ twos }}, {{ j }} from 0 to {{ b }}, and {{ k }} from 0 to {{ c }}.
  The choices are independent, so the number of such divisors is ${{ i }} \times {{ j }} \times {{ k }} = {{ count }}$.
examples:
  - source: Testing every divisor listed by sympy.
    givens: {a: 3, b: 7, c: 5}
    answers: {count: 84}
