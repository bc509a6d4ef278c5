title: Normal probability from a table
exams: [gate, ese]
difficulty: medium
level: direct
family: normal-table
givens:
  centre: {of: [200, 250, 400, 500, 750], exact: true}
  deviation: {of: [2, 4, 6, 8, 10], exact: true}
  low_z: {of: [-2, -1.5, -1, -0.5, 0.5, 1], exact: true}
  high_z: {of: [1, 1.5, 2, 2.5], exact: true}
unprinted: [low_z, high_z]
let:
  low: centre + low_z * deviation
  high: centre + high_z * deviation
  mirrored: abs(low_z)
  high_area: round_to((1 + erf(high_z / sqrt(2))) / 2, 0.0001)
  table_area: round_to((1 + erf(mirrored / sqrt(2))) / 2, 0.0001)
  low_area: table_area if low_z > 0 else 1 - table_area
  probability: high_area - low_area
require: [high_z != mirrored, high_z > low_z]
text: |
  The mass of a bag filled by a machine is normally distributed, with a mean of {{ centre }} g and a standard
  deviation of {{ deviation }} g. The table gives $\Phi(z) = P(Z \le z)$ for a standard normal variable $Z$.

  | $z$ | 0.5 | 1.0 | 1.5 | 2.0 | 2.5 |
  |---|---|---|---|---|---|
  | $\Phi(z)$ | 0.6915 | 0.8413 | 0.9332 | 0.9772 | 0.9938 |
ask:
  probability:
    prompt: The probability that the mass of a bag lies between {{ low }} g and {{ high }} g
    decimals: 3
    tolerance: 0.002
    within: [0.05, 1]
    slips:
      - value: high_area
        why: That is the whole area below the upper limit; the area below the lower limit must be taken from it.
      - value: 1 - probability
        why: That is the probability of a mass outside the limits.
      - value: abs(high_area - (1 - low_area))
        why: The sign of $z$ at the lower limit is wrong; note that $\Phi(-z) = 1 - \Phi(z)$.
      - value: high_area - 0.5
        why: That is the area between the mean and the upper limit.
solution: |
  Standardise each limit by $z = (x - \mu)/\sigma$:

  $$z_1 = \frac{ {{ low }} - {{ centre }} }{ {{ deviation }} } = {{ low_z }}, \qquad z_2 = \frac{ {{ high }} - {{ centre }} }{ {{ deviation }} } = {{ high_z }}$$

  {% if low_z < 0 %}By symmetry, $\Phi(z_1) = 1 - \Phi({{ mirrored }}) = 1 - {{ table_area }} = {{ low_area }}$. {% endif %}The area between the limits is

  $$P = \Phi(z_2) - \Phi(z_1) = {{ high_area }} - {{ low_area }} = {{ probability }}$$
examples:
  - source: scipy.stats.norm.cdf, with the limits on either side of the mean.
    givens: {centre: 500, deviation: 8, low_z: -1, high_z: 1.5}
    answers: {probability: 0.774538}
  - source: scipy.stats.norm.cdf, with both limits above the mean.
    givens: {centre: 500, deviation: 8, low_z: 0.5, high_z: 2}
    answers: {probability: 0.285787}
