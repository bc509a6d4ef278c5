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
  Mechanics arrive at a tool store according to a Poisson process, at a mean rate of {{ arrivals }} per hour. An attendant serves at a mean rate of {{ service }} mechanics per hour, with exponentially distributed service times, and is paid {{ wage }} per hour. A mechanic's time costs {{ idle }} per hour.
ask:
  one:
    prompt: The mean queue length with one attendant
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
    prompt: The mean queue length with two attendants
    decimals: 4
    marks: 4
    follows: empty * load^3 / (2 - load)^2
  saving:
    prompt: The hourly saving
    unit: rupees
    decimals: 1
    marks: 4
    follows: idle * (one - two) - wage
parts:
  - prompt: Calculate the mean number waiting for service with one attendant.
    asks: [one]
  - prompt: For two attendants with a common queue, determine the probability that both are idle and the mean number waiting.
    asks: [empty, two]
  - prompt: Hence calculate the net hourly saving from employing the second attendant.
    asks: [saving]
solution: |
  With the arrival rate $\lambda$ and the service rate $\mu$, let $r = \lambda/\mu = {{ arrivals }}/{{ service }} = {{ load }}$. With one attendant the system is an M/M/1 queue, in which the mean number waiting is

  $$L_{q1} = \frac{r^2}{1 - r} = \frac{ {{ load }}^2}{1 - {{ load }} } = {{ one }}$$
  ---
  Let $P_n$ be the probability of $n$ mechanics at the store. With two attendants, the total service rate is $\mu$ when one mechanic is present and $2\mu$ when two or more are. Balancing the flows between neighbouring states,

  $$\lambda P_0 = \mu P_1, \qquad \lambda P_n = 2\mu P_{n+1} \quad (n \ge 1)$$

  so $P_1 = rP_0$ and $P_n = rP_0(r/2)^{n-1}$. The probabilities add up to one. Summing the geometric series,

  $$P_0\left(1 + \frac{r}{1 - r/2}\right) = 1, \qquad P_0 = \frac{2 - r}{2 + r} = \frac{2 - {{ load }} }{2 + {{ load }} } = {{ empty }}$$
  ---
  When $n > 2$, the number waiting is $k = n - 2$. Using $\sum kx^k = x/(1 - x)^2$ with $x = r/2$,

  $$L_{q2} = \sum_{k \ge 1} kP_{k+2} = \frac{r^2P_0}{2}\cdot\frac{r/2}{(1 - r/2)^2} = \frac{P_0r^3}{(2 - r)^2}$$

  $$L_{q2} = \frac{ {{ empty }} \times {{ load }}^3}{(2 - {{ load }})^2} = {{ two }}$$
  ---
  The time spent being served is the same in both cases. The second attendant saves the cost of $L_{q1} - L_{q2}$ waiting mechanics, but must be paid a wage:

  $$\text{Saving per hour} = {{ idle|num }}({{ one }} - {{ two }}) - {{ wage|num }} = {{ saving }}$$
examples:
  - source: The birth and death chains summed numerically.
    givens: {service: 15, arrivals: 12, wage: 120, idle: 300}
    answers: {one: 3.2, empty: 0.428571, two: 0.152381, saving: 794.286}
