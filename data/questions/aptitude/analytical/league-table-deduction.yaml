title: Number of drawn games from the total points
exams: [gate]
difficulty: medium
level: insight
givens:
  teams: {from: 6, to: 12, step: 1, exact: true}
  rounds: {of: [1, 2], exact: true}
  draws: {from: 3, to: 26, step: 1, exact: true}
unprinted: [draws]
let:
  games: rounds * teams * (teams - 1) / 2
  total: 3 * games - draws
  most: 3 * games
  drawn: most - total
require:
  - draws < 0.6 * games
text: |
  In a league of {{ teams }} teams, each team plays every other team
  {% if rounds == 1 %}once{% else %}twice{% endif %}. A team gets 3 points for a win, 1 for a draw and
  none for a loss. At the end, the points of all the teams add up to {{ total }}.
ask:
  drawn:
    prompt: The number of games that were drawn
    tolerance: exact
    options_between: ['0', 12 * drawn]
    slips:
      - value: games - drawn
        why: That is the number of games that had a winner.
      - value: 2 * drawn
        why: That counts each drawn game once for each of its teams.
      - value: ceil(drawn / 2)
        why: A draw gives out 2 points in all, so it lowers the total by 1 and not by 2.
      - value: games
        why: That is the number of all the games.
      - value: ceil(drawn / 3)
        why: A draw lowers the total by 1 and not by 3.
solution: |
  The number of games is
  ${% if rounds == 2 %}{{ rounds }} \times {% endif %}\binom{ {{ teams }} }{2} = {{ games }}$. A game with a winner
  gives out 3 points and a drawn game 2, so each draw lowers the total by 1 from
  $3 \times {{ games }} = {{ most }}$. The number of draws is ${{ most }} - {{ total }} = {{ drawn }}$.
examples:
  - source: Listing the games, and trying each number of draws.
    givens: {teams: 9, rounds: 2, draws: 14}
    answers: {drawn: 14}
