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
  In a queue, Nisha is at position {{ front }} from the front, and Omar is at position {{ back }} from the back.
  After they interchange their positions, Nisha is at position {{ later }} from the front.
ask:
  total:
    prompt: The number of people in the queue
    tolerance: exact
    options_between: ['0', 12 * total]
    slips:
      - value: total + 1
        why: This adds the two positions without subtracting 1, and so counts Nisha twice.
      - value: total - 1
        why: This subtracts 2, but only one person is common to the two counts.
      - value: front + back - 1
        why: This combines the initial positions of Nisha and Omar, which are two different places in the
          queue.
      - value: front + later - 1
        why: This combines the two positions of Nisha, but both are counted from the front.
      - value: total + front
        why: This also adds the initial position of Nisha, but those people are already in the count from the
          front.
solution: |
  After the interchange, Nisha stands where Omar stood. She is therefore at position {{ later }} from the front
  and at position {{ back }} from the back; her initial position does not matter.

  These two counts together cover the whole queue and include Nisha twice. The number of people is
  ${{ later }} + {{ back }} - 1 = {{ total }}$.
examples:
  - source: Trying queues of every length.
    givens: {front: 7, back: 19, later: 29}
    answers: {total: 47}
