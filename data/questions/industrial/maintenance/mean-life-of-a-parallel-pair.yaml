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
    - {value: first + second, why: That holds if one waits idle until the other fails.}
    - {value: first*second/(first + second), why: That is the mean time to the first failure.}
    - {value: (first + second)/2, why: The pair outlasts the average unit.}
    - {value: 'max(first, second)', why: The unit with the shorter mean life sometimes lasts longer.}
    - {value: first + second + first*second/(first + second), why: 'The overlap must be subtracted, not added.'}
solution: |
  The mean life is the integral of the reliability $R = e^{-\lambda_1t} + e^{-\lambda_2t} - e^{-(\lambda_1 + \lambda_2)t}$, which is ${{ first|num }} + {{ second|num }} - 1/(1/{{ first|num }} + 1/{{ second|num }}) = {{ life }}$.
examples:
- source: Numerical integration of the survival probability.
  givens: {first: 1000 h, second: 1500 h}
  answers: {life: 1900 h}
