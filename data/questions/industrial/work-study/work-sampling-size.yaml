title: Number of observations in work sampling
exams: [ese, rpsc, ssc]
difficulty: easy
level: direct
givens:
  idle: {from: 10, to: 40, step: 1, unit: '%', exact: true}
  accuracy:
    of: [4, 5, 8, 10]
    unit: '%'
    exact: true
  z:
    rows:
      - {confidence: 95, deviate: 1.96}
      - {confidence: 90, deviate: 1.645}
let:
  count: deviate^2 * (1 - idle) / (accuracy^2 * idle)
text: |
  A pilot study finds a machine idle for {{ idle }} of the time. The idle fraction is to be estimated to within ±{{ accuracy }} of its own value, with {{ confidence }}% confidence ($z = {{ deviate }}$).
spare: [confidence]
ask:
  count:
    prompt: The number of observations needed
    decimals: 0
    slips:
      - value: count * idle^2
        why: 'The accuracy was taken as an absolute error, but it is relative to the idle fraction.'
      - value: count / deviate
        why: The normal deviate must be squared.
      - value: count * idle^2 / (1 - idle)^2
        why: 'The working fraction was used for $p$, instead of the idle fraction.'
      - value: count / (1 - idle)
        why: The factor $1 - p$ is missing.
      - value: 4 * count
        why: 'The accuracy was halved, but it is already the half-width of the interval.'
solution: |
  An idle fraction $p$ estimated from $N$ random observations has the standard deviation $\sqrt{p(1 - p)/N}$. For a relative accuracy $s$, the allowable error is $sp$, so $z\sqrt{p(1 - p)/N} = sp$. Squaring and solving for $N$,

  $$N = \frac{z^2(1 - p)}{s^2 p} = \frac{ {{ deviate }}^2 (1 - {{ idle|si }})}{ {{ accuracy|si }}^2 \times {{ idle|si }} } = {{ count }}$$
examples:
  - source: The width of the normal interval solved for N with scipy.
    givens: {idle: 25 %, accuracy: 5 %, confidence: 95, deviate: 1.96}
    answers: {count: 4609.75}
