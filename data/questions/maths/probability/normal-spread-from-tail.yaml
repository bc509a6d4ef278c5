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
text: |
  The masses of packets are normally distributed. Of all packets, {{ p }} % are lighter than {{ low }} g
  and {{ q }} % are heavier than {{ high }} g. The standard normal distribution function is as follows.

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
        why: The lower limit lies below the mean, so its $z$ is negative.
      - value: (high - low) / (2 * zq)
        why: The mean is not midway between the limits, as the two tails differ.
      - value: (high - low) / (2 * zp)
        why: The two tails are unequal, so the limits have different values of $z$.
      - value: value^2
        why: That is the variance.
      - value: (high - low) / 6
        why: The limits are not three standard deviations from the mean.
solution: |
  From the table, a lower tail of {{ p }} % has $z = -{{ zp }}$, and an upper tail of {{ q }} % has $z = {{ zq }}$.
  The limits are therefore ${{ zp }} + {{ zq }}$ standard deviations apart:

  $$\sigma = \frac{ {{ high }} - {{ low }} }{ {{ zp }} + {{ zq }} } = {{ value }}$$
examples:
  - source: Quantiles from scipy.stats.norm.
    givens: {p: 15.87, zp: 1, q: 2.28, zq: 2, sigma: 4, centre: 350}
    answers: {value: 4}
