title: Choosing between two repairers by hourly cost
exams: [gate, ese]
difficulty: medium
level: multi-step
family: single-server-queue
givens:
  arrivals: {from: 2, to: 4, step: 1, exact: true}
  slow: {from: 4, to: 6, step: 1, exact: true}
  fast: {from: 7, to: 10, step: 1, exact: true}
  downtime: {from: 400, to: 1200, step: 100, unit: rupees}
  low_wage: {from: 150, to: 250, step: 50, unit: rupees}
  high_wage: {from: 350, to: 500, step: 50, unit: rupees}
let:
  slow_cost: low_wage + downtime * arrivals / (slow - arrivals)
  fast_cost: high_wage + downtime * arrivals / (fast - arrivals)
  saving: slow_cost - fast_cost
require: [saving > 120]
text: |
  Machines in a large shop break down as a Poisson process at {{ arrivals }} an hour. A machine that is out of service costs {{ downtime }} an hour. One repairer is to be hired: P repairs {{ slow }} machines an hour for a wage of {{ low_wage }} an hour, and Q repairs {{ fast }} for {{ high_wage }}. Repair times are exponential.
ask:
  saving:
    prompt: The expected hourly saving from hiring Q instead of P
    unit: rupees
    decimals: 0
    slips:
      - value: saving + high_wage - low_wage
        why: The difference in wages is left out.
      - value: saving - downtime * (arrivals / slow - arrivals / fast)
        why: A machine is also out of service while it is being repaired.
      - value: saving + 2 * (high_wage - low_wage)
        why: The higher wage reduces the saving.
      - value: fast_cost
        why: That is the hourly cost with Q.
      - value: slow_cost
        why: That is the hourly cost with P.
solution: |
  The mean number of machines out of service, waiting or under repair, is $\lambda/(\mu - \lambda)$. Add the wage to their cost:

  $$C_P = {{ low_wage|num }} + {{ downtime|num }} \times \frac{ {{ arrivals }} }{ {{ slow }} - {{ arrivals }} } = {{ slow_cost }}, \qquad C_Q = {{ high_wage|num }} + {{ downtime|num }} \times \frac{ {{ arrivals }} }{ {{ fast }} - {{ arrivals }} } = {{ fast_cost }}$$

  The saving is ${{ slow_cost }} - {{ fast_cost }} = {{ saving }}$.
examples:
  - source: Mean numbers summed over the state probabilities of each queue.
    givens: {arrivals: 3, slow: 4, fast: 8, downtime: 500, low_wage: 200, high_wage: 400}
    answers: {saving: 1000}
