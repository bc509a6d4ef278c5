title: Momentum correction factor of a profile
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  power: {of: [1, 2, 3, 4, 6], exact: true}
  peak: {from: 1, to: 5, step: 0.1, unit: m/s}
let:
  first_denominator: power + 2
  second_denominator: power + 1
  last_power: 2 * power + 1
  mean_share: 1 - 2 / (power + 2)
  square_share: 1 - 4 / (power + 2) + 1 / (power + 1)
  factor: square_share / mean_share^2
text: |
  The velocity in a circular pipe of radius $R$ is $u = U\,[1 - (r/R){% if power > 1 %}^{ {{ power }} }{% endif %}]$,
  where $U$ is the velocity on the axis.
ask:
  factor:
    prompt: The momentum correction factor
    expression: (power + 2) / (power + 1)
    slips:
      - value: (power + 2) / power
        why: That is the ratio of the maximum velocity to the mean.
      - value: 3 * (power + 2)^2 / ((power + 1) * (3 * power + 2))
        why: That is the kinetic energy correction factor, which averages $u^3$ and not $u^2$.
      - value: (2 * power + 2) / (2 * power + 1)
        why: That holds for a wide channel; in a pipe each ring is weighted by its radius.
      - value: '1'
        why: The factor is 1 only for a uniform velocity profile.
solution: |
  The factor $\beta$ is the mean of $u^2$ over the section divided by the square of the mean velocity $V$. With $s = r/R$, a ring
  is a fraction $2s\,ds$ of the area, so

  $$\frac{V}{U} = \int_0^1 (1 - s{% if power > 1 %}^{ {{ power }} }{% endif %})\,2s\,ds = 1 - \frac{2}{ {{ first_denominator }} } = {{ mean_share }}$$

  $$\frac{\overline{u^2}}{U^2} = \int_0^1 (1 - s{% if power > 1 %}^{ {{ power }} }{% endif %})^2\,2s\,ds = \int_0^1 (2s - 4s^{ {{ second_denominator }} } + 2s^{ {{ last_power }} })\,ds = 1 - \frac{4}{ {{ first_denominator }} } + \frac{1}{ {{ second_denominator }} } = {{ square_share }}$$

  $$\beta = \frac{\overline{u^2}}{V^2} = \frac{ {{ square_share }} }{ {{ mean_share }}^2} = {{ factor }}$$
examples:
  - source: Both integrals by scipy's quad.
    givens: {power: 4, peak: 4.8 m/s}
    answers: {factor: 1.2}
