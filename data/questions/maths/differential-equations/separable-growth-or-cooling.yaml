title: Time to reach a value under a second-order rate law
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  start: {of: [60, 90, 120, 180], exact: true}
  first: {of: [2, 3], exact: true}
  wait: {from: 4, to: 20, step: 2, exact: true}
  second: {of: [5, 6, 10, 15], exact: true}
unprinted: [first, second]
let:
  seen: start / first
  target: start / second
  gain: first - 1
  need: second - 1
  time: wait * need / gain
require:
  - target == floor(target)
text: |
  The concentration $C$ of a reactant falls according to $dC/dt = -kC^2$, where $k$ is a constant. It
  is ${{ start }}\ \mathrm{mg/L}$ at $t = 0$ and ${{ seen }}\ \mathrm{mg/L}$ at $t = {{ wait }}$ minutes.
ask:
  time:
    prompt: The time $t$ (in minutes) at which the concentration is ${{ target }}\ \mathrm{mg/L}$
    decimals: 1
    tolerance: 0.1
    options_between: ['0', 12 * time]
    slips:
      - value: wait * ln(second) / ln(first)
        why: That assumes exponential decay, which holds for a rate proportional to $C$, not to $C^2$.
      - value: wait * (start - target) / (start - seen)
        why: That assumes a constant rate of decrease; the rate falls as $C^2$.
      - value: time - wait
        why: That is the time measured from the second reading.
      - value: wait * second / first
        why: The constant of integration has been left out.
      - value: wait * (second^2 - 1) / (first^2 - 1)
        why: That takes $1/C^2$ to be linear in $t$; integrating $dC/C^2$ shows that $1/C$ is.
solution: |
  Separate the variables, $-dC/C^2 = k\,dt$, and integrate from the initial concentration $C_0$:

  $$\frac{1}{C} - \frac{1}{C_0} = kt, \qquad\text{or}\qquad \frac{C_0}{C} - 1 = kC_0t$$

  At $t = {{ wait }}$ minutes, ${{ start }}/{{ seen }} - 1 = {{ gain }} = {{ wait }}kC_0$. At the required time, ${{ start }}/{{ target }} - 1 = {{ need }} = kC_0t$.
  Dividing one by the other,

  $$t = {{ wait }} \times {{ need }}/{{ gain }} = {{ time }}\ \text{minutes}$$
examples:
  - source: The ratio of the two integrals of dC/C², by quadrature.
    givens: {start: 90, first: 2, wait: 8, second: 15}
    answers: {time: 112}
