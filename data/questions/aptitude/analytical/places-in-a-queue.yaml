title: Length of a queue from an exchange of places
exams: [gate]
difficulty: easy
level: direct
givens:
  front: {from: 6, to: 15, step: 1, exact: true}
  back: {from: 8, to: 20, step: 1, exact: true}
  later: {from: 18, to: 32, step: 1, exact: true}
spare: [front]
let:
  total: later + back - 1
require:
  - later > front + 2
text: |
  In a queue, Nisha is at place {{ front }} from the front, and Omar is at place {{ back }} from the back.
  After the two exchange places, Nisha is at place {{ later }} from the front.
ask:
  total:
    prompt: The number of people in the queue
    tolerance: exact
    options_between: ['0', 12 * total]
    slips:
      - value: total + 1
        why: That counts one place twice, once from each end.
      - value: total - 1
        why: The place that is common to both counts is subtracted only once.
      - value: front + back - 1
        why: Those two numbers describe different places.
      - value: front + later - 1
        why: Both of those numbers are counted from the front.
      - value: total + front
        why: The places up to Nisha's first one are already in the count from the front.
solution: |
  Nisha now stands where Omar stood, so that one place is number {{ later }} from the front and
  number {{ back }} from the back. It is in both counts, so the queue holds
  ${{ later }} + {{ back }} - 1 = {{ total }}$ people.
examples:
  - source: Trying queues of every length.
    givens: {front: 7, back: 19, later: 29}
    answers: {total: 47}
