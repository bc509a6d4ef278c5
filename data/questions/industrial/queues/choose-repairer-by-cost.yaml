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
  Machines in a large shop break down according to a Poisson process, at a mean rate of {{ arrivals }} per hour. The downtime cost is {{ downtime }} per machine per hour. One of two repairers is to be hired. P repairs machines at a mean rate of {{ slow }} per hour and is paid {{ low_wage }} per hour; Q repairs {{ fast }} per hour and is paid {{ high_wage }} per hour. Repair times are exponentially distributed.
ask:
  saving:
    prompt: The expected hourly saving from hiring Q instead of P
    unit: rupees
    decimals: 0
    options_between: [0, 2 * slow_cost]
    slips:
      - value: saving + high_wage - low_wage
        why: The difference in wages is left out.
      - value: saving - downtime * (arrivals / slow - arrivals / fast)
        why: 'Only the machines waiting were counted, but a machine is also out of service during its repair.'
      - value: saving + 2 * (high_wage - low_wage)
        why: The extra wage of Q was added to the saving; it must be subtracted.
      - value: fast_cost
        why: That is the hourly cost with Q.
      - value: slow_cost
        why: That is the hourly cost with P.
solution: |
  This is an M/M/1 queue with the breakdown rate $\lambda$ and the repair rate $\mu$. The mean number of machines out of service, waiting or under repair, is $\lambda/(\mu - \lambda)$. The hourly cost, in rupees, is the wage plus the downtime cost of these machines:

  $$C_P = {{ low_wage|num }} + {{ downtime|num }} \times \frac{ {{ arrivals }} }{ {{ slow }} - {{ arrivals }} } = {{ slow_cost }}, \qquad C_Q = {{ high_wage|num }} + {{ downtime|num }} \times \frac{ {{ arrivals }} }{ {{ fast }} - {{ arrivals }} } = {{ fast_cost }}$$

  The saving is ${{ slow_cost }} - {{ fast_cost }} = {{ saving }}$.
examples:
  - source: Mean numbers summed over the state probabilities of each queue.
    givens: {arrivals: 3, slow: 4, fast: 8, downtime: 500, low_wage: 200, high_wage: 400}
    answers: {saving: 1000}
