title: Service rate for a given wait in the queue
exams: [gate, ese]
difficulty: medium
level: multi-step
family: single-server-queue
givens:
  arrivals: {from: 4, to: 30, step: 1}
  wait: {from: 3, to: 15, step: 1, unit: min}
let:
  hours: wait / (60 min)
  service: (arrivals + sqrt(arrivals^2 + 4 * arrivals / hours)) / 2
text: |
  Fitters arrive at a tool store according to a Poisson process, at a mean rate of {{ arrivals }} per hour. There is one attendant, whose service times are exponentially distributed. The mean waiting time before service begins must not exceed {{ wait }}.
ask:
  service:
    prompt: The minimum mean service rate, in fitters per hour,
    decimals: 1
    slips:
      - value: arrivals + 1 / hours
        why: 'This applies the limit to the time in the system, $1/(\mu - \lambda)$, which includes the service.'
      - value: arrivals
        why: 'This is the arrival rate. If the service rate only equals it, the queue grows without limit.'
      - value: service - arrivals
        why: 'This is $\mu - \lambda$, to which the arrival rate must still be added.'
      - value: 2 * service
        why: The root of the quadratic was not halved.
      - value: sqrt(arrivals / hours)
        why: The denominator is $\mu(\mu - \lambda)$, not $\mu^2$.
solution: |
  In an M/M/1 queue with arrival rate $\lambda$ and service rate $\mu$, the mean waiting time in the queue is $W_q = \lambda/[\mu(\mu - \lambda)]$. Rearranging,

  $$\mu^2 - \lambda\mu - \frac{\lambda}{W_q} = 0$$

  With $W_q = {{ wait|num }}/60 = {{ hours }}$ h, the positive root is

  $$\mu = \frac{\lambda + \sqrt{\lambda^2 + 4\lambda/W_q}}{2} = \frac{ {{ arrivals }} + \sqrt{ {{ arrivals }}^2 + 4 \times {{ arrivals }}/{{ hours }} }}{2} = {{ service }}$$
examples:
  - source: The queue summed over its states, and the rate found with scipy.
    givens: {arrivals: 10, wait: 6 min}
    answers: {service: 16.1803}
