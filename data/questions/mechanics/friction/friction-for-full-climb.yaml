title: Friction needed to climb to the top of a ladder
exams: [gate, ese, rpsc, ssc]
difficulty: medium
level: multi-step
family: ladder
givens:
  ladder: {from: 100, to: 250, step: 25, unit: N}
  person: {from: 550, to: 850, step: 50, unit: N}
  angle: {from: 55, to: 75, step: 5, unit: degree}
let:
  wall: {formula: (ladder / 2 + person) / tan(angle), unit: N}
  friction: wall / (ladder + person)
text: >
  A uniform ladder weighing {{ ladder }} leans against a smooth vertical wall at {{ angle }} to a rough level floor. A
  person weighing {{ person }} is to stand at its top.
ask:
  friction:
    prompt: The minimum coefficient of friction at the floor for the ladder not to slip
    decimals: 3
    options_between: [0, 1]
    slips:
      - {value: 1 / (2 * tan(angle)), why: That holds for the ladder alone.}
      - {value: 1 / tan(angle), why: 'The ladder''s weight acts at its middle, not at the top.'}
      - {value: wall / person, why: 'This takes the floor reaction as the person''s weight alone; the floor carries the ladder too.'}
      - {value: person / tan(angle) / (ladder + person), why: The moment of the ladder's weight was left out.}
      - {value: friction * sin(angle), why: 'The arm of the wall''s reaction is the height of the top, not the length of the ladder.'}
solution: |
  Let the ladder have a weight $W$ and length $L$, and the person a weight $P$. The reaction $N_B$ of the smooth wall is horizontal. Moments about the foot give $N_BL\sin\theta = (W/2 + P)L\cos\theta$, so

  $$N_B = \frac{W/2 + P}{\tan\theta} = \frac{ {{ ladder|num }}/2 + {{ person|num }} }{\tan {{ angle }} } = {{ wall }}$$

  Friction at the floor must balance $N_B$, and the normal reaction there is $W + P$. So

  $$\mu = \frac{N_B}{W + P} = \frac{ {{ wall|num }} }{ {{ ladder|num }} + {{ person|num }} } = {{ friction }}$$
examples:
  - source: The three equilibrium equations, with moments about the top.
    givens: {ladder: 225 N, person: 800 N, angle: 65 degree}
    answers: {friction: 0.41513}
