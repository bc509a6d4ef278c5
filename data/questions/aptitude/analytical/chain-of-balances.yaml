title: Substituting through a chain of balances
exams: [gate]
difficulty: easy
level: direct
givens:
  first:
    exact: true
    rows:
      - {a: 2, b: 3}
      - {a: 2, b: 5}
      - {a: 3, b: 4}
      - {a: 3, b: 5}
      - {a: 3, b: 2}
      - {a: 4, b: 3}
  second:
    exact: true
    rows:
      - {c: 2, d: 3}
      - {c: 2, d: 7}
      - {c: 3, d: 5}
      - {c: 3, d: 8}
      - {c: 4, d: 5}
      - {c: 5, d: 6}
  k: {from: 1, to: 8, step: 1, exact: true}
unprinted: [k]
let:
  given: a * c * k
  middle: given * b / a
  washers: middle * d / c
require:
  - washers <= 200
text: |
  On a balance, {{ a }} bolts weigh the same as {{ b }} nuts, and {{ c }} nuts weigh the same as {{ d }} washers.
  Items of one kind are all alike.
ask:
  washers:
    prompt: The number of washers that weigh the same as {{ given }} bolts
    tolerance: exact
    options_between: ['0', 12 * washers]
    slips:
      - value: middle
        why: That is the number of nuts.
      - value: given * d / c
        why: That treats a bolt as equal to a nut.
      - value: middle * c / d
        why: The second ratio has been turned upside down.
      - value: given * a / b * d / c
        why: The first ratio has been turned upside down.
      - value: given * b * d / a
        why: It takes {{ c }} nuts, not one, to balance {{ d }} washers.
solution: |
  Exchange one kind at a time. The bolts balance ${{ given }} \times {{ b }}/{{ a }} = {{ middle }}$ nuts, and these
  balance ${{ middle }} \times {{ d }}/{{ c }} = {{ washers }}$ washers.
examples:
  - source: numpy, solving for the weights of a bolt and a nut in washers.
    givens: {a: 2, b: 5, c: 4, d: 5, k: 7}
    answers: {washers: 175}
