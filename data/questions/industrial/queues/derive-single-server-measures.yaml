title: Derivation of the measures of a single-server queue
exams: [ese, rpsc]
difficulty: medium
level: multi-step
marks: 10
family: single-server-queue
text: |
  A single server has Poisson arrivals at the rate $\lambda$ and exponential service at the rate $\mu$. Derive the steady-state probability of $n$ customers in the system, the mean numbers in the system and in the queue, and the mean times in each. State when a steady state exists.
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
  **State probabilities.** Let $P_n$ be the probability of $n$ customers in the system. An arrival takes the system from state $n$ to $n + 1$ at the rate $\lambda$, and a departure takes it back at the rate $\mu$. In the steady state these flows balance:

  $$\lambda P_n = \mu P_{n+1}, \qquad n = 0, 1, 2, \ldots$$

  With $\rho = \lambda/\mu$, this gives $P_1 = \rho P_0$, $P_2 = \rho^2 P_0$ and in general $P_n = \rho^n P_0$. The probabilities form a geometric series, and their sum must be one:

  $$P_0(1 + \rho + \rho^2 + \cdots) = \frac{P_0}{1 - \rho} = 1$$

  Hence $P_0 = 1 - \rho$ and $P_n = (1 - \rho)\rho^n$. The series converges only if $\rho$ is below 1, so a steady state exists only when $\lambda < \mu$.

  **Mean numbers.** Differentiating $\sum \rho^n = 1/(1 - \rho)$ gives $\sum n\rho^{n-1} = 1/(1 - \rho)^2$. The mean number in the system is therefore

  $$L = \sum nP_n = (1 - \rho)\rho\sum n\rho^{n-1} = \frac{\rho}{1 - \rho} = \frac{\lambda}{\mu - \lambda}$$

  The server is busy with the probability $1 - P_0 = \rho$, which is also the mean number in service. The mean number in the queue is

  $$L_q = L - \rho = \frac{\rho^2}{1 - \rho} = \frac{\lambda^2}{\mu(\mu - \lambda)}$$

  **Mean times.** By Little's law, a mean number equals the arrival rate times the corresponding mean time. The mean times in the system and in the queue are

  $$W = \frac{L}{\lambda} = \frac{1}{\mu - \lambda}, \qquad W_q = \frac{L_q}{\lambda} = \frac{\lambda}{\mu(\mu - \lambda)}$$
