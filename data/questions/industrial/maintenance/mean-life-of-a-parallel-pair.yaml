title: Mean life of two unlike units in parallel
exams: [gate, ese]
difficulty: medium
level: multi-step
givens:
  first: {from: 1000, to: 2400, step: 100, unit: h}
  second: {from: 1500, to: 4000, step: 100, unit: h}
let:
  life: {formula: first + second - first*second/(first + second), unit: h}
text: Two generators run together, and either alone can carry the load. They fail independently at constant rates, with mean
  times to failure of {{ first }} and {{ second }}, and are not repaired.
ask:
  life:
    prompt: The mean time to failure of the supply
    unit: h
    decimals: 0
    slips:
    - {value: first + second, why: 'The sum of the two mean lives applies to a standby system, in which the second unit starts only when the first fails.'}
    - {value: first*second/(first + second), why: That is the mean time to the first failure.}
    - {value: (first + second)/2, why: 'The two mean lives were averaged, but a parallel pair lasts until the later of the two failures.'}
    - {value: 'max(first, second)', why: 'This is the mean life of the better unit alone. The other unit sometimes outlasts it, so the pair lasts longer on average.'}
    - {value: first + second + first*second/(first + second), why: The term $1/(\lambda_1 + \lambda_2)$ was added; it must be subtracted.}
solution: |
  The supply fails only when both generators have failed. With the failure rates $\lambda_1 = 1/{{ first|num }}$ and $\lambda_2 = 1/{{ second|num }}$ per hour, its reliability is

  $$R = 1 - (1 - e^{-\lambda_1t})(1 - e^{-\lambda_2t}) = e^{-\lambda_1t} + e^{-\lambda_2t} - e^{-(\lambda_1 + \lambda_2)t}$$

  The mean time to failure is the area under the reliability curve:

  $$\text{MTTF} = \int_0^\infty R\,dt = \frac{1}{\lambda_1} + \frac{1}{\lambda_2} - \frac{1}{\lambda_1 + \lambda_2}$$

  $$\text{MTTF} = {{ first|num }} + {{ second|num }} - \frac{1}{1/{{ first|num }} + 1/{{ second|num }} } = {{ life }}$$
examples:
- source: Numerical integration of the survival probability.
  givens: {first: 1000 h, second: 1500 h}
  answers: {life: 1900 h}
