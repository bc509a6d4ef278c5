title: Derivation of the measures of a single-server queue
exams: [ese, rpsc]
difficulty: medium
level: multi-step
marks: 10
family: single-server-queue
text: |
  A single server has Poisson arrivals at the rate $\lambda$ and exponential service at the rate $\mu$. Derive the steady probability of $n$ customers in the system, the mean numbers in the system and in the queue, and the mean times in each. State when a steady state exists.
points:
  - each: 2
    of:
      - text: Flows between neighbouring states balance.
        terms: [balance | balances]
      - text: The probabilities form a geometric series.
        terms: [geometric]
      - text: They sum to one, so $P_0 = 1 - \rho$.
        terms: [sum | total]
      - text: The series converges only if $\rho$ is below 1.
        terms: [converges | below 1 | less than]
      - text: $L = \rho/(1 - \rho)$, and $L_q$ is less by the utilisation.
        terms: [utilisation | busy]
      - text: Little's law gives the two times.
        terms: [Little]
solution: |
  In the steady state, the flows between neighbouring states balance: $\lambda P_n = \mu P_{n+1}$. With $\rho = \lambda/\mu$, the probabilities form the geometric series $P_n = \rho^n P_0$. It converges only if $\rho$ is below 1. The probabilities sum to one, so $P_0 = 1 - \rho$ and $P_n = (1 - \rho)\rho^n$. Then

  $$L = \sum nP_n = (1 - \rho)\rho\,\frac{d}{d\rho}\frac{1}{1 - \rho} = \frac{\rho}{1 - \rho}$$

  The mean number in service is the utilisation $\rho$, so $L_q = L - \rho = \rho^2/(1 - \rho)$. By Little's law,

  $$W = \frac{L}{\lambda} = \frac{1}{\mu - \lambda}, \qquad W_q = \frac{L_q}{\lambda} = \frac{\lambda}{\mu(\mu - \lambda)}$$
