title: Waiting at a single server
exams: [gate, ese, rpsc]
difficulty: easy
level: multi-step
family: single-server-queue
givens:
  arrival_rate: {from: 4, to: 30, step: 1, unit: 1/h, exact: true}
  service_time: {from: 1.6, to: 9, step: 0.2, unit: min, exact: true}
solver: industrial.queues.single_server
require: [0.4 <= utilisation <= 0.9]
text: >
  Mechanics arrive at a tool crib according to a Poisson process, at a mean rate of {{ arrival_rate|num }} per hour. One attendant
  serves them in order of arrival. Service times are exponential, with a mean of {{ service_time }}. The
  queue may be of any length and is in the steady state.
ask:
  utilisation: {prompt: The probability that an arriving mechanic has to wait, decimals: 3, within: [0, 1], marks: 1}
  queue_length:
    prompt: The mean number of mechanics waiting, not counting the one being served,
    follows: utilisation^2 / (1 - utilisation)
    slips:
      - {value: utilisation / (1 - utilisation), why: 'That is the mean number in the system, with the one being served.'}
      - {value: utilisation, why: 'That is the mean number being served.'}
      - {value: 1 / (1 - utilisation), why: 'That is the mean length of the queue at those times when it is not empty.'}
      - {value: queue_length / 2, why: 'That holds for a constant service time, not an exponential one.'}
  wait:
    prompt: The mean time that a mechanic waits before service begins
    unit: min
    follows: queue_length / arrival_rate
    slips:
      - {value: wait + service_time, why: 'That is the time in the system, with the service itself.'}
      - {value: queue_length / service_rate, why: 'Little''s law divides the queue length by the arrival rate, not by the service rate.'}
      - {value: wait / 2, why: 'That holds for a constant service time, not an exponential one.'}
      - {value: (queue_length + utilisation) / arrival_rate + service_time, why: '$1/(\mu - \lambda)$ already includes the service time, which must be taken off, not added.'}
parts:
  - Determine the probability that a mechanic has to wait, the mean number waiting for service, and the mean waiting time in the queue.
solution: |
  This is an M/M/1 queue, with the arrival rate $\lambda = {{ arrival_rate|num }}$ per hour and the service rate $\mu = 60/{{ service_time|num }} = {{ service_rate|num }}$ per hour.
  The probability that the attendant is busy, so that an arriving mechanic has to wait, is the utilisation

  $$\rho = \frac{\lambda}{\mu} = \frac{ {{ arrival_rate|num }} }{ {{ service_rate|num }} } = {{ utilisation }}$$
  ---
  The mean number in the system is $\rho/(1 - \rho)$, of which on average $\rho$ are being served. The mean number waiting is the difference:

  $$L_q = \frac{\rho^2}{1 - \rho} = \frac{ {{ utilisation }}^2}{1 - {{ utilisation }} } = {{ queue_length }}$$
  ---
  By Little's law, the mean wait is the mean number waiting divided by the arrival rate. In minutes,

  $$W_q = \frac{L_q}{\lambda} = \frac{ {{ queue_length }} }{ {{ arrival_rate|num }} } \times 60 = {{ wait }}$$
examples:
  - source: The stationary distribution of a birth-death chain of 300 states, by scipy.linalg.null_space.
    givens: {arrival_rate: 9, service_time: 5 min}
    answers: {utilisation: 0.75, queue_length: 2.25, wait: 15 min}
