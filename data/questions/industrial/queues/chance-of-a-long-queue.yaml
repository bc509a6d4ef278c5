title: Chance that several customers are waiting
exams: [gate, ese]
difficulty: medium
level: multi-step
family: single-server-queue
givens:
  gap: {from: 8, to: 30, step: 1, unit: min}
  service: {from: 4, to: 20, step: 1, unit: min}
  waiting:
    of: [2, 3, 4]
    exact: true
let:
  busy: service / gap
  power: waiting + 1
  chance: busy^power
require: [busy > 0.5, busy < 0.9]
text: |
  Trucks arrive at a single weighbridge according to a Poisson process, on average one every {{ gap }}. Weighing times are exponential, with a mean of {{ service }}.
ask:
  chance:
    prompt: The steady-state probability that at least {{ waiting }} trucks are waiting, not counting the one being weighed,
    decimals: 4
    within: [0, 1]
    slips:
      - value: busy^waiting
        why: 'The truck being weighed was not counted, so the power of $\rho$ is one too small.'
      - value: chance * (1 - busy)
        why: 'This is the probability that exactly the stated number are waiting, not at least that number.'
      - value: 1 - busy^waiting
        why: This is the probability that the whole system holds fewer than the stated number.
      - value: busy^(waiting - 1)
        why: The truck being weighed was subtracted from the number waiting; it must be added.
      - value: chance * busy
        why: This is the probability that more than the stated number are waiting.
      - value: 1 - chance
        why: This is the probability that fewer than the stated number are waiting.
solution: |
  The utilisation is the arrival rate divided by the service rate, which equals the mean service time divided by the mean time between arrivals: $\rho = {{ service|num }}/{{ gap|num }} = {{ busy }}$.

  In an M/M/1 queue the probability of exactly $k$ trucks in the system is $(1 - \rho)\rho^k$. Summing this geometric series from $k = n$ gives $P(\text{at least } n) = \rho^n$. With {{ waiting }} waiting and one being weighed, $n = {{ power }}$, so

  $$P = {{ busy }}^{ {{ power }} } = {{ chance }}$$
examples:
  - source: The state probabilities summed numerically.
    givens: {gap: 10 min, service: 7 min, waiting: 2}
    answers: {chance: 0.343}
