title: Waiting with one attendant and with two
exams: [ese]
difficulty: medium
level: multi-step
family: single-server-queue
givens:
  service: {from: 10, to: 20, step: 1, exact: true}
  arrivals: {from: 7, to: 17, step: 1, exact: true}
  wage: {from: 100, to: 160, step: 20, unit: rupees}
  idle: {from: 250, to: 450, step: 50, unit: rupees}
let:
  load: arrivals / service
  one: load^2 / (1 - load)
  empty: (2 - load) / (2 + load)
  two: empty * load^3 / (2 - load)^2
  saving: idle * (one - two) - wage
require: [load > 0.65, load < 0.91, saving > 50]
forms: [long]
text: |
  Mechanics reach a store as a Poisson process at {{ arrivals }} an hour. An attendant serves {{ service }} an hour, with exponential times, and is paid {{ wage }} an hour. A mechanic's time costs {{ idle }} an hour.
ask:
  one:
    prompt: The mean queue with one attendant
    decimals: 2
    marks: 3
    slips:
      - value: load / (1 - load)
        why: That includes the mechanic being served.
      - value: load
        why: That is the utilisation.
      - value: 1 / (1 - load)
        why: That is the mean length of the queue when it is not empty.
  empty:
    prompt: The probability of an empty system with two attendants
    decimals: 3
    marks: 4
  two:
    prompt: The mean queue with two attendants
    decimals: 4
    marks: 4
  saving:
    prompt: The hourly saving
    unit: rupees
    decimals: 1
    marks: 4
parts:
  - prompt: Calculate the mean number waiting for service with one attendant.
    asks: [one]
  - prompt: For two attendants with a common queue, determine the probability that both are idle and the mean number waiting.
    asks: [empty, two]
  - prompt: Find the hourly saving from the second attendant.
    asks: [saving]
solution: |
  With $r = \lambda/\mu = {{ load }}$, one attendant has the mean queue $r^2/(1 - r) = {{ load }}^2/(1 - {{ load }}) = {{ one }}$.
  ---
  With two, $P_n = 2(r/2)^n P_0$ for $n \ge 1$. The probabilities sum to one, so $P_0 = (2 - r)/(2 + r) = (2 - {{ load }})/(2 + {{ load }}) = {{ empty }}$.
  ---
  The mean queue is $\sum (n - 2)P_n = P_0 r^3/(2 - r)^2 = {{ empty }} \times {{ load }}^3/(2 - {{ load }})^2 = {{ two }}$.
  ---
  The time spent being served is unchanged, so the saving is ${{ idle|num }}({{ one }} - {{ two }}) - {{ wage|num }} = {{ saving }}$.
examples:
  - source: The birth and death chains summed numerically.
    givens: {service: 15, arrivals: 12, wage: 120, idle: 300}
    answers: {one: 3.2, empty: 0.428571, two: 0.152381, saving: 794.286}
