title: Average speed over two legs of a journey
exams: [gate]
difficulty: easy
level: direct
givens:
  share:
    exact: true
    rows:
      - {a: 1, b: 2}
      - {a: 2, b: 1}
      - {a: 1, b: 3}
      - {a: 3, b: 1}
      - {a: 2, b: 3}
      - {a: 3, b: 2}
  u: {from: 31, to: 39, step: 2, exact: true}
  v: {from: 52, to: 68, step: 4, exact: true}
unprinted: [b]
let:
  n: a + b
  speed: 1 / (a / n / u + b / n / v)
symbols: [u, v]
text: |
  A bus covers $\frac{ {{ a }} }{ {{ n }} }$ of the distance between two towns at a uniform speed $u$, and the rest
  at a uniform speed $v$.
ask:
  speed:
    prompt: Its average speed for the whole journey
    expression: (a + b) * u * v / (a * v + b * u)
    slips:
      - value: (a * u + b * v) / (a + b)
        why: That holds when the fractions are shares of the time, not of the distance.
      - value: (a + b) * u * v / (a * u + b * v)
        why: The two fractions have been given to the wrong speeds.
      - value: 2 * u * v / (u + v)
        why: That holds only for two legs of equal length.
      - value: (u + v) / 2
        why: That holds only for two legs of equal duration.
solution: |
  The average speed is the total distance divided by the total time. Take the distance as {{ n }} units,
  of which {{ a }} {% if a > 1 %}are{% else %}is{% endif %} covered at $u$ and {{ b }} at $v$. The total time is

  $$t = \frac{ {{ a }} }{u} + \frac{ {{ b }} }{v} = \frac{ {% if a > 1 %}{{ a }}{% endif %}v + {% if b > 1 %}{{ b }}{% endif %}u}{uv}$$

  The average speed is ${{ n }}/t = {{ speed }}$.
examples:
  - source: Total distance over total time for a journey of 600 km.
    givens: {a: 2, b: 1, u: 35, v: 68}
    answers: {speed: 41.75439}
