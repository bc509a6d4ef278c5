title: Greatest efficiency of a square thread
exams: [gate, ese]
difficulty: easy
level: direct
givens:
  friction: {from: 0.08, to: 0.3, step: 0.001}
let:
  angle: {formula: atan(friction), unit: degree}
  efficiency: {formula: (1 - sin(angle))/(1 + sin(angle)), unit: '%'}
text: The lead angle of a square-threaded power screw may be chosen freely. The coefficient of thread friction is {{ friction
  }}. Neglect collar friction.
ask:
  efficiency:
    prompt: The greatest possible efficiency in raising a load
    unit: '%'
    decimals: 1
    options_between: ['0', '1']
    slips:
    - {value: 1 - sin(angle), why: The denominator was left out.}
    - {value: (1 - friction^2)/2, why: That is the efficiency at the limit of self-locking.}
    - {value: sin(angle)*2/(1 + sin(angle)), why: That is the share of the work that is lost.}
    - {value: 1/(1 + friction^2), why: That is the squared cosine of the friction angle.}
    - {value: efficiency^2, why: The ratio of the sines was squared.}
solution: |
  The efficiency $\tan\alpha/\tan(\alpha + \phi)$ is greatest at $\alpha = 45° - \phi/2$. With $\phi = \tan^{-1} {{ friction }} = {{ angle }}$, $\eta = (1 - \sin\phi)/(1 + \sin\phi) = {{ efficiency }}$.
examples:
- source: A search over lead angles with a force balance.
  givens: {friction: 0.08}
  answers: {efficiency: 85.2288 %}
