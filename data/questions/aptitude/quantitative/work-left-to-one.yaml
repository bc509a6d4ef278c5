title: Time and work, when one worker leaves
exams: [gate]
difficulty: medium
level: multi-step
givens:
  first: {of: [10, 12, 15, 16, 18, 20, 24, 25, 30, 36, 40, 45], exact: true}
  second: {of: [10, 12, 15, 16, 18, 20, 24, 25, 30, 36, 40, 45, 48, 60], exact: true}
  together: {from: 2, to: 12, step: 1, exact: true}
  job: {of: [paint a building, wire a workshop, lay a pipeline, tile a hall]}
let:
  second_days: second * (first - together) / first
  total: round_to(second_days, 0.000001)
  alone: total - together
  first_left: first - together
require: [first != second, total % 1 == 0, alone >= 2]
text: >
  Working alone, P can {{ job }} in {{ first }} days, and Q can do so in {{ second }} days. They start
  together, but P leaves after {{ together }} days and Q finishes the job alone. Each works at a
  constant rate.
ask:
  total:
    prompt: The number of days that the job takes from start to finish
    tolerance: exact
    options_between: [together, second]
    slips:
      - value: alone
        why: That counts only the days on which Q works alone.
      - value: total + together
        why: Q also works during the first days, so they must not be added again.
      - value: first * (second - together) / second if (first * (second - together) / second) % 1 == 0 else total
        why: It is P who leaves, not Q.
      - value: first * second / (first + second) if (first * second / (first + second)) % 1 == 0 else total
        why: That is the time if both work to the end.
      - value: 'second - together'
        why: 'P and Q work at different rates, so a day of P''s work does not save Q just one day.'
      - value: (first + second) / 2 if ((first + second) / 2) % 1 == 0 else total
        why: 'Rates of work add; the two times cannot be averaged.'
solution: |
  In a day P does $1/{{ first }}$ of the job and Q does $1/{{ second }}$.
  P works for {{ together }} days and Q for all $t$ days. Their shares add up to the whole job:

  $$\frac{ {{ together }} }{ {{ first }} } + \frac{t}{ {{ second }} } = 1, \qquad t = {{ second }} \times \frac{ {{ first_left }} }{ {{ first }} } = {{ total }}$$
examples:
  - source: Of 60 units, P does 5 a day and Q 3. Four days clear 32 units, and Q needs 28/3 days more.
    givens: {first: 12, second: 20, together: 4}
    answers: {total: 13.3333}
