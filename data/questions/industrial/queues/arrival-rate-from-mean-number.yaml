title: Arrival rate from the mean number in the system
exams: [gate, ese]
difficulty: medium
level: multi-step
family: single-server-queue
givens:
  number: {from: 1.5, to: 9, step: 0.25}
  service: {from: 2, to: 12, step: 1, unit: min}
let:
  busy: number / (1 + number)
  arrivals: busy * 60 min / service
text: |
  A single server has Poisson arrivals and exponential service times with a mean of {{ service }}. On average {{ number }} jobs are present, including the one in service.
ask:
  arrivals:
    prompt: The mean number of arrivals in an hour
    decimals: 2
    slips:
      - value: 60 min / service
        why: That is the service rate.
      - value: number * 60 min / service
        why: Little's law needs the time in the system, not the service time.
      - value: (1 - busy) * 60 min / service
        why: 'The service rate was multiplied by the idle fraction $1 - \rho$, instead of by $\rho$.'
      - value: 60 min / service / busy
        why: 'The service rate was divided by the utilisation; it must be multiplied by it, since $\rho = \lambda/\mu$.'
      - value: (number - 1) / number * 60 min / service
        why: The mean number is $\rho/(1 - \rho)$, not $1/(1 - \rho)$.
solution: |
  In an M/M/1 queue with arrival rate $\lambda$ and service rate $\mu$, the utilisation is $\rho = \lambda/\mu$ and the mean number in the system is $L = \rho/(1 - \rho)$. Hence

  $$\rho = \frac{L}{1 + L} = \frac{ {{ number }} }{1 + {{ number }} } = {{ busy }}$$

  The service rate is $\mu = 60/{{ service|num }}$ per hour, so the arrival rate is $\lambda = \rho\mu = {{ busy }} \times 60/{{ service|num }} = {{ arrivals }}$ per hour.
examples:
  - source: The queue summed over its states, and the rate found with scipy.
    givens: {number: 3, service: 5 min}
    answers: {arrivals: 9}
