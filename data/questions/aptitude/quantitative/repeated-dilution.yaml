title: Concentration after repeated replacement with water
exams: [gate]
difficulty: medium
level: multi-step
givens:
  volume: {of: [40, 50, 80, 100], exact: true}
  drawn: {of: [8, 10, 16, 20], exact: true}
  strength: {from: 50, to: 90, step: 5, exact: true}
  times: {of: [2, 3, 4], exact: true}
let:
  kept: 1 - drawn / volume
  left: strength * kept^times
require:
  - kept >= 0.7
text: |
  A tank holds {{ volume }} litres of a coolant that is {{ strength }}% glycol by volume, the rest being
  water. From it {{ drawn }} litres are drawn off and replaced with water, and the tank is stirred. This
  is done {% if times == 2 %}twice{% else %}{{ times }} times{% endif %} in all.
ask:
  left:
    prompt: The final percentage of glycol in the tank
    decimals: 1
    tolerance: 0.1
    options_between: ['0', strength]
    slips:
      - value: strength * (1 - times * drawn / volume)
        why: That removes the same amount of glycol each time; each later draw removes less, as the mixture is weaker.
      - value: strength * kept^(times - 1)
        why: That is one replacement too few.
      - value: strength * kept^(times + 1)
        why: That is one replacement too many.
      - value: strength - left
        why: That is the fall in the percentage.
      - value: 100 * kept^times
        why: That starts from pure glycol; the initial strength is {{ strength }}%.
solution: |
  Each replacement leaves the fraction $1 - {{ drawn }}/{{ volume }} = {{ kept }}$ of the glycol, while the volume
  stays the same. The final percentage is

  $${{ strength }} \times {{ kept }}^{ {{ times }} } = {{ left }}$$
examples:
  - source: Tracking the litres of glycol through each replacement.
    givens: {volume: 50, drawn: 8, strength: 60, times: 3}
    answers: {left: 35.56224}
