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
pools:
  - prompt: |
      What is the value of the real number $x$?

      I. $x^2 = {{ square }}$

      II. $x^3 = {{ cube }}$

      Which statements are sufficient to answer the question?
    right: ['II alone, but not I alone']
    wrong:
      - text: I alone, but not II alone
        why: I leaves two values, of opposite signs.
      - text: Either one of them alone
        why: I leaves two values, of opposite signs.
      - text: Both together, but neither alone
        why: II alone gives the value.
    solution: A real number has one real cube root, but I leaves both {{ a }} and −{{ a }}.
  - prompt: |
      What is the price of one pen?

      I. Two pens and three pencils cost ₹{{ cost }}.

      II. Four pens and six pencils cost ₹{{ double }}.

      Which statements are sufficient to answer the question?
    right: [Not even both together]
    wrong:
      - text: Both together, but neither alone
        why: The two equations are not independent.
      - text: Either one of them alone
        why: One equation cannot fix two prices.
      - text: I alone, but not II alone
        why: I leaves the price of a pencil free.
    solution: II is just twice I, so there is one equation for two unknown prices.
  - prompt: |
      What is the area of a certain square?

      I. Its perimeter is {{ edge }} cm.

      II. The largest circle that fits inside it has a diameter of {{ a }} cm.

      Which statements are sufficient to answer the question?
    right: [Either one of them alone]
    wrong:
      - text: I alone, but not II alone
        why: The diameter of that circle equals the side.
      - text: II alone, but not I alone
        why: The perimeter is four times the side.
      - text: Both together, but neither alone
        why: Each statement fixes the side by itself.
    solution: Each statement by itself gives a side of {{ a }} cm.
  - prompt: |
      Is the integer $n$ divisible by 12?

      I. $n$ is divisible by 4.

      II. $n$ is divisible by 6.

      Which statements are sufficient to answer the question?
    right: ['Both together, but neither alone']
    wrong:
      - text: Not even both together
        why: The least common multiple of 4 and 6 is 12.
      - text: II alone, but not I alone
        why: II allows both 12 and 18.
      - text: I alone, but not II alone
        why: I allows both 8 and 12.
    solution: |
      A multiple of both 4 and 6 is a multiple of their least common multiple, 12. Alone, I allows 8 and
      II allows 18, and each also allows 12.
  - prompt: |
      By what percentage did the area of a circle increase?

      I. Its radius increased by {{ twice }} %.

      II. Its radius was {{ b }} cm at first.

      Which statements are sufficient to answer the question?
    right: ['I alone, but not II alone']
    wrong:
      - text: Both together, but neither alone
        why: The first radius cancels from the ratio of the areas.
      - text: II alone, but not I alone
        why: II says nothing of the change.
      - text: Not even both together
        why: I fixes the ratio of the areas.
    solution: The ratio of the areas is the square of the ratio of the radii, whatever the first radius was.
