title: Whether two statements are enough to answer a question
exams: [gate]
difficulty: medium
level: multi-step
givens:
  a: {from: 3, to: 9, step: 1, exact: true}
  b: {from: 2, to: 6, step: 1, exact: true}
let:
  square: a^2
  twice: 2 * a
  cost: a + b + 10
  double: 2 * cost
  cube: a^3
  edge: 4 * a
  ratio: 1 + twice / 100
  rise: 100 * (ratio^2 - 1)
pools:
  - prompt: |
      What is the value of the real number $x$?

      I. $x^2 = {{ square }}$

      II. $x^3 = {{ cube }}$

      Which of the statements I and II is/are sufficient to answer the question?
    right: ['II alone, but not I alone']
    wrong:
      - text: I alone, but not II alone
        why: Statement I allows both {{ a }} and −{{ a }}, so it is not sufficient.
      - text: Either one of them alone
        why: Statement II is sufficient, but statement I allows both {{ a }} and −{{ a }}.
      - text: Both together, but neither alone
        why: Statement II alone gives $x = {{ a }}$, so statement I is not needed.
    solution: |
      A statement is sufficient if it leads to exactly one value. Statement I gives $x = {{ a }}$ or
      $x = -{{ a }}$, so it is not sufficient. Statement II gives $x = \sqrt[3]{ {{ cube }} } = {{ a }}$ only,
      since the cube of a negative number is negative. Hence II alone is sufficient, but I alone is not.
  - prompt: |
      What is the price of one pen?

      I. Two pens and three pencils cost ₹{{ cost }}.

      II. Four pens and six pencils cost ₹{{ double }}.

      Which of the statements I and II is/are sufficient to answer the question?
    right: ['Neither, even when taken together']
    wrong:
      - text: Both together, but neither alone
        why: Statement II is twice statement I, so together they still give only one equation.
      - text: Either one of them alone
        why: One equation cannot fix two prices.
      - text: I alone, but not II alone
        why: Statement I is one equation in two unknown prices, so it cannot fix the price of a pen.
    solution: |
      Let a pen cost ₹$x$ and a pencil ₹$y$. Statement I gives $2x + 3y = {{ cost }}$, and statement II gives
      $4x + 6y = {{ double }}$. Dividing the second equation by 2 gives the first, so there is only one
      independent equation for two unknowns. Each value of $y$ gives a different $x$. Hence the statements are
      not sufficient, even together.
  - prompt: |
      What is the area of a certain square?

      I. Its perimeter is {{ edge }} cm.

      II. The largest circle that fits inside it has a diameter of {{ a }} cm.

      Which of the statements I and II is/are sufficient to answer the question?
    right: [Either one of them alone]
    wrong:
      - text: I alone, but not II alone
        why: Statement II is also sufficient, since the diameter of that circle equals the side.
      - text: II alone, but not I alone
        why: Statement I is also sufficient, since the perimeter is four times the side.
      - text: Both together, but neither alone
        why: Each statement fixes the side by itself.
    solution: |
      The area is known once the side is known. Statement I gives the side as ${{ edge }}/4 = {{ a }}$ cm. In
      statement II the circle touches all four sides, so the side equals its diameter, {{ a }} cm. Each gives
      the area as ${{ a }}^2 = {{ square }}$ cm², so either statement alone is sufficient.
  - prompt: |
      Is the integer $n$ divisible by 12?

      I. $n$ is divisible by 4.

      II. $n$ is divisible by 6.

      Which of the statements I and II is/are sufficient to answer the question?
    right: ['Both together, but neither alone']
    wrong:
      - text: Neither, even when taken together
        why: Together they make $n$ a multiple of 12, the LCM of 4 and 6, which answers the question.
      - text: II alone, but not I alone
        why: Statement II allows both 12, which is divisible by 12, and 18, which is not.
      - text: I alone, but not II alone
        why: Statement I allows both 12, which is divisible by 12, and 8, which is not.
    solution: |
      Statement I alone allows $n = 12$ (yes) and $n = 8$ (no), so it is not sufficient. Statement II alone
      allows $n = 12$ (yes) and $n = 18$ (no), so it is not sufficient. Together they make $n$ a multiple of the
      LCM of 4 and 6, which is 12. Hence both together are sufficient, but neither alone is.
  - prompt: |
      By what percentage did the area of a circle increase?

      I. Its radius increased by {{ twice }}%.

      II. Its initial radius was {{ b }} cm.

      Which of the statements I and II is/are sufficient to answer the question?
    right: ['I alone, but not II alone']
    wrong:
      - text: Both together, but neither alone
        why: The initial radius cancels from the ratio of the areas, so statement II is not needed.
      - text: II alone, but not I alone
        why: Statement II gives only the initial size and says nothing about the change.
      - text: Neither, even when taken together
        why: Statement I fixes the ratio of the radii, and hence the ratio of the areas.
    solution: |
      The area is $\pi r^2$, so the ratio of the areas is $(r_2/r_1)^2$, where $r_1$ and $r_2$ are the initial
      and final radii. Statement I gives $r_2/r_1 = {{ ratio }}$, so the increase is
      $({{ ratio }}^2 - 1) \times 100 = {{ rise }}$%. Statement II gives only $r_1$ and says nothing about
      $r_2$. Hence I alone is sufficient, but II alone is not.
