title: Principal from the gap between compound and simple interest
exams: [gate]
difficulty: medium
level: multi-step
givens:
  base: {from: 4000, to: 120000, step: 1000, exact: true}
  rate: {of: [5, 10, 20], exact: true}
unprinted: [base]
let:
  r: rate / 100
  factor: 3 * r^2 + r^3
  gap: base * factor
  principal: gap / factor
require:
  - base * rate^2 * (300 + rate) % 1000000 == 0
text: |
  The difference between the compound interest (compounded annually) and the simple interest on a sum for
  three years at {{ rate }}% per annum is ₹{{ gap|num('',6) }}.
ask:
  principal:
    prompt: The sum (in rupees)
    tolerance: exact
    options_between: ['0', 12 * principal]
    slips:
      - value: round_to(gap / r^2, 10)
        why: That uses $Pr^2$, which is the difference after two years, not three.
      - value: round_to(gap / (3 * r^2), 10)
        why: The term in $r^3$ has been left out.
      - value: round_to(gap / (2 * r^2 + r^3), 10)
        why: That uses $2r^2 + r^3$; the expansion of $(1 + r)^3$ has $3r^2$.
      - value: round_to(gap / ((1 + r)^3 - 1), 10)
        why: That takes the difference to be the whole compound interest.
      - value: round_to(gap / (3 * r), 10)
        why: That takes the difference to be the simple interest.
solution: |
  On a sum $P$ at the rate $r$ for three years, the compound interest is $P[(1 + r)^3 - 1] = P(3r + 3r^2 + r^3)$ and the
  simple interest is $3Pr$. The difference is $P(3r^2 + r^3)$. With $r = {{ rate }}/100 = {{ r }}$,

  $$P = \frac{ {{ gap|num('',6) }} }{3 \times {{ r }}^2 + {{ r }}^3} = \frac{ {{ gap|num('',6) }} }{ {{ factor }} } = {{ principal }}$$
examples:
  - source: Root finding on the two balances after three years.
    givens: {base: 33000, rate: 10}
    answers: {principal: 33000}
