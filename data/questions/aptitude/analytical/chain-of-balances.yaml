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
  All items of the same kind have equal weight.
ask:
  washers:
    prompt: The number of washers that weigh the same as {{ given }} bolts
    tolerance: exact
    options_between: ['0', 12 * washers]
    slips:
      - value: middle
        why: This is the equivalent number of nuts, which must still be converted to washers.
      - value: given * d / c
        why: This skips the first relation and treats one bolt as equal to one nut.
      - value: middle * c / d
        why: This takes one nut as ${{ c }}/{{ d }}$ of a washer instead of ${{ d }}/{{ c }}$.
      - value: given * a / b * d / c
        why: This takes one bolt as ${{ a }}/{{ b }}$ of a nut instead of ${{ b }}/{{ a }}$.
      - value: given * b * d / a
        why: It takes {{ c }} nuts, not one, to balance {{ d }} washers.
      - value: given * b * d
        why: This multiplies by {{ b }} and {{ d }} without dividing by {{ a }} and {{ c }}.
      - value: given * b * d / c
        why: It takes {{ a }} bolts, not one, to balance {{ b }} nuts.
solution: |
  Convert bolts to nuts, and then nuts to washers, by the unitary method.

  Since {{ a }} bolts equal {{ b }} nuts in weight, one bolt equals ${{ b }}/{{ a }}$ nuts. So {{ given }} bolts
  equal ${{ given }} \times {{ b }}/{{ a }} = {{ middle }}$ nuts.

  Since {{ c }} nuts equal {{ d }} washers, one nut equals ${{ d }}/{{ c }}$ washers. So {{ middle }} nuts equal
  ${{ middle }} \times {{ d }}/{{ c }} = {{ washers }}$ washers.
examples:
  - source: numpy, solving for the weights of a bolt and a nut in washers.
    givens: {a: 2, b: 5, c: 4, d: 5, k: 7}
    answers: {washers: 175}
