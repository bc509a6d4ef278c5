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
  rivals: teams - 1
  left_by_two: drawn % 2
  left_by_three: drawn % 3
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
        why: This is the number of games that had a winner, not the number drawn.
      - value: 2 * drawn
        why: That counts each drawn game once for each of its teams.
      - value: ceil(drawn / 2)
        why: This divides the shortfall by 2{% if left_by_two > 0 %} and rounds up{% endif %}, but a draw lowers the total by only $3 - 2 = 1$ point.
      - value: games
        why: This is the total number of games, won or drawn.
      - value: ceil(drawn / 3)
        why: This divides the shortfall by 3{% if left_by_three > 0 %} and rounds up{% endif %}, but a draw lowers the total by only $3 - 2 = 1$ point.
solution: |
  Each of the {{ teams }} teams meets {{ rivals }} others{% if rounds == 2 %} twice{% endif %}, and each game involves two teams. The number of games
  is ${% if rounds == 2 %}{{ rounds }} \times {% endif %}{{ teams }} \times {{ rivals }}/2 = {{ games }}$.

  A game with a winner gives 3 points in all, while a drawn game gives $1 + 1 = 2$. With no draws, the total
  would be $3 \times {{ games }} = {{ most }}$. Each draw lowers this total by 1, so the number of draws is
  ${{ most }} - {{ total }} = {{ drawn }}$.
examples:
  - source: Listing the games, and trying each number of draws.
    givens: {teams: 9, rounds: 2, draws: 14}
    answers: {drawn: 14}
