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
  Trucks reach one weighbridge as a Poisson process, on average one every {{ gap }}. Weighing times are exponential, with a mean of {{ service }}.
ask:
  chance:
    prompt: The steady probability that at least {{ waiting }} trucks are waiting, not counting the one being weighed,
    decimals: 4
    within: [0, 1]
    slips:
      - value: busy^waiting
        why: The truck being weighed is also in the system.
      - value: chance * (1 - busy)
        why: That is the chance of exactly this number.
      - value: chance * busy
        why: That is the chance of more than this number.
      - value: 1 - chance
        why: That is the chance of fewer.
solution: |
  The utilisation is $\rho = {{ service|num }}/{{ gap|num }} = {{ busy }}$. The system must hold at least {{ power }} trucks, and the probability of $n$ or more is $\rho^n$. So it is ${{ busy }}^{ {{ power }} } = {{ chance }}$.
examples:
  - source: The state probabilities summed numerically.
    givens: {gap: 10 min, service: 7 min, waiting: 2}
    answers: {chance: 0.343}
