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
  A bag holds {{ red }} red, {{ green }} green, {{ blue }} blue and {{ white }} white beads. Beads are taken out in
  the dark and are not put back.
ask:
  draws:
    prompt: The minimum number that must be taken out to be certain of having {{ need }} beads of one colour
    tolerance: exact
    options_between: ['0', 12 * draws]
    slips:
      - value: 4 * short + 1
        why: There are too few red beads for that colour to come within one of the target.
      - value: worst
        why: That many can still leave every colour short.
      - value: 3 * short + 1
        why: The red beads may be drawn as well, though they can never make the set.
      - value: red + green + blue + need
        why: That is needed to be certain of white beads in particular.
      - value: red + 3 * need
        why: One colour reaching the target is enough.
solution: |
  Consider the longest run that can fail. It holds all {{ red }} red beads and {{ short }} of each other
  colour, which is ${{ red }} + 3 \times {{ short }} = {{ worst }}$ beads. The next bead must complete a set, so
  the number is {{ draws }}.
examples:
  - source: A search over every possible handful.
    givens: {red: 2, green: 12, blue: 13, white: 11, need: 7}
    answers: {draws: 21}
