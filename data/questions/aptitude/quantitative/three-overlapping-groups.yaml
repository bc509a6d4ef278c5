title: Three overlapping groups
exams: [gate]
difficulty: medium
level: multi-step
givens:
  singles: {from: 12, to: 40, step: 1, length: 3, exact: true}
  doubles: {from: 4, to: 15, step: 1, length: 3, exact: true}
  all_three: {from: 3, to: 9, step: 1, exact: true}
  players: {formula: 'singles + sum(doubles) - doubles + all_three', exact: true}
  both: {formula: doubles + all_three, exact: true}
  people: {formula: 'round_up(sum(singles) + sum(doubles) + all_three + 8, 25)', exact: true}
let:
  player_sum: sum(players)
  both_sum: sum(both)
  any_one: player_sum - both_sum + all_three
  no_game: people - any_one
text: >
  Of {{ people }} students, {{ players[0] }} play cricket, {{ players[1] }} play football and
  {{ players[2] }} play hockey. Among these, {{ both[2] }} play both cricket and football,
  {{ both[0] }} both football and hockey, and {{ both[1] }} both cricket and hockey. Each of these
  counts includes the {{ all_three }} who play all three games.
ask:
  no_game:
    prompt: The number of students who play none of the three games
    tolerance: exact
    options_between: [-1, people - max(players) + 1]
    slips:
      - value: no_game + all_three
        why: That omits the last term of the inclusion–exclusion formula; the {{ all_three }} who play all three must be added back.
      - value: no_game + 2 * all_three
        why: That subtracts the {{ all_three }} who play all three; they must be added back.
      - value: no_game - all_three
        why: That adds back the {{ all_three }} who play all three twice; they are added back once.
      - value: any_one
        why: That is the number who play at least one game.
      - value: 'no_game - 2 * all_three'
        why: That adds back the {{ all_three }} who play all three once for each pair of games; they are added back only once.
solution: |
  By the inclusion–exclusion principle, the number who play at least one game is the sum for single games, minus the sum
  for pairs of games, plus the number who play all three. The two sums are
  ${{ players[0] }} + {{ players[1] }} + {{ players[2] }} = {{ player_sum }}$ and ${{ both[2] }} + {{ both[0] }} + {{ both[1] }} = {{ both_sum }}$, so this number is

  $${{ player_sum }} - {{ both_sum }} + {{ all_three }} = {{ any_one }}$$

  The number who play none is ${{ people }} - {{ any_one }} = {{ no_game }}$.
examples:
  - source: A Venn diagram with regions of 20, 15, 12, 4, 5, 6 and 3 holds 65 of the 75.
    givens: {players: [34, 28, 24], both: [7, 8, 9], all_three: 3, people: 75}
    answers: {no_game: 10}
