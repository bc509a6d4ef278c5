title: Fewest draws that are sure to give a matching set
exams: [gate]
difficulty: medium
level: insight
givens:
  red: {from: 2, to: 4, step: 1, exact: true}
  green: {from: 8, to: 12, step: 1, exact: true}
  blue: {from: 9, to: 14, step: 1, exact: true}
  white: {from: 10, to: 15, step: 1, exact: true}
  need: {from: 6, to: 8, step: 1, exact: true}
spare: [green, blue, white]
let:
  short: need - 1
  worst: red + 3 * short
  draws: worst + 1
text: |
  A bag holds {{ red }} red, {{ green }} green, {{ blue }} blue and {{ white }} white beads. Beads are drawn at
  random, without replacement.
ask:
  draws:
    prompt: The minimum number of beads that must be drawn to be certain of having {{ need }} beads of one colour
    tolerance: exact
    options_between: ['0', 12 * draws]
    slips:
      - value: 4 * short + 1
        why: That allows {{ short }} beads of all four colours, but there are only {{ red }} red beads.
      - value: worst
        why: That is the worst case itself, in which no colour has {{ need }} beads; one more is needed.
      - value: 3 * short + 1
        why: That leaves out the {{ red }} red beads, which may also be drawn before the set is complete.
      - value: red + green + blue + need
        why: That is needed to be certain of white beads in particular.
      - value: red + 3 * need
        why: That takes {{ need }} beads of each of the three other colours; {{ need }} of any one colour is enough.
solution: |
  Consider the worst case, in which as many beads as possible are drawn without {{ need }} of one colour. All {{ red }} red
  beads can be drawn, but only {{ short }} of each other colour, however many the bag holds. This is
  ${{ red }} + 3 \times {{ short }} = {{ worst }}$ beads. The next bead must complete a set, so the number is ${{ worst }} + 1 = {{ draws }}$.
examples:
  - source: A search over every possible handful.
    givens: {red: 2, green: 12, blue: 13, white: 11, need: 7}
    answers: {draws: 21}
