title: Distance from the start after a walk with turns
exams: [gate]
difficulty: easy
level: multi-step
givens:
  triangle:
    exact: true
    rows:
      - {ahead: 30 m, aside: 40 m}
      - {ahead: 60 m, aside: 80 m}
      - {ahead: 80 m, aside: 60 m}
      - {ahead: 50 m, aside: 120 m}
      - {ahead: 90 m, aside: 120 m}
      - {ahead: 120 m, aside: 90 m}
      - {ahead: 80 m, aside: 150 m}
  third: {from: 20, to: 50, step: 10, unit: m, exact: true}
  first: {formula: ahead + third, unit: m, exact: true}
  second: {from: 20, to: 70, step: 5, unit: m, exact: true}
  fourth: {formula: aside - second, unit: m, exact: true}
  turns: {rows: [{turn: right, other: left}, {turn: left, other: right}]}
let:
  north: {formula: first - third, unit: m}
  across: {formula: second + fourth, unit: m}
  distance: {formula: 'hypot(north, across)', unit: m}
require: [fourth >= 0.3 * aside, second >= 0.3 * aside, third >= 0.25 * ahead]
text: >
  A surveyor walks {{ first }} due north on level ground. She turns {{ turn }} and walks {{ second }},
  turns {{ turn }} again and walks {{ third }}, and finally turns {{ other }} and walks {{ fourth }}.
  Every turn is through a right angle.
ask:
  distance:
    prompt: Her straight-line distance from the starting point
    unit: m
    tolerance: exact
    options_between: [0, first + second + third + fourth + 1 m]
    slips:
      - value: north + across
        why: This adds the two net displacements, but they are at right angles and combine by Pythagoras'
          theorem.
      - value: first + second + third + fourth
        why: This is the total length of the path, not the straight-line distance.
      - value: round_to(hypot(first + third, across), 5 m)
        why: This adds the first and third legs, but the third is towards the south and must be subtracted.
      - value: round_to(hypot(north, second - fourth), 5 m)
        why: This subtracts the fourth leg from the second, but they are in the same direction and must be
          added.
      - value: across
        why: This is only the east-west displacement; she has also moved north.
      - value: 'north'
        why: This is only the northward displacement; she has also moved along the east-west line.
solution: |
  Following the turns, she walks {{ first }} north, {{ second }} {{ 'east' if turn == 'right' else 'west' }},
  {{ third }} south and {{ fourth }} {{ 'east' if turn == 'right' else 'west' }}. Her net displacement is
  ${{ first|num }} - {{ third|num }} = {{ north }}$ to the north and
  ${{ second|num }} + {{ fourth|num }} = {{ across }}$ to the {{ 'east' if turn == 'right' else 'west' }}. These
  are at right angles, so by Pythagoras' theorem the distance is

  $$\sqrt{ {{ north|num }}^2 + {{ across|num }}^2 } = {{ distance }}$$
solution_figure: aptitude.analytical.walk
examples:
  - source: As complex numbers the legs are 80i + 50 − 20i + 30, which is 20 times 4 + 3i.
    givens: {first: 80 m, second: 50 m, third: 20 m, fourth: 30 m}
    answers: {distance: 100 m}
