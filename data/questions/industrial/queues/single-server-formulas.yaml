title: Measures of a single-server queue, as formulas
exams: [gate, ese]
difficulty: easy
level: recall
family: single-server-queue
givens:
  n: {of: [2, 3, 4, 5, 6]}
let:
  more: n + 1
text: >
  Jobs arrive at a single machine according to a Poisson process of rate $\lambda$, and are served in order of arrival with exponential service times
  at a rate $\mu > \lambda$. There is no limit on the queue.
pools:
  - prompt: With $\rho = \lambda/\mu$, the steady-state probability that there are exactly {{ n }} jobs in the system is
    right: ['$(1 - \rho)\rho^{ {{ n }} }$']
    wrong:
      - {text: '$\rho^{ {{ n }} }$', why: 'That is the probability of {{ n }} or more.'}
      - {text: '$\rho(1 - \rho)^{ {{ n }} }$', why: 'The busy and idle probabilities have changed places.'}
      - {text: '$(1 - \rho)\rho^{ {{ more }} }$', why: 'That is the probability of {{ n }} waiting and one more in service.'}
      - {text: '$1 - \rho^{ {{ n }} }$', why: 'That is the probability of fewer than {{ n }}.'}
      - {text: '$\dfrac{\rho^{ {{ n }} }}{1 - \rho}$', why: 'The factor $P_0 = 1 - \rho$ multiplies; it does not divide.'}
    solution: For exactly {{ n }} jobs, $k = {{ n }}$, so the probability is $(1 - \rho)\rho^{ {{ n }} }$.
  - prompt: With $\rho = \lambda/\mu$, the steady-state probability that there are more than {{ n }} jobs in the system is
    right: ['$\rho^{ {{ more }} }$']
    wrong:
      - {text: '$\rho^{ {{ n }} }$', why: 'That includes the case of exactly {{ n }}.'}
      - {text: '$(1 - \rho)\rho^{ {{ more }} }$', why: 'That is the probability of exactly {{ more }}.'}
      - {text: '$1 - \rho^{ {{ more }} }$', why: 'That is the probability of {{ n }} or fewer.'}
      - {text: '$1 - \rho^{ {{ n }} }$', why: 'That is the probability of fewer than {{ n }}.'}
      - {text: '$(1 - \rho)^{ {{ more }} }$', why: 'The probabilities fall in the ratio $\rho$, not $1 - \rho$.'}
    solution: Summing the geometric series from $k = {{ more }}$ upwards gives $(1 - \rho)\rho^{ {{ more }} }/(1 - \rho) = \rho^{ {{ more }} }$.
  - prompt: In the steady state, the mean time that a job spends waiting and being served is
    right: ['$\dfrac{1}{\mu - \lambda}$']
    wrong:
      - {text: '$\dfrac{\lambda}{\mu(\mu - \lambda)}$', why: 'That is the wait before service begins.'}
      - {text: '$\dfrac{\lambda}{\mu - \lambda}$', why: 'That is the mean number in the system.'}
      - {text: '$\dfrac{1}{\mu + \lambda}$', why: 'The time depends on the spare capacity $\mu - \lambda$.'}
      - {text: '$\dfrac{1}{\lambda} - \dfrac{1}{\mu}$', why: 'That is the mean idle time of the machine for each job.'}
      - {text: '$\dfrac{\lambda^2}{\mu(\mu - \lambda)}$', why: 'That is the mean number waiting.'}
    solution: The mean number in the system is $L = \sum kP_k = \rho/(1 - \rho) = \lambda/(\mu - \lambda)$, and Little's law gives $W = L/\lambda = 1/(\mu - \lambda)$.
solution: |
  Let $P_k$ be the probability of $k$ jobs in the system. In the steady state the flows between neighbouring states balance, $\lambda P_k = \mu P_{k+1}$, so $P_k = \rho^k P_0$, where $\rho = \lambda/\mu$. These probabilities add up to $P_0/(1 - \rho) = 1$, which gives $P_k = (1 - \rho)\rho^k$.
