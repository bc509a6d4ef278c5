title: Maximum efficiency of a square thread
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
    prompt: The maximum possible efficiency in raising a load
    unit: '%'
    decimals: 1
    options_between: ['0', '1']
    slips:
    - {value: '1/(1 + friction)', why: 'This takes $\eta = \tan\alpha/(\tan\alpha + \mu)$ at 45°, which omits the friction caused by the effort itself.'}
    - {value: 1 - sin(angle), why: 'This is $1 - \sin\phi$ alone; it must be divided by $1 + \sin\phi$.'}
    - {value: (1 - friction^2)/2, why: That is the efficiency at the limit of self-locking.}
    - {value: sin(angle)*2/(1 + sin(angle)), why: 'This is $1 - \eta$, the fraction of the work lost in friction.'}
    - {value: 1/(1 + friction^2), why: 'This is $\cos^2\phi = (1 - \sin\phi)(1 + \sin\phi)$; the two factors must be divided, not multiplied.'}
    - {value: efficiency^2, why: 'This squares $(1 - \sin\phi)/(1 + \sin\phi)$, which is already the efficiency.'}
solution: |
  The friction angle is $\phi = \tan^{-1}\mu = \tan^{-1} {{ friction }} = {{ angle }}$. For a lead angle $\alpha$, the efficiency is

  $$\eta = \frac{\tan\alpha}{\tan(\alpha + \phi)} = \frac{2\sin\alpha\cos(\alpha + \phi)}{2\cos\alpha\sin(\alpha + \phi)} = \frac{\sin(2\alpha + \phi) - \sin\phi}{\sin(2\alpha + \phi) + \sin\phi}$$

  This is maximum when $\sin(2\alpha + \phi) = 1$, so

  $$\eta_{\max} = \frac{1 - \sin\phi}{1 + \sin\phi} = \frac{1 - \sin {{ angle }} }{1 + \sin {{ angle }} } = {{ efficiency }}$$
examples:
- source: A search over lead angles with a force balance.
  givens: {friction: 0.08}
  answers: {efficiency: 85.2288 %}
