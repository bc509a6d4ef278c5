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
  Fitters reach a tool store as a Poisson process at {{ arrivals }} an hour. The one attendant has exponential service times. The mean wait before service begins must not exceed {{ wait }}.
ask:
  service:
    prompt: The minimum mean service rate, in fitters an hour,
    decimals: 1
    slips:
      - value: arrivals + 1 / hours
        why: That limits the time in the system, which includes service.
      - value: arrivals
        why: At this rate the queue grows without limit.
      - value: service - arrivals
        why: That is the margin over the arrival rate.
      - value: 2 * service
        why: The root of the quadratic was not halved.
      - value: sqrt(arrivals / hours)
        why: The denominator is $\mu(\mu - \lambda)$, not $\mu^2$.
solution: |
  The mean wait in the queue is $W_q = \lambda/[\mu(\mu - \lambda)]$. With $W_q = {{ hours }}$ h, this is a quadratic whose positive root is

  $$\mu = \frac{ {{ arrivals }} + \sqrt{ {{ arrivals }}^2 + 4 \times {{ arrivals }}/{{ hours }} }}{2} = {{ service }}$$
examples:
  - source: The queue summed over its states, and the rate found with scipy.
    givens: {arrivals: 10, wait: 6 min}
    answers: {service: 16.1803}
