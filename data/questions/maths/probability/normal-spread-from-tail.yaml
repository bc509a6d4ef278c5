title: Standard deviation of a normal distribution from two tails
exams: [gate, ese]
difficulty: medium
level: multi-step
family: normal-table
givens:
  below:
    exact: true
    rows:
      - {p: 15.87, zp: 1}
      - {p: 6.68, zp: 1.5}
      - {p: 30.85, zp: 0.5}
  above:
    exact: true
    rows:
      - {q: 2.28, zq: 2}
      - {q: 0.62, zq: 2.5}
  sigma: {from: 2, to: 12, step: 2, exact: true}
  centre: {from: 200, to: 500, step: 50, exact: true}
unprinted: [centre, sigma, zp, zq]
let:
  low: centre - zp * sigma
  high: centre + zq * sigma
  value: (high - low) / (zp + zq)
  lower_area: 1 - p / 100
  upper_area: 1 - q / 100
text: |
  The masses of packets are normally distributed. Of all packets, {{ p }}% are lighter than {{ low }} g
  and {{ q }}% are heavier than {{ high }} g. The standard normal distribution function is as follows.

  | $z$ | 0.5 | 1.0 | 1.5 | 2.0 | 2.5 |
  |:--|--:|--:|--:|--:|--:|
  | $\Phi(z)$ | 0.6915 | 0.8413 | 0.9332 | 0.9772 | 0.9938 |
ask:
  value:
    prompt: The standard deviation (in g) of the masses
    decimals: 2
    tolerance: 1 %
    options_between: ['0', 12 * value]
    slips:
      - value: (high - low) / (zq - zp)
        why: That takes $z$ at the lower limit as positive; this limit lies below the mean, so its $z$ is negative.
      - value: (high - low) / (2 * zq)
        why: That puts both limits {{ zq }} standard deviations from the mean; this is true only of the upper one.
      - value: (high - low) / (2 * zp)
        why: That uses $|z| = {{ zp }}$ for both limits; this is true only of the lower one.
      - value: value^2
        why: That is the variance.
      - value: (high - low) / 6
        why: That takes the limits as three standard deviations on each side of the mean; their $z$ values must be read from the table.
solution: |
  Let the mean be $\mu$ and the standard deviation $\sigma$, so that $z = (x - \mu)/\sigma$. For the lower tail,
  $1 - {{ p }}/100 = {{ lower_area }} = \Phi({{ zp }})$, so by symmetry $z = -{{ zp }}$. For the upper tail,
  $1 - {{ q }}/100 = {{ upper_area }} = \Phi({{ zq }})$, so $z = {{ zq }}$. Hence

  $${{ low }} = \mu - {% if zp != 1 %}{{ zp }}{% endif %}\sigma, \qquad {{ high }} = \mu + {{ zq }}\sigma$$

  Subtracting one from the other,

  $$\sigma = \frac{ {{ high }} - {{ low }} }{ {{ zp }} + {{ zq }} } = {{ value }}\ \text{g}$$
examples:
  - source: Quantiles from scipy.stats.norm.
    givens: {p: 15.87, zp: 1, q: 2.28, zq: 2, sigma: 4, centre: 350}
    answers: {value: 4}
