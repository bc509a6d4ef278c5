title: Probability of an event with two dice
exams: [gate]
difficulty: easy
level: direct
givens:
  item:
    exact: true
    rows:
      - {event: the sum of the scores is a prime number, count: 15, unordered: 8, listing: 'The sums 2, 3, 5, 7 and 11 arise
          in 1, 2, 4, 6 and 2 ways.'}
      - {event: the sum of the scores is a multiple of 4, count: 9, unordered: 6, listing: 'The sums 4, 8 and 12 arise in
          3, 5 and 1 ways.'}
      - {event: the scores differ by exactly 2, count: 8, unordered: 4, listing: 'The pairs 1 and 3, 2 and 4, 3 and 5, and
          4 and 6 each arise in two orders.'}
      - {event: the product of the scores is a perfect square, count: 8, unordered: 7, listing: 'The six doubles qualify,
          and so do 1 and 4 in either order.'}
      - {event: the sum of the scores is at least 9, count: 10, unordered: 6, listing: 'The sums 9, 10, 11 and 12 arise
          in 4, 3, 2 and 1 ways.'}
      - {event: the product of the scores is a multiple of 6, count: 15, unordered: 8, listing: 'Eleven outcomes contain a
          6, and four more pair a 3 with a 2 or a 4.'}
      - {event: the higher score is exactly twice the lower, count: 6, unordered: 3, listing: 'The pairs 1 and 2, 2 and
          4, and 3 and 6 each arise in two orders.'}
      - {event: the product of the scores is greater than 15, count: 11, unordered: 7, listing: 'The doubles of 4, 5 and
          6 qualify, and so do 3 and 6, 4 and 5, 4 and 6, and 5 and 6 in either order.'}
unprinted: [count, unordered]
let:
  chance: count / 36
text: Two fair six-sided dice are thrown together.
ask:
  chance:
    prompt: The probability that {{ event }}
    expression: count / 36
    slips:
      - value: unordered / 36
        why: That counts each pair of different scores once; it can occur in two orders, and both must be counted.
      - value: unordered / 21
        why: That counts unordered pairs out of 21, but these are not equally likely; use the 36 ordered outcomes.
      - value: (36 - count) / 36
        why: That is the probability that the event does not occur.
      - value: count / 30
        why: That divides by $6 \times 5 = 30$; the two scores may be equal, so there are 36 outcomes.
solution: |
  There are $6 \times 6 = 36$ equally likely ordered outcomes. {{ listing }} So {{ count }} outcomes are favourable, and the
  probability is {{ count }} out of 36, or ${{ chance }}$.
examples:
  - source: Testing all 36 outcomes.
    givens: {event: the scores differ by exactly 2, count: 8, unordered: 4, listing: 'The pairs 1 and 3, 2 and 4, 3 and
        5, and 4 and 6 each arise in two orders.'}
    answers: {chance: 0.2222222}
